// Remembers the evidence of an accepted report, and shows what has become of it.
import { resolve } from "node:path";
import { diffArrays } from "diff";
import { groupBy, uniqueBy } from "../support/collections.ts";
import type { Activity, Project } from "../support/project.ts";
import { shorten } from "../support/text.ts";
import { type Citation, fails } from "./citation.ts";
import { currentFile, recordedFor, signatureOf, snapshot } from "./fingerprints.ts";
import { type RecordedRange, readRecord, writeRecord } from "./record.ts";
import { type SourceFile, Sources } from "./sources.ts";

interface StaleEvidence {
  citation: Citation;
  /** A unified diff from the lines as they were accepted to the lines as they are. */
  diff: string;
}

const MOST_DIFF_LINES = 40;
const DIFF_CONTEXT = 3;
/** How much the cited code may have grown and still be shown whole. */
const GROWTH = 30;

/** Replaces what is stored for this document. A citation that fails keeps what was stored for it before. */
export async function recordEvidence(
  context: Project & Activity,
  documentPath: string,
  citations: Citation[],
): Promise<void> {
  const sources = await Sources.of(context);
  const earlier = citations.some(fails) ? readRecord(context, documentPath) : undefined;
  const all = citations.flatMap((citation) => {
    if (fails(citation)) return (earlier && recordedFor(earlier, citation)) ?? [];
    const { start = citation.found?.start, end = citation.found?.end, quote, symbol } = citation;
    if (citation.inWorkspace || citation.status === "ambiguous" || start === undefined || end === undefined) return [];
    const range = snapshot(sources.open(citation.file), { start, end });
    return range.text.length > 0 ? { ...range, quote, symbol: citation.start === undefined ? symbol : undefined } : [];
  });
  const ranges = uniqueBy(all, ({ file, start, end, quote, symbol }) =>
    JSON.stringify([file, start, end, quote, symbol]),
  );
  const signatures = [...new Set(ranges.map(({ file }) => file))].map((file) => [
    file,
    sources.has(file) ? signatureOf(sources.open(file)) : (earlier?.signatures[file] ?? []),
  ]);
  await writeRecord(context, documentPath, { ranges, signatures: Object.fromEntries(signatures) });
}

/** The citations whose recorded lines have changed, or were deleted with their file. */
export async function staleEvidence(context: Project & Activity, citations: Citation[]): Promise<StaleEvidence[]> {
  const changed = citations.filter(({ status }) => status === "stale" || status === "missing");
  if (changed.length === 0) return [];
  const sources = await Sources.of(context);
  return [...groupBy(changed, ({ document }) => document)].flatMap(([document, group]) => {
    const record = readRecord(context, resolve(context.repo, document));
    return group.flatMap((citation) => {
      const recorded = record && recordedFor(record, citation);
      return recorded ? [{ citation, diff: diffOf(recorded, currentFile(sources, record, recorded.file)) }] : [];
    });
  });
}

function diffOf(recorded: RecordedRange, file: SourceFile | undefined): string {
  const old = [...recorded.before, ...recorded.text, ...recorded.after];
  const oldStart = recorded.start - recorded.before.length;
  const now = file?.lines ?? [];
  const from = Math.max(0, likeliestOffset(old, now, oldStart - 1) - GROWTH);
  const changes = diffArrays(old, now.slice(from, from + old.length + 2 * GROWTH));
  // The window is wider than the old lines; what it adds at either end is no change to them.
  const lead = changes[0]?.added ? (changes.shift()?.count ?? 0) : 0;
  if (changes.at(-1)?.added) changes.at(-1)?.value.splice(changes.at(-2)?.removed ? (changes.at(-2)?.count ?? 0) : 0);
  const rows = changes.flatMap(({ value, added, removed }) =>
    value.map((line) => (added ? "+" : removed ? "-" : " ") + shorten(line, 200)),
  );
  const header = [`--- a/${recorded.file}`, `+++ ${file ? `b/${file.path}` : "/dev/null"}`];
  return [...header, ...hunkOf(rows, oldStart, file ? from + lead + 1 : 0)].join("\n");
}

/** The rows from the first change to the last, under a hunk header. */
function hunkOf(rows: string[], oldStart: number, newStart: number): string[] {
  const first = Math.max(0, rows.findIndex((row) => row[0] !== " ") - DIFF_CONTEXT);
  const kept = rows.slice(first, rows.findLastIndex((row) => row[0] !== " ") + 1 + DIFF_CONTEXT);
  const without = (mark: string): number => kept.filter((row) => row[0] !== mark).length;
  const more = kept.length > MOST_DIFF_LINES ? [`… ${kept.length - MOST_DIFF_LINES} more lines`] : [];
  const header = `@@ -${oldStart + first},${without("+")} +${newStart + first},${without("-")} @@`;
  return [header, ...kept.slice(0, MOST_DIFF_LINES), ...more];
}

/** Each surviving line votes for where the old lines now begin; a rare line's vote weighs more. */
function likeliestOffset(old: string[], now: string[], fallback: number): number {
  // A formatter changes quotes and semicolons, and leaves the words.
  const wordsOf = (line = ""): string => line.replace(/\W/g, "");
  const places = groupBy(now.keys(), (index) => wordsOf(now[index]));
  const votes = new Map([[fallback, 0.1]]);
  for (const [index, line] of old.entries()) {
    const found = /\w/.test(line) ? (places.get(wordsOf(line)) ?? []) : [];
    for (const at of found) votes.set(at - index, (votes.get(at - index) ?? 0) + 1 / found.length);
  }
  return [...votes].reduce((best, vote) => (vote[1] > best[1] ? vote : best))[0];
}
