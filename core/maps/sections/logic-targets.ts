// The functions whose logic most needs a reader.
import { plural } from "../../support/text.ts";
import type { MapFacts } from "../facts.ts";
import { citeNode, plainNames, table } from "../markdown.ts";
import type { Naming } from "./section.ts";

const MOST_TARGETS = 20;

export function logicTargets({ graph, topology, read }: MapFacts, naming: Naming = plainNames(graph)): string[] {
  const rows = topology.routines
    .filter(({ complexity }) => complexity > 0)
    .sort((a, b) => b.complexity - a.complexity)
    .slice(0, MOST_TARGETS)
    .map(({ node, complexity, bodies: [body] }) => [
      naming(node.id),
      complexity,
      body?.complexity.cyclomatic ?? "",
      body ? body.returns.length + body.throws.length : "",
      (node.endLine ?? 0) - (node.line ?? 0) + 1,
      citeNode(read, node),
    ]);
  if (rows.length === 0) return ["No function with a branch was found."];
  return [
    `The hardest to follow of ${plural(topology.routines.length, "function")}, by cognitive complexity. Exits are returns and throws.`,
    table(["Function", "Cognitive", "Cyclomatic", "Exits", "Lines", "Defined at"], rows),
  ];
}
