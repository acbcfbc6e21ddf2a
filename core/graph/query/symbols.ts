// How answers name a node and its place.
import { oneLine, shorten } from "../../support/text.ts";
import type { Graph } from "../graph.ts";
import type { GraphNode, NodeKind } from "../model.ts";

const SIGNATURE_WIDTH = 140;
/** Other names, such as a table's or a route's, mean the same wherever they are declared. */
const SCOPED: NodeKind[] = ["class", "function", "method", "paragraph"];

export interface Place {
  file: string;
  line: number;
}

export interface SymbolRef {
  id: string;
  kind: NodeKind;
  /** With its enclosing classes and functions: `Repo.save`. */
  name: string;
  file?: string;
  line?: number;
  endLine?: number;
}

/** The node's enclosing definitions, innermost first, up to and including its module. */
export function ancestorsOf(graph: Graph, node: GraphNode): GraphNode[] {
  const parent = node.parent === undefined ? undefined : graph.node(node.parent);
  return parent ? [parent, ...ancestorsOf(graph, parent)] : [];
}

export function qualifiedName(graph: Graph, node: GraphNode): string {
  if (node.kind === "module") return node.file ?? node.name;
  if (node.kind === "external") return node.id.replace(/^external:/, "");
  if (!SCOPED.includes(node.kind)) return node.name;
  const owners = ancestorsOf(graph, node).filter(({ kind }) => kind !== "module");
  return [...owners.reverse(), node].map(({ name }) => name).join(".");
}

export function referTo(graph: Graph, node: GraphNode): SymbolRef {
  const { id, kind, file, line, endLine } = node;
  return { id, kind, name: qualifiedName(graph, node), file, line, endLine };
}

/** The node at one end of an edge. */
export function nodeOf(graph: Graph, id: string): GraphNode {
  return graph.node(id) ?? { id, kind: "external", name: id };
}

/** The node and everything defined inside it. */
export function withMembers(graph: Graph, node: GraphNode): GraphNode[] {
  return [node, ...graph.nodes({ parent: node.id }).flatMap((member) => withMembers(graph, member))];
}

/** The innermost of a file's definitions that holds the line. */
export function definitionAt(nodes: GraphNode[], line: number): GraphNode | undefined {
  return nodes.findLast((node) => node.kind !== "module" && (node.line ?? 0) <= line && line <= (node.endLine ?? 0));
}

/** A node without a file, such as a table or a library's function, is given by its kind. */
export function placeText({ file, line, kind }: Partial<Place> & { kind?: string }): string {
  return file === undefined ? `(${kind === "external" ? "library" : kind})` : `${file}:${line ?? 1}`;
}

/** A module's name is its path, which the place beside it already gives. */
export function nameText({ kind, name }: SymbolRef): string {
  return kind === "module" ? "(top level)" : name;
}

export function symbolText(symbol: SymbolRef): string {
  return `${nameText(symbol)} ${placeText(symbol)}`;
}

/** Some languages' signatures hold the name, and some only what follows it. */
export function signatureText(name: string, signature = ""): string {
  const written = shorten(oneLine(signature), SIGNATURE_WIDTH);
  return written.includes(name) ? written : `${name}${/^\w/.test(written) ? " " : ""}${written}`;
}
