// All of a page's data that the source alone decides.
import type { MapFacts } from "../facts.ts";
import type { Flow } from "../topology/model.ts";
import type { Summary } from "./data.ts";
import { Items } from "./items.ts";
import { flowRows, linkRows } from "./links.ts";
import { block } from "./page.ts";
import { entryPointsOf, summaryOf } from "./summary.ts";

export async function dataBlocks(facts: MapFacts): Promise<string> {
  const { topology, pause } = facts;
  const items = await Items.of(facts);
  const links = await linkRows(facts, items);
  const traced: Flow[] = [];
  for (const entry of topology.entryPoints) {
    await pause();
    traced.push(topology.flowFrom(entry));
  }
  const flows = traced.map((flow) => flowRows(items, flow));
  const summary = summaryOf(facts, traced);
  summary.criticalPath = criticalPathOf(facts, summary, items);
  // Flows may have added items, so those are written last.
  return block("summary", summary) + block("flows", flows) + block("code", { items: items.rows, links });
}

function criticalPathOf({ topology, flow }: MapFacts, summary: Summary, items: Items): Summary["criticalPath"] {
  if (!flow) return undefined;
  const listed = summary.entryPoints[topology.entryPoints.indexOf(flow.entry)];
  const [entry] = listed ? [listed] : entryPointsOf([flow]).map((unlisted) => ({ ...unlisted, kind: "function" }));
  return entry && { entry, flow: flowRows(items, flow) };
}
