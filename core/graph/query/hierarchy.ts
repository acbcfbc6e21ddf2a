// Classes above and below a class, and the methods that replace one another there.
import type { Graph } from "../graph.ts";
import type { GraphNode } from "../model.ts";
import { nodeOf } from "./symbols.ts";

const CONSTRUCTORS = ["constructor", "__init__", "__new__", "__construct", "initialize"];

export function isConstructorName(name: string): boolean {
  return CONSTRUCTORS.includes(name);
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
    .filter(({ name }) => name === type.name || isConstructorName(name));
}

/** The methods of the same name in the classes that `family` gives for this method's class. */
export function namesakes(graph: Graph, method: GraphNode, family: typeof basesOf): GraphNode[] {
  const owner = graph.node(method.parent ?? "");
  if (method.kind !== "method" || !owner) return [];
  return family(graph, owner).flatMap(({ id }) => graph.nodes({ parent: id, name: method.name }));
}
