import { posix } from "node:path";
import { fileDependencies, fileRanks } from "../../graph/query/centrality.ts";
import type { Module } from "../../graph/query/modules.ts";
import { sumOf } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { type Diagram, dependencyDiagram } from "../diagram.ts";
import type { MapFacts } from "../facts.ts";
import { escaped, moduleName, table } from "../markdown.ts";
import { some } from "../survey.ts";

/** A module holding more than this share of the source gets a diagram of its files. */
const DOMINANT_SHARE = 0.5;

export function dependencies(facts: MapFacts): string[] {
  const { modules, dependencies } = facts.survey;
  if (modules.length === 0) return ["There is no source to draw."];
  const boxes = modules.map(({ path, lines }) => ({ id: path, label: [moduleName(path), plural(lines, "line")] }));
  const total = sumOf(modules, ({ lines }) => lines);
  const dominant = modules.find(
    ({ files, lines }) => lines > total * DOMINANT_SHARE && (files.length > 3 || dependencies.length === 0),
  );
  const diagrams = [
    ...drawn("Modules", dependencyDiagram(boxes, dependencies), modules.length),
    ...(dominant ? insideOf(facts, dominant) : []),
  ];
  const legend =
    "An arrow points at what is used, and its number counts imports and calls. Only the heaviest arrows are drawn.";
  return [
    diagrams.length > 0 ? legend : "No dependency between source files was found.",
    ...diagrams,
    moduleTable(facts),
  ];
}

function insideOf({ graph }: MapFacts, { path, files }: Module): string[] {
  const ranks = fileRanks(graph);
  const boxes = files
    .toSorted((a, b) => (ranks.get(b) ?? 0) - (ranks.get(a) ?? 0))
    .map((file) => ({ id: file, label: [posix.relative(path, file)] }));
  return drawn(
    `Files in ${escaped(moduleName(path))}`,
    dependencyDiagram(boxes, fileDependencies(graph)),
    files.length,
  );
}

function drawn(title: string, diagram: Diagram | undefined, total: number): string[] {
  if (!diagram) return [];
  const part = diagram.boxes < total ? `, the ${diagram.boxes} most central of ${total}` : "";
  return [`${title}${part}:`, `\`\`\`mermaid\n${diagram.mermaid}\n\`\`\``];
}

function moduleTable({ survey: { modules, dependencies } }: MapFacts): string {
  const rows = modules.map(({ path, files, lines }) => {
    const uses = dependencies
      .filter(({ from }) => from === path)
      .map(({ to, count }) => `${escaped(moduleName(to))} (${count})`);
    return [
      escaped(moduleName(path)),
      files.length,
      lines,
      dependencies.filter(({ to }) => to === path).length,
      some(uses, 5),
    ];
  });
  return table(["Module", "Files", "Lines", "Modules using it", "Uses"], rows);
}
