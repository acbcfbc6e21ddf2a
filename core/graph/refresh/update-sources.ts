// The first half of a refresh: finds the files that changed, and stores what each says.
import { readSource, type SourceText } from "../../source/read.ts";
import type { ListedFile } from "../../source/walk.ts";
import { hashOf } from "../../support/hash.ts";
import type { GraphFile } from "../model.ts";
import { Sources, type SourceVersion, type StoredFacts } from "../store/sources.ts";
import { feed } from "./feed.ts";
import type { Refresh } from "./jobs.ts";

/** The coarsest clock of a common file system, FAT's. */
const CLOCK_TICK_MS = 2000;
/** At most this much parsing is lost when the process is killed. */
const SAVE_INTERVAL_MS = 2000;

let describing: Promise<typeof import("./describe.ts")> | undefined;

/** `listedAt` is when the listing began, as `Date.now()`. */
export async function updateSources(refresh: Refresh, files: ListedFile[], listedAt: number): Promise<void> {
  const { database } = refresh;
  const sources = new Sources(database);
  const stamps = sources.stamps();
  const doubtful = files.filter((file) => !isSettled(file, listedAt) || file.stamp !== stamps.get(file.path));

  database.exec("BEGIN");
  for (const { path } of files) stamps.delete(path);
  for (const gone of stamps.keys()) sources.remove(gone);
  let savedAt = performance.now();
  await feed(refresh, doubtful, {
    verb: "Reading",
    work: (listed) => examine(refresh, sources, listed, isSettled(listed, listedAt) ? listed.stamp : undefined),
    save({ version, file, facts }, { path }) {
      if (file) sources.save(file, version, facts);
      else sources.restamp(path, version.stamp);
      if (performance.now() - savedAt < SAVE_INTERVAL_MS) return;
      database.exec("COMMIT; BEGIN");
      savedAt = performance.now();
    },
  });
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

/** Without a `file` when the content is as it was. */
async function examine(
  { repo, workers }: Refresh,
  sources: Sources,
  listed: ListedFile,
  stamp?: string,
): Promise<{ version: SourceVersion; file?: GraphFile; facts?: StoredFacts }> {
  const { path, skipped } = listed;
  const source = skipped ? { skipped } : readSource(repo, path);
  const version = versionOf(source, stamp);
  if (version.hash === sources.hash(path)) return { version };
  // This loads every language, which a refresh that finds no change can do without.
  describing ??= import("./describe.ts");
  const { afterParsing, describeFile } = await describing;
  const file = describeFile(path, source);
  if (source.text === undefined || file.status === "skipped") return { version, file };
  const extraction = await workers.run({ step: "parsing", path, text: source.text });
  return { version, file: afterParsing(file, extraction), facts: "facts" in extraction ? extraction.facts : undefined };
}
