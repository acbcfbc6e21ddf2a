// Follows calls forwards, to everything that a symbol sets off.
import { remembered, uniqueBy } from "../../support/collections.ts";
import type { Pause } from "../../support/pace.ts";
import type { Graph } from "../graph.ts";
import type { EdgeKind, GraphEdge, GraphNode } from "../model.ts";
import { roleAt } from "./files.ts";
import { withConstructorCalls } from "./hierarchy.ts";
import { nodeOf, type Place, referTo, type SymbolRef } from "./symbols.ts";

export const FLOW_KINDS: EdgeKind[] = ["starts", "call", "dispatch", "read", "write", "shows"];

export interface Step {
  symbol: SymbolRef;
  /** How the step before leads here, and where it does. Absent on the first step and on members. */
  via?: Place & { kind: EdgeKind };
}

export interface TreeStep extends Step {
  depth: number;
  /** `via` is not in the file of the symbol above, but in a mapper or a copybook. */
  elsewhere?: true;
  /** The symbol's own calls are listed at another of its appearances. */
  repeated?: true;
  /** How many targets of its calls were left out for lack of room. */
  hidden?: number;
  /** How many of its calls have no proven target. */
  unresolved?: number;
}

interface Branch {
  step: TreeStep;
  node: GraphNode;
  children: Branch[];
}

export function stepAlong(graph: Graph, { to, kind, file, line }: GraphEdge): Step {
  return { symbol: referTo(graph, nodeOf(graph, to)), via: { kind, file, line } };
}

/** One edge for each neighbour, a proven one if there is one. */
export function strongest(given: GraphEdge[], end: "from" | "to"): GraphEdge[] {
  const edges = withConstructorCalls(given);
  const proven = new Set(edges.flatMap((edge) => (edge.kind === "dispatch" ? [] : [edge[end]])));
  const kept = edges.filter((edge) => edge.kind !== "dispatch" || !proven.has(edge[end]));
  return uniqueBy(kept, (edge) => edge[end]);
}

/** A test's override is a possible target only when a test is running. */
function flowsFrom(graph: Graph, root: GraphNode): (id: string) => GraphEdge[] {
  const inTest = roleAt(graph, root.file) === "test";
  return remembered((from) =>
    strongest(graph.edges({ from, kinds: FLOW_KINDS }), "to").filter(({ to, kind }) => {
      const target = nodeOf(graph, to);
      return target.kind !== "external" && (inTest || kind !== "dispatch" || roleAt(graph, target.file) !== "test");
    }),
  );
}

/**
 * The calls below `root` in reading order, each symbol opened once, at its shallowest appearance.
 * `admit` is asked before a symbol's calls are added, shallow ones first.
 */
export async function callTree(
  graph: Graph,
  root: GraphNode,
  admit: (steps: TreeStep[]) => boolean,
  pause: Pause,
): Promise<TreeStep[]> {
  const flows = flowsFrom(graph, root);
  const branchOf = (step: Step, depth: number): Branch => {
    const unresolved = graph.unresolved({ from: step.symbol.id }).length || undefined;
    return { step: { ...step, depth, unresolved }, node: nodeOf(graph, step.symbol.id), children: [] };
  };
  const top = branchOf({ symbol: referTo(graph, root) }, 0);
  const opened = new Set<string>();
  const queue = [top];
  for (const branch of queue) {
    const { step, node } = branch;
    const edges = flows(node.id);
    if (opened.has(node.id)) {
      Object.assign(step, { unresolved: undefined, repeated: edges.length > 0 || undefined });
      continue;
    }
    const members = branch === top || !step.via ? uncalledMembers(graph, node, edges) : [];
    const steps = [...edges.map((edge) => stepAlong(graph, edge)), ...members];
    const children = steps.map((child) => branchOf(child, step.depth + 1));
    for (const child of children) if (child.step.via && child.step.via.file !== node.file) child.step.elsewhere = true;
    if (children.length === 0 || admit(children.map((child) => child.step))) {
      opened.add(node.id);
      branch.children = children;
      queue.push(...children);
    } else {
      step.hidden = children.length;
    }
    await pause();
  }
  return flatten(top);
}

/** A trace of a class or a file covers what it holds. */
function uncalledMembers(graph: Graph, { id, kind }: GraphNode, edges: GraphEdge[]): Step[] {
  if (kind !== "class" && kind !== "module") return [];
  const members = graph.nodes({ parent: id }).filter((member) => !edges.some(({ to }) => to === member.id));
  return members.map((member) => ({ symbol: referTo(graph, member) }));
}

function flatten(top: Branch): TreeStep[] {
  const steps: TreeStep[] = [];
  const stack = [top];
  for (let branch = stack.pop(); branch; branch = stack.pop()) {
    steps.push(branch.step);
    stack.push(...branch.children.toReversed());
  }
  return steps;
}
