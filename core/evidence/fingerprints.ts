// Recognises cited lines after the code has changed: in place, moved, or gone.
import { posix } from "node:path";
import { groupBy, sumOf } from "../support/collections.ts";
import { hashOf } from "../support/hash.ts";
import { oneLine } from "../support/text.ts";
import { type Citation, spellPlace } from "./citation.ts";
import { withoutClimb } from "./find/paths.ts";
import type { Lines } from "./quotes.ts";
import type { EvidenceRecord, RecordedRange } from "./record.ts";
import type { SourceFile, Sources } from "./sources.ts";

const CONTEXT_LINES = 3;
const SIGNATURE_LINES = 16;
/** The share of a signature that a file must hold to be the same file under a new name. */
const SAME_FILE = 0.7;
/** Lines with fewer letters than this, such as `return null;`, are known only by their neighbours. */
const TELLING_LETTERS = 12;

const indexes = new WeakMap<EvidenceRecord, Map<string, RecordedRange[]>>();
const renames = new WeakMap<string[], string | undefined>();
const foldedLines = new WeakMap<SourceFile, string[]>();

export function snapshot(file: SourceFile, { start, end }: Lines): Omit<RecordedRange, "quote" | "symbol"> {
  const text = file.lines.slice(start - 1, end);
  const fingerprint = fingerprintOf(text);
  const before = file.lines.slice(Math.max(0, start - 1 - CONTEXT_LINES), start - 1);
  const after = file.lines.slice(end, end + CONTEXT_LINES);
  const repeated = startsOf(file, { text, fingerprint }).length > 1 || undefined;
  return { file: file.path, start, end, fingerprint, text, before, after, repeated };
}

/** The longest lines of a file say most about which file it is. */
export function signatureOf(file: SourceFile): string[] {
  const longest = [...new Set(folded(file))].sort((a, b) => b.length - a.length).slice(0, SIGNATURE_LINES);
  return longest.filter(Boolean).map(shortHash);
}

/** What was recorded for a citation. Its place in the document plays no part, so the report may be edited. */
export function recordedFor(
  record: EvidenceRecord,
  citation: Citation,
  written = citation.file,
): RecordedRange | undefined {
  const keyOf = ({ start, end, quote, symbol }: Pick<Citation, "start" | "end" | "quote" | "symbol">): string =>
    JSON.stringify(symbol ? [symbol] : [start, end, quote]);
  const index = indexes.get(record) ?? groupBy(record.ranges, keyOf);
  indexes.set(record, index);
  const ranges =
    index.get(keyOf({ ...citation, symbol: citation.start === undefined ? citation.symbol : undefined })) ?? [];
  const ending = `/${withoutClimb(written)}`;
  return ranges.find(({ file }) => file === citation.file) ?? ranges.find(({ file }) => `/${file}`.endsWith(ending));
}

/** The verdict on a citation in the light of what it pointed at when it was accepted. */
export function reviewDrift(sources: Sources, record: EvidenceRecord, citation: Citation, written: string): Citation {
  const recorded = recordedFor(record, citation, written);
  const file = recorded && currentFile(sources, record, recorded.file);
  if (!recorded || !file || file.skipped) return citation;
  const { found: _found, suggestion: _suggestion, candidates: _candidates, ...rest } = citation;
  const base = { ...rest, file: recorded.file };
  const [start, another] = relocate(file, recorded);
  if (start === undefined) {
    const message = `${spellPlace(recorded)} changed after this finding was accepted. Read it again and revise the finding.`;
    return { ...base, status: "stale", message };
  }
  // A bare name follows its file into another folder.
  const isSameFile = file.path === recorded.file || file.path === citation.file;
  if (isSameFile && (recorded.symbol || start === recorded.start)) return citation;
  if (another) {
    const message = `The cited lines now stand at several places in ${file.path}. Cite the one that the finding is about.`;
    return { ...base, status: "moved", message };
  }
  const lines = recorded.symbol ? {} : { start, end: start + recorded.text.length - 1 };
  const suggestion = { file: file.path, ...lines };
  return {
    ...base,
    status: "moved",
    message: `The cited lines have moved, unchanged. Cite ${spellPlace(suggestion)}.`,
    suggestion,
  };
}

