// Every definition in the repository's own source, and every other file of code.
import type { GraphNode } from "../../graph/model.ts";
import { roleOf } from "../../graph/query/files.ts";
import { outlineSymbols } from "../../graph/query/outline.ts";
import { isProgrammingLanguage } from "../../source/file-types.ts";
import { compareText } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { docSummary } from "../doc-summary.ts";
import type { MapFacts } from "../facts.ts";
import { citeNode, escaped, folded, moduleName, table } from "../markdown.ts";

export async function components(facts: MapFacts): Promise<string[]> {
  const blocks = ["Every class and function of the source, by folder. A member is followed by its line."];
  for (const { path, files } of facts.survey.modules.toSorted((a, b) => compareText(a.path, b.path))) {
    const rows: string[][] = [];
    for (const file of files) {
      await facts.pause();
      rows.push(...rowsOf(facts, file));
    }
    blocks.push(
      `### ${escaped(moduleName(path))}`,
      table(["Component", "Kind", "Defined at", "Its comment says", "Members"], rows),
    );
  }
  return facts.survey.modules.length > 0
    ? [...blocks, ...otherCode(facts)]
    : ["There is no source.", ...otherCode(facts)];
}

function rowsOf({ graph, read }: MapFacts, file: string): string[][] {
  const components: { node: GraphNode; members: string[] }[] = [];
  const enclosing: string[] = [];
  for (const symbol of outlineSymbols(graph, file)) {
    enclosing.splice(symbol.depth, enclosing.length, symbol.name);
    if (symbol.depth === 0) components.push({ node: { ...symbol, file }, members: [] });
    else components.at(-1)?.members.push(`${escaped(enclosing.slice(1).join("."))} ${symbol.line}`);
  }
  if (components.length === 0) {
    const { status, language = "" } = graph.file(file) ?? {};
    return [[escaped(file), "file", status === "skipped" ? `${language}, not parsed` : "no class or function", "", ""]];
  }
  return components.map(({ node, members }) => [
    escaped(node.name),
    node.kind,
    citeNode(read, node),
    escaped(docSummary(read, node)),
    members.join(", "),
  ]);
}

function otherCode({ survey }: MapFacts): string[] {
  const files = survey.files.filter(
    ({ labels, language, lines }) => labels?.length && lines > 0 && isProgrammingLanguage(language),
  );
  if (files.length === 0) return [];
  const rows = files.map((file) => [escaped(file.path), roleOf(file), file.lines]);
  return [
    "### Tests and other code",
    "`codecarto outline <file>` lists what each defines.",
    ...folded(plural(files.length, "file"), [table(["File", "Kind", "Lines"], rows)]),
  ];
}
