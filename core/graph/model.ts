// The graph's vocabulary. `codecarto export` prints these shapes, so fields may be added but never changed.
import type { FileLabel } from "../source/labels.ts";

export type { FileLabel };

export interface GraphFile {
  path: string;
  /** Also set for languages that are listed and searched but not parsed. */
  language: string;
  lines: number;
  status: "parsed" | "partial" | "skipped";
  reason?: string;
  labels?: FileLabel[];
}

export type CodeKind = "module" | "class" | "function" | "method" | "program" | "paragraph";
export type EntryKind = "route" | "command" | "job" | "transaction" | "subscription";
export type StoreKind = "table" | "dataset" | "queue";
export type NodeKind = CodeKind | EntryKind | StoreKind | "screen" | "external";

export type Visibility = "public" | "protected" | "internal" | "private";

export interface GraphNode {
  /** Survives line shifts. A file's module node has the file's path as its id. */
  id: string;
  kind: NodeKind;
  name: string;
  parent?: string;
  /** Absent on external nodes, with the lines. */
  file?: string;
  /** The line of the name. */
  line?: number;
  endLine?: number;
  signature?: string;
  visibility?: Visibility;
  /** Reachable from other files by import. */
  exported?: boolean;
  async?: boolean;
}

export type EdgeKind = "import" | "call" | "dispatch" | "extends" | "starts" | "read" | "write" | "shows";

export interface GraphEdge {
  kind: EdgeKind;
  from: string;
  to: string;
  file: string;
  /** For a call, the line of the callee's name. */
  line: number;
  /** The rule that found the edge, such as `scope`, `import` or `receiver-type`. */
  how: string;
}

/** A call whose target no rule could prove. */
export interface UnresolvedCall {
  from: string;
  name: string;
  file: string;
  line: number;
}
