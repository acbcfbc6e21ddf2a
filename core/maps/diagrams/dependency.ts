// Dependency diagrams in Mermaid that stay readable however tangled the code is.
import type { FileDependency } from "../../graph/query/centrality.ts";
import { groupBy } from "../../support/collections.ts";
import { type Box, chart } from "./mermaid.ts";

const MOST_BOXES = 16;
const ARROWS_PER_BOX = 2;

export interface Diagram {
  mermaid: string;
  boxes: number;
}

/** Draws the first boxes that have a dependency, each with its heaviest arrows; nothing when there is no arrow. */
export function dependencyDiagram(candidates: Box[], dependencies: FileDependency[]): Diagram | undefined {
  const linked = new Set(dependencies.flatMap(({ from, to }) => [from, to]));
  const boxes = candidates.filter(({ id }) => linked.has(id)).slice(0, MOST_BOXES);
  const names = new Set(boxes.map(({ id }) => id));
  const arrows = heaviest(dependencies.filter(({ from, to }) => names.has(from) && names.has(to)));
  if (arrows.length === 0) return undefined;
  const drawn = boxes.filter(({ id }) => arrows.some(({ from, to }) => from === id || to === id));
  const counted = arrows.map(({ from, to, count }) => ({ from, to, label: String(count) }));
  return { mermaid: chart("flowchart TD", drawn, counted), boxes: drawn.length };
}

/** Each box keeps its heaviest arrows out, and its heaviest in. Of two that face each other, the heavier stays. */
export function heaviest(dependencies: FileDependency[]): FileDependency[] {
  const sorted = dependencies.toSorted((a, b) => b.count - a.count);
  const forward = sorted.filter(
    ({ from, to }, index) => !sorted.slice(0, index).some((other) => other.from === to && other.to === from),
  );
  const firstOf = (end: "from" | "to", count: number): FileDependency[] =>
    [...groupBy(forward, (arrow) => arrow[end]).values()].flatMap((arrows) => arrows.slice(0, count));
  const kept = new Set([...firstOf("from", ARROWS_PER_BOX), ...firstOf("to", 1)]);
  return forward.filter((arrow) => kept.has(arrow));
}
