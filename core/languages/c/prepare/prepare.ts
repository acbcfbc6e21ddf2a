// Stands in for the preprocessor: takes out directives, and the macros that the grammars stumble on. No offset moves.
import { mendBody } from "./bodies.ts";
import { readConditionals } from "./conditionals.ts";
import { Draft } from "./draft.ts";
import { type Mended, mendHead, skipAngles } from "./heads.ts";
import { isDirective, isIdentifier, isWord, looksLikeMacro, TAGS, tokenize, wordSet } from "./tokens.ts";

const ACCESS = wordSet("public protected private");
const QT_SECTIONS = wordSet("signals slots Q_SIGNALS Q_SLOTS");
const STARTS_DECLARATION = wordSet(
  "} namespace using template typedef public protected private class enum friend extern static inline virtual explicit",
);
const DEEPEST_SCOPE = 100;

/** The `;` or `{` that ends the head starting at `from`. */
function headEnd(draft: Draft, from: number, to: number): number {
  let at = from;
  while (at < to && !/^[;{}]$/.test(draft.at(at))) at = draft.skip(at);
  return Math.min(at, to);
}

/** Whether the word at `at`, with its arguments, is a macro that stands for whole declarations. */
function standsAlone(draft: Draft, at: number): boolean {
  const next = draft.skipInvocation(at);
  const [following, isInvoked] = [draft.at(next), next > at + 1];
  if (!isInvoked && !looksLikeMacro(draft.at(at))) return false;
  if (!following || following === ";" || STARTS_DECLARATION.has(following)) return true;
  if (!isWord(following) || !draft.startsLine(next)) return false;
  const isBeforeCall = isIdentifier(following) && draft.at(next + 1) === "(";
  if (!isInvoked) return isBeforeCall && looksLikeMacro(following) && draft.at(draft.skip(next + 1)) !== "{";
  const isReturnType = isBeforeCall && !looksLikeMacro(following);
  return !isReturnType && !oldStyleBody(draft, at + 1);
}

/** The index after an access label or a macro that stands alone, which is erased. Otherwise `at`. */
function skipNoise(draft: Draft, at: number, className: string | undefined): number {
  const text = draft.at(at);
  const next = draft.skipInvocation(at);
  if (ACCESS.has(text) && QT_SECTIONS.has(draft.at(next))) {
    draft.erase(next);
    return next + 2;
  }
  if (text === "__extension__") draft.erase(at);
  if (ACCESS.has(text) && draft.at(next) === ":") return next + 1;
  if (QT_SECTIONS.has(text) && draft.at(next) === ":") draft.erase(at, next + 1);
  else if (text !== className && isIdentifier(text) && standsAlone(draft, at))
    draft.erase(at, draft.at(next) === ";" ? next + 1 : next);
  return draft.at(at) ? at : at + 1;
}

/** The `{` of a K&R definition whose parameters open at `open`: `f(a, b) int a; char *b; {`. */
function oldStyleBody(draft: Draft, open: number): number | undefined {
  const after = draft.skip(open);
  const names = draft.texts.slice(open + 1, after - 1).filter((text) => text !== ",");
  if (!names.length || !names.every(isIdentifier) || !isWord(draft.at(after))) return undefined;
  for (let at = after, count = 0; count < names.length; count++) {
    const end = headEnd(draft, at, draft.texts.length);
    if (draft.at(end) !== ";" || !draft.texts.slice(at, end).some((text) => names.includes(text))) return undefined;
    at = end + 1;
    if (draft.at(at) === "{") return at;
  }
  return undefined;
}

/** Erases the declarations between K&R parameters and their body, and tells where the head now ends. */
function eraseOldStyle(draft: Draft, from: number, end: number): number {
  for (let at = from; at < end; at = draft.skip(at)) {
    const body = draft.at(at) === "(" ? oldStyleBody(draft, at) : undefined;
    if (body === undefined) continue;
    draft.erase(draft.skip(at), body);
    return body;
  }
  return end;
}

/** What the braces after a head hold, and for a class its name. */
function bracedKind(
  draft: Draft,
  from: number,
  end: number,
): { kind: "namespace" | "class" | "enum" | "code"; name: string } {
  const texts: string[] = [];
  for (let at = from; at < end && draft.at(at) !== ":"; ) {
    if (draft.at(at)) texts.push(draft.at(at));
    at = draft.at(at) === "<" ? skipAngles(draft, at, end) : draft.skip(at);
  }
  if (texts.includes("(") || texts.includes("=")) return { kind: "code", name: "" };
  if (texts.includes("namespace") || texts.at(-1)?.startsWith('"')) return { kind: "namespace", name: "" };
  const kind = texts.includes("enum") ? "enum" : texts.some((text) => TAGS.has(text)) ? "class" : "code";
  return { kind, name: texts.findLast(isIdentifier) ?? "" };
}

