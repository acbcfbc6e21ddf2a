// The shortest ways in which one symbol reaches another.
import { remembered } from "../../support/collections.ts";
import type { Pause } from "../../support/pace.ts";
import type { Graph } from "../graph.ts";
import type { GraphEdge, GraphNode } from "../model.ts";
import { roleAt } from "./files.ts";
import { nodeOf, referTo, withMembers } from "./symbols.ts";
import { FLOW_KINDS, type Step, stepAlong, strongest } from "./trace.ts";
import { type Arrival, walkBack } from "./walk.ts";

const MOST_PATHS = 20;
/** Paths may be this many steps longer than the shortest. */
const SLACK = 2;
/** Bounds the search where cycles make most partial paths dead ends. */
const MOST_TRIES = 20_000;

export interface Paths {
  /** Shortest first. */
  paths: Step[][];
  /** There may be more paths than these. */
  capped: boolean;
}

export async function pathsBetween(
  graph: Graph,
  from: GraphNode,
  to: GraphNode,
  maxDepth: number,
  pause: Pause,
): Promise<Paths> {
  const inside = (node: GraphNode): string[] =>
    (node.kind === "class" || node.kind === "module" ? withMembers(graph, node) : [node]).map(({ id }) => id);
  const goals = new Set(inside(to));
  const starts = inside(from).filter((id) => from.id === to.id || !goals.has(id));
  const inTest = roleAt(graph, from.file) === "test";
  const callers = remembered((id) =>
    strongest(graph.edges({ to: id, kinds: FLOW_KINDS }), "from").filter(
      ({ file }) => inTest || roleAt(graph, file) !== "test",
    ),
  );
  // Walking back from the goal gives each node's distance from it, which steers the search forwards.
  let longest = maxDepth;
  const ends = (distance: number, reached: Map<string, Arrival<GraphEdge>>): boolean => {
    if (longest === maxDepth && starts.some((id) => !goals.has(id) && reached.has(id))) {
      longest = Math.min(maxDepth, distance + 1 + SLACK);
    }
    return distance >= longest;
  };
  const remaining = await walkBack({ starts: [...goals], edgesInto: callers, ends }, pause);
  const onward = remembered((id) =>
    strongest(graph.edges({ from: id, kinds: FLOW_KINDS }), "to").filter((edge) => remaining.has(edge.to)),
  );
  const { found, capped } = await enumerate({ starts, goals, onward, remaining, maxDepth }, pause);
  const paths = found.map((edges) => [
    { symbol: referTo(graph, nodeOf(graph, edges[0]?.from ?? "")) },
    ...edges.map((edge) => stepAlong(graph, edge)),
  ]);
  return { paths, capped };
}

interface Search {
  starts: string[];
  goals: Set<string>;
  onward(id: string): GraphEdge[];
  remaining: Map<string, Arrival<GraphEdge>>;
  maxDepth: number;
}

/** Paths that repeat no node, by length, and among equals those with the least dispatch first. */
async function enumerate(
  { starts, goals, onward, remaining, maxDepth }: Search,
  pause: Pause,
): Promise<{ found: GraphEdge[][]; capped: boolean }> {
  const firstEdges = starts.flatMap(onward);
  const distanceOf = ({ to }: GraphEdge): number => remaining.get(to)?.distance ?? Number.POSITIVE_INFINITY;
  const shortest = 1 + firstEdges.reduce((least, edge) => Math.min(least, distanceOf(edge)), Number.POSITIVE_INFINITY);
  const sources = new Set(starts);
  const found: GraphEdge[][] = [];
  let tries = 0;
  const extend = (path: GraphEdge[], edges: GraphEdge[], length: number): void => {
    for (const edge of edges.toSorted((a, b) => isDispatch(a) - isDispatch(b))) {
      if (found.length > MOST_PATHS || tries > MOST_TRIES) return;
      if (path.length + 1 + distanceOf(edge) > length) continue;
      tries++;
      if (goals.has(edge.to)) {
        if (path.length + 1 === length) found.push([...path, edge]);
      } else if (!sources.has(edge.to) && !path.some(({ to }) => to === edge.to)) {
        extend([...path, edge], onward(edge.to), length);
      }
    }
  };
  for (let length = shortest; length <= Math.min(maxDepth, shortest + SLACK); length++) {
    extend([], firstEdges, length);
    await pause();
  }
  const guesses = (path: GraphEdge[]): number => path.filter(isDispatch).length;
  found.sort((a, b) => a.length - b.length || guesses(a) - guesses(b));
  return { found: found.slice(0, MOST_PATHS), capped: found.length > MOST_PATHS || tries > MOST_TRIES };
}

const isDispatch = ({ kind }: GraphEdge): number => Number(kind === "dispatch");
