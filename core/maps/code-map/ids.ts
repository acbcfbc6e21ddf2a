// The code map's ids. Each depends on its own node's path and name alone, so other code cannot move it.
import type { Graph } from "../../graph/graph.ts";
import type { GraphNode, NodeKind } from "../../graph/model.ts";
import { qualifiedName } from "../../graph/query/symbols.ts";
import { hashOf } from "../../support/hash.ts";

const PREFIXES: Partial<Record<NodeKind, string>> = {
  module: "M",
  class: "C",
  program: "C",
  job: "C",
  function: "F",
  method: "F",
  paragraph: "F",
};
export const KINDS_WITH_IDS = Object.keys(PREFIXES) as NodeKind[];

const LONGEST_SLUG = 48;
const HASH_DIGITS = 6;

/** A slug is for the reader. The hash tells apart what it cannot: namesakes, overloads, other alphabets. */
export function idOf(graph: Graph, node: GraphNode): string {
  const name = node.kind === "module" ? node.id.replace(/\.\w+$/, "") : qualifiedName(graph, node);
  const words = name
    .replace(/([a-z\d])([A-Z][a-z])/g, "$1-$2")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const slug = (words ?? []).join("-");
  const short = slug.length > LONGEST_SLUG ? slug.slice(-LONGEST_SLUG).replace(/^[^-]*-/, "") : slug;
  return [PREFIXES[node.kind], short, hashOf(node.id).slice(0, HASH_DIGITS)].filter(Boolean).join("-");
}
