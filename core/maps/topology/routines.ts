// Every function, method and paragraph, measured.
import { type FileDetails, pairBodies } from "../../graph/bodies.ts";
import type { Graph } from "../../graph/graph.ts";
import type { GraphEdge, GraphNode, NodeKind } from "../../graph/model.ts";
import { roleAt } from "../../graph/query/files.ts";
import type { LineReader } from "../../graph/query/line-reader.ts";
import { placeText, qualifiedName } from "../../graph/query/symbols.ts";
import { groupBy, sumOf, uniqueBy } from "../../support/collections.ts";
import type { Routine } from "./model.ts";
import { unitOf } from "./units.ts";

export const ROUTINE_KINDS: NodeKind[] = ["function", "method", "paragraph"];

const COBOL_DECISION = /(?<![\w-])(IF|WHEN|UNTIL|GO\s+TO|AT\s+END|INVALID\s+KEY)(?![\w-])/gi;
const COBOL_COMMENT = /^(.{6}[*/]|\s*\*>)/;

/** `details` has an entry for every unit. */
export function routinesOf(graph: Graph, read: LineReader, details: Map<string, FileDetails>): Routine[] {
  const byUnit = groupBy(graph.nodes({ kinds: ROUTINE_KINDS }), ({ id }) => unitOf(graph, id));
  return [...details].flatMap(([unit, found]) => {
    const { byNode, failure } = pairBodies(graph, unit, found);
    return (byUnit.get(unit) ?? []).map((node): Routine => {
      const bodies = byNode.get(node.id) ?? [];
      const others = (edges: GraphEdge[]): number => edges.filter(({ from, to }) => from !== to).length;
      return {
        node,
        name: qualifiedName(graph, node),
        unit,
        bodies,
        bodyUnknown: bodies.length > 0 ? undefined : (failure ?? "it has no body"),
        complexity:
          node.kind === "paragraph"
            ? decisionsIn(graph, read, node)
            : sumOf(bodies, ({ complexity }) => complexity.cognitive),
        fanIn: others(callersOf(graph, node.id).filter(({ file }) => roleAt(graph, file) !== "test")),
        fanOut: others(calleesOf(graph, node.id)),
      };
    });
  });
}

/** One edge for each caller, a proven one if there is one. */
export function callersOf(graph: Graph, to: string): GraphEdge[] {
  const edges = graph.edges({ to, kinds: ["call", "dispatch", "starts"] });
  // Handing a function to a router is that route's edge over again.
  const routed = new Set(edges.filter(({ kind }) => kind === "starts").map(placeText));
  const distinct = edges.filter((edge) => edge.how !== "callback" || !routed.has(placeText(edge)));
  return uniqueBy(provenFirst(distinct), ({ from }) => from);
}

/** One edge for each callee in the repository, tests aside. */
export function calleesOf(graph: Graph, from: string): GraphEdge[] {
  const edges = graph.edges({ from, kinds: ["call", "dispatch", "starts"] }).filter(({ to }) => {
    const file = graph.node(to)?.file;
    return file !== undefined && roleAt(graph, file) !== "test";
  });
  return uniqueBy(provenFirst(edges), ({ to }) => to);
}

export function isProven({ kind, how }: GraphEdge): boolean {
  return kind !== "dispatch" || how === "constructor";
}

function provenFirst(edges: GraphEdge[]): GraphEdge[] {
  return edges.sort((a, b) => Number(isProven(b)) - Number(isProven(a)));
}

/** COBOL bodies are not analysed, so their branching words are counted. A section leaves out its paragraphs. */
function decisionsIn(graph: Graph, read: LineReader, { id, file = "", line = 1, endLine = line }: GraphNode): number {
  const [first] = graph.nodes({ parent: id, file });
  const code = read(file)
    .slice(line - 1, first?.line ? first.line - 1 : endLine)
    .filter((text) => !COBOL_COMMENT.test(text))
    .join("\n");
  return code.replace(/'[^'\n]*'|"[^"\n]*"/g, "").match(COBOL_DECISION)?.length ?? 0;
}
