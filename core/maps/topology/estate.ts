// Finds the business areas of an estate: programs and jobs that call one another or work on the same data.
import { UndirectedGraph } from "graphology";
import louvainModule from "graphology-communities-louvain";
import type { Graph } from "../../graph/graph.ts";
import { compareText, groupBy, sumOf } from "../../support/collections.ts";
import type { Domain, Unit, UnitEdge } from "./model.ts";
import { STORE_KINDS, UNCLUSTERED } from "./units.ts";

/** The package's types describe an ES module, but it is CommonJS and exports the function itself. */
const louvain = louvainModule as unknown as typeof louvainModule.default;

type Member = Omit<Unit, "domain">;
type Cluster = Pick<Domain, "name" | "files">;

/** How strongly an edge ties two things together. A menu's possible targets say little. */
const TIES = { starts: 4, write: 4, call: 2, read: 2, shows: 2, dispatch: 0.5, import: 0.2, extends: 1 };
/** Fewer programs and jobs than this are no area of their own. */
const FEWEST_MEMBERS = 3;
/** Qualifiers that tell how a dataset is kept, not what it holds. */
const STORAGE_WORD =
  /^(VSAM|KSDS|ESDS|RRDS|AIX\d*|PATH|PS|GDG|BKUP|BACKUP|SEQ|DATA|INDEX|FILE[IO]?|CHILD|ROOT|DAT|TXT|TEMP|INIT|V?\d+)$/i;

export function clusterEstate(graph: Graph, members: Member[], allEdges: UnitEdge[]): Cluster[] {
  const ids = new Set(members.map(({ id }) => id));
  const edges = allEdges.filter(({ from }) => ids.has(from));
  const communities = communitiesOf(graph, edges);
  const groups = [...groupBy(members, ({ id }) => communities[id] ?? id).values()];
  const isArea = (group: Member[]): boolean => group.filter(({ kind }) => kind !== "part").length >= FEWEST_MEMBERS;
  const areas = groups.filter(isArea).sort((a, b) => sumOf(b, ({ lines }) => lines) - sumOf(a, ({ lines }) => lines));
  const rest = groups.filter((group) => !isArea(group)).flat();
  const filesOf = (group: Member[]): string[] => group.map(({ id }) => id).sort(compareText);
  return [
    ...areas.map((group) => ({ name: nameOf(graph, group, edges), files: filesOf(group) })),
    { name: areas.length > 0 ? UNCLUSTERED : "All members", files: filesOf(rest) },
  ];
}

/** What everything uses, such as a common copybook or a date routine, ties its users only weakly. */
function communitiesOf(graph: Graph, edges: UnitEdge[]): Record<string, number> {
  const ties = new UndirectedGraph<object, { weight: number }>();
  for (const [to, arriving] of groupBy(edges, (edge) => screenFile(graph, edge.to) ?? edge.to)) {
    for (const { from, kind } of arriving) {
      const weight = TIES[kind] / (kind === "import" ? arriving.length : Math.sqrt(arriving.length));
      if (from !== to) ties.updateEdge(from, to, (known) => ({ weight: (known.weight ?? 0) + weight }));
    }
  }
  return louvain(ties, { randomWalk: false, resolution: 0.7 });
}

function screenFile(graph: Graph, id: string): string | undefined {
  const node = graph.node(id);
  return node?.kind === "screen" ? node.file : undefined;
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
  return names.join(" + ") || `Around ${largest?.name}`;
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
