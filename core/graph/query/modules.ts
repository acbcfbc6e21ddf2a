// Groups a repository's own source into as many folders as a newcomer can hold in mind.
import { groupBy, sumOf } from "../../support/collections.ts";
import type { Graph } from "../graph.ts";
import type { GraphFile } from "../model.ts";
import { type FileDependency, fileDependencies, fileRanks, sumDependencies } from "./centrality.ts";
import { childFolder, commonFolder, ownSource } from "./files.ts";

const FEWEST_MODULES = 5;
const MOST_MODULES = 30;
/** A folder holding more than this share of all lines is worth splitting. */
const LARGE_SHARE = 0.15;
/** A subfolder holding less stays with its parent. */
const SMALL_SHARE = 0.005;

export interface Module {
  /** A folder, or `.`. The module holds the files below it that no deeper module holds. */
  path: string;
  files: string[];
  lines: number;
}

const linesOf = (files: GraphFile[]): number => sumOf(files, ({ lines }) => lines);

/** Most central first. Every file of own, non-test source is in exactly one module. */
export function listModules(graph: Graph, files: GraphFile[] = ownSource(graph)): Module[] {
  const ranks = fileRanks(graph);
  const rankOf = (module: Module): number => sumOf(module.files, (file) => ranks.get(file) ?? 0);
  return partition(files)
    .map((group) => {
      const paths = group.map(({ path }) => path);
      return { path: commonFolder(paths) || ".", files: paths, lines: linesOf(group) };
    })
    .sort((a, b) => rankOf(b) - rankOf(a) || (a.path < b.path ? -1 : 1));
}

/** Splits the largest group into its subfolders until none is large or there is no more room. */
function partition(files: GraphFile[]): GraphFile[][] {
  const total = linesOf(files);
  const open = files.length > 0 ? [files] : [];
  const settled: GraphFile[][] = [];
  for (let largest = open.shift(); largest; largest = open.shift()) {
    const others = open.length + settled.length;
    const worthSplitting = others + 1 < FEWEST_MODULES || linesOf(largest) > total * LARGE_SHARE;
    const subfolders = worthSplitting ? subfoldersOf(largest, total).slice(0, MOST_MODULES - others - 1) : [];
    const moved = new Set(subfolders.flat());
    const rest = largest.filter((file) => !moved.has(file));
    if (rest.length > 0) settled.push(rest);
    open.push(...subfolders);
    open.sort((a, b) => linesOf(b) - linesOf(a));
  }
  return settled;
}

/** Largest first. Small ones count only when, like the packages of a monorepo, they are large together. */
function subfoldersOf(files: GraphFile[], total: number): GraphFile[][] {
  const folder = commonFolder(files.map(({ path }) => path));
  const children = groupBy(files, ({ path }) => childFolder(folder, path));
  children.delete(undefined);
  const all = [...children.values()].sort((a, b) => linesOf(b) - linesOf(a));
  const small = all.filter((child) => linesOf(child) < total * SMALL_SHARE);
  return linesOf(small.flat()) > total * LARGE_SHARE ? all : all.slice(0, all.length - small.length);
}

/** Which module uses which, heaviest first. */
export function moduleDependencies(graph: Graph, modules: Module[]): FileDependency[] {
  const moduleOf = new Map(modules.flatMap(({ path, files }) => files.map((file) => [file, path] as const)));
  const links = fileDependencies(graph).flatMap((link) => {
    const [from, to] = [moduleOf.get(link.from), moduleOf.get(link.to)];
    return from && to && from !== to ? [{ from, to, count: link.count }] : [];
  });
  return sumDependencies(links).sort((a, b) => b.count - a.count);
}
