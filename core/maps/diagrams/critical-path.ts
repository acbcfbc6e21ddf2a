// One flow from its entry point to its stores, with the arrows numbered in the order of the source.
import { uniqueBy } from "../../support/collections.ts";
import type { MapFacts } from "../facts.ts";
import type { FlowStep } from "../topology/model.ts";
import { type Drawing, domainName, nothingToDraw } from "./drawing.ts";
import { type Arrow, type Box, chart } from "./mermaid.ts";

const HEAD = "flowchart TD";

export function criticalPath({ topology, flow }: MapFacts): Drawing {
  if (!flow) return nothingToDraw(HEAD, "No entry point was found to call anything.");
  const { entry, steps, omitted } = flow;
  const domains = new Map(topology.units.map(({ id, domain }) => [id, domainName(topology, domain)]));
  const start: Box = { id: entry.id ?? "", label: [entry.name], shape: "entry" };
  const boxes = uniqueBy(steps, ({ id }) => id).map(
    (step): Box => ({ id: step.id, label: [step.name], shape: shapeOf(step), cluster: domains.get(step.unit ?? "") }),
  );
  const arrows = steps.map(({ from, id, edge }, index): Arrow => {
    const line = edge === "write" ? "thick" : edge === "dispatch" ? "dotted" : "solid";
    return { from, to: id, label: `${index + 1}${["call", "dispatch"].includes(edge) ? "" : ` ${edge}`}`, line };
  });
  const rest = omitted > 0 ? ` It reaches ${omitted} more, which are not drawn.` : "";
  return {
    mermaid: chart(HEAD, [start, ...boxes], arrows),
    caption: `What ${entry.name} sets off, numbered in the order of the source; a run may skip or repeat steps. A dotted arrow is only possible.${rest}`,
  };
}

function shapeOf({ unit, edge, kind }: FlowStep): Box["shape"] {
  if (edge === "shows") return "screen";
  if (kind === "external") return "group";
  return unit === undefined ? "store" : "code";
}
