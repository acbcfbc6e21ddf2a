// Brings an index up to date with the disk. The result never depends on what the index held before.
import type { Globs } from "../../source/globs.ts";
import { walkRepository } from "../../source/walk.ts";
import type { Activity, Project } from "../../support/project.ts";
import { pendingChanges } from "../store/changes.ts";
import { openForWriting } from "../store/schema.ts";
import { EXTRACT_WORKER } from "../workers.ts";
import { ExtractPool } from "./extract-pool.ts";
import type { Extractor } from "./extraction.ts";
import { updateSources } from "./update-sources.ts";

export interface RefreshJob extends Project {
  globs: Globs;
  indexFile: string;
}

/** The caller holds the index lock. */
export async function refreshIndex(
  job: RefreshJob,
  activity: Activity,
  extractor: Extractor = new ExtractPool(EXTRACT_WORKER, activity.signal),
): Promise<void> {
  const listedAt = Date.now();
  const files = await walkRepository(job, job.globs);
  const database = openForWriting(job.indexFile);
  try {
    await updateSources(database, { repo: job.repo, files, listedAt }, extractor, activity).finally(() =>
      extractor.close(),
    );
    const changes = pendingChanges(database);
    if (changes.length === 0) return;
    const { updateGraph } = await import("./update-graph.ts");
    await updateGraph(database, job.repo, changes, activity);
  } finally {
    // This rolls back what an error or an abort left unfinished.
    database.close();
  }
}
