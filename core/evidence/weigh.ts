// Compares one clue with one cited range.
import { maskSecrets } from "../source/mask.ts";
import { isTelling, looksLikeCode, looksLikeIdentifier, type Name, nameIn } from "./code-words.ts";
import { definitionsOf, linesWith } from "./definitions.ts";
import type { Clue } from "./find/mention.ts";
import { abridges, findQuote, fold, type Lines, type Occurrence } from "./quotes.ts";
import type { SourceFile } from "./sources.ts";

export type Finding =
  | { is: "here"; at: Lines }
  /** `repair` is set when the clue can only have meant those lines. */
  | { is: "elsewhere"; places: Lines[]; repair?: Lines }
  | { is: "absent" }
  | { is: "unclear" };

export const UNCLEAR: Finding = { is: "unclear" };
const COMMENT_START = /^\s*(?:\/\/|\/\*|\* |# |-- )|^.{6}\*/;
/** A shorter quote that stands once in a file may do so by chance. */
const SHORTEST_REPAIRABLE = 6;
/** A label is often off by the comment or the attributes above a definition. */
const LABEL_SLACK = 3;
const MOST_EXCERPT_LINES = 40;

function overlaps(a: Lines, b: Lines): boolean {
  return a.start <= b.end && b.start <= a.end;
}

export function widened({ start, end }: Lines, lines: number): Lines {
  return { start: start - lines, end: end + lines };
}

/** For a quote or an aside, which the author vouches for. */
export async function weighQuote(file: SourceFile, { role, text }: Clue, range: Lines): Promise<Finding> {
  if (!/[\p{L}\d]/u.test(text)) return UNCLEAR;
  // Models escape pipes and backticks where Markdown takes the backslash literally.
  const quote = /\\[|`]/.test(text) && findQuote(file, text).length === 0 ? text.replace(/\\([|`])/g, "$1") : text;
  const [at] = findQuote(file, quote, range);
  if (at) return { is: "here", at };
  const name = nameIn(quote);
  const defined = name ? await definitionsOf(file, name) : [];
  const definition = defined.find((lines) => overlaps(lines, range));
  if (definition) return { is: "here", at: within(definition, range) };
  const masked = maskSecrets(file.path, quote);
  if (masked !== quote && findQuote(file, masked, range).length > 0) return UNCLEAR;
  const places = findQuote(file, quote);
  if (places.length > 0) return { is: "elsewhere", places, repair: safeRepair(file, quote, places) };
  if (role === "aside" && abridges(file, quote, range)) return UNCLEAR;
  return defined.length > 0 ? { is: "elsewhere", places: defined } : { is: "absent" };
}

/** For `a.ts:save`, with or without lines. */
export async function weighSymbol(file: SourceFile, symbol: string, range: Lines | undefined): Promise<Finding> {
  const name = nameIn(symbol) ?? { last: symbol };
  const [line] = range ? linesWith(file, name.last, range) : [];
  if (line) return { is: "here", at: { start: line, end: line } };
  const used = linesWith(file, name.last);
  if (used.length === 0) return { is: "absent" };
  const defined = await definitionsOf(file, name);
  const definition = defined.find((lines) => !range || overlaps(lines, range));
  if (definition) return { is: "here", at: range ? within(definition, range) : definition };
  if (!range || defined.length === 0) return UNCLEAR;
  return { is: "elsewhere", places: defined, repair: onlyDefinition(defined, range) };
}

/** Where a label or a hint stands in the range, if it does and that means anything. */
export function confirm(file: SourceFile, { text }: Clue, range: Lines): Lines | undefined {
  if (text.includes("\n")) {
    const finding = weighExcerpt(file, text, range);
    return finding.is === "here" ? finding.at : undefined;
  }
  const name = nameIn(text);
  if (!name) return fold(text).length >= SHORTEST_REPAIRABLE ? findQuote(file, text, range)[0] : undefined;
  const [line] = isTelling(name.last) ? linesWith(file, name.last, range) : [];
  return line === undefined ? undefined : { start: line, end: line };
}

