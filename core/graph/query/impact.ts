// What a change can reach: the code, entry points and tests that depend on it.
import { groupBy, remembered, uniqueBy } from "../../support/collections.ts";
import type { Pause } from "../../support/pace.ts";
import type { Graph } from "../graph.ts";
import type { EdgeKind, GraphFile, GraphNode, UnresolvedCall } from "../model.ts";
import { fileLinks } from "./centrality.ts";
import { type EntryPoint, listEntryPoints } from "./entry-points.ts";
import { byInterest, type Origin, roleAt } from "./files.ts";
import { withConstructorCalls } from "./hierarchy.ts";
import { launchedBy } from "./launchers.ts";
import { calledAs, unresolvedCallsOf } from "./symbol/relations.ts";
import { nodeOf, type Place } from "./symbols.ts";
import { type Arrival, walkBack } from "./walk.ts";

/** `from` depends on `to` at this place. */
export interface Dependence extends Place {
  from: string;
  to: string;
  /**
   * Besides edges: `encloses`, a function around a closure; `shares-scope`, a definition beside changed fields or
   * top-level code; `names-removed`, a call or an import of something that is gone.
   */
  kind: EdgeKind | "encloses" | "shares-scope" | "names-removed";
}

export interface Change {
  /** The file of each changed node, by id. A node that was removed keeps the id it had. */
  nodes: Map<string, string | undefined>;
  /** Dependences that the graph does not hold. */
  extra: Dependence[];
}

export interface Reach {
  distance: number;
  /** Set when every way there passes through something unproven. */
  possible?: true;
}

export interface Affected extends Reach {
  id: string;
  file?: string;
  /** Absent on the changed nodes themselves. */
  via?: Dependence;
}

export interface Impact {
  dependants: (Affected & { via: Dependence })[];
  /** For each test file its nearest affected node, and how many it has. */
  tests: (Affected & { count: number })[];
  entryPoints: (EntryPoint & Reach)[];
  /** Calls that have the name of something changed and no proven target. */
  unresolved: UnresolvedCall[];
  unparsedFiles: number;
}

const PROVEN: Dependence["kind"][] = ["call", "extends", "starts", "read", "write", "shows"];

const doubt = ({ possible }: Reach): number => Number(possible ?? false);
const nearestFirst = (a: Reach, b: Reach): number => a.distance - b.distance || doubt(a) - doubt(b);
const provenFirst = (a: Reach, b: Reach): number => doubt(a) - doubt(b) || a.distance - b.distance;

export function changeOfNodes(nodes: Pick<GraphNode, "id" | "file">[]): Change {
  return { nodes: new Map(nodes.map(({ id, file }) => [id, file])), extra: [] };
}

export function changeOfFiles(graph: Graph, files: GraphFile[]): Change {
  return changeOfNodes(files.flatMap(({ path }) => [{ id: path, file: path }, ...graph.nodes({ file: path })]));
}

export async function impactOf(
  graph: Graph,
  origin: Origin,
  change: Change,
  depth: number,
  pause: Pause,
): Promise<Impact> {
  const affected = await affectedBy(graph, change, depth, pause);
  const entryPoints = entryPointsAmong(graph, origin, affected);
  await pause();
  const isTest = ({ file }: Affected): boolean => roleAt(graph, file) === "test";
  const isLauncher = (id: string, via: Dependence): boolean =>
    via.kind === "starts" && launchedBy(graph, id).length > 0;
  const testFiles = [...groupBy(affected.filter(isTest), ({ file }) => file).values()];
  const isUnparsed = (file = ""): boolean => roleAt(graph, file) === "source" && graph.file(file)?.status === "skipped";
  return {
    dependants: affected.flatMap(({ via, ...one }) =>
      via && !isTest(one) && !isLauncher(one.id, via) ? [{ ...one, via }] : [],
    ),
    tests: testFiles.flatMap(testFileOf).sort(provenFirst),
    entryPoints,
    unresolved: unresolvedNamesakes(graph, change),
    unparsedFiles: [...new Set(change.nodes.values())].filter(isUnparsed).length,
  };
}

