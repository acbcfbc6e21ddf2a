// Groups a repository's own source into as many folders as a newcomer can hold in mind.
import { compareText } from "../../support/collections.ts";
import type { Graph } from "../graph.ts";
import type { GraphFile } from "../model.ts";
import { type FileDependency, fileDependencies, rankByUse, sumDependencies } from "./centrality.ts";
import { byChildFolder, folderOf, linesOf, ownSource } from "./files.ts";

const MOST_MODULES = 30;
/** A folder holding more than this share of all lines is split. */
const LARGE_SHARE = 0.15;
/** A subfolder holding less stays with its parent. */
const SMALL_SHARE = 0.02;
/** The children of the folder that holds most of the code are its architecture, so they may be as small as this. */
const TINY_SHARE = 0.005;
const TRUNK_SHARE = 0.5;

export interface Module {
  /** A folder, or `.`. The module holds the files below it that no deeper module holds. */
  path: string;
  files: string[];
  lines: number;
}

/** Most central first. Every file of own, non-test source is in exactly one module. */
export function listModules(graph: Graph, files: GraphFile[] = ownSource(graph)): Module[] {
  const modules = partition(files).map((group) => ({
    path: folderOf(group) || ".",
    files: group.map(({ path }) => path).sort(compareText),
    lines: linesOf(group),
  }));
  const ranks = rankByUse(modules, moduleDependencies(graph, modules));
  return modules.sort((a, b) => (ranks.get(b.path) ?? 0) - (ranks.get(a.path) ?? 0) || compareText(a.path, b.path));
}

/** Splits the largest group into its subfolders until none is large or there is no more room. */
function partition(files: GraphFile[]): GraphFile[][] {
  const total = linesOf(files);
  const open = files.length > 0 ? [files] : [];
  const settled: GraphFile[][] = [];
  for (let largest = open.shift(); largest; largest = open.shift()) {
    const others = open.length + settled.length;
    const isLarge = linesOf(largest) > total * LARGE_SHARE;
    const subfolders = isLarge ? subfoldersOf(largest, total).slice(0, MOST_MODULES - others - 1) : [];
    const moved = new Set(subfolders.flat());
    const rest = largest.filter((file) => !moved.has(file));
    if (rest.length > 0) settled.push(rest);
    open.push(...subfolders);
    open.sort((a, b) => linesOf(b) - linesOf(a));
  }
  return withoutScraps(settled, total);
}

/** Splitting leaves stray files behind. They join the nearest group above them, or else one another. */
function withoutScraps(groups: GraphFile[][], total: number): GraphFile[][] {
  const isScrap = (group: GraphFile[]): boolean => linesOf(group) < total * TINY_SHARE && group.length < 3;
  if (linesOf(groups.filter(isScrap).flat()) > total * SMALL_SHARE) return groups;
  const kept = groups.filter((group) => !isScrap(group)).map((files) => ({ folder: folderOf(files), files }));
  const strays: GraphFile[] = [];
  for (const file of groups.filter(isScrap).flat()) {
    const above = kept.filter(({ folder }) => folder === "" || file.path.startsWith(`${folder}/`));
    (above.sort((a, b) => b.folder.length - a.folder.length)[0]?.files ?? strays).push(file);
  }
  return [...kept.map(({ files }) => files), strays].filter(({ length }) => length > 0);
}

/** Largest first. Small ones count only when, like the packages of a monorepo, they are large together. */
function subfoldersOf(files: GraphFile[], total: number): GraphFile[][] {
  const all = byChildFolder(folderOf(files), files).sort((a, b) => linesOf(b) - linesOf(a));
  if (linesOf(files) <= total * TRUNK_SHARE) return all.filter((child) => linesOf(child) >= total * SMALL_SHARE);
  const tiny = all.filter((child) => linesOf(child) < total * TINY_SHARE);
  return linesOf(tiny.flat()) > total * LARGE_SHARE ? all : all.slice(0, all.length - tiny.length);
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
