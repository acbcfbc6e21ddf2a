// Classes above and below a class, and the methods that replace one another there.
import { groupBy } from "../../support/collections.ts";
import type { Graph } from "../graph.ts";
import type { GraphEdge, GraphNode } from "../model.ts";
import { nodeOf, placeText } from "./symbols.ts";

const CONSTRUCTORS = ["constructor", "__init__", "__new__", "__construct", "initialize"];

export function isConstructor({ name, file }: GraphNode): boolean {
  return file?.endsWith(".swift") ? name === "init" : CONSTRUCTORS.includes(name);
}

/** Nearest first. Broken code can inherit in a circle. */
function relatives(graph: Graph, type: GraphNode, next: (id: string) => string[]): GraphNode[] {
  const found = new Set([type.id]);
  for (const id of found) for (const relative of next(id)) found.add(relative);
  return [...found].slice(1).map((id) => nodeOf(graph, id));
}

export function basesOf(graph: Graph, type: GraphNode): GraphNode[] {
  return relatives(graph, type, (from) => graph.edges({ from, kinds: ["extends"] }).map(({ to }) => to));
}

export function subclassesOf(graph: Graph, type: GraphNode): GraphNode[] {
  return relatives(graph, type, (to) => graph.edges({ to, kinds: ["extends"] }).map(({ from }) => from));
}

export function constructorsOf(graph: Graph, type: GraphNode): GraphNode[] {
  if (type.kind !== "class") return [];
  return graph
    .nodes({ parent: type.id, kinds: ["method"] })
    .filter((node) => node.name === type.name || isConstructor(node));
}

/**
 * The graph holds making an instance as a call of the class and a dispatch to its constructor. That the constructor
 * runs is certain, so here it is the call, and stands for its own class.
 */
export function withConstructorCalls(edges: GraphEdge[]): GraphEdge[] {
  const made = groupBy(edges.filter(isConstruction), placeText);
  const isImplied = (edge: GraphEdge): boolean =>
    made.get(placeText(edge))?.some(({ to }) => to.startsWith(`${edge.to}.`)) ?? false;
  return edges.flatMap((edge): GraphEdge[] => {
    if (isConstruction(edge)) return [{ ...edge, kind: "call" }];
    return edge.kind === "call" && isImplied(edge) ? [] : [edge];
  });
}

export function isConstruction({ kind, how }: GraphEdge): boolean {
  return kind === "dispatch" && how === "constructor";
}

/** The methods of the same name in the classes that `family` gives for this method's class. */
export function namesakes(graph: Graph, method: GraphNode, family: typeof basesOf): GraphNode[] {
  const owner = graph.node(method.parent ?? "");
  if (method.kind !== "method" || !owner) return [];
  return family(graph, owner).flatMap(({ id }) => graph.nodes({ parent: id, name: method.name }));
}