/** A test that calls the change says more than the import above it. */
function testFileOf(members: Affected[]): Impact["tests"] {
  const imports = ({ via }: Affected): number => Number(via?.kind === "import");
  const [best] = members.toSorted((a, b) => doubt(a) - doubt(b) || imports(a) - imports(b));
  return best ? [{ ...best, count: members.length }] : [];
}

function unresolvedNamesakes(graph: Graph, { nodes }: Change): UnresolvedCall[] {
  const all = [...nodes.keys()].flatMap((id) => graph.node(id) ?? []);
  const source = all.filter(({ file }) => roleAt(graph, file) !== "test");
  const changed = source.length > 0 ? source : all;
  const calls = uniqueBy(changed, (node) => calledAs(graph, node))
    .flatMap((node) => unresolvedCallsOf(graph, node))
    .filter(({ from }) => !nodes.has(from));
  return byInterest(graph, calls, ({ file }) => file);
}

async function affectedBy(graph: Graph, change: Change, depth: number, pause: Pause): Promise<Affected[]> {
  const extra = groupBy(change.extra, ({ to }) => to);
  const every = remembered((id): Dependence[] => {
    const edges = withConstructorCalls(graph.edges({ to: id }));
    return [...(edges.length > 0 ? edges : enclosing(graph, id)), ...(extra.get(id) ?? [])];
  });
  // An import proves a dependence on the file that was changed, but not on what that file's own imports do.
  const isProven = ({ kind, to }: Dependence): boolean =>
    PROVEN.includes(kind) || (kind === "import" && change.nodes.has(to));
  const walk = { starts: [...change.nodes.keys()], ends: (distance: number) => distance >= depth };
  const proven = await walkBack({ ...walk, edgesInto: (id) => every(id).filter(isProven) }, pause);
  // Top-level code runs on every import, but a file that only hands a function on does nothing to its importers.
  const likely = (id: string, { edge }: Arrival<Dependence>): Dependence[] =>
    edge?.kind === "dispatch" && !proven.has(id) ? every(id).filter(({ kind }) => kind !== "import") : every(id);
  const all = await walkBack({ ...walk, edgesInto: likely }, pause);
  return [...all]
    .map(([id, arrival]): Affected => {
      const { distance, edge } = proven.get(id) ?? arrival;
      return {
        id,
        file: edge?.file ?? change.nodes.get(id),
        distance,
        via: edge,
        possible: !proven.has(id) || undefined,
      };
    })
    .sort(nearestFirst);
}

/** A closure that nothing is seen to call runs on behalf of the function that made it. */
function enclosing(graph: Graph, id: string): Dependence[] {
  const { parent = "", file = "", line = 1 } = nodeOf(graph, id);
  const kind = parent === file ? "module" : graph.node(parent)?.kind;
  return kind === "function" || kind === "method" ? [{ from: parent, to: id, kind: "encloses", file, line }] : [];
}

function entryPointsAmong(graph: Graph, origin: Origin, affected: Affected[]): Impact["entryPoints"] {
  const byId = new Map(affected.map((one) => [one.id, one]));
  const byFile = groupBy(affected, ({ file }) => file);
  const imports = remembered((entry) =>
    fileLinks(graph).filter(({ from, kind }) => from === entry && kind === "import"),
  );
  // What a library offers is what its entry file defines, and perhaps what that file imports.
  const offered = (file: string): Reach[] => [
    ...(byFile.get(file) ?? []).slice(0, 1),
    ...imports(file).flatMap(({ to }) =>
      (byFile.get(to) ?? []).slice(0, 1).map(({ distance }) => ({ distance: distance + 1, possible: true as const })),
    ),
  ];
  const reached = (id: string): Reach[] =>
    [...launchedBy(graph, id), id].flatMap((it) => byId.get(it) ?? []).sort(provenFirst);
  return listEntryPoints(origin, graph)
    .flatMap((entry) => {
      const [reach] = entry.kind === "library" ? offered(entry.file) : reached(entry.id ?? entry.file);
      return reach ? [{ ...entry, distance: reach.distance, possible: reach.possible }] : [];
    })
    .sort(nearestFirst);
}
