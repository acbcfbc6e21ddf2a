import { child, each, either, field, named, path } from "../select.ts";
import type { BranchParts, Syntax } from "../syntax.ts";
import { GOTO, IF, JUMPS, LOOP, SHORT_CIRCUITS, startsWith, TERNARY, TYPE_AFTER_NEW } from "./common.ts";

const PHP_IF: BranchParts = { ...IF, body: field("body") };

export const php: Syntax = {
  comments: ["comment"],
  functions: {
    ...each("function_definition method_declaration anonymous_function", {}),
    arrow_function: { value: "last" },
  },
  branches: {
    if_statement: PHP_IF,
    conditional_expression: { ...TERNARY, body: either(field("body"), field("condition")) },
  },
  elseIfs: { else_if_clause: PHP_IF },
  operators: ["binary_expression"],
  switches: {
    switch_statement: {
      subject: field("condition"),
      cases: path(field("body"), named),
      fallsThrough: true,
      breakable: true,
    },
    match_expression: { subject: field("condition"), cases: path(field("body"), named), exhaustive: true },
  },
  loops: each("for_statement foreach_statement while_statement do_statement", LOOP),
  tries: {
    try_statement: {
      body: field("body"),
      handlers: child("catch_clause"),
      handler: { types: field("type"), body: field("body") },
      finalizer: child("finally_clause"),
    },
  },
  labels: ["named_label_statement"],
  exits: [
    ...JUMPS,
    GOTO,
    { kind: "throw_expression", exit: "throw" },
    { kind: "yield_expression", exit: "yield" },
    { kind: "exit_statement", exit: "exit" },
    { kind: "function_call_expression", head: /^(die|exit)$/, exit: "exit" },
    { kind: "expression_statement", head: /^die$/, exit: "exit" },
  ],
  only: {
    binary_expression: SHORT_CIRCUITS,
    ...each("function_call_expression expression_statement", startsWith("die|exit")),
  },
  wrappers: ["parenthesized_expression"],
  thrownType: TYPE_AFTER_NEW,
  catchAll: /^(Throwable |Exception \w*Exception$)/,
  state: {
    assignments: {
      ...each("assignment_expression augmented_assignment_expression reference_assignment_expression", field("left")),
      update_expression: field("argument"),
      unset_statement: named,
    },
    declarations: { global_declaration: named, function_static_declaration: path(named, field("name")) },
    assignmentDeclares: true,
    sharedDeclaration: /^(global|static)\b/,
    sharedTarget: /^(\$GLOBALS|\$_[A-Z]+)\b|^[\w\\]+::\$/,
  },
};
