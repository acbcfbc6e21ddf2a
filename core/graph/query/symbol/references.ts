// Mentions of a symbol that are not calls: types, imports, values passed on, settings, documents.
import { remembered } from "../../../support/collections.ts";
import type { Activity } from "../../../support/project.ts";
import type { Graph } from "../../graph.ts";
import type { GraphNode } from "../../model.ts";
import { allFiles, type Origin, roleOf } from "../files.ts";
import { isConstructor } from "../hierarchy.ts";
import { searchFiles } from "../search/find.ts";
import type { Match } from "../search/request.ts";
import { type Place, placeText } from "../symbols.ts";

/**
 * Lines that hold the symbol's name as a word, less those that the graph accounts for. `listed` are such lines.
 * This is text, not proof. A member's name counts only in files that also name its class.
 */
export async function referencesTo(
  graph: Graph,
  context: Origin & Activity,
  node: GraphNode,
  listed: Place[],
): Promise<Match[]> {
  if (node.kind === "module" || node.kind === "external" || isConstructor(node)) return [];
  const owner = graph.node(node.parent ?? "");
  const isLocal = node.visibility === "private" || owner?.kind === "function" || owner?.kind === "method";
  const scope = allFiles(graph).filter((file) =>
    isLocal ? file.path === node.file : file.path === node.file || ["source", "test", "other"].includes(roleOf(file)),
  );
  const alsoHolding = owner?.kind === "class" ? owner.name : undefined;
  const { matches } = await searchFiles(graph, context, scope, { mode: "word", query: node.name, alsoHolding });
  const namesakes = graph.nodes({ name: node.name });
  const calls = namesakes.flatMap(({ id }) => graph.edges({ to: id, kinds: ["call", "extends"] }));
  const known = new Set([...listed, ...namesakes, ...calls].map(placeText));
  const meansAnother = remembered(
    (file) =>
      !alsoHolding && file !== node.file && namesakes.some((other) => other.file === file && other.parent === file),
  );
  const isInside = ({ file, line }: Place): boolean =>
    file === node.file && line >= (node.line ?? 0) && line <= (node.endLine ?? 0);
  return matches.filter((match) => !known.has(placeText(match)) && !isInside(match) && !meansAnother(match.file));
}
