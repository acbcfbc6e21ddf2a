import { before, child, each, either, except, field, itself, named, parent, path } from "../select.ts";
import type { BranchParts, FunctionParts, SwitchParts, Syntax, TryParts } from "../syntax.ts";
import { CAPITALISED_TYPE, IF, LOOP, SHORT_CIRCUITS, TERNARY } from "./common.ts";

const CLAUSES = ["rescue", "else", "ensure"];
const BODY = either(field("body"), (node) => node.children().slice(-1));
const METHOD: FunctionParts = { value: "last", body: BODY };
const BLOCK: FunctionParts = {
  ...METHOD,
  block: {
    call: parent,
    inline: /^(?!.*(\b(lambda|proc|Proc\.new|Thread\.new|Class\.new)$|\bdefine_(singleton_)?method\b))/,
  },
};
const CHOICE: BranchParts = { ...IF, alwaysValued: true };
const MODIFIER: BranchParts = { alwaysValued: true, condition: field("condition"), body: field("body") };
const CASE: SwitchParts = {
  subject: field("value"),
  cases: child("when", "in_clause", "else"),
  label: (node) => (node.is("else") ? [] : before("then")(node)),
  body: (node) => (node.is("else") ? [node] : field("body")(node)),
};
const BEGIN: TryParts = {
  body: except(...CLAUSES),
  handlers: child("rescue"),
  handler: { types: field("exceptions"), body: field("body") },
  otherwise: child("else"),
  finalizer: child("ensure"),
};
/** Where a bare `raise` can stand. */
const STATEMENT_HOLDERS = ["body_statement", "block_body", "begin", "then", "else", "if_modifier", "unless_modifier"];
const STOPS = "raise|fail|exit|abort";

export const ruby: Syntax = {
  comments: ["comment"],
  functions: {
    ...each("method singleton_method", METHOD),
    ...each("block do_block", BLOCK),
    lambda: { value: "last", body: path(field("body"), BODY) },
  },
  branches: {
    if: CHOICE,
    unless: { ...CHOICE, negated: true },
    if_modifier: MODIFIER,
    unless_modifier: { ...MODIFIER, negated: true },
    conditional: TERNARY,
  },
  elseIfs: { elsif: CHOICE },
  operators: ["binary"],
  switches: { case: CASE, case_match: { ...CASE, exhaustive: true } },
  loops: each("while until for while_modifier until_modifier", LOOP),
  tries: {
    ...each("begin body_statement", BEGIN),
    rescue_modifier: { body: field("body"), handlers: field("handler"), handler: { body: itself } },
  },
  exits: [
    { kind: "return", exit: "return" },
    { kind: "yield", exit: "yield" },
    { kind: "break", exit: "break", carriesValue: true },
    { kind: "next", exit: "continue", carriesValue: true, endsBlock: true },
    { kind: "redo", exit: "continue" },
    { kind: "retry", exit: "goto" },
    ...["call", "identifier"].flatMap((kind) => [
      { kind, head: /^(raise|fail)$/, exit: "throw" as const },
      { kind, head: /^(exit|abort)$/, exit: "exit" as const },
    ]),
  ],
  only: {
    binary: SHORT_CIRCUITS,
    block: { not: { inside: { kind: "lambda" } } },
    do_block: { not: { inside: { kind: "lambda" } } },
    body_statement: { has: { any: [{ kind: "rescue" }, { kind: "ensure" }] } },
    call: { regex: `^(${STOPS})[ (]` },
    identifier: { regex: `^(${STOPS})$`, inside: { any: STATEMENT_HOLDERS.map((kind) => ({ kind })) } },
  },
  wrappers: ["body_statement", "block_body", "then", "else", "parenthesized_statements"],
  thrownType: CAPITALISED_TYPE,
  stringThrows: "RuntimeError",
  catchAll: /^(Exception |StandardError (Runtime|Argument|Type)Error)/,
  state: {
    assignments: each(
      "assignment operator_assignment",
      path(field("left"), (left) => (left.is("left_assignment_list") ? named(left) : [left])),
    ),
    declarations: {},
    sharedTarget: /^(\$|@@|(::)?[A-Z]|self\.class\.)/,
  },
};
