// Brings an index up to date with the disk. The result never depends on what the index held before.
import { statSync } from "node:fs";
import { grammarOf } from "../../languages/parse.ts";
import type { Globs } from "../../source/globs.ts";
import { type ListedFile, walkRepository } from "../../source/walk.ts";
import type { Activity, Project } from "../../support/project.ts";
import type { Database } from "../../support/sqlite.ts";
import { pendingChanges } from "../store/changes.ts";
import { openForWriting } from "../store/schema.ts";
import { FILE_WORKER } from "../workers.ts";
import type { Workers } from "./jobs.ts";
import { updateGraph } from "./update-graph.ts";
import { updateSources } from "./update-sources.ts";
import { WorkerPool } from "./worker-pool.ts";

export interface RefreshJob extends Project {
  globs: Globs;
  indexFile: string;
}

/** A process never gives back the memory that parsing took, so after this many files new ones do the linking. */
const MANY_CHANGES = 1000;

/** The caller holds the index lock. */
export async function refreshIndex(
  job: RefreshJob,
  activity: Activity,
  workers: Workers = new WorkerPool(FILE_WORKER, activity.signal),
): Promise<void> {
  let database: Database | undefined;
  try {
    const listedAt = Date.now();
    const files = await walkRepository(job, job.globs, warmUpOnChange(job.indexFile, workers));
    database = openForWriting(job.indexFile);
    const refresh = { ...activity, ...job, database, workers };
    await updateSources(refresh, files, listedAt);
    const changes = pendingChanges(database);
    if (changes.length > MANY_CHANGES) await workers.close();
    if (changes.length > 0) await updateGraph(refresh, changes);
  } finally {
    await workers.close();
    // This rolls back what an error or an abort left unfinished.
    database?.close();
  }
}

/** At the first source file newer than the index, a worker starts and loads that grammar while the listing goes on. */
function warmUpOnChange(indexFile: string, workers: Workers): (file: ListedFile) => void {
  let indexedAt = statSync(indexFile, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return ({ path, changedAt = 0 }) => {
    if (changedAt < indexedAt || !grammarOf(path)) return;
    indexedAt = Number.POSITIVE_INFINITY;
    // Any fault will meet the real jobs too.
    workers.run({ step: "parsing", path, text: "" }).catch(() => {});
  };
}
