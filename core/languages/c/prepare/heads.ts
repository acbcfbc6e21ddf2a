// Macros in the head of a declaration: `API int CALL open(FILE_ARG x) NONNULL(1)`, `class EXPORT Widget`.
import type { Draft } from "./draft.ts";
import { isIdentifier, isWord, looksLikeMacro, PRIMITIVES, SPECIFIERS, TAGS, wordSet } from "./tokens.ts";

const ATTRIBUTES = wordSet("__attribute__ __attribute __declspec alignas _Alignas _Pragma __pragma __asm__ __asm asm");
const DECORATION = /API|EXPORT|IMPORT|EXTERN|INLINE|CALL|DECL|ATTR|UNUSED|STATIC|CONST|^__|^(?:FAR|NEAR|PASCAL)$/;
const PROTOTYPE_WRAPPERS = /^(?:_*P_?|OF|_*(?:ANSI_)?ARGS_?|PARAMS|_*PROTO(?:TYPE)?)$/;
const AFTER_PARAMETERS = wordSet("const volatile noexcept throw override final &");
const COMPUTED_TYPES = wordSet("decltype typeof __typeof__ _Atomic");

/** The index after the `>` that closes the `<` at `open`. */
export function skipAngles(draft: Draft, open: number, end: number): number {
  let depth = 0;
  for (let at = open; at < end && draft.at(at) !== ";"; at = draft.skip(at)) {
    if (draft.at(at) === "<") depth++;
    else if (draft.at(at) === ">" && --depth === 0) return at + 1;
  }
  return open + 1;
}

/** The index after a name such as `a::B<int>::c`. */
function skipName(draft: Draft, from: number, end: number): number {
  for (let at = from; ; at++) {
    if (draft.at(at) === "~") at++;
    if (draft.at(at) === "operator") return at;
    if (isWord(draft.at(at))) at++;
    if (draft.at(at) === "<") at = skipAngles(draft, at, end);
    if (draft.at(at) !== "::") return at;
  }
}

/** Erases what stands between a tag and the name of the class that it defines. */
function mendClassHead(draft: Draft, tag: number, end: number): void {
  // `struct Point origin {` declares a variable, but nobody writes that with `class`.
  const isSuspect = (text: string): boolean =>
    looksLikeMacro(text) ||
    ATTRIBUTES.has(text) ||
    (isIdentifier(text) && (draft.at(tag) === "class" || DECORATION.test(text.toUpperCase())));
  for (let at = tag + 1; isSuspect(draft.at(at)); ) {
    const next = draft.skipInvocation(at);
    if (!isIdentifier(draft.at(next)) && draft.at(next) !== "{") return;
    const isBeforeBody = draft.at(end) === "{" && (isIdentifier(draft.at(next)) || next > at + 1);
    const after = draft.at(skipName(draft, next, end));
    const isForward = draft.at(tag) === "class" && looksLikeMacro(draft.at(at)) && after === ";";
    if (!isForward && !(isBeforeBody && (after !== "(" || looksLikeMacro(draft.at(next))))) return;
    draft.erase(at, next);
    at = next;
  }
}

/** A name in a head, with its qualifiers and template arguments. */
interface Word {
  from: number;
  to: number;
}

interface Head {
  words: Word[];
  hasType: boolean;
  /** Where a built-in or tagged type stands. No word before it is the declared name. */
  typeAt: number;
  /** The first token that is neither a word nor a specifier. */
  stop: number;
}

/** `API(int) f()` keeps its argument as the type; any other macro before a declaration goes whole. */
function eraseLeadingInvocation(draft: Draft, at: number, end: number): boolean {
  const next = draft.skipInvocation(at);
  const following = draft.at(next);
  if (next >= end || !(isWord(following) || following === "*") || AFTER_PARAMETERS.has(following)) return false;
  const isDeclarator = following === "*" || (isIdentifier(following) && draft.at(next + 1) === "(");
  const inside = draft.texts.slice(at + 2, next - 1);
  const isType = inside.length > 0 && inside.every((text) => isWord(text) || text === "*");
  if (isDeclarator && isType && !looksLikeMacro(following)) {
    draft.erase(at, at + 2);
    draft.erase(next - 1);
  } else draft.erase(at, next);
  return true;
}

