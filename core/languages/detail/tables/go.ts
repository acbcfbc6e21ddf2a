import { all, child, each, either, field, itself, named, path } from "../select.ts";
import type { FunctionParts, SwitchParts, Syntax } from "../syntax.ts";
import { GOTO, IF, JUMPS, LOOP, SHORT_CIRCUITS, startsWith } from "./common.ts";

const FUNCTION: FunctionParts = { parameters: path(field("parameters"), named, either(field("name"), itself)) };
const SWITCH: SwitchParts = {
  subject: field("value"),
  cases: child("expression_case", "type_case", "communication_case", "default_case"),
  breakable: true,
};
const LEFT = path(field("left"), named);

export const go: Syntax = {
  comments: ["comment"],
  functions: each("function_declaration method_declaration func_literal", FUNCTION),
  // The initializer belongs to the test: `err != nil` alone would not say which error.
  branches: { if_statement: { ...IF, condition: all(field("initializer"), field("condition")) } },
  operators: ["binary_expression"],
  switches: {
    ...each("expression_switch_statement type_switch_statement", SWITCH),
    select_statement: { ...SWITCH, exhaustive: true },
  },
  loops: { for_statement: LOOP },
  labels: ["labeled_statement"],
  exits: [
    ...JUMPS,
    GOTO,
    { kind: "call_expression", head: /^(panic|log\.Panic(f|ln)?)$/, exit: "panic" },
    { kind: "call_expression", head: /^(os\.Exit|log\.Fatal(f|ln)?)$/, exit: "exit" },
  ],
  only: { binary_expression: SHORT_CIRCUITS, call_expression: startsWith("panic|os\\.Exit|log\\.\\w+") },
  wrappers: [],
  recovers: /\bdefer\b.*\brecover\(\)/s,
  state: {
    assignments: { assignment_statement: LEFT, ...each("inc_statement dec_statement", named) },
    declarations: {
      ...each("short_var_declaration range_clause receive_statement", LEFT),
      var_spec: field("name"),
      type_switch_statement: field("alias"),
    },
    calls: "call_expression",
    outerNames: "any",
  },
};
