import { all, child, each, either, except, field, named, nth, path } from "../select.ts";
import type { BranchParts, FunctionParts, Syntax } from "../syntax.ts";
import { GOTO, IF, JUMPS, LOOP, SHORT_CIRCUITS, TERNARY, THROW, TYPE_AFTER_NEW } from "./common.ts";

const METHOD: FunctionParts = {
  value: "unbraced",
  valueless: /\bvoid\s+[\w.]+\s*[<(]|\b(set|init|add|remove)\s*$/,
  // The grammar spreads a `params` parameter over the list.
  parameters: path(field("parameters"), all(child("parameter"), field("name"))),
};
const DIRECTIVE: BranchParts = {
  condition: field("condition"),
  body: (node) => except("preproc_else", "preproc_elif")(node).slice(1),
  otherwise: field("alternative"),
  form: "directive",
};
const VARIABLES = path(
  child("variable_declaration"),
  child("variable_declarator"),
  either(field("name"), child("tuple_pattern")),
);

export const csharp: Syntax = {
  comments: ["comment"],
  functions: {
    ...each(
      "method_declaration local_function_statement operator_declaration conversion_operator_declaration accessor_declaration",
      METHOD,
    ),
    ...each("constructor_declaration destructor_declaration", { parameters: METHOD.parameters }),
    ...each("property_declaration indexer_declaration", { ...METHOD, body: child("arrow_expression_clause") }),
    lambda_expression: {
      value: "unbraced",
      parameters: either(child("implicit_parameter"), path(field("parameters"), named)),
    },
    anonymous_method_expression: { body: child("block") },
  },
  branches: { if_statement: IF, conditional_expression: TERNARY, preproc_if: DIRECTIVE },
  elseIfs: { preproc_elif: DIRECTIVE },
  operators: ["binary_expression"],
  switches: {
    switch_statement: {
      subject: field("value"),
      cases: path(field("body"), child("switch_section")),
      fallsThrough: true,
      breakable: true,
    },
    switch_expression: { subject: nth(0), cases: child("switch_expression_arm"), exhaustive: true },
  },
  loops: each("for_statement foreach_statement while_statement do_statement", LOOP),
  tries: {
    try_statement: {
      body: field("body"),
      handlers: child("catch_clause"),
      handler: {
        types: path(child("catch_declaration"), field("type")),
        filter: path(child("catch_filter_clause"), named),
        body: field("body"),
      },
      finalizer: child("finally_clause"),
    },
  },
  labels: ["labeled_statement"],
  exits: [
    ...JUMPS,
    THROW,
    GOTO,
    { kind: "throw_expression", exit: "throw" },
    { kind: "yield_statement", exit: "yield" },
  ],
  only: {
    binary_expression: SHORT_CIRCUITS,
    ...each("prefix_unary_expression postfix_unary_expression", { regex: "^(\\+\\+|--)|(\\+\\+|--)$" }),
  },
  wrappers: ["parenthesized_expression", "arrow_expression_clause"],
  thrownType: TYPE_AFTER_NEW,
  catchAll: /^Exception /,
  state: {
    assignments: {
      assignment_expression: field("left"),
      ...each("prefix_unary_expression postfix_unary_expression", named),
    },
    declarations: {
      ...each(
        "field_declaration event_field_declaration local_declaration_statement for_statement using_statement",
        VARIABLES,
      ),
      ...each("property_declaration declaration_expression declaration_pattern", field("name")),
      foreach_statement: field("left"),
    },
    calls: "invocation_expression",
    types: { kinds: ["class_declaration", "struct_declaration", "record_declaration"] },
  },
};
