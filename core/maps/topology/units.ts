// The graph folded to files: what each is, and what it uses.
import { posix } from "node:path";
import type { Graph } from "../../graph/graph.ts";
import type { GraphEdge, GraphFile, GraphNode, NodeKind } from "../../graph/model.ts";
import type { EntryPoint } from "../../graph/query/entry-points.ts";
import type { Entry, Unit, UnitEdge } from "./model.ts";

export const STORE_KINDS: NodeKind[] = ["table", "dataset", "queue"];
/** The domain of the members of an estate that belong with no others. */
export const UNCLUSTERED = "Other members";
const MAINFRAME = ["cobol", "jcl", "bms", "csd", "sysin"];

export function isMainframe({ language }: { language: string }): boolean {
  return MAINFRAME.includes(language);
}

/** A store or a screen: something that code uses, and that belongs to no file of code. */
export function isResource({ kind }: GraphNode): boolean {
  return kind === "screen" || STORE_KINDS.includes(kind);
}

/** The file that a node is part of. For a paragraph from a copybook, that is its program's. */
export function unitOf(graph: Graph, id: string): string | undefined {
  const node = graph.node(id);
  return node?.kind === "paragraph" && node.parent ? unitOf(graph, node.parent) : node?.file;
}

/** A file with its folder. */
export function shortPath(path: string): string {
  return path.split("/").slice(-2).join("/");
}

export function describeUnit(graph: Graph, file: GraphFile): Omit<Unit, "domain"> {
  const { path, language, lines } = file;
  const [main] = graph.nodes({ file: path, kinds: ["program", "job"] });
  const unit = { id: path, name: posix.basename(path), language, lines };
  if (language === "sql") return { ...unit, kind: "part" };
  if (!isMainframe(file)) return { ...unit, kind: "module" };
  if (!main) return { ...unit, kind: "part" };
  return { ...unit, name: main.name, kind: main.kind === "job" ? "job" : "module" };
}

/** Edges that leave one of `units`. They may lead to a file outside them. */
export function unitEdges(graph: Graph, units: Set<string>): UnitEdge[] {
  const edges = new Map<string, UnitEdge>();
  for (const edge of graph.edges()) {
    const from = unitOf(graph, edge.from);
    if (!from || !units.has(from)) continue;
    const { kind, file, line } = edge;
    for (const to of endsOf(graph, edge)) {
      if (to === from) continue;
      const key = `${from}\0${to}\0${kind}`;
      const known = edges.get(key);
      if (known) known.count++;
      else edges.set(key, { from, to, kind, count: 1, file, line });
    }
  }
  return [...edges.values()];
}

function endsOf(graph: Graph, { to, how }: GraphEdge): string[] {
  const target = graph.node(to);
  // Making an instance is also a call of the class.
  if (!target || how === "constructor") return [];
  if (isResource(target)) return [to];
  return target.kind === "transaction" ? startedUnits(graph, to) : [unitOf(graph, to) ?? []].flat();
}

function startedUnits(graph: Graph, from: string): string[] {
  return [...new Set(graph.edges({ from, kinds: ["starts"] }).flatMap(({ to }) => unitOf(graph, to) ?? []))];
}

export function entryOf(graph: Graph, entry: EntryPoint): Entry {
  const started = entry.id && entry.kind !== "job" ? startedUnits(graph, entry.id) : [];
  return { ...entry, units: started.length > 0 || entry.kind === "transaction" ? started : [entry.file] };
}
