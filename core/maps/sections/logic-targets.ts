import type { GraphNode } from "../../graph/model.ts";
import { qualifiedName } from "../../graph/query/symbols.ts";
import { citeNode, escaped, table } from "../markdown.ts";
import type { MapFacts } from "./section.ts";

const MOST_TARGETS = 20;

const lengthOf = ({ line = 0, endLine = 0 }: GraphNode): number => endLine - line + 1;

export function logicTargets({ graph, survey, read }: MapFacts): string[] {
  const rows = survey.modules
    .flatMap(({ files }) => files.flatMap((file) => graph.nodes({ file, kinds: ["function", "method"] })))
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, MOST_TARGETS)
    .map((node) => [escaped(qualifiedName(graph, node)), lengthOf(node), citeNode(read, node)]);
  if (rows.length === 0) return ["No function was found."];
  return ["The longest functions.", table(["Function", "Lines", "Defined at"], rows)];
}