/** For a label that `confirm` did not find. */
export async function weighLabel(file: SourceFile, { text }: Clue, range: Lines): Promise<Finding> {
  if (text.includes("\n")) {
    const finding = weighExcerpt(file, text, range);
    return finding.is === "elsewhere" && finding.repair ? finding : UNCLEAR;
  }
  const name = nameIn(text);
  if (name) return weighNamedLabel(file, name, text.endsWith(")"), range);
  const places = looksLikeCode(text) && !abridges(file, text, range) ? findQuote(file, text) : [];
  return places.length === 1 ? { is: "elsewhere", places, repair: safeRepair(file, text, places) } : UNCLEAR;
}

/** Excerpts are abridged and commented freely, so they are compared line by line. */
export function weighExcerpt(file: SourceFile, excerpt: string, range: Lines): Finding {
  const lines = excerpt
    .split("\n")
    .map((line) => line.replace(/^\s*\d+(?:[:|→\t]| \|| {2})/, "").replace(/\s(?:\/\/|#|←|<-) .*/, ""))
    .filter((line) => !COMMENT_START.test(line) && line.replace(/\W/g, "").length >= SHORTEST_REPAIRABLE)
    .slice(0, MOST_EXCERPT_LINES);
  const height = excerpt.split("\n").length;
  // A citation may give only the line that the excerpt is about.
  const standsAround = (place: Lines): boolean =>
    lines.every((line) => findQuote(file, line, widened(place, height)).length > 0);
  const inRange = lines.flatMap((line) => findQuote(file, line, range).slice(0, 1));
  if (inRange.length > 0) return standsAround(range) ? { is: "here", at: spanOf(inRange) } : UNCLEAR;
  if (lines.length === 0 || lines.some((line) => abridges(file, line, range))) return UNCLEAR;
  const anywhere = lines.map((line) => findQuote(file, line));
  const unique = anywhere.filter((places) => places.length === 1).flat();
  if (unique.length * 2 < lines.length) return anywhere.flat().length === 0 ? { is: "absent" } : UNCLEAR;
  const { start, end } = findQuote(file, excerpt)[0] ?? spanOf(unique);
  const isFaithful = end - start < 2 * height && standsAround({ start, end });
  return { is: "elsewhere", places: [{ start, end }], repair: isFaithful ? { start, end } : undefined };
}

async function weighNamedLabel(file: SourceFile, name: Name, isCall: boolean, range: Lines): Promise<Finding> {
  const used = isTelling(name.last) ? linesWith(file, name.last) : [];
  if (used.length === 0) return UNCLEAR;
  const defined = await definitionsOf(file, name);
  const definition = defined.find((lines) => overlaps(lines, range));
  if (definition) return { is: "here", at: within(definition, range) };
  const near = widened(range, LABEL_SLACK);
  const isNear = [...defined, ...used.map((line) => ({ start: line, end: line }))].some((at) => overlaps(at, near));
  if (isNear || defined.length !== 1 || !(isCall || looksLikeIdentifier(name.last))) return UNCLEAR;
  // The author may have meant one of its uses.
  return { is: "elsewhere", places: defined, repair: used.length === 1 ? onlyDefinition(defined, range) : undefined };
}

/** Code that survives only in a comment, a few letters or half a word is no ground for rewriting a citation. */
function safeRepair(file: SourceFile, quote: string, [place, another]: Occurrence[]): Lines | undefined {
  if (!place || another || fold(quote).length < SHORTEST_REPAIRABLE) return undefined;
  const line = file.lines[place.start - 1] ?? "";
  const isCommentedOut = COMMENT_START.test(line) && fold(line) !== fold(quote) && !/^[/*#-]/.test(quote);
  if (isCommentedOut && (looksLikeCode(quote) || nameIn(quote))) return undefined;
  return place.cut || !isTelling(quote) ? undefined : { start: place.start, end: place.end };
}

function onlyDefinition([definition, another]: Lines[], cited: Lines): Lines | undefined {
  if (!definition || another) return undefined;
  return cited.start === cited.end ? { start: definition.start, end: definition.start } : definition;
}

function within(lines: Lines, range: Lines): Lines {
  return { start: Math.max(lines.start, range.start), end: Math.min(lines.end, range.end) };
}

function spanOf(places: Lines[]): Lines {
  return { start: Math.min(...places.map(({ start }) => start)), end: Math.max(...places.map(({ end }) => end)) };
}
