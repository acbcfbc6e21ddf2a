// Which definitions of a changed file differ. Each is compared with its old self, so moving one changes nothing.
import { extractFacts } from "../../../languages/registry.ts";
import { MAX_PARSE_CHARACTERS } from "../../../source/limits.ts";
import { splitLines } from "../../../source/lines.ts";
import type { Graph } from "../../graph.ts";
import { memberNodes } from "../../link/mainframe/linker.ts";
import { nodesOf } from "../../link/nodes.ts";
import type { GraphNode } from "../../model.ts";
import type { LineReader } from "../line-reader.ts";
import { firstLineOf } from "../source-lines.ts";
import type { ChangedFile } from "./changed-files.ts";

const COMMENT = /^(\/\/|#(\s|$)|\/\*(?!.*\*\/.)|\*(\s|\/|$))/;
const IMPORT = /^(import|from \S+ import|using|use|#include|require|(const|let|var) .*= require)\b/;

export interface ChangedSymbol {
  /** `imports`: a file only gained imports, which by itself affects nothing. */
  change: "added" | "modified" | "removed" | "imports";
  /** A removed node is given as it was. */
  node: GraphNode;
}

/** A file whose old definitions cannot be known counts as changed throughout. */
export async function changedSymbols(graph: Graph, read: LineReader, changed: ChangedFile): Promise<ChangedSymbol[]> {
  const { status, file, oldText } = changed;
  const nodes = graph.nodes({ file });
  const oldNodes = await nodesIn(changed);
  if (!oldNodes || (status !== "deleted" && nodes.length === 0)) {
    return nodes.map((node) => ({ change: status === "added" ? "added" : "modified", node }));
  }
  const before = ownLines(oldNodes, splitLines(oldText ?? ""));
  const after = ownLines(nodes, read(file));
  const differing = nodes.flatMap((node): ChangedSymbol[] => {
    const change = changeOf(node, before.get(node.id), after.get(node.id) ?? []);
    return change ? [{ change, node }] : [];
  });
  const removed = oldNodes.filter(({ id, kind }) => kind !== "module" && !after.has(id));
  return [...differing, ...removed.map((node) => ({ change: "removed" as const, node }))];
}

/** The old text's definitions, with the ids that they would have under the file's present path. */
async function nodesIn({ file, oldFile, oldText }: ChangedFile): Promise<GraphNode[] | undefined> {
  if (oldFile === undefined || oldText === undefined || oldText.length > MAX_PARSE_CHARACTERS) return undefined;
  const facts = await extractFacts(oldFile, oldText).catch(() => undefined);
  return facts?.member ? memberNodes(file, facts) : facts && nodesOf(file, facts);
}

/** Each node's lines, without those of the definitions inside it. */
function ownLines(nodes: GraphNode[], lines: string[]): Map<string, string[]> {
  const own = new Map(nodes.map(({ id }) => [id, [] as string[]]));
  const owners = lines.map(() => nodes.find(({ kind }) => kind === "module")?.id ?? "");
  const definitions = nodes.filter(({ kind }) => kind !== "module").sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  for (const { id, line = 1, endLine } of definitions) owners.fill(id, firstLineOf(lines, line) - 1, endLine);
  for (const [index, text] of lines.entries()) own.get(owners[index] ?? "")?.push(text);
  // A line can hold several definitions, and belongs to each.
  for (const { id, line = 1, endLine = line } of definitions)
    own.get(id)?.push(lines[line - 1] ?? "", lines[endLine - 1] ?? "");
  return own;
}

function changeOf(
  { kind }: GraphNode,
  before: string[] | undefined,
  after: string[],
): ChangedSymbol["change"] | undefined {
  if (!before) return "added";
  const differs = (counts: (line: string) => boolean): boolean => {
    const [old, current] = [before, after].map((lines) =>
      lines.filter((line) => line.trim() && counts(line.trim())).join("\n"),
    );
    return old !== current;
  };
  if (kind !== "module" && kind !== "class") return differs(() => true) ? "modified" : undefined;
  // A comment between two members is about one of them, and must not make suspects of all.
  if (differs((line) => !COMMENT.test(line) && !IMPORT.test(line))) return "modified";
  if (!differs((line) => IMPORT.test(line))) return undefined;
  const importedNow = new Set(importedWords(after));
  return importedWords(before).every((word) => importedNow.has(word)) ? "imports" : "modified";
}

function importedWords(lines: string[]): string[] {
  return lines.flatMap((line) => (IMPORT.test(line.trim()) ? (line.match(/[\w./@-]+/g) ?? []) : []));
}
