import { prepare } from "../../c/prepare/prepare.ts";
import { child, each, either, except, field, kindOf, named, nth, path, type Selector } from "../select.ts";
import type { BranchParts, FunctionParts, Syntax } from "../syntax.ts";
import { GOTO, IF, JUMPS, LOOP, SHORT_CIRCUITS, startsWith, TERNARY, THROW } from "./common.ts";

/** The name inside pointers, arrays, references and initializers. */
const declared: Selector = (node) => {
  const inner = /declarator$/.test(kindOf(node)) ? either(field("declarator"), nth(0))(node) : [];
  return inner.length > 0 ? inner.flatMap(declared) : [node];
};
const parameterList: Selector = (node) =>
  either(field("parameters"), path(either(field("declarator"), child("function_declarator")), parameterList))(node);

const FUNCTION: FunctionParts = { name: path(field("declarator"), declared), parameters: path(parameterList, named) };
const DIRECTIVE: BranchParts = {
  condition: nth(0),
  body: (node) => except("preproc_else", "preproc_elif")(node).slice(1),
  otherwise: field("alternative"),
  form: "directive",
};
const NAMES = path(field("declarator"), declared);
/** Cases may stand under directives. */
const cases: Selector = (node) =>
  either(
    field("body"),
    named,
  )(node).flatMap((inner) =>
    inner.is("case_statement")
      ? [inner]
      : /^(compound_statement|preproc_(if|el))/.test(kindOf(inner))
        ? cases(inner)
        : [],
  );

export const c: Syntax = {
  prepare: (text) => prepare(text, true),
  comments: ["comment"],
  functions: { function_definition: FUNCTION },
  notParameter: /^void$/,
  branches: { if_statement: IF, conditional_expression: TERNARY, ...each("preproc_if preproc_ifdef", DIRECTIVE) },
  elseIfs: { preproc_elif: DIRECTIVE },
  operators: ["binary_expression"],
  switches: { switch_statement: { subject: field("condition"), cases, fallsThrough: true, breakable: true } },
  loops: each("for_statement while_statement do_statement", LOOP),
  labels: ["labeled_statement"],
  exits: [
    ...JUMPS,
    GOTO,
    { kind: "call_expression", head: /^(std)?(::)?(exit|_exit|_Exit|abort|terminate)$/, exit: "exit" },
    { kind: "call_expression", head: /^assert$/, exit: "panic", when: "false" },
  ],
  only: {
    binary_expression: SHORT_CIRCUITS,
    call_expression: startsWith("(std)?(::)?(_?[eE]xit|abort|terminate|assert)"),
  },
  wrappers: ["parenthesized_expression"],
  state: {
    assignments: { assignment_expression: field("left"), update_expression: field("argument") },
    declarations: { declaration: NAMES },
    // A macro can declare a local, so a name that the file does not declare proves nothing.
    outerNames: "declared",
    sharedDeclaration: /\b(static|extern)\b/,
  },
};

export const cpp: Syntax = {
  ...c,
  functions: {
    function_definition: { ...FUNCTION, body: either(field("body"), child("try_statement")) },
    lambda_expression: { parameters: FUNCTION.parameters },
  },
  loops: { ...c.loops, for_range_loop: LOOP },
  tries: {
    try_statement: {
      body: field("body"),
      handlers: child("catch_clause"),
      handler: { types: path(field("parameters"), named, field("type")), body: field("body") },
    },
  },
  exits: [
    ...c.exits,
    THROW,
    { kind: "co_return_statement", exit: "return" },
    { kind: "co_yield_statement", exit: "yield" },
  ],
  thrownType: /^(?:new\s+)?(std::\w+(?:error|argument|range|exception)|(?:\w+::)*[A-Z]\w*)\s*[({]/,
  declaredThrows: /\)[\s\w]*\bthrow\s*\(([^)]*)\)/,
  state: {
    ...c.state,
    declarations: each("declaration field_declaration for_range_loop", NAMES),
    calls: "call_expression",
    types: { kinds: ["field_declaration_list"] },
    sharedTarget: /^\w*::\w/,
  },
};
