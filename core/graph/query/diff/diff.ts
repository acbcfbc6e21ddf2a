// Turns the difference between a commit and the working tree into a change that impact can follow.
import { pacer } from "../../../support/pace.ts";
import type { Activity, Project } from "../../../support/project.ts";
import type { Graph } from "../../graph.ts";
import type { GraphNode } from "../../model.ts";
import { byInterest, roleAt } from "../files.ts";
import type { Change, Dependence } from "../impact.ts";
import { lineReader } from "../line-reader.ts";
import { type Place, qualifiedName, withMembers } from "../symbols.ts";
import { type ChangedFile, changedFiles } from "./changed-files.ts";
import { type ChangedSymbol, changedSymbols } from "./changed-symbols.ts";
import { callsOfRemoved, importsOfRemoved } from "./leftovers.ts";

/** A changed symbol or, without a name, a changed file. */
export interface Edit extends Partial<Place> {
  file: string;
  change: ChangedFile["status"] | "removed";
  name?: string;
  /** The line that a removed symbol had. It has no `line`, since nothing can be cited there. */
  oldLine?: number;
  oldFile?: string;
}

export async function changeSince(
  context: Project & Activity,
  graph: Graph,
  ref: string,
): Promise<Change & { edits: Edit[] }> {
  const files = await changedFiles(context, graph, ref);
  const read = lineReader(context.repo);
  const pause = pacer(context.signal);
  const nodes: Change["nodes"] = new Map();
  const extra: Dependence[][] = [await importsOfRemoved(graph, context, read, files)];
  const edits: Edit[] = [];
  for (const changed of files) {
    const symbols = await changedSymbols(graph, read, changed);
    if (changed.status !== "modified" || !graph.node(changed.file)) nodes.set(changed.file, changed.file);
    if (changed.status === "renamed") nodes.set(changed.oldFile ?? "", undefined);
    for (const { change, node } of symbols) {
      if (change !== "imports") nodes.set(node.id, node.file);
      if (change === "removed") extra.push(callsOfRemoved(graph, read, node));
      if (change === "modified") extra.push(sharingScope(graph, node));
    }
    edits.push(...editsOf(graph, changed, symbols));
    await pause();
  }
  return { nodes, extra: extra.flat(), edits: byInterest(graph, edits, ({ file }) => file) };
}

/** The graph does not follow variables, so any member may read a changed constant or field. */
function sharingScope(graph: Graph, scope: GraphNode): Dependence[] {
  if (scope.kind !== "module" && scope.kind !== "class") return [];
  return withMembers(graph, scope)
    .slice(1)
    .map(({ id, file = "", line = 1 }) => ({ from: id, to: scope.id, kind: "shares-scope", file, line }));
}

function editsOf(graph: Graph, { status, file, oldFile }: ChangedFile, symbols: ChangedSymbol[]): Edit[] {
  const whole: Edit = { change: status, file, oldFile: status === "renamed" ? oldFile : undefined };
  if (status === "added" || status === "deleted" || roleAt(graph, file) === "test") return [whole];
  const parts = symbols.map(({ change, node }): Edit => {
    if (change === "removed") return { change, file, name: node.id.slice(file.length + 1), oldLine: node.line };
    if (change === "imports") return { change: "modified", file, line: node.line, name: "(imports)" };
    return { change, file, line: node.line, name: node.kind === "module" ? "(top level)" : qualifiedName(graph, node) };
  });
  return status === "renamed" || parts.length === 0 ? [whole, ...parts] : parts;
}
