import { before, child, each, field, named, path } from "../select.ts";
import type { Syntax, TryParts } from "../syntax.ts";
import { IF, JUMPS, LOOP, SHORT_CIRCUITS, TERNARY, THROW, TYPE_AFTER_NEW } from "./common.ts";

const TRY: TryParts = {
  body: before("catch_clause", "finally_clause"),
  handlers: child("catch_clause"),
  handler: { types: path(child("catch_formal_parameter"), child("catch_type")), body: field("body") },
  finalizer: child("finally_clause"),
};

export const java: Syntax = {
  comments: ["line_comment", "block_comment"],
  functions: {
    ...each("method_declaration constructor_declaration compact_constructor_declaration", {}),
    lambda_expression: {
      value: "unbraced",
      parameters: path(field("parameters"), (list) => (list.isLeaf() ? [list] : named(list))),
    },
  },
  branches: { if_statement: IF, ternary_expression: TERNARY },
  operators: ["binary_expression"],
  switches: {
    switch_expression: {
      subject: field("condition"),
      cases: path(field("body"), named),
      fallsThrough: true,
      breakable: true,
    },
  },
  loops: each("for_statement enhanced_for_statement while_statement do_statement", LOOP),
  tries: each("try_statement try_with_resources_statement", TRY),
  labels: ["labeled_statement"],
  exits: [...JUMPS, THROW, { kind: "yield_statement", exit: "break", carriesValue: true }],
  only: { binary_expression: SHORT_CIRCUITS },
  wrappers: ["parenthesized_expression", "expression_statement"],
  statements: ["block"],
  thrownType: TYPE_AFTER_NEW,
  catchAll: /^(Throwable |Exception \w*Exception$)/,
  declaredThrows: /\)\s*throws\s+([^{]+)/,
  state: {
    assignments: { assignment_expression: field("left"), update_expression: named },
    declarations: {
      ...each("field_declaration local_variable_declaration", path(field("declarator"), field("name"))),
      ...each("enhanced_for_statement catch_formal_parameter resource", field("name")),
    },
    calls: "method_invocation",
    types: { kinds: ["class_body", "enum_body"] },
    sharedTarget: /^[A-Z]\w*[a-z]\w*\./,
  },
};
