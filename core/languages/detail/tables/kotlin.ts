import { after, between, child, each, named, nth, parent, path } from "../select.ts";
import type { FunctionParts, Syntax } from "../syntax.ts";
import { CAPITALISED_TYPE, startsWith } from "./common.ts";

const PARAMETERS = path(child("function_value_parameters"), child("parameter"));
const FUNCTION: FunctionParts = {
  value: "unbraced",
  mustReturn: /\)\s*:(?!\s*Unit\b)/,
  body: child("function_body"),
  name: child("simple_identifier"),
  parameters: PARAMETERS,
};
/** The standard library's inline functions, in whose lambdas `return` leaves the function around them. */
const ONCE = "run|with|let|also|apply|use|synchronized|withLock";
const REPEATED =
  "forEach|forEachIndexed|onEach|repeat|map|mapNotNull|flatMap|filter|any|all|first|firstOrNull|fold|getOrElse|getOrPut|takeIf|buildString|buildList";
const callOf = (names: string): string => `\\b(${names}) ?(\\(.*\\))?$`;

export const kotlin: Syntax = {
  comments: ["line_comment", "multiline_comment"],
  functions: {
    ...each("function_declaration anonymous_function getter", FUNCTION),
    setter: { body: child("function_body"), parameters: child("parameter_with_optional_type") },
    ...each("secondary_constructor anonymous_initializer", { body: after("{"), parameters: PARAMETERS }),
    lambda_literal: {
      value: "last",
      body: child("statements"),
      parameters: path(child("lambda_parameters"), named),
      block: {
        call: path(parent, parent, parent),
        inline: new RegExp(callOf(`${ONCE}|${REPEATED}`)),
        once: new RegExp(`(?<!\\?\\.)${callOf(ONCE)}`),
        proof: /^(?!.*\b(fun|get\(\)))(?=.*\breturn\b(?!@))/s,
      },
    },
  },
  branches: {
    if_expression: { condition: between(["("], [")"]), body: between([")"], ["else", ";"]), otherwise: after("else") },
  },
  operators: ["conjunction_expression", "disjunction_expression", "elvis_expression"],
  switches: {
    when_expression: {
      subject: child("when_subject"),
      cases: child("when_entry"),
      body: child("control_structure_body"),
    },
  },
  loops: each("for_statement while_statement do_while_statement", { body: child("control_structure_body") }),
  tries: {
    try_expression: {
      body: child("statements"),
      handlers: child("catch_block"),
      handler: { types: child("user_type"), body: child("statements") },
      finalizer: child("finally_block"),
    },
  },
  exits: [
    { kind: "jump_expression", head: /^continue/, exit: "continue" },
    { kind: "jump_expression", head: /^return@/, exit: "continue", endsBlock: true },
    { kind: "jump_expression", head: /^return/, exit: "return" },
    { kind: "jump_expression", head: /^break/, exit: "break" },
    { kind: "jump_expression", head: /^throw/, exit: "throw" },
    { kind: "call_expression", head: /^error$/, exit: "throw", type: "IllegalStateException" },
    { kind: "call_expression", head: /^TODO$/, exit: "throw", type: "NotImplementedError" },
    { kind: "call_expression", head: /^require$/, exit: "throw", type: "IllegalArgumentException", when: "false" },
    { kind: "call_expression", head: /^check$/, exit: "throw", type: "IllegalStateException", when: "false" },
    { kind: "call_expression", head: /^exitProcess$/, exit: "exit" },
    { kind: "call_expression", head: /^yield(All)?$/, exit: "yield" },
  ],
  only: {
    call_expression: startsWith("error|TODO|require|check|exitProcess|yield|yieldAll"),
    ...each("prefix_expression postfix_expression", { regex: "^(\\+\\+|--)|(\\+\\+|--)$" }),
  },
  wrappers: ["function_body", "statements", "control_structure_body", "parenthesized_expression"],
  statements: ["assignment", "property_declaration", "function_declaration"],
  thrownType: CAPITALISED_TYPE,
  catchAll: /^(Throwable |Exception \w*Exception$)/,
  declaredThrows: /@Throws\(([^)]*)\)/,
  state: {
    assignments: each("assignment prefix_expression postfix_expression", nth(0)),
    declarations: { ...each("variable_declaration class_parameter", child("simple_identifier")) },
    calls: "call_expression",
    types: {
      kinds: ["class_declaration", "object_declaration", "object_literal", "companion_object"],
      companion: "companion_object",
      singleton: /\bobject\s+\w|\bcompanion\b/,
    },
    sharedTarget: /^[A-Z]\w*[a-z]\w*\./,
    outerNames: "declared",
  },
};
