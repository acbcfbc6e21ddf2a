// Which file calls which: all of them when they fit, or else the domains with one of them opened.
import { fileRanks, sumDependencies } from "../../graph/query/centrality.ts";
import { isAside } from "../../graph/query/files.ts";
import { groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import type { MapFacts } from "../facts.ts";
import { dependsOn } from "../topology/domains.ts";
import type { Unit, UnitEdge } from "../topology/model.ts";
import { heaviest } from "./dependency.ts";
import { type Drawing, MOST_BOXES, nothingToDraw, unitBoxes } from "./drawing.ts";
import { type Arrow, type Box, chart } from "./mermaid.ts";

const MOST_ARROWS = 60;
const MOST_DOMAINS = 14;
const MOST_OPENED = 14;
const HEAD = "graph TD";
const LEGEND = "An arrow points at what is used; a dotted one is only possible. Entry points are orange.";

export function callGraph(facts: MapFacts): Drawing {
  const { graph, topology } = facts;
  const code = topology.units.filter(({ kind }) => kind !== "part");
  const choices: [Unit[], string][] = [
    [code, "Every file that uses another or is used."],
    [code.filter(({ id }) => !isAside(id)), "Every linked file, without examples and tools."],
    [
      code.filter(({ id, kind }) => kind !== "job" && !isAside(id)),
      "The programs that call one another, without jobs.",
    ],
  ];
  const dependencies = topology.edges.filter((edge) => dependsOn(graph, edge));
  for (const [units, caption] of choices) {
    const ids = new Set(units.map(({ id }) => id));
    const edges = dependencies.filter(({ from, to }) => ids.has(from) && ids.has(to));
    const linked = new Set(edges.flatMap(({ from, to }) => [from, to]));
    if (linked.size === 0 && units === code) return nothingToDraw(HEAD, "No file was found to use another.");
    if (linked.size === 0 || linked.size > MOST_BOXES) continue;
    return draw(unitBoxes(topology, [...linked]), edges, caption);
  }
  return byDomain(facts, code, dependencies);
}

/** The largest domain of the product is opened, as far as its most central files. */
function byDomain({ graph, topology }: MapFacts, code: Unit[], dependencies: UnitEdge[]): Drawing {
  const own = topology.domains.filter(({ files }) => !files.every(isAside));
  const domains = (own.length > 0 ? own : topology.domains).slice(0, MOST_DOMAINS);
  const opened = domains.reduce((a, b) => (b.lines * b.files.length > a.lines * a.files.length ? b : a));
  const rank = ({ id }: Unit): number => fileRanks(graph).get(id) ?? 0;
  const files = code
    .filter(({ domain }) => domain === opened.id)
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, Math.max(MOST_OPENED, MOST_BOXES - 3 * domains.length))
    .map(({ id }) => id);
  const boxOf = new Map(code.map(({ id, domain }) => [id, files.includes(id) ? id : domain]));
  const closed = domains
    .filter((domain) => domain !== opened)
    .map(({ id, name, files }): Box => ({ id, label: [name, plural(files.length, "file")], shape: "group" }));
  const edges = dependencies.map((edge) => ({
    ...edge,
    from: boxOf.get(edge.from) ?? "",
    to: boxOf.get(edge.to) ?? "",
  }));
  const caption = `${domains.length} of ${plural(topology.domains.length, "domain")}, with the ${files.length} most central of the ${opened.files.length} files in ${opened.name}. Narrow the scope to open another.`;
  return draw([...unitBoxes(topology, files), ...closed], edges, caption);
}

function draw(boxes: Box[], edges: UnitEdge[], caption: string): Drawing {
  const ids = new Set(boxes.map(({ id }) => id));
  const shown = edges.filter(({ from, to }) => from !== to && ids.has(from) && ids.has(to));
  const proven = groupBy(
    shown.filter(({ kind }) => kind !== "dispatch"),
    ({ from, to }) => `${from}\0${to}`,
  );
  const all = sumDependencies(shown);
  const kept = all.length > MOST_ARROWS ? heaviest(all) : all;
  const arrows = kept.map(
    ({ from, to }): Arrow => ({ from, to, line: proven.has(`${from}\0${to}`) ? "solid" : "dotted" }),
  );
  const thinned = kept.length < all.length ? ` The heaviest ${kept.length} of ${all.length} arrows are drawn.` : "";
  return { mermaid: chart(HEAD, boxes, arrows), caption: `${caption} ${LEGEND}${thinned}` };
}
