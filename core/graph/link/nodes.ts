import type { FileFacts } from "../../languages/facts.ts";
import type { GraphNode } from "../model.ts";

export function moduleNode(path: string, lines: number): GraphNode {
  return { id: path, kind: "module", name: path.slice(path.lastIndexOf("/") + 1), file: path, line: 1, endLine: lines };
}

/** The file's module node and the nodes of its definitions. It needs no other file. */
export function nodesOf(path: string, { definitions, lines }: FileFacts): GraphNode[] {
  const nodes = [moduleNode(path, lines)];
  const nearest: string[] = [];
  for (const definition of definitions) {
    const { kind, name, line, endLine, signature, visibility, exported, async } = definition;
    const parent = nearest[definition.parent ?? -1] ?? path;
    const id = definition.id === undefined ? undefined : `${path}#${definition.id}`;
    nearest.push(id ?? parent);
    if (id === undefined) continue;
    const node: GraphNode = {
      id,
      kind: kind === "function" || kind === "method" ? kind : "class",
      name,
      parent,
      file: path,
      line,
      endLine,
    };
    if (signature) node.signature = signature;
    if (visibility) node.visibility = visibility;
    if (exported) node.exported = true;
    if (async) node.async = true;
    nodes.push(node);
  }
  return nodes;
}

/** The name is a function of the id, so that every file describes the node alike. */
export function externalNode(id: string): GraphNode {
  const path = id.slice(id.indexOf(":") + 1);
  const last = /\.([\p{L}\p{N}_$]+)$/u.exec(path)?.[1];
  return { id, kind: "external", name: last && !/^(?:js|json|css|io|h|hpp)$/.test(last) ? last : path };
}
