// Cuts COBOL into text words, the units that COPY and REPLACE work on.
import type { Card } from "../deck.ts";
import type { CodeLine } from "./format.ts";

/** `joined` is set when no space stands before it. */
export type StoredWord = [text: string, line: number, joined?: 1];

export interface Word extends Card {
  /** In upper case, unless it is a literal. */
  key: string;
  joined: boolean;
}

const LITERAL = `(?:[XNZG]|NX)?(?:'(?:[^']|'')*'?|"(?:[^"]|"")*"?)`;
const WORD = new RegExp(
  String.raw`\*>.*|${LITERAL}|==|[():,;]|(?:[^\s():,;'".=*]|\.(?!\s|$|==|\*>)|=(?!=)|\*(?!>))+|\.`,
  "gi",
);
const CLOSED_LITERAL = /^\w*('([^']|'')*'|"([^"]|"")*")$/;

export const isLiteral = (text: string): boolean => /^\w{0,2}['"]/.test(text);
const isFragment = (text: string): boolean => !/^([():,;.]|==)$/.test(text) && !isLiteral(text);

export function readWords(lines: CodeLine[]): StoredWord[] {
  const words: StoredWord[] = [];
  let inSql = false;
  for (const { code, line, continues } of lines) {
    const resumed = continues ? resume(words, code) : undefined;
    let end = -1;
    for (const { 0: text, index } of (resumed?.code ?? code).matchAll(WORD)) {
      if (text.startsWith("*>") || (inSql && text.startsWith("--"))) break;
      const at = resumed && index === 0 ? resumed : undefined;
      if (/^SQL$/i.test(text)) inSql ||= /^EXEC$/i.test(words.at(-1)?.[0] ?? "");
      else if (/^END-EXEC$/i.test(text)) inSql = false;
      words.push(index === end || at?.joined ? [text, at?.line ?? line, 1] : [text, at?.line ?? line]);
      end = index + text.length;
    }
  }
  return words;
}

/** Takes back the unfinished last word, to be read again with the rest of it. */
function resume(words: StoredWord[], code: string): { code: string; line: number; joined?: 1 } | undefined {
  const [text = "", line = 0, joined] = words.at(-1) ?? [];
  const rest = code.trimStart();
  const isOpen = isLiteral(text) && (!CLOSED_LITERAL.test(text) || /^(''|"")/.test(rest));
  if (!isOpen && !(text && isFragment(text))) return undefined;
  words.pop();
  return { code: text + (isOpen ? rest.replace(/^['"]/, "") : rest), line, joined };
}

export function placeWords(stored: StoredWord[], file: string): Word[] {
  return stored.map(([text, line, joined]) => ({
    text,
    key: isLiteral(text) ? text : text.toUpperCase(),
    file,
    line,
    joined: joined === 1,
  }));
}

/** After `:TAG:` is replaced in `:TAG:-NAME`, the pieces are one word. */
export function joinFragments(words: Word[]): Word[] {
  const joined: Word[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    if (last && word.joined && isFragment(word.text) && isFragment(last.text)) {
      joined[joined.length - 1] = { ...last, text: last.text + word.text, key: last.key + word.key };
    } else joined.push(word);
  }
  return joined;
}

/** What a literal stands for; any other word as it is. A hexadecimal literal is never a name, and is left unread. */
export function unquoted(text: string): string {
  const [, quote, body] = /^[NZG]?(['"])(.*?)\1?$/is.exec(text) ?? [];
  return quote ? (body ?? "").replaceAll(quote + quote, quote) : text;
}

/** A position in a list of words. */
export class Cursor {
  constructor(
    readonly words: Word[],
    public at = 0,
  ) {}

  get isDone(): boolean {
    return this.at >= this.words.length;
  }

  key(ahead = 0): string {
    return this.words[this.at + ahead]?.key ?? "";
  }

  next(): Word | undefined {
    return this.words[this.at++];
  }

  /** Moves past the next word if it is one of these. */
  take(...keys: string[]): boolean {
    const isThere = keys.includes(this.key());
    if (isThere) this.at++;
    return isThere;
  }

  /** The words before the next of these, which is not moved past. */
  until(...keys: string[]): Word[] {
    const start = this.at;
    while (!this.isDone && !keys.includes(this.key())) this.at++;
    return this.words.slice(start, this.at);
  }

  /** What stands between the bracket at hand and its partner. */
  bracketed(): Word[] {
    const start = this.at;
    let depth = 0;
    do {
      depth += Number(this.key() === "(") - Number(this.key() === ")");
      this.at++;
    } while (depth > 0 && !this.isDone);
    return this.words.slice(start + 1, this.at - 1);
  }
}
