// Reads what follows a path and narrows it down: `:12-20`, `#L12`, ` (lines 83, 117)`, `:save`.
import { spanOfGroup } from "./inline.ts";
import type { Span } from "./markdown.ts";

/** Where the one or two numbers of a range stand. */
export interface Spelling {
  first: Span;
  last?: Span;
}

export interface CitedRange {
  start: number;
  end: number;
  /** A link spells its range twice. */
  spellings: Spelling[];
}

export interface Locator {
  to: number;
  ranges: CitedRange[];
  symbol?: string;
  /** The author marked the lines as a guess: `~12-20`. */
  approximate?: boolean;
}

const CLOSERS = "[`*_\"']{0,3}";
const LINE_WORD = String.raw`(?:[Ll]ines?\s{1,12}~?L?|ll?\. ?|L|第 ?)`;
const NAME = String.raw`(?:[A-Za-z_$]|\d+-(?=[A-Z]{2}))[\w$]{0,80}(?:(?:\.|::|#|-)[\w$]{1,80}){0,8}`;

const sticky = (pattern: string): RegExp => new RegExp(pattern, "dy");
const MARKED = sticky(String.raw`(?:${CLOSERS}[:：]~?L?|#L)(?=\d)`);
const WORDED = sticky(
  String.raw`${CLOSERS}(?:[,:]| [-–—])?\s{0,12}[(（]?(?:(?:at|on|around|near|see|approx\.) )?~?${LINE_WORD}(?=\d)`,
);
const GUESSED = sticky(String.raw`${CLOSERS} ?\(~(?=\d[\d ,–-]{0,40}\))`);
const SYMBOL = sticky(String.raw`(?:::?|#)(?!L\d)(${NAME})(?:\(\))?(?![\w/\\])`);
const SYMBOL_AFTER_LINES = sticky(String.raw` / (${NAME})(?:\(\))?(?= *(?:[\x60|,;)]|\.?$))`);
const RANGE = sticky(
  String.raw`(\d{1,9})([:C]\d{1,4})?(?:([-–‑−]|\.\.|—| [-–] | to | through )L?(\d{1,9})([:C]\d{1,4})?)?\+?(?![A-Za-z\d%]|\.\d)`,
);
const SEPARATOR = sticky(String.raw`(?:,? and |, ?|、| & |/)(?:${LINE_WORD}|[:~])?(?=\d)`);
/** In `(lines 70-76 properties, 256-350 setup)`, the words between two ranges. */
const REMARK = sticky(String.raw` [^()\n,;.\x60]{1,60}[,;] (?:${LINE_WORD}(?=\d)|(?=\d+[-–]\d))`);
const LENGTH = sticky(String.raw`[\d,]{1,9} (?:lines|LOC)\b(?! \d)`);
const MOST_RANGES = 50;
/** What an author writes to show the form of a citation. */
const PLACEHOLDER = /^(?:lines?|lineno|line[_-]?n\w+|start(?:-end)?|L?N+|L?X+|L|symbol|function|\w-\w)$/i;

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The lines or symbol that `text` names at `offset`, where a path ends. */
export function readLocator(text: string, offset: number): Locator | undefined {
  const named = matchAt(SYMBOL, text, offset);
  const symbol = named?.[1];
  if (named && symbol && !PLACEHOLDER.test(symbol)) {
    const to = offset + named[0].length;
    return { to, ranges: [], ...readLines(text, to), symbol };
  }
  const lines = readLines(text, offset);
  const trailing = lines && matchAt(SYMBOL_AFTER_LINES, text, lines.to);
  return trailing ? { ...lines, to: lines.to + trailing[0].length, symbol: trailing[1] } : lines;
}

export function readLines(text: string, offset: number): Locator | undefined {
  const lead = (matchAt(MARKED, text, offset) ?? matchAt(WORDED, text, offset) ?? matchAt(GUESSED, text, offset))?.[0];
  // `a.ts:168 lines` is a length.
  const lines =
    lead === undefined || matchAt(LENGTH, text, offset + lead.length)
      ? undefined
      : readRanges(text, offset + lead.length, lead.includes("("));
  return lines && { ...lines, approximate: /~|around|near|approx/.test(lead ?? "") };
}

export function readRanges(text: string, offset: number, inParentheses = false): Locator | undefined {
  const first = readRange(text, offset);
  if (!first) return undefined;
  const ranges = [first.range];
  let to = first.to;
  while (ranges.length < MOST_RANGES) {
    const gap = (matchAt(SEPARATOR, text, to) ?? (inParentheses ? matchAt(REMARK, text, to) : null))?.[0];
    const next = gap === undefined ? undefined : readRange(text, to + gap.length);
    // `a.ts:12, 3 times` and `a.ts:12, 2fa.ts:7`.
    const isCount = next?.range.start === next?.range.end && /^(?:,? and|,| &) $/.test(gap ?? "");
    if (!next || (isCount && startsWord(text, next.to)) || /^[.-]\w/.test(text.slice(next.to, next.to + 2))) break;
    ranges.push(next.range);
    to = next.to;
  }
  return { ranges, to: inParentheses && text[to] === ")" ? to + 1 : to };
}

function readRange(text: string, offset: number): { range: CitedRange; to: number } | undefined {
  const match = matchAt(RANGE, text, offset);
  const first = match && spanOfGroup(match, 1);
  if (!match || !first) return undefined;
  const [whole, , column, dash = "", , endColumn] = match;
  const [start, end] = [Number(match[1]), Number(match[4] ?? match[1])];
  const to = offset + whole.length;
  const single = { start, end: start, spellings: [{ first }] };
  // `12:5-9` spans columns.
  if (column && !endColumn) return { range: single, to };
  // In `a.ts:12 - 30 retries` the dash is the sentence's.
  const isPunctuation = /[ —]/.test(dash) && (end < start || (!/[a-z]/.test(dash) && startsWord(text, to)));
  if (isPunctuation) return { range: single, to: first.to };
  const last = spanOfGroup(match, 4);
  return { range: { start, end, spellings: [{ first, last }] }, to };
}

function startsWord(text: string, offset: number): boolean {
  return /^ (?!and\b)\p{L}/u.test(text.slice(offset, offset + 6));
}
