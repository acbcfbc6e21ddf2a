// Entries that the grammars of the C family have in common.
import { field } from "../select.ts";
import type { BranchParts, ExitRule, LoopParts, Rule } from "../syntax.ts";

export const IF: BranchParts = {
  condition: field("condition"),
  body: field("consequence"),
  otherwise: field("alternative"),
};
export const TERNARY: BranchParts = { ...IF, form: "ternary" };
export const LOOP: LoopParts = { body: field("body") };

export const JUMPS: ExitRule[] = [
  { kind: "return_statement", exit: "return" },
  { kind: "break_statement", exit: "break" },
  { kind: "continue_statement", exit: "continue" },
];
export const THROW: ExitRule = { kind: "throw_statement", exit: "throw" };
export const GOTO: ExitRule = { kind: "goto_statement", exit: "goto" };

/** Keeps arithmetic and comparisons out of the search. */
export const SHORT_CIRCUITS: Rule = { has: { field: "operator", regex: "^(&&|\\|\\||\\?\\?|and|or)$" } };

export const startsWith = (pattern: string): Rule => ({ regex: `^(${pattern})\\b` });

export const TYPE_AFTER_NEW = /^new\s+([\w.\\]+)/;
/** Without `new`, a type is told from a function or a constant by its capital followed by a small letter. */
export const CAPITALISED_TYPE = /^((?:\w+(?:\.|::))*[A-Z]+[a-z]\w*)(?=\s*(?:[(,{]|from\b|$)|\.new\b)/;
