// Pairs a file's function nodes with what their text shows.
import type { FunctionDetail } from "../languages/detail/model.ts";
import { readFunctionDetails } from "../languages/detail/read.ts";
import { readSource } from "../source/read.ts";
import { describeError } from "../support/errors.ts";
import type { Graph } from "./graph.ts";
import type { GraphNode } from "./model.ts";

export interface FileBodies {
  /** For each node, its own body, then those of the functions inside it that have no node. */
  byNode: Map<string, FunctionDetail[]>;
  /** Why no body could be read. */
  failure?: string;
}

/** What a file's text shows, or why it shows nothing. */
export type FileDetails = { details: FunctionDetail[] } | { failure: string };

export function readBodies(repo: string, graph: Graph, file: string): FileBodies {
  const { text, skipped } = readSource(repo, file);
  const found = text === undefined ? { failure: `the file was skipped: ${skipped}` } : detailsIn(file, text);
  return pairBodies(graph, file, found);
}

export function detailsIn(file: string, text: string): FileDetails {
  try {
    const details = readFunctionDetails(file, text);
    return details ? { details } : { failure: "bodies in this language are not analysed" };
  } catch (error) {
    return { failure: `the file could not be analysed: ${describeError(error)}` };
  }
}

export function pairBodies(graph: Graph, file: string, found: FileDetails): FileBodies {
  if ("failure" in found) return { byNode: new Map(), failure: found.failure };
  return { byNode: pair(graph.nodes({ file, kinds: ["function", "method"] }), found.details) };
}

function pair(nodes: GraphNode[], details: FunctionDetail[]): FileBodies["byNode"] {
  const owners = new Map<FunctionDetail, string>();
  // Names come first, since several functions may share a line.
  for (const mustShareName of [true, false]) {
    const paired = new Set(owners.values());
    for (const node of nodes.filter(({ id }) => !paired.has(id))) {
      const own = details.find(
        (detail) => fits(node, detail) && !owners.has(detail) && (!mustShareName || detail.name === node.name),
      );
      if (own) owners.set(own, node.id);
    }
  }
  const byNode: FileBodies["byNode"] = new Map();
  const enclosing: (FunctionDetail[] | undefined)[] = [];
  for (const detail of details) {
    const id = owners.get(detail);
    const bodies = id === undefined ? enclosing[detail.depth - 1] : [];
    bodies?.push(detail);
    if (id !== undefined && bodies) byNode.set(id, bodies);
    enclosing[detail.depth] = bodies;
  }
  return byNode;
}

/** A function that is assigned to a variable may start below its name, and end above its statement's end. */
function fits({ line = 0, endLine = 0 }: GraphNode, detail: FunctionDetail): boolean {
  return detail.line >= line ? detail.endLine <= endLine : detail.endLine === endLine;
}
