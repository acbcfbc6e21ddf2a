// What one node does by itself, from its edges and its text.
import type { FunctionDetail } from "../../languages/detail/model.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Graph } from "../graph.ts";
import type { GraphEdge, GraphNode, NodeKind } from "../model.ts";
import type { EffectKind, Verdict } from "./catalogue.ts";
import { classifyCall } from "./classify.ts";

const STORE_EFFECTS: Partial<Record<NodeKind, EffectKind>> = { table: "database", dataset: "file", queue: "network" };

export interface LibraryCall {
  /** In full, as the import spells it. */
  name: string;
  line: number;
  effect: Verdict;
}

export interface OwnEffect {
  kind: EffectKind;
  /** The library call, or the write or read, that shows it. */
  shownBy: string;
  file: string;
  line: number;
}

/** Something whose effects cannot be known. */
export interface Gap {
  reason: "unresolved call" | "uncatalogued library call" | "unread body" | "beyond the search limit";
  name: string;
  file: string;
  line: number;
}

export interface OwnFacts {
  libraryCalls: LibraryCall[];
  effects: OwnEffect[];
  gaps: Gap[];
  callees: { node: GraphNode; edge: GraphEdge }[];
}

/** `bodies` are the node's own and those of the anonymous functions in it, whose calls the graph gives to the node. */
export function findOwnFacts(graph: Graph, node: GraphNode, bodies: FunctionDetail[]): OwnFacts {
  const { id, name, file = "", line = 1 } = node;
  const language = graph.file(file)?.language ?? "";
  const facts: OwnFacts = { libraryCalls: [], effects: effectsInText(file, bodies), gaps: [], callees: [] };
  for (const edge of graph.edges({ from: id, kinds: ["call", "dispatch", "read", "write"] })) {
    const target = graph.node(edge.to);
    const store = target && STORE_EFFECTS[target.kind];
    if (store)
      facts.effects.push({ kind: store, shownBy: `${edge.kind} ${target.name}`, file: edge.file, line: edge.line });
    else if (edge.to.startsWith("http:"))
      facts.effects.push({ kind: "network", shownBy: `request to ${target?.name}`, file, line: edge.line });
    else if (edge.to.startsWith("env:")) continue;
    else if (target?.kind === "external") addLibraryCall(facts, language, edge);
    else if (target) facts.callees.push({ node: target, edge });
  }
  for (const call of graph.unresolved({ from: id }))
    facts.gaps.push({ reason: "unresolved call", name: call.name, file, line: call.line });
  // A class that is called has no constructor of its own, and so no body to read.
  const isUnread = bodies.length === 0 ? node.kind !== "class" : bodies.some((body) => body.syntaxErrorLine);
  if (isUnread) facts.gaps.push({ reason: "unread body", name, file, line });
  facts.effects.sort((a, b) => a.line - b.line);
  return facts;
}

function addLibraryCall(facts: OwnFacts, language: string, { to, file, line }: GraphEdge): void {
  const name = to.replace(/^external:/, "");
  const effect = classifyCall(language, name);
  facts.libraryCalls.push({ name, line, effect });
  if (effect === "unknown") facts.gaps.push({ reason: "uncatalogued library call", name, file, line });
  else if (effect !== "none") facts.effects.push({ kind: effect, shownBy: name, file, line });
}

function effectsInText(file: string, bodies: FunctionDetail[]): OwnEffect[] {
  const writes = uniqueBy(
    bodies.flatMap(({ writes }) => writes),
    ({ target, line }) => `${line} ${target}`,
  );
  return writes.map(({ target, line }) => ({ kind: "global", shownBy: `write ${target}`, file, line }));
}
