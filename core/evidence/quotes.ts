// Finds quoted code in a file, whatever its line breaks and spacing.
import { countWhile, isSubsequence } from "../support/collections.ts";
import type { SourceFile } from "./sources.ts";

/** Lines of one file, from 1, both ends included. */
export interface Lines {
  start: number;
  end: number;
}

export interface Occurrence extends Lines {
  /** The quote stops in the middle of a word. */
  cut?: boolean;
}

interface Folded {
  text: string;
  /** Where each line starts in `text`, and then where `text` ends. */
  starts: number[];
}

/** `...args` is code; `a ... b` and `f(...)` leave something out. */
const ELISION = /\/\*\s?(?:\.\.\.|…)\s?\*\/|\[…\]|…|(?<=\w)\.\.\.|\.\.\.(?![\w$])/;
/** Comment marks and COBOL's sequence numbers, which a quote over several lines leaves out. */
const LEFT_MARGIN = /^(?:[\d ]{6}[*/-]|\d{6}|\s*(?:\/\/[/!]?|#|\*|--|;|>)(?=\s|$))/;
/** COBOL's cards have 80 columns, and code in the first 72. */
const CARD = /^(.{72})\w{8}$/;
/** How far the end of a quote with a gap may lie beyond the cited lines. */
const OVERHANG = 3;
const LONGEST_GAP = 40;
const SHORTEST_CUT_QUOTE = 24;
const ENOUGH_OCCURRENCES = 5;

const foldings = new WeakMap<SourceFile, Folded[]>();

/** Spaces count only between two words. */
export function fold(text: string): string {
  return foldWithinLines(text.replaceAll("\n", " "));
}

function foldWithinLines(text: string): string {
  return text
    .replace(/[^\S\n]{2,}|[^\S\n ]/g, " ")
    .replace(/, (?=[)\]}])| (?:(?!\w)|(?<!\w ))/g, "")
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");
}

/** The first few places where `quote` stands: in or across `within`, or anywhere. */
export function findQuote(file: SourceFile, quote: string, within?: Lines): Occurrence[] {
  const literal = fold(quote).replace(/,$/, "");
  const pieces = quote.split(ELISION).map((piece) => fold(piece).replace(/^,|,$/g, ""));
  const worded = pieces.filter((piece) => /[\p{L}\d]/u.test(piece));
  if (worded.length === 0) return [];
  for (const withoutMargins of [false, true]) {
    for (const reading of pieces.length > 1 ? [[literal], worded] : [[literal]]) {
      const found = search(foldedText(file, withoutMargins), reading, within, reading === worded);
      if (found.length > 0) return found;
    }
  }
  return [];
}

/** Whether the quote is the cited lines with parts left out, as `save(user)` is of `save(user: User)`. */
export function abridges(file: SourceFile, quote: string, { start, end }: Lines): boolean {
  const tokensOf = (text: string): string[] => text.match(/\d[\w.]*|[\p{L}\w$]+|[-+*/%<>=!&|]+/gu) ?? [];
  const source = tokensOf(file.lines.slice(start - 1, end + OVERHANG).join("\n"));
  return isSubsequence(tokensOf(quote), source);
}

function search(folded: Folded, pieces: string[], within: Lines | undefined, elided: boolean): Occurrence[] {
  const { text, starts } = folded;
  const [first = "", ...rest] = pieces;
  const offsetOf = (line: number): number => starts[Math.max(0, line - 1)] ?? text.length;
  const from = within ? Math.max(0, offsetOf(within.start) - first.length + 1) : 0;
  const limit = within ? offsetOf(within.end + 1) : text.length;
  const lineOf = (offset: number): number => countWhile(starts, (start) => start <= offset);
  const found: Occurrence[] = [];
  let tried = 0;
  for (const at of positions(text, first, from, limit, elided)) {
    const start = lineOf(at);
    if (start === tried) continue;
    tried = start;
    const reach = offsetOf((within ? within.end + OVERHANG : start + LONGEST_GAP) + 1);
    const to = endOfPieces(text, rest, at + first.length, reach);
    if (to === undefined) continue;
    found.push({ start, end: lineOf(to - 1), ...(!elided && splitsWord(text, to) && { cut: true }) });
    if (found.length === ENOUGH_OCCURRENCES) break;
  }
  return found;
}

function endOfPieces(text: string, pieces: string[], from: number, limit: number): number | undefined {
  let reached = from;
  for (const piece of pieces) {
    const [at] = positions(text, piece, reached, limit, true);
    if (at === undefined) return undefined;
    reached = at + piece.length;
  }
  return reached;
}

/** Where `piece` starts between two offsets, without splitting a word or a number: `> 10` is not in `> 100`. */
function* positions(text: string, piece: string, from: number, limit: number, elided: boolean): Generator<number> {
  const area = text.slice(0, limit + piece.length - 1);
  const mayBeCut = (elided || piece.length >= SHORTEST_CUT_QUOTE) && !/\b\d[\w.]*$/.test(piece.slice(-30));
  for (let at = area.indexOf(piece, from); at >= 0; at = area.indexOf(piece, at + 1)) {
    if (!splitsWord(text, at) && (mayBeCut || !splitsWord(text, at + piece.length))) yield at;
  }
}

function splitsWord(text: string, offset: number): boolean {
  return offset > 0 && /^(?:\w\w|\d\.\d)/.test(text.slice(offset - 1, offset + 2));
}

function foldedText(file: SourceFile, withoutMargins: boolean): Folded {
  const both = foldings.get(file) ?? [];
  foldings.set(file, both);
  const index = Number(withoutMargins);
  both[index] ??= foldLines(withoutMargins ? file.lines.map(trimMargins) : file.lines);
  return both[index];
}

function trimMargins(line: string): string {
  return (line.endsWith("\\") ? line.slice(0, -1) : line).replace(CARD, "$1").replace(LEFT_MARGIN, "");
}

function foldLines(lines: string[]): Folded {
  const parts = foldWithinLines(lines.join("\n")).split("\n");
  let following = "";
  for (let index = parts.length - 1; index >= 0; index--) {
    const part = parts[index];
    if (!part) continue;
    const seam = part.slice(-1) + following;
    if (/^\w\w/.test(seam)) parts[index] = `${part} `;
    else if (/^,[)\]}]/.test(seam)) parts[index] = part.slice(0, -1);
    following = part.charAt(0);
  }
  const starts = [0];
  for (const part of parts) starts.push((starts.at(-1) ?? 0) + part.length);
  return { text: parts.join(""), starts };
}
