// The functions whose logic most needs a reader.
import { readBodies } from "../../graph/bodies.ts";
import type { GraphNode } from "../../graph/model.ts";
import { qualifiedName } from "../../graph/query/symbols.ts";
import type { FunctionDetail } from "../../languages/detail/model.ts";
import { groupBy } from "../../support/collections.ts";
import type { MapFacts } from "../facts.ts";
import { citeNode, escaped, table } from "../markdown.ts";

const MOST_TARGETS = 20;
/** Measuring means parsing again, and a short function cannot branch much. */
const MOST_MEASURED = 60;

const lengthOf = ({ line = 0, endLine = 0 }: GraphNode): number => endLine - line + 1;

export async function logicTargets({ project, graph, survey, read, pause }: MapFacts): Promise<string[]> {
  const longest = survey.modules
    .flatMap(({ files }) => files.flatMap((file) => graph.nodes({ file, kinds: ["function", "method"] })))
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, MOST_MEASURED);
  const measured: { node: GraphNode; detail: FunctionDetail }[] = [];
  for (const [file, nodes] of groupBy(longest, ({ file = "" }) => file)) {
    await pause();
    const { byNode } = readBodies(project.repo, graph, file);
    for (const node of nodes) {
      const [detail] = byNode.get(node.id) ?? [];
      if (detail && detail.complexity.cyclomatic > 1) measured.push({ node, detail });
    }
  }
  const rows = measured
    .sort((a, b) => b.detail.complexity.cognitive - a.detail.complexity.cognitive)
    .slice(0, MOST_TARGETS)
    .map(({ node, detail: { complexity, returns, throws } }) => [
      escaped(qualifiedName(graph, node)),
      complexity.cognitive,
      complexity.cyclomatic,
      returns.length + throws.length,
      lengthOf(node),
      citeNode(read, node),
    ]);
  if (rows.length === 0) return ["No function with a branch was found."];
  return [
    `The hardest to follow of the ${longest.length} longest functions, by cognitive complexity. Exits are returns and throws.`,
    table(["Function", "Cognitive", "Cyclomatic", "Exits", "Lines", "Defined at"], rows),
  ];
}
