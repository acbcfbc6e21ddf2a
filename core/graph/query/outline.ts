// What a folder or a file holds, most central first.
import { groupBy, sumOf, uniqueBy } from "../../support/collections.ts";
import type { Graph } from "../graph.ts";
import type { GraphFile, GraphNode, NodeKind } from "../model.ts";
import { fanIn, fileRanks } from "./centrality.ts";
import { byChildFolder, byInterest, folderOf, linesOf, ROLES, type Role, roleOf } from "./files.ts";

const MOST_SYMBOLS = 6;

export interface FolderOutline {
  path: string;
  files: number;
  lines: number;
  /** How many of its files are own source, tests and so on. */
  roles: Partial<Record<Role, number>>;
}

export interface FileOutline {
  path: string;
  lines: number;
  role: Role;
  /** Why a file of code has no symbols, or any file no text. */
  note?: string;
  /** Its most used top-level definitions. */
  symbols: { name: string; line?: number }[];
  moreSymbols: number;
}

export interface SymbolOutline {
  id: string;
  kind: NodeKind;
  name: string;
  line?: number;
  endLine?: number;
  signature?: string;
  /** How many definitions enclose it. */
  depth: number;
  /** How many edges arrive at it. */
  uses: number;
}

export function outlineFolder(path: string, files: GraphFile[]): FolderOutline {
  const groups = groupBy(files, roleOf);
  const roles = Object.fromEntries(
    ROLES.flatMap((role) => (groups.has(role) ? [[role, groups.get(role)?.length]] : [])),
  );
  return { path, files: files.length, lines: linesOf(files), roles };
}

/** A chain of folders with nothing else in them counts as one. */
export function subfolders(graph: Graph, folder: string, files: GraphFile[]): FolderOutline[] {
  const rankOf = (members: GraphFile[]): number => sumOf(members, ({ path }) => fileRanks(graph).get(path) ?? 0);
  return byChildFolder(folder, files)
    .sort((a, b) => rankOf(b) - rankOf(a))
    .map((members) => outlineFolder(folderOf(members), members));
}

export function mostCentralFirst(graph: Graph, files: GraphFile[]): GraphFile[] {
  const rankOf = ({ path }: GraphFile): number => fileRanks(graph).get(path) ?? 0;
  const ranked = files.toSorted((a, b) => rankOf(b) - rankOf(a));
  return byInterest(graph, ranked, ({ path }) => path);
}

export function outlineFile(graph: Graph, file: GraphFile, limit: number = MOST_SYMBOLS): FileOutline {
  const { path, lines } = file;
  const role = roleOf(file);
  const tops: (SymbolOutline & { weight: number })[] = [];
  for (const symbol of limit > 0 ? outlineSymbols(graph, path) : []) {
    if (symbol.depth === 0) tops.push({ ...symbol, weight: 0 });
    const top = tops.at(-1);
    // Size breaks ties, which puts a file's main class before its helpers.
    if (top) top.weight += symbol.uses + ((symbol.endLine ?? 0) - (symbol.line ?? 0)) / lines;
  }
  const ranked = uniqueBy(
    tops.sort((a, b) => b.weight - a.weight),
    ({ name }) => name,
  );
  const symbols = ranked.slice(0, limit);
  return {
    path,
    lines,
    role,
    note: noteOn(file),
    symbols: symbols.map(({ name, line }) => ({ name, line })),
    moreSymbols: ranked.length - symbols.length,
  };
}

function noteOn({ status, reason }: GraphFile): string | undefined {
  if (status === "partial") return "parsed in part";
  return reason === "not code" ? undefined : reason;
}

/** In the order of the source, each definition before its members. */
export function outlineSymbols(graph: Graph, file: string): SymbolOutline[] {
  const nodes = graph.nodes({ file }).filter(({ kind }) => kind !== "module");
  const ids = new Set(nodes.map(({ id }) => id));
  const members = groupBy(nodes, ({ parent = "" }) => (ids.has(parent) ? parent : ""));
  // Copied text, such as a copybook's paragraph, is a node in each program that copies it.
  const copiesIn = (parent: string): GraphNode[][] => [
    ...groupBy(members.get(parent) ?? [], ({ name, line }) => `${line} ${name}`).values(),
  ];
  const below = (parent: string, depth: number): SymbolOutline[] =>
    copiesIn(parent).flatMap((copies) => {
      const uses = sumOf(copies, ({ id }) => fanIn(graph).get(id) ?? 0);
      return copies
        .slice(0, 1)
        .flatMap(({ id, kind, name, line, endLine, signature }) => [
          { id, kind, name, line, endLine, signature, depth, uses },
          ...below(id, depth + 1),
        ]);
    });
  return below("", 0);
}
