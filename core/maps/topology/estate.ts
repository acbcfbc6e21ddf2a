// Finds the business areas of an estate: programs and jobs that call one another or work on the same data.
import { UndirectedGraph } from "graphology";
import louvainModule from "graphology-communities-louvain";
import type { Graph } from "../../graph/graph.ts";
import type { EdgeKind } from "../../graph/model.ts";
import { compareText, groupBy, sumOf } from "../../support/collections.ts";
import type { Domain, Unit, UnitEdge } from "./model.ts";
import { STORE_KINDS, UNCLUSTERED } from "./units.ts";

/** The package's types describe an ES module, but it is CommonJS and exports the function itself. */
const louvain = louvainModule as unknown as typeof louvainModule.default;

type Member = Omit<Unit, "domain">;
type Ties = UndirectedGraph<object, { weight: number }>;
type Cluster = Pick<Domain, "name" | "files">;

/** How strongly an edge ties two things together. A menu's possible targets say little. */
const TIES: Partial<Record<EdgeKind, number>> = { starts: 4, write: 4, call: 2, read: 2, shows: 2, dispatch: 0.5 };
/** Below 1, the areas are fewer and larger. */
const RESOLUTION = 0.7;
const FEWEST_MEMBERS = 3;
const LONGEST_NAME = 28;
/** Qualifiers that tell how a dataset is kept, not what it holds. */
const STORAGE_WORD =
  /^(VSAM|KSDS|ESDS|RRDS|AIX\d*|PATH|PS|GDG|BKUP|BACKUP|SEQ|DATA|INDEX|FILE[IO]?|CHILD|ROOT|DAT|TXT|TEMP|INIT|V?\d+)$/i;

export function clusterEstate(graph: Graph, members: Member[], allEdges: UnitEdge[]): Cluster[] {
  const ids = new Set(members.map(({ id }) => id));
  const edges = allEdges.filter(({ from }) => ids.has(from));
  const workers = new Set(members.flatMap(({ id, kind }) => (kind === "part" ? [] : [id])));
  const areaOf = areasOf(tiesOf(graph, edges), workers);
  const importers = groupBy(
    edges.filter(({ kind }) => kind === "import"),
    ({ to }) => to,
  );
  // A copybook or a procedure goes where most of its users are.
  const homeOf = ({ id }: Member): number | undefined => {
    const users = importers.get(id) ?? [];
    const [most] = [...groupBy(users, ({ from }) => areaOf.get(from))].filter(
      ([, some]) => some.length > users.length / 2,
    );
    return areaOf.get(id) ?? most?.[0];
  };
  const groups = groupBy(members, homeOf);
  const filesOf = (group: Member[]): string[] => group.map(({ id }) => id).sort(compareText);
  const linesOf = (group: Member[]): number => sumOf(group, ({ lines }) => lines);
  const areas = [...groups]
    .flatMap(([home, group]) => (home === undefined ? [] : [group]))
    .sort((a, b) => linesOf(b) - linesOf(a));
  return [
    ...areas.map((group) => ({ name: nameOf(graph, group, edges), files: filesOf(group) })),
    { name: areas.length > 0 ? UNCLUSTERED : "All members", files: filesOf(groups.get(undefined) ?? []) },
  ];
}

/** Louvain's communities. One with too few `workers` joins the one that it is most tied to, or is no area at all. */
function areasOf(ties: Ties, workers: Set<string>): Map<string, number> {
  const areaOf = new Map(Object.entries(louvain(ties, { randomWalk: false, resolution: RESOLUTION })));
  const areas = groupBy(areaOf.keys(), (id) => areaOf.get(id));
  for (const [area, ids] of areas) {
    if (ids.filter((id) => workers.has(id)).length >= FEWEST_MEMBERS) continue;
    const pulls = ids.flatMap((id) =>
      ties.mapNeighbors(id, (other) => ({ to: areaOf.get(other), weight: ties.getEdgeAttribute(id, other, "weight") })),
    );
    const [strongest] = [...groupBy(pulls, ({ to }) => to)]
      .filter(([to]) => to !== area)
      .map(([to, some]) => ({ to, weight: sumOf(some, ({ weight }) => weight) }))
      .sort((a, b) => b.weight - a.weight);
    const to = strongest?.to;
    for (const id of ids) to === undefined ? areaOf.delete(id) : areaOf.set(id, to);
    areas.get(to)?.push(...ids);
  }
  return areaOf;
}

/** What everything uses, such as a date routine, ties its users only weakly. */
function tiesOf(graph: Graph, edges: UnitEdge[]): Ties {
  const ties: Ties = new UndirectedGraph();
  for (const [to, arriving] of groupBy(edges, (edge) => placeOf(graph, edge.to))) {
    for (const { from, kind } of arriving) {
      const weight = (TIES[kind] ?? 0) / Math.sqrt(arriving.length);
      if (from !== to && weight > 0) ties.updateEdge(from, to, (known) => ({ weight: (known.weight ?? 0) + weight }));
    }
  }
  return ties;
}

/** A screen stands for its mapset, and a table for the script that creates it. */
function placeOf(graph: Graph, id: string): string {
  const { kind, file = id } = graph.node(id) ?? {};
  return kind === "screen" || graph.file(file)?.language === "sql" ? file : id;
}

/** The data that the group uses most and others least, or else its largest member. */
function nameOf(graph: Graph, group: Member[], edges: UnitEdge[]): string {
  const inside = new Set(group.map(({ id }) => id));
  const subjects = groupBy(edges, ({ to }) => subjectOf(graph, to));
  const ranked = [...subjects]
    .map(([name, uses]) => ({ name, score: uses.filter(({ from }) => inside.has(from)).length ** 2 / uses.length }))
    .filter(({ name, score }) => name && score >= 1)
    .sort((a, b) => b.score - a.score);
  const [largest] = group.filter(({ kind }) => kind !== "part").sort((a, b) => b.lines - a.lines);
  const names = ranked.slice(0, 2).map(({ name }) => name);
  const both = names.join(" + ");
  return (both.length > LONGEST_NAME ? names[0] : both) || `Around ${largest?.name}`;
}

function subjectOf(graph: Graph, id: string): string | undefined {
  const node = graph.node(id);
  if (!node || !STORE_KINDS.includes(node.kind) || node.name.startsWith("&&")) return undefined;
  return node.name
    .toUpperCase()
    .replace(/[<>&]/g, "")
    .split(".")
    .findLast((qualifier) => !STORAGE_WORD.test(qualifier));
}
