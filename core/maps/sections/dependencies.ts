import { fileDependencies, fileRanks } from "../../graph/query/centrality.ts";
import { sumOf } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { type Diagram, dependencyDiagram } from "../diagrams/dependency.ts";
import { domainName } from "../diagrams/drawing.ts";
import type { MapFacts } from "../facts.ts";
import { escaped, table } from "../markdown.ts";
import { some } from "../survey.ts";
import type { Domain } from "../topology/model.ts";

/** A domain holding more than this share of the source gets a diagram of its files. */
const DOMINANT_SHARE = 0.5;

export function dependencies(facts: MapFacts): string[] {
  const { domains, domainEdges } = facts.topology;
  if (domains.length === 0) return ["There is no source to draw."];
  const boxes = domains.map(({ id, name, lines }) => ({ id, label: [name, plural(lines, "line")] }));
  const total = sumOf(domains, ({ lines }) => lines);
  const dominant = domains.find(
    ({ files, lines }) => lines > total * DOMINANT_SHARE && (files.length > 3 || domainEdges.length === 0),
  );
  const diagrams = [
    ...drawn("Domains", dependencyDiagram(boxes, domainEdges), domains.length),
    ...(dominant ? insideOf(facts, dominant) : []),
  ];
  const legend =
    "An arrow points at what is used, and its number counts imports and calls. Only the heaviest arrows are drawn.";
  return [
    diagrams.length > 0 ? legend : "No dependency between source files was found.",
    ...diagrams,
    domainTable(facts),
  ];
}

function insideOf({ graph }: MapFacts, { name, files }: Domain): string[] {
  const ranks = fileRanks(graph);
  const boxes = files
    .toSorted((a, b) => (ranks.get(b) ?? 0) - (ranks.get(a) ?? 0))
    .map((file) => ({ id: file, label: [file.startsWith(`${name}/`) ? file.slice(name.length + 1) : file] }));
  return drawn(`Files in ${escaped(name)}`, dependencyDiagram(boxes, fileDependencies(graph)), files.length);
}

function drawn(title: string, diagram: Diagram | undefined, total: number): string[] {
  if (!diagram) return [];
  const part = diagram.boxes < total ? `, the ${diagram.boxes} most central of ${total}` : "";
  return [`${title}${part}:`, `\`\`\`mermaid\n${diagram.mermaid}\n\`\`\``];
}

function domainTable({ topology }: MapFacts): string {
  const { domains, domainEdges, units } = topology;
  const rows = domains.map(({ id, name, files, lines }) => {
    const uses = domainEdges
      .filter(({ from }) => from === id)
      .map(({ to, count }) => `${escaped(domainName(topology, to) ?? "")} (${count})`);
    const programs = units.filter(
      ({ domain, language, kind }) => domain === id && language === "cobol" && kind === "module",
    );
    const users = domainEdges.filter(({ to }) => to === id).length;
    return [
      escaped(name),
      files.length,
      lines,
      users,
      some(uses, 5),
      some(
        programs.map((unit) => escaped(unit.name)),
        12,
      ),
    ];
  });
  return table(["Domain", "Files", "Lines", "Domains using it", "Uses", "Programs"], rows);
}
