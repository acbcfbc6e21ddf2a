// Gathers everything about one symbol and fits it into a budget.
import { remembered } from "../../../support/collections.ts";
import type { Activity, Project } from "../../../support/project.ts";
import type { Graph } from "../../graph.ts";
import type { GraphEdge, GraphNode } from "../../model.ts";
import { describeFunction, type FunctionRecord } from "../../record.ts";
import { type LineReader, lineReader } from "../line-reader.ts";
import { fitPages, type Listing, listing, type Pages, type Paging } from "../paging.ts";
import { excerpt, firstLineOf, listedLine } from "../source-lines.ts";
import { definitionAt, nodeOf, type Place, qualifiedName, referTo, type SymbolRef } from "../symbols.ts";
import { headText, LAYOUT, type SymbolHead, type SymbolLists, type Target, type Use } from "./answer.ts";
import { referencesTo } from "./references.ts";
import { relationsOf } from "./relations.ts";

export async function describeSymbol(
  context: Project & Activity,
  graph: Graph,
  node: GraphNode,
  paging: Paging,
): Promise<SymbolHead & Pages<SymbolLists>> {
  const read = lineReader(context.repo);
  const related = relationsOf(graph, node);
  const { callers, possibleCallers, unresolvedCallers } = related;
  const wantsReferences = (paging.section ?? "references") === "references";
  const mentions = wantsReferences
    ? await referencesTo(graph, context, node, [...callers, ...possibleCallers, ...unresolvedCallers])
    : [];
  const record =
    node.kind === "function" || node.kind === "method" ? describeFunction(context, graph, node) : undefined;
  const head: SymbolHead = {
    symbol: { ...node, name: qualifiedName(graph, node) },
    counts: {
      callers: callers.length,
      possibleCallers: possibleCallers.length,
      unresolvedCallers: unresolvedCallers.length,
    },
    record: record && summaryOf(record),
  };

  const use = usesOf(graph, read, node.name);
  const refer = (other: GraphNode): SymbolRef => referTo(graph, other);
  const inFile = <Item>(item: Item): Item & { file: string } => ({ ...item, file: node.file ?? "" });
  const target = (edges: GraphEdge[]): Target => ({
    to: refer(nodeOf(graph, edges[0]?.to ?? "")),
    kind: edges[0]?.kind ?? "call",
    lines: linesOf(edges),
    ...(edges[0]?.file !== node.file && { file: edges[0]?.file }),
  });
  const lists = {
    source: list("source", sourcePlaces(read, node), (place) => listedLine(read, place)),
    members: list("members", related.members, (member) => ({
      ...refer(member),
      name: member.name,
      signature: member.signature,
    })),
    returns: list("returns", record?.detail?.returns ?? [], inFile),
    throws: list("throws", record?.detail?.throws ?? [], inFile),
    effects: list("effects", record?.effects.found ?? [], (effect) => effect),
    callers: list("callers", callers, use),
    possibleCallers: list("possibleCallers", possibleCallers, use),
    unresolvedCallers: list("unresolvedCallers", unresolvedCallers, use),
    callees: list("callees", related.callees, target),
    possibleCallees: list("possibleCallees", related.possibleCallees, target),
    library: list("library", related.library, target),
    unresolvedCallees: list("unresolvedCallees", related.unresolvedCallees, (calls) => ({
      name: calls[0]?.name ?? "",
      lines: linesOf(calls),
    })),
    bases: list("bases", related.bases, refer),
    derived: list("derived", related.derived, refer),
    references: list("references", mentions, use),
  };
  // Of a class or a file, the members say more than the first lines do.
  if (!record) lists.source.weight = 2;
  return { ...head, ...fitPages<SymbolLists>(lists, paging, headText(head)) };
}

function list<Name extends keyof SymbolLists, Source>(
  name: Name,
  sources: Source[],
  make: (source: Source) => SymbolLists[Name],
): Listing<SymbolLists[Name]> {
  return listing(sources, make, LAYOUT[name].text, LAYOUT[name].weight);
}

const linesOf = (places: Place[]): number[] => [...new Set(places.map(({ line }) => line))];

function sourcePlaces(read: LineReader, { file, line = 1, endLine = line }: GraphNode): Place[] {
  if (file === undefined) return [];
  const first = firstLineOf(read(file), line);
  const last = Math.min(endLine, read(file).length);
  return Array.from({ length: last - first + 1 }, (_, index) => ({ file, line: first + index }));
}

function usesOf(graph: Graph, read: LineReader, name: string): (site: Place & Partial<GraphEdge>) => Use {
  const definitions = remembered((file) => graph.nodes({ file }));
  return ({ file, line, from, kind, how }) => {
    const user = from === undefined ? definitionAt(definitions(file), line) : graph.node(from);
    const column = read(file)[line - 1]?.indexOf(name);
    return { ...excerpt(read, { file, line }, column), from: user && referTo(graph, user), kind, how };
  };
}

function summaryOf({ detail, detailUnknown, effects }: FunctionRecord): SymbolHead["record"] {
  return {
    complexity: detail?.complexity,
    declaredThrows: detail?.declaredThrows,
    unknown: detail?.syntaxErrorLine ? `syntax error at line ${detail.syntaxErrorLine}` : detailUnknown,
    effects: effects.verdict,
    unknownEffects: effects.gapCount,
  };
}
