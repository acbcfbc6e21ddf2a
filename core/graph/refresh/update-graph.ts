// The second half of a refresh: links the files that changed, and those that depend on what changed.
import type { Dependency } from "../link-contract.ts";
import type { Change } from "../store/changes.ts";
import { GraphWriter } from "../store/writer.ts";
import { feed } from "./feed.ts";
import type { Refresh } from "./jobs.ts";

/** A file that could not be linked has told us none of its dependencies. */
const ANY_CHANGE = "any-change";

export async function updateGraph(refresh: Refresh, changes: Change[]): Promise<void> {
  const { database, workers, repo, indexFile } = refresh;
  database.exec("BEGIN");
  const writer = new GraphWriter(database);
  const dependants = writer.dependants([ANY_CHANGE, ...new Set(changes.flatMap(changedAnswers))]);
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

function changedAnswers({ path, before, after }: Change): Dependency[] {
  const changed: Dependency[] = [`text:${path}`];
  if (!before || !after) changed.push("paths", `has:${path}`);
  if ((before?.outward ?? null) !== (after?.outward ?? null)) changed.push(`facts:${path}`);
  const [was, is] = [new Set(before?.provides), new Set(after?.provides)];
  for (const key of [...was, ...is]) if (was.has(key) !== is.has(key)) changed.push(`providers:${key}`);
  return changed;
}
