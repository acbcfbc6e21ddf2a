// Everything that the graph connects to one symbol.
import { groupBy } from "../../../support/collections.ts";
import type { Graph } from "../../graph.ts";
import type { GraphEdge, GraphNode, UnresolvedCall } from "../../model.ts";
import { byInterest } from "../files.ts";
import {
  basesOf,
  constructorsOf,
  isConstruction,
  isConstructor,
  namesakes,
  subclassesOf,
  withConstructorCalls,
} from "../hierarchy.ts";

export interface Relations {
  members: GraphNode[];
  /** Also imports of a file, and reads and writes of a store. */
  callers: GraphEdge[];
  possibleCallers: GraphEdge[];
  /** Calls of its name, anywhere, that have no proven target. */
  unresolvedCallers: UnresolvedCall[];
  /** The edges to each target, in the order of the source. */
  callees: GraphEdge[][];
  possibleCallees: GraphEdge[][];
  library: GraphEdge[][];
  unresolvedCallees: UnresolvedCall[][];
  /** Of a class its base classes; of a method those that it overrides. */
  bases: GraphNode[];
  /** Of a class its subclasses; of a method its overrides. */
  derived: GraphNode[];
}

export function relationsOf(graph: Graph, node: GraphNode): Relations {
  const ownFirst = <Item extends { file?: string }>(items: Item[]): Item[] =>
    byInterest(graph, items, ({ file }) => file);
  // In Java and its kin a call goes straight to the constructor, past the class.
  const toConstructors = constructorsOf(graph, node).flatMap(({ id }) => graph.edges({ to: id }));
  const incoming = [
    ...withConstructorCalls(graph.edges({ to: node.id })),
    ...toConstructors.filter((edge) => !isConstruction(edge)),
  ];
  const outgoing = withConstructorCalls(graph.edges({ from: node.id })).filter(({ kind }) => kind !== "extends");
  const targets = [...groupBy(outgoing, ({ to, kind }) => `${kind} ${to}`).values()];
  const sortOf = ([edge]: GraphEdge[]): string =>
    graph.node(edge?.to ?? "")?.kind === "external" ? "library" : edge?.kind === "dispatch" ? "possible" : "proven";
  const sorted = groupBy(targets, sortOf);
  const isClass = node.kind === "class";
  return {
    members: graph.nodes({ parent: node.id }),
    callers: ownFirst(incoming.filter(({ kind }) => kind !== "dispatch" && kind !== "extends")),
    possibleCallers: ownFirst(incoming.filter(({ kind }) => kind === "dispatch")),
    unresolvedCallers: unresolvedCallsOf(graph, node),
    callees: sorted.get("proven") ?? [],
    possibleCallees: byInterest(graph, sorted.get("possible") ?? [], ([edge]) => graph.node(edge?.to ?? "")?.file),
    library: sorted.get("library") ?? [],
    unresolvedCallees: [...groupBy(graph.unresolved({ from: node.id }), ({ name }) => name).values()],
    bases: isClass ? basesOf(graph, node) : namesakes(graph, node, basesOf),
    derived: ownFirst(isClass ? subclassesOf(graph, node) : namesakes(graph, node, subclassesOf)),
  };
}

/** A constructor is called by the name of its class. */
export function calledAs(graph: Graph, node: GraphNode): string {
  if (node.kind === "module") return node.id;
  const owner = isConstructor(node) ? graph.node(node.parent ?? "") : undefined;
  return owner?.kind === "class" ? owner.name : node.name;
}

export function unresolvedCallsOf(graph: Graph, node: GraphNode): UnresolvedCall[] {
  return byInterest(graph, graph.unresolved({ name: calledAs(graph, node) }), ({ file }) => file);
}
