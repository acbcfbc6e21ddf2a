// `--fix`: rewrites the numbers and paths of citations that have exactly one repair, and nothing else.
import { readFile } from "node:fs/promises";
import { basename, dirname, join, relative, sep } from "node:path";
import { decode, reencode } from "../source/decode.ts";
import { uniqueBy } from "../support/collections.ts";
import { relativeInside } from "../support/confine.ts";
import { UserError } from "../support/errors.ts";
import type { Activity, Project } from "../support/project.ts";
import { writeInside } from "../support/write.ts";
import { type CheckOptions, type Examined, examine } from "./examine.ts";
import { spanAt } from "./find/inline.ts";
import type { Spelling } from "./find/locator.ts";
import type { Span } from "./find/markdown.ts";
import { recordedFor } from "./fingerprints.ts";
import type { Lines } from "./quotes.ts";
import { readRecord, writeRecord } from "./record.ts";
import { Sources } from "./sources.ts";

interface Edit extends Span {
  text: string;
}

/** Returns how many citations were repaired. */
export async function repairDocument(
  context: Project & Activity,
  path: string,
  options: CheckOptions = {},
): Promise<number> {
  return repairDocuments(context, [path], options);
}

export async function repairDocuments(
  context: Project & Activity,
  paths: string[],
  options: CheckOptions,
): Promise<number> {
  const sources = await Sources.of(context);
  let count = 0;
  for (const path of paths) count += await repairOne(sources, path, options);
  return count;
}

async function repairOne(sources: Sources, path: string, options: CheckOptions): Promise<number> {
  const { repo, workspace } = sources.project;
  const bytes = await readFile(path);
  const text = decode(bytes);
  const { examined } = await examine(sources, { path, text }, options);
  const repairs = examined.filter(({ citation }) => citation.suggestion);
  const edits = repairs.map((repair) =>
    editsFor(repair, (file) => relative(dirname(path), join(repo, file)).replaceAll(sep, "/")),
  );
  const count = edits.filter((group) => group.length > 0).length;
  if (count === 0) return 0;
  const repaired = reencode(bytes, applied(text, edits.flat()));
  if (!repaired) {
    throw new UserError(`${path} cannot be repaired without changing other bytes.`, "Save it as UTF-8 and try again.");
  }
  // Judging takes a while on a cold index, and what was saved meanwhile must not be overwritten.
  if (!bytes.equals(await readFile(path))) return repairOne(sources, path, options);
  const root = [workspace, repo].find((folder) => relativeInside(folder, path) !== undefined);
  await writeInside(root ?? dirname(path), root ? path : basename(path), repaired);
  if (!options.afresh) await followInRecord(sources.project, path, repairs);
  return count;
}

function editsFor({ citation, mention, range }: Examined, fromDocument: (file: string) => string): Edit[] {
  const { file = citation.file, start, end } = citation.suggestion ?? {};
  const { text, links, offset } = mention.passage;
  const paths = (file === citation.file ? [] : mention.pathSpans).map((span) => {
    const written = text.slice(span.from, span.to);
    const isTarget = spanAt(links, span.from)?.target.from === span.from;
    return {
      ...span,
      text: isTarget ? respellTarget(written, file, fromDocument(file)) : respell(written, file, fromDocument(file)),
    };
  });
  const lines =
    start === undefined || end === undefined
      ? []
      : (range?.spellings ?? []).map((one) => renumber(text, one, { start, end }));
  return [...paths, ...lines]
    .filter((edit) => edit.text !== text.slice(edit.from, edit.to))
    .map((edit) => ({ ...edit, from: edit.from + offset, to: edit.to + offset }));
}

/** `#L12` grows to `#L12-L14` and `:12` to `:12-14`; a range keeps its own dash. */
function renumber(text: string, { first, last }: Spelling, { start, end }: Lines): Edit {
  const hasColumn = /^[:C]\d/.test(text.slice(first.to, first.to + 2));
  const isSingle = last ? start === end && !hasColumn : start === end || hasColumn;
  const dash = last ? text.slice(first.to, last.from) : text.startsWith("#L", first.from - 2) ? "-L" : "-";
  return { from: first.from, to: (last ?? first).to, text: isSingle ? `${start}` : `${start}${dash}${end}` };
}

function respell(written: string, file: string, fromDocument: string): string {
  if (written === basename(file)) return written;
  const path = written.startsWith("../") ? fromDocument : (/^file:\/\//.exec(written)?.[0] ?? "") + file;
  return /\\(?![_[\]()])/.test(written) ? path.replaceAll("/", "\\") : path;
}

function respellTarget(written: string, file: string, fromDocument: string): string {
  const root = /^(?:file:\/\/|\/)/.exec(written)?.[0];
  return (root ? root + file : fromDocument).replaceAll(" ", "%20");
}

function applied(text: string, edits: Edit[]): string {
  // The ranges of `a.ts:12, 30` share one path.
  const ordered = uniqueBy(edits, ({ from }) => from).sort((a, b) => a.from - b.from);
  const pieces = ordered.map((edit, index) => text.slice(ordered[index - 1]?.to ?? 0, edit.from) + edit.text);
  return pieces.join("") + text.slice(ordered.at(-1)?.to ?? 0);
}

/** A repaired citation must still find its fingerprint. */
async function followInRecord(project: Project, path: string, repairs: Examined[]): Promise<void> {
  const record = readRecord(project, path);
  if (!record) return;
  const moves = new Map(
    repairs.map(({ citation, mention }) => [recordedFor(record, citation, mention.path), citation.suggestion]),
  );
  const ranges = record.ranges.map((range) => ({ ...range, ...moves.get(range) }));
  const signatures = record.ranges.map((old, index) => [ranges[index]?.file, record.signatures[old.file] ?? []]);
  await writeRecord(project, path, { ranges, signatures: Object.fromEntries(signatures) });
}
