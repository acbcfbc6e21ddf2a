// Small changes that may make a block parse. The parser says which does, so none needs to know the language.
import { type Block, flattened, inOrder, type Line, linesIn } from "./outline.ts";

type Rewrite = (text: string) => string;

/** No rewrite adds or removes a line break. */
export type Mending = Map<Line, Rewrite>;

const CLOSERS = [";}", "}", "; end", ");", ")"];
const EMPTY_HEADERS = ["() {", "():", "() {}", "(): pass", "(); end", "()"];
const UP_TO_PARAMETERS = /^[^=\n]*?[\w>?!](?=\()/;
const TRAILING_COMMENT = /\s(?:\/\/|#)\s[^"'\n]*$/;
/** A longer block is never left out whole, and only its outer lines are tried. */
const SHORT_BLOCK = 12;

const blank: Rewrite = (text) => text.replace(/[^\n]+/g, "");

const rewrite =
  (pattern: RegExp, replacement: string): Rewrite =>
  (text) =>
    text.replace(TRAILING_COMMENT, "").trimEnd().replace(pattern, replacement);

const LINE_REWRITES = [
  // An unclosed parenthesis, an unclosed string, a body that is not opened or not closed, a stray token.
  rewrite(/ ?[{:;]$| do\b.*$/, ")$&"),
  rewrite(/(["'])[^"'\n),;]*(?=[^"']*$)/, "$&$1"),
  rewrite(/$/, ":"),
  rewrite(/$/, " {"),
  rewrite(/^\s*/, "$&} "),
  rewrite(/ \S+$/, ""),
];

const change = (lines: Line[], how: Rewrite): Mending => new Map(lines.map((line) => [line, how]));

/** Keeps a function's name, without its parameters and the lines in `rest`. */
function* withoutParameters(header: Line, rest: Line[]): Generator<Mending> {
  for (const ending of UP_TO_PARAMETERS.test(header.text) ? EMPTY_HEADERS : [])
    yield change(rest, blank).set(header, (text) => (UP_TO_PARAMETERS.exec(text)?.[0] ?? "") + ending + blank(text));
}

function* headerMendings(header: Line, lines: Line[]): Generator<Mending> {
  const following = lines.slice(lines.indexOf(header)).slice(0, SHORT_BLOCK);
  const length = following.findIndex(({ text }) => /[{:]\s*$/.test(text)) + 1;
  yield* withoutParameters(header, []);
  if (length > 1) yield* withoutParameters(header, following.slice(1, length));
}

/** Those that keep most come first. */
export function* mendingsOf(block: Block): Generator<Mending> {
  const lines = inOrder(linesIn([block]));
  const isShort = lines.length <= SHORT_BLOCK;
  const headers = block.own.filter(
    ({ text }) => block.own.length > 1 || block.children.length || /\{|\bdef\b/.test(text),
  );
  for (const line of block.own) if (/\([^()]+$/.test(line.text)) yield change([line], rewrite(/$/, ")"));
  for (const closer of CLOSERS) yield change(lines.slice(-1), rewrite(/$/, closer));
  for (const line of block.own) for (const each of LINE_REWRITES) yield change([line], each);
  for (const header of headers) yield* headerMendings(header, lines);
  for (const line of isShort ? lines : flattened(block).own) yield change([line], blank);
  for (const header of isShort ? headers : []) yield* withoutParameters(header, lines);
  yield change(block.own, blank);
  if (isShort) yield change(lines, blank);
}

export function applyMending(text: string, mending: Mending): string {
  let mended = text;
  for (const line of inOrder([...mending.keys()]).reverse()) {
    const end = line.start + line.text.length;
    mended = mended.slice(0, line.start) + mending.get(line)?.(mended.slice(line.start, end)) + mended.slice(end);
  }
  return mended;
}
