// The way into the graph: every use refreshes the index first.
import { type Globs, readGlobs } from "../source/globs.ts";
import { errorCode, UserError } from "../support/errors.ts";
import { withLock } from "../support/lock.ts";
import type { Activity, Project } from "../support/project.ts";
import { sqliteFault } from "../support/sqlite.ts";
import type { Graph } from "./graph.ts";
import { launchRefresh } from "./refresh/launch.ts";
import { IndexFile } from "./store/index-file.ts";
import { GraphView } from "./store/view.ts";
import { indexVersion } from "./workers.ts";

type Context = Project & Activity;

/** For each index, when the latest refresh that this process finished had begun. */
const refreshedFrom = new Map<string, number>();

/**
 * Refreshes the index, then hands `use` a view that later edits do not disturb. The view ends when `use` does.
 * Should the index turn out to be damaged meanwhile, it is rebuilt and `use` is called once more.
 */
export async function withGraph<T>(context: Context, use: (graph: Graph) => T | Promise<T>): Promise<T> {
  const view = await openView(context, false);
  try {
    const result = await use(view);
    if (!view.isDamaged) return result;
  } catch (error) {
    if (!view.isDamaged) throw error;
  } finally {
    view.close();
  }
  const rebuilt = await openView(context, true);
  try {
    return await use(rebuilt);
  } finally {
    rebuilt.close();
  }
}

/** Makes the next refresh start from nothing. */
export async function discardIndex(context: Context): Promise<void> {
  await withLock(context, "index", () => new IndexFile(context, indexVersion()).discard());
}

async function openView(context: Context, mustRebuild: boolean): Promise<GraphView> {
  const askedAt = performance.now();
  const globs = await readGlobs(context);
  try {
    return await withLock(context, "index", async () => {
      const file = new IndexFile(context, indexVersion());
      const state = mustRebuild ? "unusable" : file.state();
      if (state !== "unusable") {
        try {
          // Calls that queued together share one refresh.
          const isFresh = state === "complete" && (refreshedFrom.get(file.path) ?? 0) > askedAt;
          if (!isFresh) await refresh(context, file, globs);
          return new GraphView(file.path);
        } catch (error) {
          if (context.signal?.aborted || isOutsideFault(error)) throw error;
        }
      }
      file.discard();
      await refresh(context, file, globs);
      return new GraphView(file.path);
    });
  } catch (error) {
    throw explain(error, context);
  }
}

async function refresh(context: Context, file: IndexFile, globs: Globs): Promise<void> {
  const startedAt = performance.now();
  const { repo, workspace } = context;
  await file.whileWriting(() => launchRefresh({ repo, workspace, globs, indexFile: file.path }, context));
  refreshedFrom.set(file.path, startedAt);
}

/** Starting again from nothing would not help, and would lose the work done. */
function isOutsideFault(error: unknown): boolean {
  return error instanceof UserError || sqliteFault(error) === "full" || /^E[A-Z]+$/.test(errorCode(error) ?? "");
}

function explain(error: unknown, { workspace }: Project): unknown {
  const cause = `The index in ${workspace} cannot be written: ${error instanceof Error ? error.message : error}.`;
  const elsewhere = "or keep codecarto's files elsewhere with --workspace <dir>.";
  if (sqliteFault(error) === "full") return new UserError(cause, `Free some disk space, ${elsewhere}`);
  if (sqliteFault(error) === "no-access") return new UserError(cause, `Check its permissions, ${elsewhere}`);
  return error;
}
