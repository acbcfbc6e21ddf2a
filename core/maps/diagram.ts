// Dependency diagrams in Mermaid that stay readable however tangled the code is.
import type { FileDependency } from "../graph/query/centrality.ts";
import { groupBy } from "../support/collections.ts";

const MOST_BOXES = 16;
const ARROWS_PER_BOX = 2;

export interface Box {
  id: string;
  /** Lines of text. */
  label: string[];
}

export interface Diagram {
  mermaid: string;
  boxes: number;
  arrows: number;
}

/** Draws the first boxes that have a dependency, each with its heaviest arrows; nothing when there is no arrow. */
export function dependencyDiagram(candidates: Box[], dependencies: FileDependency[]): Diagram | undefined {
  const linked = new Set(dependencies.flatMap(({ from, to }) => [from, to]));
  const boxes = candidates.filter(({ id }) => linked.has(id)).slice(0, MOST_BOXES);
  const names = new Map(boxes.map(({ id }, index) => [id, `n${index + 1}`]));
  const arrows = heaviest(dependencies.filter(({ from, to }) => names.has(from) && names.has(to)));
  if (arrows.length === 0) return undefined;
  const drawn = boxes.filter(({ id }) => arrows.some(({ from, to }) => from === id || to === id));
  const lines = [
    ...drawn.map(({ id, label }) => `${names.get(id)}["${label.map(labelText).join("<br/>")}"]`),
    ...arrows.map(({ from, to, count }) => `${names.get(from)} -->|${count}| ${names.get(to)}`),
  ];
  return { mermaid: ["flowchart TD", ...lines].join("\n  "), boxes: drawn.length, arrows: arrows.length };
}

/** Each box keeps its heaviest arrows out, and its heaviest in. Of two that face each other, the heavier stays. */
function heaviest(dependencies: FileDependency[]): FileDependency[] {
  const sorted = dependencies.toSorted((a, b) => b.count - a.count);
  const forward = sorted.filter(
    ({ from, to }, index) => !sorted.slice(0, index).some((other) => other.from === to && other.to === from),
  );
  const firstOf = (end: "from" | "to", count: number): FileDependency[] =>
    [...groupBy(forward, (arrow) => arrow[end]).values()].flatMap((arrows) => arrows.slice(0, count));
  const kept = new Set([...firstOf("from", ARROWS_PER_BOX), ...firstOf("to", 1)]);
  return forward.filter((arrow) => kept.has(arrow));
}

/** Mermaid reads quotes, tags, Markdown and directives inside a label, so all but plain characters become entities. */
function labelText(text: string): string {
  return text.replace(
    /[^\p{L}\p{N} ./,_-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu,
    (character) => `#${character.codePointAt(0)};`,
  );
}
