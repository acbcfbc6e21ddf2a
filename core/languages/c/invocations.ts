// Macros invoked among declarations, which `prepare` hides from the parser: `module_init(start);`, `DEFINE_STACK(push, int)`.
import { SPREAD, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { isIdentifier, looksLikeMacro, type Token } from "./prepare/tokens.ts";

const GENERATOR = /(?:^|_)(?:DEFINE|GENERATE|IMPLEMENT)_/;
const MOST_TOKENS = 64;

/** The arguments that are one name each. */
function namedArguments(rest: Token[]): Token[] {
  const close = rest.findIndex(({ text }) => text === ")");
  const isSeparator = (at: number): boolean => /^[(,)]$/.test(rest[at]?.text ?? "");
  return rest.filter(({ text }, at) => at < close && isIdentifier(text) && isSeparator(at - 1) && isSeparator(at + 1));
}

function linesOfFunctions(out: Lowering): Set<number> {
  const lines = new Set<number>();
  for (const { kind, line, endLine } of out.facts.definitions)
    if (kind === "function" || kind === "method") for (let at = line; at <= endLine; at++) lines.add(at);
  return lines;
}

/** A function that such a macro names is handed on. A name that the file calls but never declares is one that it defines. */
export function lowerInvocations(root: Syntax, tokens: Token[], out: Lowering): void {
  const { source } = root;
  const taken = linesOfFunctions(out);
  const called = new Set(out.facts.sites.map(([, , , , name]) => name));
  const declared = new Set(out.facts.definitions.map(({ name }) => name));
  tokens.forEach(({ text, start }, at) => {
    const isUnindented = start === 0 || source.text[start - 1] === "\n";
    if (!isUnindented || tokens[at + 1]?.text !== "(" || !isIdentifier(text)) return;
    const line = source.lineAt(start);
    if (taken.has(line)) return;
    const args = namedArguments(tokens.slice(at + 1, at + MOST_TOKENS));
    if (looksLikeMacro(text)) out.site("implicit", out.result(out.lookup(text), [UNKNOWN], { names: [SPREAD] }), line);
    for (const { text: name } of args) if (declared.has(name)) out.site("callback", out.lookup(name), line);
    const name = tokens[at + 2]?.text ?? "";
    if (!GENERATOR.test(text) || !called.has(name) || declared.has(name)) return;
    const { definition, ref } = out.define("function", root, { name });
    Object.assign(definition, { line, endLine: line, role: "macro", signature: `${text}(${name}, …)` });
    out.bind(0, { name, role: "function", value: ref, static: true });
  });
}
