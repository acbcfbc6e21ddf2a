// The first half of a refresh: finds the files that changed, and stores what each says.
import { readSource, type SourceText } from "../../source/read.ts";
import type { ListedFile } from "../../source/walk.ts";
import { hashOf } from "../../support/hash.ts";
import type { Activity } from "../../support/project.ts";
import type { Database } from "../../support/sqlite.ts";
import { Sources, type SourceVersion } from "../store/sources.ts";
import { afterParsing, describeFile } from "./describe.ts";
import { ExtractQueue } from "./extract-queue.ts";
import type { Extractor } from "./extraction.ts";
import { progressOver } from "./progress.ts";

export interface Listing {
  repo: string;
  files: ListedFile[];
  /** When the listing began, as `Date.now()`. */
  listedAt: number;
}

/** The coarsest clock of a common file system, FAT's. */
const CLOCK_TICK_MS = 2000;
/** At most this much parsing is lost when the process is killed. */
const SAVE_INTERVAL_MS = 2000;

export async function updateSources(
  database: Database,
  { repo, files, listedAt }: Listing,
  extractor: Extractor,
  activity: Activity,
): Promise<void> {
  const sources = new Sources(database);
  const known = sources.versions();
  const stamped = files.map((file) => ({ file, stamp: stampOf(file, listedAt) }));
  const doubtful = stamped.filter(({ file, stamp }) => stamp === "" || stamp !== known.get(file.path)?.stamp);
  const queue = new ExtractQueue(extractor);
  const advance = progressOver(doubtful.length, "Reading", activity);

  database.exec("BEGIN");
  let savedAt = performance.now();
  for (const [done, { file, stamp }] of doubtful.entries()) {
    await advance(done);
    const source = file.skipped ? { skipped: file.skipped } : readSource(repo, file.path);
    const version = versionOf(source, stamp);
    const before = known.get(file.path);
    if (version.hash !== before?.hash) await store(file.path, source, version, sources, queue);
    else if (version.stamp !== before.stamp) sources.restamp(file.path, version.stamp);
    if (performance.now() - savedAt < SAVE_INTERVAL_MS) continue;
    database.exec("COMMIT; BEGIN");
    savedAt = performance.now();
  }
  await queue.drain();
  for (const { path } of files) known.delete(path);
  for (const gone of known.keys()) sources.remove(gone);
  database.exec("COMMIT");
}

/** A file written within a clock tick of now could be written again and look the same, so it gets no stamp yet. */
function stampOf({ stamp = "", changedAt = 0, skipped }: ListedFile, listedAt: number): string {
  return skipped ?? (Math.abs(listedAt - changedAt) < CLOCK_TICK_MS ? "" : stamp);
}

/** A file that could not be opened may open next time, though nothing about it changes. */
function versionOf({ text, skipped }: SourceText, stamp: string): SourceVersion {
  if (text !== undefined) return { stamp, hash: hashOf(text) };
  return { stamp: skipped === "binary" ? stamp : "", hash: skipped };
}

async function store(
  path: string,
  source: SourceText,
  version: SourceVersion,
  sources: Sources,
  queue: ExtractQueue,
): Promise<void> {
  const file = describeFile(path, source);
  if (source.text === undefined || file.status === "skipped") return sources.save(file, version);
  await queue.add({ path, text: source.text }, (extraction) => {
    sources.save(afterParsing(file, extraction), version, "facts" in extraction ? extraction.facts : undefined);
  });
}
