// The graph's edges and the entry points' flows, as rows between items.
import type { Graph } from "../../graph/graph.ts";
import type { GraphEdge } from "../../graph/model.ts";
import { withConstructorCalls } from "../../graph/query/hierarchy.ts";
import { nodeOf } from "../../graph/query/symbols.ts";
import { groupBy } from "../../support/collections.ts";
import type { MapFacts } from "../facts.ts";
import { dependsOn } from "../topology/domains.ts";
import type { Flow as TracedFlow } from "../topology/model.ts";
import { setsUp } from "../topology/resources.ts";
import { STORE_KINDS, unitOf } from "../topology/units.ts";
import { type Flow, LINK_KINDS, type LinkKind, type LinkRow } from "./data.ts";
import type { Items } from "./items.ts";

type Link = Pick<GraphEdge, "from" | "to" | "file" | "line"> & { kind: LinkKind };

/** Edges from or to tests and libraries have no item at one end, and are left out. */
export async function linkRows({ graph, pause }: MapFacts, items: Items): Promise<LinkRow[]> {
  const rows: LinkRow[] = [];
  const own = graph.edges().filter(({ from, to }) => from !== to && items.find(from) && items.find(to));
  for (const outgoing of groupBy(own, ({ from }) => from).values()) {
    await pause();
    const edges = withConstructorCalls(outgoing)
      .flatMap((edge) => pastTransaction(graph, edge))
      .map((edge) => ({ ...edge, kind: kindOf(graph, edge) }));
    for (const same of groupBy(edges, (edge) => `${edge.kind} ${edge.to}`).values()) {
      const [first] = same;
      if (first && items.find(first.to)) rows.push(rowOf(items, first, same.length));
    }
  }
  return rows;
}

export function flowRows(items: Items, { entry, steps, omitted }: TracedFlow): Flow {
  const start = entry.id === undefined ? -1 : items.include(entry.id).index;
  const edges = steps.map(({ from, id, edge, file, line }) => ({ from, to: id, kind: edge, file, line }));
  return { start, steps: edges.map((edge) => rowOf(items, edge)), omitted };
}

/** A program that names a transaction depends on the program behind it, not on the file that defines it. */
function pastTransaction(graph: Graph, edge: GraphEdge): GraphEdge[] {
  if (graph.node(edge.to)?.kind !== "transaction") return [edge];
  return graph.edges({ from: edge.to, kinds: ["starts"] }).map(({ to }) => ({ ...edge, to }));
}

function kindOf(graph: Graph, edge: GraphEdge): LinkKind {
  if (STORE_KINDS.includes(nodeOf(graph, edge.to).kind) && setsUp(edge)) return "define";
  if (edge.kind !== "dispatch") return edge.kind;
  return dependsOn(graph, { ...edge, from: unitOf(graph, edge.from) ?? "", count: 1 }) ? "dispatch" : "callback";
}

function rowOf(items: Items, edge: Link, count = 1): LinkRow {
  const [from, to] = [items.include(edge.from), items.include(edge.to)];
  const row: LinkRow = [from.index, to.index, LINK_KINDS.indexOf(edge.kind), count, edge.line];
  if (edge.file !== from.file) row.push(edge.file);
  return row;
}
