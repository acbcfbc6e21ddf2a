import { child, each, field, kindOf, named, nth, path } from "../select.ts";
import type { Syntax } from "../syntax.ts";
import { CAPITALISED_TYPE, IF, JUMPS, LOOP, startsWith } from "./common.ts";

const TARGETS = path(field("left"), (left) => (/pattern/.test(kindOf(left)) ? named(left) : [left]));

export const python: Syntax = {
  comments: ["comment", "line_continuation"],
  functions: { function_definition: {}, lambda: { value: "last" } },
  notParameter: /^(self\b|cls\b|[*/]$)/,
  branches: {
    if_statement: IF,
    conditional_expression: { condition: nth(1), body: nth(0), otherwise: nth(2), form: "ternary" },
  },
  elseIfs: { elif_clause: IF },
  operators: ["boolean_operator"],
  switches: {
    match_statement: { subject: field("subject"), cases: path(field("body"), named), catchAll: /^[a-z_]\w*$/ },
  },
  loops: each("for_statement while_statement", { ...LOOP, otherwise: field("alternative") }),
  tries: {
    try_statement: {
      body: field("body"),
      handlers: child("except_clause"),
      handler: { types: field("value"), body: child("block") },
      otherwise: child("else_clause"),
      finalizer: child("finally_clause"),
    },
  },
  clauses: ["for_in_clause", "if_clause"],
  exits: [
    ...JUMPS,
    { kind: "raise_statement", exit: "throw" },
    { kind: "yield", exit: "yield" },
    { kind: "assert_statement", exit: "throw", type: "AssertionError", when: "false" },
    { kind: "call", head: /^sys\.exit$/, exit: "throw", type: "SystemExit" },
    { kind: "call", head: /^os\._exit$/, exit: "exit" },
  ],
  only: { call: startsWith("sys\\.exit|os\\._exit") },
  wrappers: ["parenthesized_expression"],
  thrownType: CAPITALISED_TYPE,
  catchAll: /^(BaseException |Exception (?!SystemExit|KeyboardInterrupt|GeneratorExit))/,
  state: {
    assignments: { ...each("assignment augmented_assignment", TARGETS), delete_statement: named },
    declarations: {
      ...each("global_statement nonlocal_statement", named),
      ...each("for_statement for_in_clause", field("left")),
      ...each("function_definition class_definition named_expression", field("name")),
      as_pattern: field("alias"),
    },
    calls: "call",
    assignmentDeclares: true,
    sharedDeclaration: /^global\b/,
    sharedTarget: /^(cls|self\.__class__)\./,
    outerNames: "any",
  },
};
