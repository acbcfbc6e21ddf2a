// What an entry point sets off, cut down to what can be drawn. The ways to stores and screens are kept first.
import type { Graph } from "../../graph/graph.ts";
import type { EdgeKind, GraphEdge, GraphNode } from "../../graph/model.ts";
import { roleAt } from "../../graph/query/files.ts";
import { withConstructorCalls } from "../../graph/query/hierarchy.ts";
import { nodeOf, qualifiedName } from "../../graph/query/symbols.ts";
import { groupBy, remembered, uniqueBy } from "../../support/collections.ts";
import type { Entry, Flow, FlowStep, Topology } from "./model.ts";
import { isResource, unitOf } from "./units.ts";

const FOLLOWED: EdgeKind[] = ["starts", "call", "dispatch", "read", "write", "shows"];
const MOST_SEARCHED = 1500;
const MOST_BOXES = 30;

type Actions = (id: string) => GraphEdge[];

export function flowFinder(graph: Graph): Topology["flowFrom"] {
  const actions: Actions = remembered((id) => actionsOf(graph, id));
  return (entry: Entry, limit = MOST_BOXES): Flow => {
    if (entry.id === undefined) return { entry, steps: [], omitted: 0 };
    const arrivals = search(graph, entry.id, actions);
    const kept = choose(graph, arrivals, limit);
    const isStep = (edge: GraphEdge): boolean =>
      kept.has(edge.to) && (arrivals.get(edge.to) === edge || isEnd(graph, edge));
    const below = (id: string, depth: number): FlowStep[] =>
      actions(id)
        .filter(isStep)
        .flatMap((edge) => [stepOf(graph, edge, depth), ...(handsOver(graph, edge) ? [] : below(edge.to, depth + 1))]);
    return { entry, steps: below(entry.id, 1), omitted: arrivals.size - kept.size };
  };
}

/** What a function or a whole program does, in order. */
function actionsOf(graph: Graph, id: string): GraphEdge[] {
  const found: GraphEdge[] = [];
  const entered = new Set([id]);
  const edgesFrom = (from: string): GraphEdge[] =>
    withConstructorCalls(graph.edges({ from, kinds: FOLLOWED })).reverse();
  const waiting = edgesFrom(id);
  for (let edge = waiting.pop(); edge; edge = waiting.pop()) {
    const target = nodeOf(graph, edge.to);
    if (entered.has(target.id)) continue;
    if (target.kind === "paragraph") {
      entered.add(target.id);
      waiting.push(...edgesFrom(target.id));
    } else if (isShown(graph, edge, target)) found.push({ ...edge, from: id });
  }
  return uniqueBy(found, (edge) => (isEnd(graph, edge) ? `${edge.kind} ${edge.to}` : edge.to));
}

function isShown(graph: Graph, edge: GraphEdge, target: GraphNode): boolean {
  if (edge.how === "return-transid") return false;
  return isEnd(graph, edge) || (target.file !== undefined && roleAt(graph, target.file) !== "test");
}

function isEnd(graph: Graph, { to, kind }: GraphEdge): boolean {
  return kind === "shows" || to.startsWith("http:") || isResource(nodeOf(graph, to));
}

/** A menu leads to every screen's program, and each back to the menu. Those are flows of their own. */
function handsOver(graph: Graph, { to, how }: GraphEdge): boolean {
  return how.startsWith("xctl") && graph.edges({ to, kinds: ["starts"] }).length > 0;
}

/** The edge by which each node is first reached: nearest first, and proven calls before possible ones. */
function search(graph: Graph, start: string, actions: Actions): Map<string, GraphEdge> {
  const arrivals = new Map<string, GraphEdge>();
  const proven = [...actions(start)];
  const possible: GraphEdge[] = [];
  for (const queue of [proven, possible]) {
    for (const edge of queue) {
      if (arrivals.has(edge.to) || edge.to === start || arrivals.size === MOST_SEARCHED) continue;
      if (queue === proven && edge.kind === "dispatch" && !isOnlyTarget(actions(edge.from), edge)) possible.push(edge);
      else {
        arrivals.set(edge.to, edge);
        if (!handsOver(graph, edge)) queue.push(...actions(edge.to));
      }
    }
  }
  return arrivals;
}

/** An interface with one implementation leaves no choice. */
function isOnlyTarget(siblings: GraphEdge[], edge: GraphEdge): boolean {
  return !siblings.some((other) => other !== edge && other.kind === "dispatch" && other.line === edge.line);
}

function choose(graph: Graph, arrivals: Map<string, GraphEdge>, limit: number): Set<string> {
  const kept = new Set<string>();
  const byEnd = groupBy(arrivals.values(), (edge) => isEnd(graph, edge));
  for (const last of [...(byEnd.get(true) ?? []), ...(byEnd.get(false) ?? [])]) {
    if (kept.size === limit) break;
    const way: string[] = [];
    for (let edge = arrivals.get(last.to); edge && !kept.has(edge.to); edge = arrivals.get(edge.from))
      way.push(edge.to);
    if (kept.size + way.length <= limit) for (const id of way) kept.add(id);
  }
  return kept;
}

function stepOf(graph: Graph, edge: GraphEdge, depth: number): FlowStep {
  const { from, to: id, kind, file, line } = edge;
  const node = nodeOf(graph, id);
  const unit = isEnd(graph, edge) ? undefined : unitOf(graph, id);
  const name = node.kind === "external" ? node.name : qualifiedName(graph, node);
  return { from, id, name, kind: node.kind, unit, edge: kind, depth, file, line };
}
