// Writes atlas.html and TOPOLOGY.html, and brings the atlas up to date without redoing what the graph alone decides.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Graph } from "../../graph/graph.ts";
import { withGraph } from "../../graph/open.ts";
import { indexVersion } from "../../graph/workers.ts";
import { cachePath, clearCached } from "../../support/cache.ts";
import { hashOf } from "../../support/hash.ts";
import type { Activity, Project } from "../../support/project.ts";
import { writeInside } from "../../support/write.ts";
import { gatherFacts, type MapFacts, type MapFile } from "../facts.ts";
import { dataBlocks } from "./blocks.ts";
import { block, page } from "./page.ts";
import { type Analysis, NO_ANALYSIS, reportsOf, unreadable } from "./reports.ts";

const ATLAS = "atlas.html";
const CACHE_PREFIX = "atlas-";

export async function pages(facts: MapFacts): Promise<MapFile[]> {
  const blocks = await graphBlocks(facts);
  return [
    { path: ATLAS, text: await atlas(facts.project, blocks, facts.analysis ?? NO_ANALYSIS) },
    { path: "TOPOLOGY.html", text: page("topology", blocks) },
  ];
}

/** Rewrites the workspace's atlas alone, and returns its path. */
export async function rewriteAtlas(context: Project & Activity, analysis: Analysis): Promise<string> {
  const blocks = await withGraph(
    context,
    async (graph) => cachedBlocks(context, graph) ?? graphBlocks(await gatherFacts(context, graph)),
  );
  return writeInside(context.workspace, join("maps", ATLAS), await atlas(context, blocks, analysis));
}

async function atlas(context: Project & Activity, blocks: string, analysis: Analysis): Promise<string> {
  const reports = await reportsOf(context, analysis).catch((error) => reportsOf(context, unreadable(context, error)));
  return page("atlas", blocks + block("reports", reports));
}

/** Kept for the next refresh, which always covers the whole repository. */
async function graphBlocks(facts: MapFacts): Promise<string> {
  const blocks = await dataBlocks(facts);
  if (facts.scope === "") {
    const file = cacheFile(facts.project, facts.graph);
    clearCached(file, CACHE_PREFIX);
    await writeInside(facts.project.workspace, file, `${hashOf(blocks)}\n${blocks}`);
  }
  return blocks;
}

/** Never taken from an existing atlas, which may have come with a clone. */
function cachedBlocks(project: Project, graph: Graph): string | undefined {
  const file = cacheFile(project, graph);
  const text = statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, "utf8") : "";
  const blocks = text.slice(text.indexOf("\n") + 1);
  return text.startsWith(hashOf(blocks)) ? blocks : undefined;
}

/** The empty page stands for the viewer, whose idea of the data must be ours. */
function cacheFile({ repo, workspace }: Project, graph: Graph): string {
  const inputs = [repo, graph.fingerprint(), indexVersion(), page("atlas", "")];
  return cachePath(workspace, CACHE_PREFIX + hashOf(inputs.join("\0")));
}
