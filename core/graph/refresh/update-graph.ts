// The second half of a refresh: links the files that changed, and those that depend on what changed.

import type { Change } from "../store/changes.ts";
import { Sources } from "../store/sources.ts";
import { GraphWriter } from "../store/writer.ts";
import { feed } from "./feed.ts";
import type { Refresh } from "./jobs.ts";
import { changedAnswers } from "./outward.ts";

/** A file that could not be linked has told us none of its dependencies. */
const ANY_CHANGE = "any-change";

export async function updateGraph(refresh: Refresh, changes: Change[]): Promise<void> {
  const { database, workers, repo, indexFile } = refresh;
  database.exec("BEGIN");
  const writer = new GraphWriter(database);
  const sources = new Sources(database);
  const answers = changes.flatMap((change) => changedAnswers(change, (path) => sources.facts(path)?.facts));
  const dependants = writer.dependants([ANY_CHANGE, ...new Set(answers)]);
  writer.forget([...changes.map(({ path }) => path), ...dependants]);

  const stale = new Set(dependants);
  for (const { path, after } of changes) {
    if (after?.outward) stale.add(path);
    else stale.delete(path);
    if (after && !after.outward) writer.addFile(path);
  }
  await feed(refresh, [...stale].sort(), {
    verb: "Linking",
    work: (path) => workers.run({ step: "linking", path, repo, indexFile }),
    save(linking, path) {
      if ("damage" in linking) throw new Error(`The index cannot be read: ${linking.damage}`);
      if ("failure" in linking) writer.addFile(path, [ANY_CHANGE], linking.failure);
      else writer.addLinks(path, linking.links);
    },
  });
  refresh.progress?.("Saving the index");
  // Their memory is free for sorting, and they end meanwhile.
  void workers.close();
  writer.finish();
  database.exec("COMMIT");
}
