// What still names code that a change removed. The graph has no edge for it any more, so names are all there is.
import { posix } from "node:path";
import type { Activity } from "../../../support/project.ts";
import type { Graph } from "../../graph.ts";
import type { GraphNode } from "../../model.ts";
import { fileLinks } from "../centrality.ts";
import { allFiles, type Origin, roleOf } from "../files.ts";
import type { Dependence } from "../impact.ts";
import type { LineReader } from "../line-reader.ts";
import { searchFiles } from "../search/find.ts";
import { nodeOf } from "../symbols.ts";
import type { ChangedFile } from "./changed-files.ts";

const IMPORT_LINE = String.raw`\b(import|from|require(_once|_relative)?|include(_once)?|use|using|mod)\b`;

/** The word by which imports name a file. */
function stemOf(path: string): string {
  const { dir, name } = posix.parse(path);
  return ["index", "__init__", "mod"].includes(name) && dir ? posix.basename(dir) : name;
}

const wordsOf = (text: string): string[] => text.split(/[^\w$-]+/);

export function callsOfRemoved(graph: Graph, read: LineReader, { id, kind, name, file = "" }: GraphNode): Dependence[] {
  const [owner = ""] = id.slice(file.length + 1).split(".");
  // Method names such as `get` are too common to count in a file that has nothing to do with the class.
  const isRelated = (caller: string): boolean =>
    caller === file ||
    fileLinks(graph).some(({ from, to }) => from === caller && to === file) ||
    read(caller).some((line) => line.includes(owner));
  const unresolved = graph.unresolved({ name }).filter((call) => kind !== "method" || isRelated(call.file));
  // An import of a module that is gone can look like one of a library.
  const misread = graph
    .nodes({ name, kinds: ["external"] })
    .filter((external) => wordsOf(external.id).includes(stemOf(file)))
    .flatMap((external) => graph.edges({ to: external.id, kinds: ["call"] }));
  return [...unresolved, ...misread].map(({ from, file, line }) => ({
    from,
    to: id,
    kind: "names-removed",
    file,
    line,
  }));
}

export async function importsOfRemoved(
  graph: Graph,
  context: Origin & Activity,
  read: LineReader,
  changes: ChangedFile[],
): Promise<Dependence[]> {
  const gone = changes.filter(
    ({ status, oldText }) => oldText !== undefined && (status === "deleted" || status === "renamed"),
  );
  if (gone.length === 0) return [];
  const code = allFiles(graph).filter((file) => ["source", "test"].includes(roleOf(file)));
  const { matches } = await searchFiles(graph, context, code, { mode: "regex", query: IMPORT_LINE });
  const byStem = new Map(gone.map(({ file, oldFile = file }) => [stemOf(oldFile), oldFile]));
  const stillResolves = (file: string, line: number, stem: string): boolean =>
    graph
      .edges({ file, kinds: ["import"] })
      .some((edge) => edge.line === line && stemOf(nodeOf(graph, edge.to).file ?? "") === stem);
  return matches.flatMap(({ file, line }) =>
    wordsOf(read(file)[line - 1] ?? "").flatMap((word): Dependence[] => {
      const to = byStem.get(word);
      return to && !stillResolves(file, line, word) ? [{ from: file, to, kind: "names-removed", file, line }] : [];
    }),
  );
}
