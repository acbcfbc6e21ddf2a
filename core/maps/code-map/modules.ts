// Files and their classes: the module map, the dependency map, and the head of each module's own page.
import { sumDependencies } from "../../graph/query/centrality.ts";
import { groupBy, uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { docSummary } from "../doc-summary.ts";
import { bulletList, cite, citeNode, escaped, table } from "../markdown.ts";
import { dependencies } from "../sections/dependencies.ts";
import { some } from "../survey.ts";
import { dependsOn } from "../topology/domains.ts";
import type { UnitEdge } from "../topology/model.ts";
import type { Module, PageFacts } from "./catalogue.ts";
import { anchor } from "./page.ts";

const MOST_IN_A_CELL = 8;
const MOST_IN_A_CYCLE = 30;

export function hasOwnPage({ catalogue }: Pick<PageFacts, "catalogue">, { classes, routines }: Module): boolean {
  return catalogue.isLarge && classes.length + routines.length > 0;
}

export function moduleMap(facts: PageFacts): string[] {
  const { catalogue, topology, link } = facts;
  const byDomain = groupBy(catalogue.modules, ({ unit }) => unit.domain);
  const blocks = topology.domains.flatMap(({ id, name, files, lines }) => {
    const modules = byDomain.get(id) ?? [];
    const rows = modules.map((module) => [
      hasOwnPage(facts, module) ? link.id(module.unit.id) : `${anchor(module.id)}${module.id}`,
      escaped(module.unit.id),
      module.unit.lines,
      module.classes.length,
      module.routines.length,
    ]);
    return [
      `## ${escaped(name)}`,
      `${plural(files.length, "file")}, ${plural(lines, "line")}.`,
      table(["Module ID", "File", "Lines", "Classes", "Functions"], rows),
      catalogue.isLarge ? "" : classTable(facts, modules),
    ];
  });
  return ["A module is one file of the source. They are grouped by domain, the most central first.", ...blocks];
}

export function classTable({ graph, read, catalogue, link }: PageFacts, modules: Module[]): string {
  const rows = modules
    .flatMap(({ classes }) => classes)
    .map((node) => {
      const id = catalogue.ids.get(node.id) ?? "";
      const members = graph.nodes({ parent: node.id }).filter((member) => catalogue.ids.has(member.id));
      const bases = graph.edges({ from: node.id, kinds: ["extends"] });
      return [
        `${anchor(id)}${id}`,
        citeNode(read, node),
        bases.map(({ to }) => link.name(to)).join(", "),
        escaped(docSummary(read, node)),
        members.map((member) => link.short(member.id)).join(", "),
      ];
    });
  return table(["Class ID", "Defined at", "Extends", "Its comment says", "Members"], rows);
}

/** The files that each file uses and is used by, heaviest first. */
export function neighboursOf({
  graph,
  topology,
}: Pick<PageFacts, "graph" | "topology">): (unit: string) => Record<"uses" | "usedBy", string[]> {
  const pairs = sumDependencies(topology.edges.filter((edge) => dependsOn(graph, edge))).sort(
    (a, b) => b.count - a.count,
  );
  const [leaving, arriving] = [groupBy(pairs, ({ from }) => from), groupBy(pairs, ({ to }) => to)];
  return (unit) => ({
    uses: leaving.get(unit)?.map(({ to }) => to) ?? [],
    usedBy: arriving.get(unit)?.map(({ from }) => from) ?? [],
  });
}

export function dependencyMap(facts: PageFacts): string[] {
  const { topology, link } = facts;
  const neighbours = neighboursOf(facts);
  const rows = topology.units.flatMap(({ id }) => {
    const { uses, usedBy } = neighbours(id);
    return uses.length + usedBy.length > 0
      ? [[link.name(id), usedBy.length, uses.length, some(uses.map(link.short), MOST_IN_A_CELL)]]
      : [];
  });
  return [
    "## Between domains",
    ...dependencies(facts),
    "## Cycles",
    ...cycles(facts),
    "## Between modules",
    table(["Module", "Used by", "Uses", "Uses most"], rows) || "No file was found to use another.",
  ];
}

function cycles({ graph, topology, read, link }: PageFacts): string[] {
  if (topology.cycles.units.length === 0) return ["No files depend on one another in a circle."];
  const leaving = groupBy(
    topology.edges.filter((edge) => dependsOn(graph, edge)),
    ({ from }) => from,
  );
  return topology.cycles.units.flatMap((members) => [
    `**${plural(members.length, "file")}:** ${some(members.map(link.short), MOST_IN_A_CYCLE)}. One circle among them:`,
    bulletList(
      shortestCircle(members, leaving).map(
        (edge) => `${link.short(edge.from)} uses ${link.short(edge.to)} at ${cite(read, edge)}`,
      ),
    ),
  ]);
}

/** From the first member back to it. */
function shortestCircle([start = "", ...others]: string[], leaving: Map<string, UnitEdge[]>): UnitEdge[] {
  const unseen = new Set(others);
  const ways: UnitEdge[][] = [[]];
  for (const way of ways) {
    for (const edge of uniqueBy(leaving.get(way.at(-1)?.to ?? start) ?? [], ({ to }) => to)) {
      if (edge.to === start) return [...way, edge];
      if (unseen.delete(edge.to)) ways.push([...way, edge]);
    }
  }
  return [];
}
