// COPY, EXEC SQL INCLUDE and REPLACE. Every word keeps the file and line where it was written.
import { memberName } from "../deck.ts";
import { Cursor, isLiteral, joinFragments, unquoted, type Word } from "./words.ts";

interface Replacement {
  from: Word[];
  to: Word[];
  /** Set when it replaces one end of a word. */
  end?: "LEADING" | "TRAILING";
}

export interface Copy {
  name: string;
  at: Word;
  replacements: Replacement[];
}

/** The words of the copybook that a file means by this name. */
export type Library = (name: string, from: string) => Word[] | undefined;

/** Copybooks that each copy the next twice grow without bound, and so do replacements. */
const MAX_WORDS = 3_000_000;
const MAX_DEPTH = 50;

export function copiesIn(words: Word[]): Copy[] {
  const copies: Copy[] = [];
  for (const cursor = new Cursor(words); !cursor.isDone; ) {
    const copy = readCopy(cursor);
    if (copy) copies.push(copy);
    else cursor.next();
  }
  return copies;
}

/** The text as the compiler sees it. A copybook that copies itself is copied once. */
export function expandCopies(source: Word[], library: Library): Word[] {
  let budget = MAX_WORDS;
  const expand = (words: Word[], open: (string | undefined)[]): Word[] => {
    const parts: Word[] = [];
    for (const cursor = new Cursor(words); !cursor.isDone; ) {
      const copy = readCopy(cursor);
      if (!copy) parts.push(cursor.next() as Word);
      const book = copy && budget > 0 && open.length < MAX_DEPTH ? library(copy.name, copy.at.file) : undefined;
      if (!copy || !book || open.includes(book[0]?.file)) continue;
      budget -= book.length;
      const copied = replace(expand(book, [...open, book[0]?.file]), copy.replacements);
      budget -= Math.max(0, copied.length - book.length);
      for (const word of copied) parts.push(word);
    }
    return parts;
  };
  return applyReplaceStatements(expand(source, [source[0]?.file]));
}

function readCopy(cursor: Cursor): Copy | undefined {
  const isInclude = cursor.key() === "EXEC" && cursor.key(1) === "SQL" && cursor.key(2) === "INCLUDE";
  if (!isInclude && (cursor.key() !== "COPY" || /^[(.]?$/.test(cursor.key(1)))) return undefined;
  cursor.at += isInclude ? 3 : 1;
  const at = cursor.next();
  if (cursor.take("OF", "IN")) cursor.next();
  cursor.take("SUPPRESS");
  cursor.take("PRINTING");
  const replacements = cursor.take("REPLACING") ? readReplacements(cursor) : [];
  cursor.take(isInclude ? "END-EXEC" : ".");
  return at && { name: memberName(unquoted(at.text).trim()), at, replacements };
}

function readReplacements(cursor: Cursor): Replacement[] {
  const replacements: Replacement[] = [];
  while (!cursor.isDone && cursor.key() !== "." && cursor.key() !== "END-EXEC") {
    if (cursor.take(",", ";")) continue;
    const end = (["LEADING", "TRAILING"] as const).find((key) => cursor.take(key));
    const from = readText(cursor).filter((word) => !isComma(word));
    if (!cursor.take("BY")) break;
    const to = readText(cursor);
    if (from.length > 0) replacements.push({ from, to, end });
  }
  return replacements;
}

/** Pseudo-text, a literal, or a name with its qualifiers and subscripts. */
function readText(cursor: Cursor): Word[] {
  if (cursor.take("==")) {
    const words = cursor.until("==");
    cursor.next();
    return words;
  }
  const start = cursor.at++;
  while (cursor.words[cursor.at]?.joined && !/^[.,;]$/.test(cursor.key())) cursor.next();
  while (cursor.take("OF", "IN")) cursor.next();
  if (cursor.key() === "(") cursor.bracketed();
  return cursor.words.slice(start, cursor.at);
}

const isComma = (word: Word | undefined): boolean => word?.key === "," || word?.key === ";";

function replace(words: Word[], replacements: Replacement[]): Word[] {
  if (replacements.length === 0) return words;
  const result: Word[] = [];
  let isAfterGap = false;
  for (let at = 0; at < words.length && result.length < MAX_WORDS; ) {
    const word = words[at] as Word;
    const { length, to } = firstMatch(words, at, replacements) ?? { length: 1, to: [word] };
    const joined: boolean = word.joined && !isAfterGap;
    for (const [index, piece] of to.entries()) {
      result.push({ ...piece, file: word.file, line: word.line, joined: index === 0 ? joined : piece.joined });
    }
    isAfterGap = to.length === 0 && !joined;
    at += length;
  }
  return joinFragments(result);
}

function firstMatch(
  words: Word[],
  at: number,
  replacements: Replacement[],
): { length: number; to: Word[] } | undefined {
  const word = words[at] as Word;
  for (const { from, to, end } of replacements) {
    if (end) {
      const text = withEndReplaced(word, from[0]?.key ?? "", to[0]?.text ?? "", end);
      if (text !== undefined) return { length: 1, to: text ? [{ ...word, text, key: text.toUpperCase() }] : [] };
      continue;
    }
    let next = at;
    const matches = from.every(({ key }, index) => {
      while (index > 0 && isComma(words[next])) next++;
      return words[next++]?.key === key;
    });
    if (matches) return { length: next - at, to };
  }
  return undefined;
}

function withEndReplaced({ text, key }: Word, from: string, to: string, end: Replacement["end"]): string | undefined {
  if (isLiteral(text)) return undefined;
  if (end === "LEADING") return key.startsWith(from) ? to + text.slice(from.length) : undefined;
  return key.endsWith(from) ? text.slice(0, -from.length) + to : undefined;
}

/** Each REPLACE holds until the next. */
function applyReplaceStatements(words: Word[]): Word[] {
  const parts: Word[][] = [];
  const stack: Replacement[][] = [];
  for (const cursor = new Cursor(words); !cursor.isDone; ) {
    const start = cursor.at;
    const isStatement = (): boolean =>
      cursor.key() === "REPLACE" && /^(==|OFF|ALSO|LAST|LEADING|TRAILING)$/.test(cursor.key(1));
    while (!cursor.isDone && !isStatement()) cursor.next();
    parts.push(replace(words.slice(start, cursor.at), stack.flat()));
    cursor.next();
    if (cursor.take("LAST")) stack.shift();
    else if (!cursor.take("ALSO")) stack.length = 0;
    if (!cursor.take("OFF")) stack.unshift(readReplacements(cursor));
    stack.splice(MAX_DEPTH);
    cursor.take(".");
  }
  return parts.flat();
}
