// Reads the bodies of all functions, in the index's parser processes: on every core, and safe from a crash.
import type { FileDetails } from "../../graph/bodies.ts";
import type { GraphFile } from "../../graph/model.ts";
import type { LineReader } from "../../graph/query/line-reader.ts";
import { feed } from "../../graph/refresh/feed.ts";
import { WorkerPool } from "../../graph/refresh/worker-pool.ts";
import { FILE_WORKER } from "../../graph/workers.ts";
import type { Activity, Project } from "../../support/project.ts";
import { isMainframe } from "./units.ts";

/** An entry for each file, in their order. */
export async function readAllDetails(
  { signal, progress }: Project & Activity,
  read: LineReader,
  files: GraphFile[],
): Promise<Map<string, FileDetails>> {
  const details = new Map<string, FileDetails>(
    files.map(({ path }) => [path, { failure: "bodies in this language are not analysed" }]),
  );
  const parsed = files.filter((file) => file.status !== "skipped" && !isMainframe(file));
  const workers = new WorkerPool(FILE_WORKER, signal);
  try {
    await feed({ workers, signal, progress }, parsed, {
      verb: "Reading the functions of",
      work: ({ path }) => workers.run({ step: "describing", path, text: read(path).join("\n") }),
      save: (found, { path }) => details.set(path, found),
    });
  } finally {
    await workers.close();
  }
  return details;
}
