// What the index and the linker know of each other.
import type { FileFacts } from "../languages/facts.ts";
import type { GraphEdge, GraphNode, UnresolvedCall } from "./model.ts";

/** All that the linker may learn about a repository. It touches no file itself. */
export interface Corpus {
  /** Every listed file, parsed or not, sorted. */
  paths(): readonly string[];
  has(path: string): boolean;
  facts(path: string): FileFacts | undefined;
  /** The files whose facts list `key` under `provides`, sorted. */
  providers(key: string): readonly string[];
  /** For settings that steer linking, such as `tsconfig.json` and `go.mod`. */
  text(path: string): string | undefined;
}

/**
 * A question that a file's links depend on, asked directly or through a remembered answer.
 * The file is linked again when the answer changes: for `facts`, when that file's outward hash does.
 * A file that only gains top-level names is an exception: it concerns just those that found such a name lacking.
 */
export type Dependency =
  "paths" | `has:${string}` | `facts:${string}` | `providers:${string}` | `text:${string}` | `lacks:${string}`;

export interface LinkedEdge extends GraphEdge {
  /** On a call that an override could receive: the class that the receiver is known to have. */
  receiver?: string;
}

export interface FileLinks {
  /** The file's own nodes, and the nodes without a file that its edges lead to. */
  nodes: GraphNode[];
  edges: LinkedEdge[];
  /** This file's methods and the inherited ones that they replace; the graph derives dispatch edges from these. */
  overrides: { method: string; base: string }[];
  unresolved: UnresolvedCall[];
  dependencies: Dependency[];
}

export interface Linker {
  /** The result depends on the corpus alone, never on which files were linked before. */
  link(path: string): FileLinks;
}