function readHead(draft: Draft, from: number, end: number): Head {
  const head: Head = { words: [], hasType: false, typeAt: from, stop: from };
  for (let at = from; at < end; head.stop = at) {
    const text = draft.at(at);
    const next = draft.skipInvocation(at);
    const isInvoked = next > at + 1 && looksLikeMacro(text);
    const isMacroCall = isInvoked && !head.hasType && !head.words.length;
    const isBeforeName =
      isInvoked &&
      !isMacroCall &&
      isIdentifier(draft.at(next)) &&
      !looksLikeMacro(draft.at(next)) &&
      draft.at(next + 1) === "(";
    if (ATTRIBUTES.has(text) || isBeforeName) draft.erase(at, next);
    else if (text === "template") at = skipAngles(draft, at + 1, end);
    else if (text === "[" && draft.at(at + 1) === "[") at = draft.skip(at);
    else if (TAGS.has(text) || COMPUTED_TYPES.has(text)) {
      head.hasType = true;
      head.typeAt = at;
      if (TAGS.has(text)) mendClassHead(draft, at, end);
      for (at = TAGS.has(text) ? at + 1 : next; at < end && (!draft.at(at) || TAGS.has(draft.at(at))); ) at++;
      if (TAGS.has(text)) at = skipName(draft, at, end);
    } else if (isMacroCall && eraseLeadingInvocation(draft, at, end)) continue;
    else if (isIdentifier(text) || text === "::" || text === "~") {
      head.words.push({ from: at, to: skipName(draft, at, end) });
      at = Math.max(at + 1, skipName(draft, at, end));
    } else if (PRIMITIVES.has(text) || SPECIFIERS.has(text) || /^$|^[*&"]/.test(text)) {
      head.hasType ||= PRIMITIVES.has(text);
      at++;
    } else break;
  }
  return head;
}

/** `int count GUARDED_BY(lock)`: the last word is no declarator, since the one before it is. */
function endsInAnnotation(draft: Draft, { words, hasType, stop }: Head): boolean {
  const [name, last] = words.slice(-2).map(({ from }) => draft.at(from));
  if (!name || !last || !looksLikeMacro(last) || looksLikeMacro(name)) return false;
  const typeWords = words.slice(0, -2).filter(({ from }) => !DECORATION.test(draft.at(from)));
  return (hasType || typeWords.length > 0) && draft.at(draft.skipInvocation(stop - 1)) !== "{";
}

/** A declaration has one type and one name. Of the words beyond that, those most like a decoration go. */
function eraseSurplus(draft: Draft, words: Word[], allowed: number): void {
  const suspicion = ({ from, to }: Word): number => {
    const text = draft.at(from);
    if (to > from + 1) return 0;
    return looksLikeMacro(text) ? 2 + Number(DECORATION.test(text)) + Number(draft.startsLine(to)) / 2 : 1;
  };
  const suspects = words.toSorted((a, b) => suspicion(b) - suspicion(a)).slice(0, Math.max(0, words.length - allowed));
  // Two plain words may be a real error, which must not be hidden.
  for (const word of suspects) if (suspicion(word) > 1 || draft.at(word.from).includes("_")) draft.erase(word.from);
}

function eraseTrailing(draft: Draft, from: number, end: number): void {
  for (let at = from; at < end; ) {
    const [text, next] = [draft.at(at), draft.skipInvocation(at)];
    if (isIdentifier(text) || ATTRIBUTES.has(text)) draft.erase(at, next);
    else if (!AFTER_PARAMETERS.has(text)) return;
    at = next;
  }
}

/** Each parameter is a declaration too: `IN const char *name UNUSED`. */
function mendParameters(draft: Draft, open: number, close: number): void {
  for (let at = open + 1; at < close; at++) {
    const { words, hasType, stop } = readHead(draft, at, close);
    const macros = words.filter(({ from }) => looksLikeMacro(draft.at(from)));
    eraseSurplus(draft, macros, (hasType ? 1 : 2) - (words.length - macros.length));
    for (at = stop; at < close && draft.at(at) !== ","; )
      at = draft.at(at) === "<" ? skipAngles(draft, at, close) : draft.skip(at);
  }
}

/** Where the parameters open, given where the words of a head stop. */
function findParameters(draft: Draft, stop: number, end: number): number | undefined {
  if (draft.at(stop) !== "operator") return draft.at(stop) === "(" ? stop : undefined;
  for (let at = stop + 2; at < end; at++) if (draft.at(at) === "(") return at;
  return undefined;
}

export interface Mended {
  /** The `(` of a function's parameters. */
  parameters?: number;
  /** Nothing but specifiers stands before the plain name. */
  isTypeless: boolean;
}

/** Mends the declaration from `from` up to its `;` or `{` at `end`. */
export function mendHead(draft: Draft, from: number, end: number, className: string | undefined): Mended {
  const head = readHead(draft, from, end);
  const { words, hasType } = head;
  let { stop } = head;
  const last = words.at(-1);
  if (last && words.length > 1 && PROTOTYPE_WRAPPERS.test(draft.at(last.from)) && draft.at(stop + 1) === "(") {
    draft.erase(draft.skip(stop) - 1);
    draft.erase(last.from, ++stop);
    words.pop();
  } else if (last && endsInAnnotation(draft, head)) {
    draft.erase(last.from, draft.skipInvocation(last.from));
    words.pop();
  }
  const parameters = findParameters(draft, stop, end);
  const isGrouped = /^[*&]$/.test(draft.at(stop + 1)) || draft.at(draft.skip(stop)) === "(";
  const isNamed = draft.at(stop) === "(" ? !isGrouped : draft.at(stop) !== "operator" || draft.at(stop - 1) === "::";
  const name = isNamed && (words.at(-1)?.from ?? 0) >= head.typeAt ? words.pop() : undefined;
  const spelled = name ? draft.texts.slice(name.from, name.to) : [];
  const isSpecial = spelled.includes("~") || (name !== undefined && spelled.at(-1) === (spelled.at(-3) ?? className));
  const isConversion =
    draft.at(stop) === "operator" && isWord(draft.at(stop + 1)) && !/^(?:new|delete)$/.test(draft.at(stop + 1));
  if (hasType && parameters !== undefined)
    for (const word of words) if (word.to === word.from + 1) draft.erase(word.from);
  eraseSurplus(draft, words, isConversion || hasType || (isSpecial && parameters !== undefined) ? 0 : 1);
  if (parameters === undefined) return { isTypeless: false };
  // `int (open)(File *f)` shields a name from macros, but reads as a call.
  if (isGrouped && draft.skip(stop) === stop + 3) for (const at of [stop, stop + 2]) draft.erase(at);
  const list = isGrouped && parameters === stop ? draft.skip(stop) : parameters;
  mendParameters(draft, list, draft.skip(list) - 1);
  eraseTrailing(draft, draft.skip(list), end);
  return { parameters, isTypeless: !hasType && !words.length && spelled.length === 1 && !isSpecial };
}
