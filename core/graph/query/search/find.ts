import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { grammarOf } from "../../../languages/parse.ts";
import { languageOf } from "../../../languages/registry.ts";
import { readSource } from "../../../source/read.ts";
import { UserError } from "../../../support/errors.ts";
import { PACKAGE_ROOT } from "../../../support/package.ts";
import type { Activity } from "../../../support/project.ts";
import type { Graph } from "../../graph.ts";
import type { GraphFile } from "../../model.ts";
import { byInterest, type Origin } from "../files.ts";
import type { Findings, SearchReply, SearchRequest } from "./request.ts";

/** Matches come in own source first, then tests, documents and vendored code. */
export async function searchFiles(
  graph: Graph,
  { repo, signal }: Origin & Activity,
  scope: GraphFile[],
  wanted: Omit<SearchRequest, "repo" | "files">,
): Promise<Findings & { searched: number }> {
  const isPattern = wanted.mode === "pattern";
  const candidates = scope.filter(({ path, reason }) => reason !== "binary" && (!isPattern || grammarOf(path)));
  // A parse cannot be interrupted, so what the index would not parse is not parsed here either.
  const isUnfit = ({ path, status, lines }: GraphFile): boolean =>
    status === "skipped" && (lines === 0 ? readSource(repo, path).text !== "" : isPattern && !!languageOf(path));
  const unfit = candidates.filter(isUnfit).map(({ path, reason = "" }) => ({ file: path, reason }));
  const paths = candidates.filter((file) => !isUnfit(file) && file.lines > 0).map(({ path }) => path);
  const findings = await onThread({ ...wanted, repo, files: byInterest(graph, paths, String) }, signal);
  const searched = paths.length - findings.unsearched.length;
  return { ...findings, unsearched: [...findings.unsearched, ...unfit], searched };
}

/** The interface stays alive meanwhile, and an abort ends the work. */
async function onThread(request: SearchRequest, signal?: AbortSignal): Promise<Findings> {
  const worker = new Worker(join(PACKAGE_ROOT, "dist", "search-worker.js"), { workerData: request, execArgv: [] });
  try {
    const [reply] = (await once(worker, "message", { signal })) as [SearchReply];
    if ("fault" in reply) throw new UserError(...reply.fault);
    return reply;
  } finally {
    await worker.terminate();
  }
}
