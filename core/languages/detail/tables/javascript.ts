import { each, either, field, named, path } from "../select.ts";
import type { Syntax } from "../syntax.ts";
import { IF, JUMPS, LOOP, SHORT_CIRCUITS, startsWith, TERNARY, THROW } from "./common.ts";

export const javascript: Syntax = {
  comments: ["comment"],
  functions: {
    ...each(
      "function_declaration function_expression generator_function_declaration generator_function method_definition",
      {},
    ),
    arrow_function: { value: "unbraced", parameters: either(field("parameter"), path(field("parameters"), named)) },
  },
  notParameter: /^this\b/,
  branches: { if_statement: IF, ternary_expression: TERNARY },
  operators: ["binary_expression"],
  switches: {
    switch_statement: {
      subject: field("value"),
      cases: path(field("body"), named),
      fallsThrough: true,
      breakable: true,
    },
  },
  loops: each("for_statement for_in_statement while_statement do_statement", LOOP),
  tries: {
    try_statement: {
      body: field("body"),
      handlers: field("handler"),
      handler: { body: field("body") },
      finalizer: field("finalizer"),
    },
  },
  labels: ["labeled_statement"],
  exits: [
    ...JUMPS,
    THROW,
    { kind: "yield_expression", exit: "yield" },
    { kind: "call_expression", head: /^(process|Deno)\.exit$/, exit: "exit" },
  ],
  only: {
    binary_expression: SHORT_CIRCUITS,
    call_expression: startsWith("(process|Deno)\\.exit"),
    unary_expression: startsWith("delete"),
  },
  wrappers: ["parenthesized_expression"],
  thrownType: /^(?:new\s+|(?=\w*Error\()(?![a-z]))([\w.]+)/,
  stringThrows: "string",
  state: {
    assignments: {
      ...each("assignment_expression augmented_assignment_expression", field("left")),
      ...each("update_expression unary_expression", field("argument")),
    },
    declarations: {
      ...each("variable_declarator function_declaration class_declaration", field("name")),
      for_in_statement: field("left"),
      catch_clause: field("parameter"),
    },
    calls: "call_expression",
    sharedDeclaration: /(?!)/,
    outerNames: "any",
  },
};
