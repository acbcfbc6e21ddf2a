import { after, between, child, each, field, named, nth, parent, path } from "../select.ts";
import type { FunctionParts, Syntax } from "../syntax.ts";
import { startsWith } from "./common.ts";

const STATEMENTS = child("statements");
const FUNCTION: FunctionParts = { parameters: child("parameter") };
/** The grammar has no node for a block, and none at all for an empty one. */
const BLOCK = between(["{"], ["}"]);
const ACCESSOR: FunctionParts = { body: STATEMENTS };

export const swift: Syntax = {
  comments: ["comment", "multiline_comment"],
  functions: {
    function_declaration: { ...FUNCTION, value: "only", valueless: /^(?!.*->)/s, mustReturn: /->(?!\s*(Void|\(\)))/ },
    ...each("init_declaration deinit_declaration", FUNCTION),
    ...each("computed_property computed_getter", { ...ACCESSOR, value: "only" }),
    ...each("computed_setter willset_clause didset_clause", ACCESSOR),
    lambda_literal: {
      ...ACCESSOR,
      value: "only",
      parameters: path(field("type"), child("lambda_function_type_parameters"), named),
      // The grammar reads `defer` as a call.
      block: { call: path(parent, parent), inline: /^defer$/, once: /^defer$/ },
    },
  },
  branches: {
    if_statement: {
      condition: between(["if"], ["{"]),
      body: BLOCK,
      otherwise: path(after("else"), (node) => (node.isNamed() ? [node] : [])),
    },
    guard_statement: { condition: between(["guard"], ["else"]), body: STATEMENTS, negated: true },
    ternary_expression: {
      condition: field("condition"),
      body: field("if_true"),
      otherwise: field("if_false"),
      form: "ternary",
    },
  },
  operators: ["conjunction_expression", "disjunction_expression", "nil_coalescing_expression"],
  switches: {
    switch_statement: {
      subject: field("expr"),
      cases: child("switch_entry"),
      body: STATEMENTS,
      breakable: true,
      exhaustive: true,
    },
  },
  loops: each("for_statement while_statement repeat_while_statement", { body: STATEMENTS }),
  tries: {
    do_statement: {
      body: STATEMENTS,
      handlers: child("catch_block"),
      handler: { types: child("pattern"), filter: path(child("where_clause"), nth(-1)), body: STATEMENTS },
    },
  },
  directives: ["directive"],
  exits: [
    { kind: "control_transfer_statement", head: /^return/, exit: "return" },
    { kind: "control_transfer_statement", head: /^throw/, exit: "throw" },
    { kind: "control_transfer_statement", head: /^break/, exit: "break" },
    { kind: "control_transfer_statement", head: /^continue/, exit: "continue" },
    { kind: "try_expression", head: /^try\s*$/, exit: "propagate", when: "fails" },
    { kind: "try_expression", head: /^try!/, exit: "panic", when: "fails" },
    { kind: "call_expression", head: /^(fatalError|preconditionFailure)$/, exit: "panic" },
    { kind: "call_expression", head: /^precondition$/, exit: "panic", when: "false" },
    { kind: "call_expression", head: /^exit$/, exit: "exit" },
  ],
  only: { call_expression: startsWith("fatalError|precondition|preconditionFailure|exit") },
  wrappers: ["function_body", "statements"],
  statements: ["assignment", "property_declaration", "guard_statement", "directive"],
  thrownType: /^((?:[A-Z]\w*\.)*[A-Z]\w*)/,
  declaredThrows: /\)\s*(?:async\s+)?(?:re)?throws\b(?:\(([^)]*)\))?(?![^(]*\)[^()]*$)/,
  state: {
    assignments: { assignment: field("target") },
    declarations: {
      property_declaration: field("name"),
      ...each("if_statement guard_statement while_statement", field("bound_identifier")),
      for_statement: field("item"),
    },
    calls: "call_expression",
    types: { kinds: ["class_body", "enum_class_body"] },
    sharedTarget: /^[A-Z]\w*[a-z]\w*\./,
    outerNames: "declared",
  },
};
