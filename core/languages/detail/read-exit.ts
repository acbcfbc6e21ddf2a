// Reads a jump, a throw, or a call that does not come back.
import { circumstance, negate, tested } from "./conditions.ts";
import { type Found, type ParsedFile, quote, spanOf, topLevel, withoutParentheses } from "./parsed.ts";
import type { Exit } from "./steps.ts";
import type { ExitRule, Syntax } from "./syntax.ts";

/** An exit's text: its first child, such as a keyword or a callee, and what follows. */
interface Words {
  head: string;
  rest: string;
  whole: string;
}

export function readExit({ code, syntax }: ParsedFile, found: Found): Exit | undefined {
  const rules = syntax.exits.filter(({ kind }) => kind === found.kind);
  if (rules.length === 0) return undefined;
  const headEnd = spanOf([found.node.child(0) ?? found.node]).end;
  const head = code.slice(found.start, headEnd);
  const rule = rules.find((each) => each.head?.test(head) ?? true);
  if (!rule) return undefined;
  const from = (offset: number): string => code.slice(offset, found.end).trim().replace(/\s*;$/, "");
  const words = { head, rest: from(headEnd), whole: from(found.start) };
  return {
    step: "exit",
    kind: rule.exit,
    line: found.line,
    value: "",
    type: rule.type,
    ...readOperands(words, rule, syntax),
  };
}

function readOperands(words: Words, rule: ExitRule, syntax: Syntax): Partial<Exit> {
  const { head, rest, whole } = words;
  if (rule.when === "fails") return { value: quote(whole), when: circumstance(`${quote(fallible(words))} fails`) };
  if (rule.when === "false") return assertion(argumentsOf(rest), rule);
  switch (rule.exit) {
    case "break":
    case "continue":
    case "goto":
      return destination(rest, rule);
    case "yield":
      return rest === "break"
        ? { kind: "return" }
        : { value: quote(withoutParentheses(rest.replace(/^return\b/, ""))) };
    case "return":
      return { value: quote(head.includes("return") ? rest : whole) };
    default: {
      const value = argumentsOf(rest);
      const named = /^["'`]/.test(value) ? syntax.stringThrows : syntax.thrownType?.exec(value)?.[1];
      return { value: quote(value), type: rule.type ?? named };
    }
  }
}

/** What can fail in `try load()`, `load()?` and `load().unwrap()`. */
function fallible({ head, rest }: Words): string {
  if (/^try!?\s*$/.test(head)) return rest;
  return rest === "?" ? head : head.replace(/\s*\.\s*\w+$/, "");
}

/** A macro's `!` is not part of them. */
function argumentsOf(rest: string): string {
  return withoutParentheses(rest.replace(/^!(?=\s*\()/, ""));
}

function assertion(operands: string, { exit }: ExitRule): Partial<Exit> {
  const comma = `${topLevel(operands)},`.indexOf(",");
  const message = quote(operands.slice(comma + 1));
  return { value: exit === "return" ? `Err(${message})` : message, when: negate(tested(operands.slice(0, comma))) };
}

function destination(rest: string, { carriesValue, endsBlock }: ExitRule): Partial<Exit> {
  const [, label, value = ""] = (carriesValue ? /^(?:'(\w+)(?!['\w]))?(.*)/s : /^(\w+)?(.*)/s).exec(rest) ?? [];
  return { label, value: quote(value), endsBlock };
}
