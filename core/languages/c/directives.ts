// `#include` and `#define`. The grammars leave a macro's body unparsed, so these are read from tokens.
import { providerKey, SPREAD, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { isHeader } from "./includes.ts";
import type { Arm } from "./prepare/conditionals.ts";
import { isDirective, isIdentifier, isWord, partsOf, type Token, wordSet } from "./prepare/tokens.ts";

const BEFORE_CALL = wordSet("return else do case throw new");
const CASTS = wordSet("static_cast dynamic_cast const_cast reinterpret_cast");

function include(directive: Token, line: number, out: Lowering): void {
  const specifier = /^#\s*\w+\s*("[^"\n]+|<[^>\n]+)/.exec(directive.text)?.[1];
  if (!specifier) return;
  out.facts.includes ??= [];
  out.facts.includes.push(specifier);
  if (!isHeader(specifier)) out.provide(providerKey.included(out.family, specifier.slice(1)));
  out.site("import", out.add(["module", specifier]), line);
}

/** The names of `a::b::f`, when the token at `at` is the `f` of a call that no argument of the macro can change. */
function calledPath(body: Token[], at: number, parameters: Set<string>): string[] | undefined {
  const textAt = (index: number): string => body[index]?.text ?? "";
  if (textAt(at + 1) !== "(" || !isIdentifier(textAt(at)) || CASTS.has(textAt(at))) return undefined;
  const path = [textAt(at)];
  let before = at - 1;
  for (; textAt(before) === "::"; before--) if (isIdentifier(textAt(before - 1))) path.unshift(textAt(--before));
  const declares = isWord(textAt(before)) && !BEFORE_CALL.has(textAt(before));
  if (textAt(before - 2) === "__attribute__" || textAt(before - 1) === "__declspec") return undefined;
  const isDependent = /^(?:\.|->|##|~)$/.test(textAt(before)) || path.some((name) => parameters.has(name));
  return declares || isDependent ? undefined : path;
}

/** A function-like macro is a function, and what its body calls by name it calls. */
function defineFunction(name: Token, rest: Token[], root: Syntax, out: Lowering): void {
  const { source } = root;
  const close = rest.findIndex(({ text }) => text === ")");
  const parameters = new Set(rest.slice(0, close).map(({ text }) => text));
  const body = rest.slice(close + 1);
  const open = out.define("function", root, { name: name.text });
  const { definition } = open;
  definition.line = source.lineAt(name.start);
  definition.endLine = source.lineAt((rest.at(-1) ?? name).start);
  definition.role = "macro";
  const list = rest.slice(0, close + 1).map(({ text }) => (text === "," ? ", " : text));
  definition.signature = `#define ${name.text}${list.join("")}`;
  out.bind(0, { name: name.text, role: "function", value: open.ref, static: true });
  out.inside(open, () => {
    body.forEach(({ text, start }, at) => {
      const [first, ...names] = calledPath(body, at, parameters) ?? [];
      if (!first || text === name.text) return;
      const callee = out.members(out.lookup(first, 0), names);
      out.call(callee, [UNKNOWN], { name: text, line: source.lineAt(start), names: [SPREAD] });
    });
  });
}

/** `#define open _open` only spells a function as one platform does, so it renames nothing. */
function define([name, ...rest]: Token[], root: Syntax, out: Lowering): void {
  const [first] = rest;
  if (!name || !first) return;
  if (first.text === "(" && first.start === name.end) defineFunction(name, rest, root, out);
  else if (rest.length === 1 && isIdentifier(first.text) && first.text.replace(/^_/, "") !== name.text) {
    out.bind(0, { name: name.text, role: "import", value: out.lookup(first.text, 0), static: true });
    out.provide(providerKey.member(out.family, name.text));
  }
}

export function lowerDirectives(root: Syntax, tokens: Token[], out: Lowering): void {
  for (const directive of tokens.filter(isDirective)) {
    const [keyword, ...rest] = partsOf(directive);
    if (keyword?.text === "define") define(rest, root, out);
    else if (/^(?:include|import)/.test(keyword?.text ?? ""))
      include(directive, root.source.lineAt(directive.start), out);
  }
}

/** Notes on each definition the arm of an `#if` that it stands in, which decides between twins in different arms. */
export function markArms({ source }: Syntax, arms: Arm[], out: Lowering): void {
  for (const { tokens, isUsual } of arms) {
    const [first, last] = [tokens[0], tokens.at(-1)];
    if (!first || !last) continue;
    const [from, to] = [source.lineAt(first.start), source.lineAt(last.end - 1)];
    for (const definition of out.facts.definitions) {
      if (definition.line < from || definition.line > to) continue;
      definition.arm ??= { from, to, rarity: 0 };
      if (!isUsual) definition.arm.rarity++;
    }
  }
}
