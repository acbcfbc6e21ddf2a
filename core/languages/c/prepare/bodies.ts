// Macros among statements: those that head a block, and those that take a type or an operator for an argument.
import type { Draft } from "./draft.ts";
import { isIdentifier, isWord, looksLikeMacro, PRIMITIVES, SPECIFIERS, TAGS, wordSet } from "./tokens.ts";

const BEFORE_STATEMENT = wordSet("; { } ) else do");
const BEFORE_EXPRESSION = wordSet("return else case do throw");
const LOCAL_CLASS_REACH = 200;
const SIGNALS = wordSet("emit Q_EMIT");

const isTypeWord = (text: string): boolean => PRIMITIVES.has(text) || TAGS.has(text) || SPECIFIERS.has(text);

/** A type, an operator, a statement or nothing: no function could be passed this. */
function isNoExpression(texts: string[]): boolean {
  const [first = ""] = texts;
  if (texts.every((text) => /^[-+*/%<>=!&|^~]$/.test(text))) return true;
  if (first === "return" || first === "break" || first === "goto" || texts.at(-1) === ";") return true;
  return texts.at(-1) === "*" || (isTypeWord(first) && texts.every(isWord));
}

function eraseOddArguments(draft: Draft, open: number, close: number): void {
  for (let from = open + 1, at = from; at <= close; at = draft.skip(at)) {
    if (at < close && draft.at(at) !== ",") continue;
    if (isNoExpression(draft.texts.slice(from, at))) draft.erase(from, at, "0");
    from = at + 1;
  }
}

/** `each(item, list) { … }` becomes the call and then the block. Where there is no room for a `;`, the call gives way. */
function endStatement(draft: Draft, name: number, close: number): void {
  const hasColon = draft.texts.slice(name, close).includes(":");
  if (hasColon || !draft.append(close, ";")) draft.erase(name, close + 1);
}

/** `foreach (Job *job, jobs)`, as Qt and Boost spell it, is a range loop. */
function becomesRangeLoop(draft: Draft, name: number, close: number): boolean {
  const comma = name + draft.texts.slice(name, close).indexOf(",");
  const declares = comma > name + 3 && isWord(draft.at(name + 2)) && isIdentifier(draft.at(comma - 1));
  if (!/^(?:foreach|(?:Q|BOOST)_FOREACH)$/.test(draft.at(name)) || !declares) return false;
  draft.erase(name, name + 1, "for");
  draft.erase(comma, comma + 1, ":");
  return true;
}

function mendInvocation(draft: Draft, name: number, isInList: boolean): void {
  const close = draft.closer(name + 1);
  const before = draft.at(name - 1);
  const mayDeclare = isWord(before)
    ? !BEFORE_EXPRESSION.has(before)
    : /^[*&>~]$/.test(before) && draft.at(name - 2) !== "(";
  if (
    close === undefined ||
    draft.at(name + 2) + draft.at(name + 3) === "*)" ||
    draft.at(name) === "offsetof" ||
    (mayDeclare && !looksLikeMacro(draft.at(name)))
  )
    return;
  const next = draft.at(close + 1);
  const lacksEnd =
    !isInList && BEFORE_STATEMENT.has(before) && (next === "{" || (next === "}" && before !== "{") || isWord(next));
  if ((lacksEnd || next === ":") && isConstructor(draft, name)) return;
  if (isInList && (next === "{" || isWord(next))) draft.append(close, ",");
  if (lacksEnd && becomesRangeLoop(draft, name, close)) return;
  eraseOddArguments(draft, name + 1, close);
  if (lacksEnd) endStatement(draft, name, close);
}

/** Of a class declared inside a function. */
function isConstructor(draft: Draft, name: number): boolean {
  for (let at = name - 1; at > Math.max(0, name - LOCAL_CLASS_REACH); at--)
    if (draft.at(at) === draft.at(name) && TAGS.has(draft.at(at - 1))) return true;
  return false;
}

/** `UNUSED int x;` and a macro on a line of its own. */
function isStray(draft: Draft, at: number): boolean {
  const [text, next] = [draft.at(at), draft.at(at + 1)];
  if (!/^[;{}:]$/.test(draft.before(at))) return false;
  if (SIGNALS.has(text)) return isIdentifier(next);
  if (!looksLikeMacro(text) || !(isWord(next) || next === "{")) return false;
  return (
    draft.startsLine(at + 1) ||
    (isIdentifier(draft.at(at + 2)) && isIdentifier(next)) ||
    (!isIdentifier(next) && next !== "const")
  );
}

/** A macro that is pasted to a string or to another, as in `"%" PRId64`. */
function isInString(draft: Draft, at: number): boolean {
  const [before, after] = [draft.before(at), draft.at(at + 1)];
  if (before.endsWith('"') || after.startsWith('"')) return true;
  const isArgument = before === "," || before === "(";
  return isArgument && looksLikeMacro(draft.at(at)) && looksLikeMacro(after);
}

/** The grammar fails on `new Node*[size]`, which constructs nothing. */
function mendNew(draft: Draft, at: number): void {
  let end = at + 1;
  while (isWord(draft.at(end)) || /^(?:::|\*)$/.test(draft.at(end))) end++;
  if (draft.at(end - 1) === "*" && draft.at(end) === "[") draft.erase(at, end, "0");
}

export function mendBody(draft: Draft, from: number, to: number): void {
  let listEnd = 0;
  for (let at = from; at < to; at++) {
    if (draft.at(at) === "{" && draft.at(at - 1) === "=") listEnd = Math.max(listEnd, draft.skip(at));
    // `object->*member` is read as a sum: the grammar lacks it, and what it calls is unknown either way.
    if (draft.at(at) === "*" && draft.at(at - 1) === "->") draft.erase(at - 1, at + 1, "+");
    if (draft.at(at) === "new") mendNew(draft, at);
    if (!isIdentifier(draft.at(at))) continue;
    if (draft.at(at + 1) === "(") mendInvocation(draft, at, at < listEnd);
    else if (isStray(draft, at) || isInString(draft, at)) draft.erase(at);
  }
}
