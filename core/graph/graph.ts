import type { EdgeKind, GraphEdge, GraphFile, GraphNode, NodeKind, UnresolvedCall } from "./model.ts";

/**
 * A consistent, read-only view of a fresh index. Filters combine with "and"; without one, everything is returned.
 * The order is the same for the same source: by file, then line.
 */
export interface Graph {
  files(): GraphFile[];
  file(path: string): GraphFile | undefined;
  node(id: string): GraphNode | undefined;
  nodes(filter?: { name?: string; file?: string; parent?: string; kinds?: NodeKind[] }): GraphNode[];
  /** External nodes and others that stand in no file; `nodes` gives them last. */
  nodesWithoutFile(): GraphNode[];
  edges(filter?: { from?: string; to?: string; file?: string; kinds?: EdgeKind[] }): GraphEdge[];
  unresolved(filter?: { from?: string; name?: string; file?: string }): UnresolvedCall[];
  /** How many edges lead from one file to nodes of another, for whole-repository views. */
  fileLinks(): { from: string; to: string; kind: EdgeKind; count: number }[];
  /** How many edges arrive at each node that has any. */
  fanIn(): Map<string, number>;
  counts(): { files: number; nodes: number; edges: number; unresolved: number };
  /** Changes whenever a file does, and with it perhaps the graph. */
  fingerprint(): string;
}
