// One file's links as flat rows, which cross between processes and into SQLite far faster than objects.
import type { FileLinks } from "../link-contract.ts";

/** The columns of each table after `owner`. */
export const COLUMNS = {
  nodes: ["id", "kind", "name", "parent", "file", "line", "json"],
  edges: ["kind", "source", "target", "file", "line", "how", "receiver"],
  unresolved: ["source", "name", "file", "line"],
  overrides: ["method", "base"],
};
export type OwnedTable = keyof typeof COLUMNS;

/** These hold an id or a path: here as an index into `names`, in the index as a key. */
export const NAME_COLUMNS = new Set(["id", "parent", "file", "source", "target", "receiver", "method", "base"]);

export type Cell = string | number | null;

export interface PackedLinks extends Record<OwnedTable, Cell[]> {
  /** The first is the file's own path. */
  names: string[];
  dependencies: string[];
}

export function packLinks(path: string, links: FileLinks): PackedLinks {
  const names = new Map([[path, 0]]);
  const named = (text: string | undefined): Cell => {
    if (text === undefined) return null;
    if (!names.has(text)) names.set(text, names.size);
    return names.get(text) ?? null;
  };
  const rows: Record<OwnedTable, Cell[]> = { nodes: [], edges: [], unresolved: [], overrides: [] };
  for (const node of links.nodes) {
    const { id, kind, name, parent, file, line = null } = node;
    rows.nodes.push(named(id), kind, name, named(parent), named(file), line, JSON.stringify(node));
  }
  for (const { kind, from, to, file, line, how, receiver } of links.edges) {
    rows.edges.push(kind, named(from), named(to), named(file), line, how, kind === "call" ? named(receiver) : null);
  }
  for (const { from, name, file, line } of links.unresolved) rows.unresolved.push(named(from), name, named(file), line);
  for (const { method, base } of links.overrides) rows.overrides.push(named(method), named(base));
  return { ...rows, names: [...names.keys()], dependencies: links.dependencies };
}
