// The second half of a refresh: links the files that changed, and those that depend on what changed.
import { createContext, Script } from "node:vm";
import { MAX_LINK_MS, MEGABYTE } from "../../source/limits.ts";
import type { Activity } from "../../support/project.ts";
import type { Database } from "../../support/sqlite.ts";
import { createLinker } from "../link/linker.ts";
import type { Dependency, FileLinks, Linker } from "../link-contract.ts";
import type { Change } from "../store/changes.ts";
import { Sources } from "../store/sources.ts";
import { GraphWriter } from "../store/writer.ts";
import { StoredCorpus } from "./corpus.ts";
import { describeFault } from "./faults.ts";
import { Pacer } from "./pacer.ts";

/** A file that could not be linked has told us none of its dependencies. */
const ANY_CHANGE = "any-change";
/** Beyond this much JSON the loaded facts, and the linker's memory of them, are dropped. */
const FACTS_BUDGET = 48 * MEGABYTE;

export async function updateGraph(
  database: Database,
  repo: string,
  changes: Change[],
  activity: Activity,
): Promise<void> {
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
  await linkFiles([...stale].sort(), new StoredCorpus(repo, new Sources(database)), writer, activity);
  activity.progress?.("Saving the index");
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

async function linkFiles(
  paths: string[],
  corpus: StoredCorpus,
  writer: GraphWriter,
  activity: Activity,
): Promise<void> {
  const pacer = new Pacer(activity, "Linking", paths.length);
  let linker = createLinker(corpus);
  for (const path of paths) {
    await pacer.step();
    const links = tryLinking(linker, path);
    if (corpus.fault) throw corpus.fault;
    if (typeof links === "string") writer.addFile(path, [ANY_CHANGE], links);
    else writer.addLinks(path, links);
    if (corpus.loadedSize > FACTS_BUDGET) corpus.unloadFacts();
    // A linker that was cut short may remember half an answer.
    if (typeof links === "string" || corpus.loadedSize === 0) linker = createLinker(corpus);
  }
}

// `vm` is used for its time limit alone, which stops an endless loop without ending the thread.
const timed = { script: new Script("run()"), context: createContext() };

/** The links, or why there are none. */
function tryLinking(linker: Linker, path: string): FileLinks | string {
  try {
    timed.context.run = () => linker.link(path);
    return timed.script.runInContext(timed.context, { timeout: MAX_LINK_MS });
  } catch (error) {
    return describeFault("linking", error);
  }
}
