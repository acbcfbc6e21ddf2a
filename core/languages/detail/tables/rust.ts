import { before, child, each, field, path } from "../select.ts";
import type { Syntax } from "../syntax.ts";
import { IF, LOOP, SHORT_CIRCUITS } from "./common.ts";

export const rust: Syntax = {
  comments: ["line_comment", "block_comment"],
  functions: {
    function_item: { value: "last", valueless: /^(?!.*->)/s },
    closure_expression: { value: "last" },
    async_block: { value: "last", body: child("block") },
  },
  notParameter: /^(&\s*('\w+\s+)?)?(mut\s+)?self\b|^#/,
  branches: {
    if_expression: IF,
    let_declaration: { condition: before("else"), body: field("alternative"), negated: true },
  },
  operators: ["binary_expression"],
  switches: {
    match_expression: {
      subject: field("value"),
      cases: path(field("body"), child("match_arm")),
      body: field("value"),
      label: field("pattern"),
      exhaustive: true,
    },
  },
  loops: each("for_expression while_expression loop_expression", LOOP),
  exits: [
    { kind: "return_expression", exit: "return" },
    { kind: "break_expression", exit: "break", carriesValue: true },
    { kind: "continue_expression", exit: "continue", carriesValue: true },
    { kind: "try_expression", exit: "return", when: "fails" },
    { kind: "macro_invocation", head: /^(panic|unreachable|todo|unimplemented)$/, exit: "panic" },
    { kind: "macro_invocation", head: /^assert$/, exit: "panic", when: "false" },
    { kind: "macro_invocation", head: /^assert_(eq|ne)$/, exit: "panic", when: "fails" },
    { kind: "macro_invocation", head: /^(anyhow::)?bail$/, exit: "return" },
    { kind: "macro_invocation", head: /^(anyhow::)?ensure$/, exit: "return", when: "false" },
    { kind: "call_expression", head: /\.\s*(unwrap|expect)$/, exit: "panic", when: "fails" },
    { kind: "call_expression", head: /^(std::)?process::(exit|abort)$/, exit: "exit" },
  ],
  only: {
    binary_expression: SHORT_CIRCUITS,
    let_declaration: { has: { field: "alternative", kind: "block" } },
    call_expression: { has: { field: "function", regex: "\\b(unwrap|expect|exit|abort)$" } },
  },
  wrappers: ["block", "unsafe_block", "else_clause", "expression_statement"],
  statements: ["function_item", "struct_item", "impl_item", "macro_definition"],
  state: {
    assignments: each("assignment_expression compound_assignment_expr", field("left")),
    declarations: { static_item: field("name") },
    calls: "call_expression",
    outerNames: "declared",
  },
};