/** The recorded file, under a new name if it has one. */
export function currentFile(sources: Sources, { signatures }: EvidenceRecord, path: string): SourceFile | undefined {
  if (sources.has(path)) return sources.open(path);
  const signature = Object.hasOwn(signatures, path) ? signatures[path] : undefined;
  if (!signature?.length) return undefined;
  if (!renames.has(signature)) renames.set(signature, findRenamed(sources, path, signature));
  const renamed = renames.get(signature);
  return renamed === undefined ? undefined : sources.open(renamed);
}

function findRenamed(sources: Sources, path: string, signature: string[]): string | undefined {
  const extension = posix.extname(path);
  const stem = `${posix.basename(path, extension)}.`;
  const namesakes = sources.paths.filter((other) => posix.basename(other).startsWith(stem));
  const shareOf = (other: string): number => {
    const held = new Set(signatureOf(sources.open(other)));
    return signature.filter((hash) => held.has(hash)).length / signature.length;
  };
  for (const paths of [namesakes, sources.paths.filter((other) => posix.extname(other) === extension)]) {
    const [best, next] = paths.map((other) => ({ other, share: shareOf(other) })).sort((a, b) => b.share - a.share);
    if (best && best.share >= SAME_FILE) return best.share > (next?.share ?? 0) ? best.other : undefined;
  }
  return undefined;
}

/** Where the recorded lines start now. A twin that was there all along is not where they went. */
function relocate(file: SourceFile, recorded: RecordedRange): number[] {
  const { before, after, text } = recorded;
  const lines = folded(file);
  const agreeing = (context: string[], from: number): number =>
    sumOf([...context.entries()], ([index, line]) => (lines[from + index] === oneLine(line) ? letters(line) : 0));
  const starts = startsOf(file, recorded).map((start) => ({
    start,
    support: agreeing(before, start - 1 - before.length) + agreeing(after, start - 1 + text.length),
  }));
  const best = starts.reduce((most, { support }) => Math.max(most, support), 0);
  const likeliest = starts.filter(({ support }) => support === best).map(({ start }) => start);
  if (likeliest.includes(recorded.start)) return [recorded.start];
  const needsSupport = recorded.repeated || sumOf(text, letters) < TELLING_LETTERS;
  const fullSupport = sumOf([...before, ...after], letters);
  return needsSupport && best * 2 <= fullSupport ? [] : likeliest;
}

function startsOf(file: SourceFile, { text, fingerprint }: Pick<RecordedRange, "text" | "fingerprint">): number[] {
  const lines = folded(file);
  const wanted = text.map(oneLine);
  const starts: number[] = [];
  for (let at = lines.indexOf(wanted[0] ?? ""); at >= 0; at = lines.indexOf(wanted[0] ?? "", at + 1)) {
    if (!wanted.every((line, index) => lines[at + index] === line)) continue;
    if (fingerprintOf(file.lines.slice(at, at + text.length)) === fingerprint) starts.push(at + 1);
  }
  return starts;
}

/** Blind to the width of indentation, but not to its steps, which carry meaning in Python and YAML. */
function fingerprintOf(lines: string[]): string {
  const filled = lines.filter((line) => line.trim());
  const step = (line: string, index: number): number =>
    Math.sign(line.search(/\S/) - (filled[index - 1] ?? line).search(/\S/));
  return hashOf(filled.map((line, index) => `${step(line, index)} ${oneLine(line)}`).join("\n"));
}

function folded(file: SourceFile): string[] {
  const lines = foldedLines.get(file) ?? file.lines.map(oneLine);
  foldedLines.set(file, lines);
  return lines;
}

function letters(line: string): number {
  return line.replace(/[^\p{L}\d]/gu, "").length;
}

function shortHash(line: string): string {
  return hashOf(line).slice(0, 8);
}
