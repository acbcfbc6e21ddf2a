// All that is known of one function: the graph's node, its body's paths, and its effects.
import type { FunctionDetail } from "../languages/detail/model.ts";
import type { Project } from "../support/project.ts";
import { type FileBodies, readBodies } from "./bodies.ts";
import { findOwnFacts, type LibraryCall, type OwnFacts } from "./effects/own.ts";
import { type Effects, reachEffects } from "./effects/reach.ts";
import type { Graph } from "./graph.ts";
import type { GraphNode } from "./model.ts";

export interface FunctionRecord extends GraphNode {
  /** Absent when the body could not be read; `detailUnknown` then says why. */
  detail?: Omit<FunctionDetail, "name" | "line" | "endLine" | "depth">;
  detailUnknown?: string;
  libraryCalls: LibraryCall[];
  effects: Effects;
}

export function describeFunction(project: Project, graph: Graph, node: GraphNode): FunctionRecord {
  return functionDescriber(project, graph)(node);
}

/**
 * For many functions of one graph: each file is parsed once, and each callee examined once.
 * Syntax trees are freed only when the event loop turns, so yield between files.
 */
export function functionDescriber({ repo }: Project, graph: Graph): (node: GraphNode) => FunctionRecord {
  const files = new Map<string, FileBodies>();
  const facts = new Map<string, OwnFacts>();

  const bodiesIn = ({ file = "" }: GraphNode): FileBodies => remember(files, file, () => readBodies(repo, graph, file));
  const factsOf = (node: GraphNode): OwnFacts =>
    remember(facts, node.id, () => findOwnFacts(graph, node, bodiesIn(node).byNode.get(node.id) ?? []));

  return (node) => ({
    ...node,
    ...detailOf(node, bodiesIn(node)),
    libraryCalls: factsOf(node).libraryCalls,
    effects: reachEffects(node, factsOf),
  });
}

function detailOf(
  { id }: GraphNode,
  { byNode, failure }: FileBodies,
): Pick<FunctionRecord, "detail" | "detailUnknown"> {
  const [body] = byNode.get(id) ?? [];
  if (!body) return { detailUnknown: failure ?? "no body was found for it" };
  const { name, line, endLine, depth, ...detail } = body;
  return { detail };
}

function remember<Value>(known: Map<string, Value>, key: string, compute: () => Value): Value {
  const value = known.get(key) ?? compute();
  known.set(key, value);
  return value;
}
