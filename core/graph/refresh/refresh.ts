// Brings an index up to date with the disk. The result never depends on what the index held before.
import type { Globs } from "../../source/globs.ts";
import { walkRepository } from "../../source/walk.ts";
import type { Activity, Project } from "../../support/project.ts";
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

/** The caller holds the index lock. */
export async function refreshIndex(
  job: RefreshJob,
  activity: Activity,
  workers: Workers = new WorkerPool(FILE_WORKER, activity.signal),
): Promise<void> {
  const listedAt = Date.now();
  const files = await walkRepository(job, job.globs);
  const database = openForWriting(job.indexFile);
  const refresh = { ...activity, ...job, database, workers };
  try {
    await updateSources(refresh, files, listedAt);
    const changes = pendingChanges(database);
    if (changes.length > 0) await updateGraph(refresh, changes);
  } finally {
    await workers.close();
    // This rolls back what an error or an abort left unfinished.
    database.close();
  }
}