function eraseNamespaceAttributes(draft: Draft, from: number, end: number): boolean {
  const keyword = draft.at(from) === "inline" ? from + 1 : from;
  if (draft.at(keyword) !== "namespace") return false;
  if (isWord(draft.at(keyword + 1)) && looksLikeMacro(draft.at(keyword + 2))) draft.erase(keyword + 2, end);
  return true;
}

/** A function's body, or a braced initialiser. */
function mendCode(draft: Draft, head: Mended | undefined, [from, open, close]: [number, number, number]): void {
  if (draft.keepsBodies) {
    draft.keep(open, close);
    return;
  }
  mendBody(draft, head?.parameters === undefined ? open : draft.skip(head.parameters), close);
  // Neither grammar has a function without a type, so it is read as `name; { … }`. See `lowerDeclarations`.
  if (head?.isTypeless && head.parameters !== undefined) {
    draft.erase(from, head.parameters - 1);
    draft.erase(head.parameters, open, ";");
  }
}

/** A macro may stand for some of the enumerators, or annotate one. */
function mendEnumerators(draft: Draft, open: number, close: number): void {
  let isInValue = false;
  for (let at = open + 1; at < close; at = draft.skip(at)) {
    const text = draft.at(at);
    isInValue = text === "=" || (isInValue && text !== ",");
    const isMacro = isIdentifier(text) && (draft.at(at + 1) === "(" || isIdentifier(draft.before(at)));
    if (!isInValue && isMacro) draft.erase(at, draft.skipInvocation(at));
    else if (text === "," && /^[{,]$/.test(draft.before(at))) draft.erase(at);
  }
}

/** Mends one declaration, and returns the index after it. */
function mendDeclaration(draft: Draft, from: number, to: number, scopes: string[]): number {
  const end = eraseOldStyle(draft, from, headEnd(draft, from, to));
  const isPlain = eraseNamespaceAttributes(draft, from, end) || draft.at(from) === "using";
  const head = isPlain ? undefined : mendHead(draft, from, end, scopes.at(-1));
  if (draft.at(end) !== "{") {
    const value = draft.texts.slice(from, end).indexOf("=");
    if (value >= 0) mendBody(draft, from + value, end);
    return end + 1;
  }
  const { kind, name } = bracedKind(draft, from, end);
  const close = draft.closer(end) ?? to;
  if (kind === "code") mendCode(draft, scopes.at(-1) ? { ...head, isTypeless: false } : head, [from, end, close]);
  else if (kind === "enum") mendEnumerators(draft, end, close);
  else if (scopes.length < DEEPEST_SCOPE) mendScope(draft, end + 1, close, [...scopes, name]);
  if (kind === "code" || kind === "namespace") return close + 1;
  // The declarators after a class's body may follow an attribute: `} PACKED header;`.
  if (looksLikeMacro(draft.at(close + 1)) && isIdentifier(draft.at(close + 2))) draft.erase(close + 1);
  return headEnd(draft, close + 1, to);
}

function mendScope(draft: Draft, from: number, to: number, scopes: string[]): void {
  for (let at = from; at < to; ) {
    const next = skipNoise(draft, at, scopes.at(-1));
    at = next > at ? next : mendDeclaration(draft, at, to, scopes);
  }
}

/** The grammar fails on `void (Job::*step)()`, which for linking is any pointer. So is one with a calling convention. */
function simplifyPointers(draft: Draft): void {
  draft.texts.forEach((text, at) => {
    if (text !== "*") return;
    if (draft.at(at - 1) === "::" && isIdentifier(draft.at(at - 2)) && draft.at(at - 3) !== "::")
      draft.erase(at - 2, at);
    const isPointerToFunction = draft.at(at - 2) === "(" && draft.at(at + 2) === ")" && draft.at(at + 3) === "(";
    if (isPointerToFunction && looksLikeMacro(draft.at(at - 1))) draft.erase(at - 1);
  });
}

/** With `keepsBodies`, what stands inside functions is left as written, for readers that quote it. */
export function prepare(text: string, keepsBodies = false): string {
  const code = readConditionals(tokenize(text)).tokens.filter((token) => !isDirective(token));
  const draft = new Draft(text, code, keepsBodies);
  simplifyPointers(draft);
  mendScope(draft, 0, code.length, []);
  return draft.render();
}
