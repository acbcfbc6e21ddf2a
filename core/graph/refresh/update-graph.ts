// The second half of a refresh: links the files that changed, and those that depend on what changed.
import { createContext, runInContext } from "node:vm";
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
import { progressOver } from "./progress.ts";

/** A file that could not be linked has told us none of its dependencies. */
const ANY_CHANGE = "any-change";
/** Beyond this much JSON the loaded facts, and the linker's memory of them, are dropped. */
const FACTS_BUDGET = 48 * MEGABYTE;
const TURN_MS = 20;
const timerContext = createContext();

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
  const advance = progressOver(paths.length, "Linking", activity);
  const waiting = paths.toReversed();
  let linker = createLinker(corpus);
  while (waiting.length > 0) {
    await advance(paths.length - waiting.length);
    const { linked, failed } = linkForOneTurn(linker, waiting);
    if (corpus.fault) throw corpus.fault;
    for (const [path, links] of linked) writer.addLinks(path, links);
    if (failed) writer.addFile(failed.path, [ANY_CHANGE], failed.reason);
    // A linker that was cut short may remember half an answer.
    if (failed || corpus.loadedSize > FACTS_BUDGET) {
      corpus.unloadFacts();
      linker = createLinker(corpus);
    }
  }
}

interface Turn {
  linked: Map<string, FileLinks>;
  failed?: { path: string; reason: string };
}

/** Takes files from the end of `waiting`. Each time limit starts a thread, so one covers many files. */
function linkForOneTurn(linker: Linker, waiting: string[]): Turn {
  const linked = new Map<string, FileLinks>();
  const endsAt = performance.now() + TURN_MS;
  let path = "";
  try {
    withTimeLimit(MAX_LINK_MS, () => {
      do {
        path = waiting.pop() ?? "";
        linked.set(path, linker.link(path));
      } while (waiting.length > 0 && performance.now() < endsAt);
    });
    return { linked };
  } catch (error) {
    linked.delete(path);
    return { linked, failed: { path, reason: describeFault("linking", error) } };
  }
}

/** `vm` is used for its time limit alone, which stops an endless loop without ending the thread. */
function withTimeLimit(timeout: number, run: () => void): void {
  timerContext.run = run;
  runInContext("run()", timerContext, { timeout });
}
