// The first half of a refresh: finds the files that changed, and stores what each says.
import { readSource, type SourceText } from "../../source/read.ts";
import type { ListedFile } from "../../source/walk.ts";
import { hashOf } from "../../support/hash.ts";
import type { Activity } from "../../support/project.ts";
import type { Database } from "../../support/sqlite.ts";
import { Sources, type SourceVersion } from "../store/sources.ts";
import { afterParsing, describeFile } from "./describe.ts";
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
  const doubtful = files.filter((file) => !isSettled(file, listedAt) || file.stamp !== known.get(file.path)?.stamp);
  const advance = progressOver(doubtful.length, "Reading", activity);
  const failures: unknown[] = [];
  const storing: Promise<unknown>[] = [];

  database.exec("BEGIN");
  let savedAt = performance.now();
  for (const [done, file] of doubtful.entries()) {
    await advance(done);
    await extractor.whenHungry();
    if (failures.length > 0) throw failures[0];
    const source = file.skipped ? { skipped: file.skipped } : readSource(repo, file.path);
    const version = versionOf(source, isSettled(file, listedAt) ? file.stamp : undefined);
    const before = known.get(file.path);
    if (version.hash !== before?.hash) {
      storing.push(store(file.path, source, version, sources, extractor).catch((error) => failures.push(error)));
    } else if (version.stamp !== before.stamp) sources.restamp(file.path, version.stamp);
    if (performance.now() - savedAt < SAVE_INTERVAL_MS) continue;
    database.exec("COMMIT; BEGIN");
    savedAt = performance.now();
  }
  await Promise.all(storing);
  if (failures.length > 0) throw failures[0];
  for (const { path } of files) known.delete(path);
  for (const gone of known.keys()) sources.remove(gone);
  database.exec("COMMIT");
}

/** A file written within a clock tick of now could be written again and keep its stamp. */
function isSettled({ changedAt, skipped }: ListedFile, listedAt: number): boolean {
  return !skipped && changedAt !== undefined && Math.abs(listedAt - changedAt) >= CLOCK_TICK_MS;
}

/** A file that could not be opened may open next time, though nothing about it changes. */
function versionOf({ text, skipped }: SourceText, stamp = ""): SourceVersion {
  if (text !== undefined) return { stamp, hash: hashOf(text) };
  return { stamp: skipped === "binary" ? stamp : "", hash: skipped };
}

async function store(
  path: string,
  source: SourceText,
  version: SourceVersion,
  sources: Sources,
  extractor: Extractor,
): Promise<void> {
  const file = describeFile(path, source);
  if (source.text === undefined || file.status === "skipped") return sources.save(file, version);
  const extraction = await extractor.extract({ path, text: source.text });
  sources.save(afterParsing(file, extraction), version, extraction.facts);
}
