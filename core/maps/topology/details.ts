// Reads the bodies of all functions, in the index's parser processes: on every core, and safe from a crash.
import { readFile } from "node:fs/promises";
import type { FileDetails } from "../../graph/bodies.ts";
import type { GraphFile } from "../../graph/model.ts";
import type { LineReader } from "../../graph/query/line-reader.ts";
import { feed } from "../../graph/refresh/feed.ts";
import { WorkerPool } from "../../graph/refresh/worker-pool.ts";
import { FILE_WORKER, indexVersion } from "../../graph/workers.ts";
import { cachePath, clearCached } from "../../support/cache.ts";
import { hashOf } from "../../support/hash.ts";
import type { Activity, Project } from "../../support/project.ts";
import { writeInside } from "../../support/write.ts";
import { isMainframe } from "./units.ts";

const CACHE_PREFIX = "bodies-";

/** By path. The file's name holds the version of the code that wrote it. */
type Cache = Map<string, { hash: string; found: FileDetails }>;

/** An entry for each file, in their order. Only files that changed since the last run are parsed. */
export async function readAllDetails(
  { workspace, signal, progress }: Project & Activity,
  read: LineReader,
  files: GraphFile[],
): Promise<Map<string, FileDetails>> {
  const cacheFile = cachePath(workspace, CACHE_PREFIX + indexVersion());
  const cache = await readCache(cacheFile);
  const details = new Map<string, FileDetails>();
  const textOf = (path: string): string => read(path).join("\n");
  const changed = files.filter((file) => {
    const known = cache.get(file.path);
    const isKnown = known?.hash === hashOf(textOf(file.path));
    details.set(file.path, isKnown ? known.found : { failure: "bodies in this language are not analysed" });
    return !isKnown && file.status !== "skipped" && !isMainframe(file);
  });
  if (changed.length === 0) return details;
  const workers = new WorkerPool(FILE_WORKER, signal);
  await feed({ workers, signal, progress }, changed, {
    verb: "Reading the functions of",
    work: ({ path }) => workers.run({ step: "describing", path, text: textOf(path) }),
    save: (found, { path }) => {
      details.set(path, found);
      // A crash may have been the machine's fault.
      if ("details" in found) cache.set(path, { hash: hashOf(textOf(path)), found });
    },
  }).finally(workers.close);
  clearCached(cacheFile, CACHE_PREFIX);
  await writeInside(workspace, cacheFile, JSON.stringify([...cache]));
  return details;
}

async function readCache(file: string): Promise<Cache> {
  try {
    return new Map(JSON.parse(await readFile(file, "utf8")));
  } catch {
    // Missing or damaged, it is made again.
    return new Map();
  }
}
