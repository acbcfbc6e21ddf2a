// What matters most in a repository, judged by what its own code depends on.
import { groupBy, sumOf } from "../../support/collections.ts";
import type { Graph } from "../graph.ts";
import type { EdgeKind, GraphNode } from "../model.ts";
import { ownSource, perGraph } from "./files.ts";

/** Dispatch runs from a base class to its users, against the grain, and a store belongs to no one file. */
const DEPENDING: EdgeKind[] = ["import", "call", "extends", "starts"];
const DAMPING = 0.85;
const ITERATIONS = 20;
const LEAK = 6;
const TYPICAL_LINES = 200;

export interface FileDependency {
  from: string;
  to: string;
  /** Imports, calls and other proven edges. */
  count: number;
}

export const fileLinks = perGraph((graph) => graph.fileLinks());

/** Which own source file uses which. */
export const fileDependencies = perGraph((graph): FileDependency[] => {
  const own = new Set(ownSource(graph).map(({ path }) => path));
  const links = fileLinks(graph).filter(
    ({ from, to, kind }) => DEPENDING.includes(kind) && from !== to && own.has(from) && own.has(to),
  );
  return sumDependencies(links);
});

/** One entry for each pair, with the counts added. */
export function sumDependencies(links: FileDependency[]): FileDependency[] {
  const sums = new Map<string, FileDependency>();
  for (const { from, to, count } of links) {
    const key = `${from}\0${to}`;
    sums.set(key, { from, to, count: count + (sums.get(key)?.count ?? 0) });
  }
  return [...sums.values()];
}

/**
 * PageRank, in which large things start with more, so that size decides where there are no edges.
 * Part of each rank goes nowhere, or a helper that one central file uses would outrank that file.
 */
export function rankByUse(
  things: { path: string; lines: number }[],
  dependencies: FileDependency[],
): Map<string, number> {
  const typicalLines = Math.max(TYPICAL_LINES, sumOf(things, ({ lines }) => lines) / things.length);
  const restart = new Map(things.map(({ path, lines }) => [path, 1 + lines / typicalLines]));
  const outgoing = groupBy(dependencies, ({ from }) => from);
  let ranks = restart;
  for (let round = 0; round < ITERATIONS; round++) {
    const next = new Map(restart);
    for (const [from, links] of outgoing) {
      const share = (DAMPING * (ranks.get(from) ?? 0)) / (LEAK + sumOf(links, ({ count }) => Math.sqrt(count)));
      for (const { to, count } of links) next.set(to, (next.get(to) ?? 0) + share * Math.sqrt(count));
    }
    ranks = next;
  }
  // Merely existing earns nothing, so a folder of many small files is not central for their number.
  return new Map([...ranks].map(([path, rank]) => [path, rank - 1]));
}

export const fileRanks = perGraph((graph) => rankByUse(ownSource(graph), fileDependencies(graph)));

export const fanIn = perGraph((graph) => graph.fanIn());

/** Counting a symbol's users takes a query, so only this many of the most used are counted. */
const CANDIDATES = 600;

export interface CentralSymbol {
  node: GraphNode;
  /** How many other files of own source call or extend it. */
  users: number;
}

/** The symbols that the most own source files depend on. Tests do not count, or every fixture would win. */
export function centralSymbols(graph: Graph, within: Set<string>): CentralSymbol[] {
  const own = fileRanks(graph);
  const found: CentralSymbol[] = [];
  for (const [id] of [...fanIn(graph)].sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1))) {
    if (found.length === CANDIDATES) break;
    const node = graph.node(id);
    if (!node?.file || ["module", "paragraph"].includes(node.kind) || !own.has(node.file) || !within.has(node.file))
      continue;
    // Callers know a closure by the name of whatever it was assigned to.
    if (graph.node(node.parent ?? "")?.kind === "function") continue;
    const files = graph.edges({ to: id, kinds: ["call", "extends"] }).map(({ file }) => file);
    found.push({ node, users: new Set(files.filter((file) => file !== node.file && own.has(file))).size });
  }
  return found.filter(({ users }) => users > 0).sort((a, b) => b.users - a.users);
}
