// What the graph queries share: their paging flags, opening the graph, and asking which symbol was meant.
import type { Graph } from "../graph/graph.ts";
import type { GraphNode } from "../graph/model.ts";
import { fitPages, listing, type Page, type Paging, pageLines } from "../graph/query/paging.ts";
import { placeText, referTo, type SymbolRef, signatureText } from "../graph/query/symbols.ts";
import type { Schema } from "../support/schema.ts";
import type { OperationContext, Surface } from "./operation.ts";

export const QUERY_SURFACES: Surface[] = ["cli", "pi", "agent"];

/** A model that asks for more would fill its own context. */
const AGENT_BUDGET = 10_000;

export const PAGING_INPUT = {
  budget: { type: "integer", minimum: 100, default: 2000, description: "tokens" },
  offset: { type: "integer", minimum: 0, description: "items to skip" },
} satisfies Record<string, Schema>;

export const SECTION_INPUT: Schema = { type: "string", description: "only this list" };

export async function query<Result>(
  context: OperationContext,
  { budget, offset, section }: Paging,
  answer: (graph: Graph, paging: Paging) => Result | Promise<Result>,
): Promise<Result> {
  const { withGraph } = await import("../graph/open.ts");
  const paging = { budget: context.surface === "agent" ? Math.min(budget, AGENT_BUDGET) : budget, offset, section };
  return withGraph(context, async (graph) => answer(graph, paging));
}

type Candidate = SymbolRef & { signature?: string };

/** The answer to a name that several symbols have. */
export interface Ambiguity {
  ambiguous: string;
  candidates?: Page<Candidate>;
}

export function isAmbiguity(result: object): result is Ambiguity {
  return "ambiguous" in result;
}

/** The one node that a name means, or the list to choose from. */
export async function chooseNode(
  graph: Graph,
  context: OperationContext,
  name: string,
  paging: Paging,
): Promise<GraphNode | Ambiguity> {
  const { resolveName } = await import("../graph/query/resolve.ts");
  const nodes = await resolveName(graph, context, name);
  if (nodes[0] && nodes.length === 1) return nodes[0];
  const candidates = listing(nodes, (node) => ({ ...referTo(graph, node), signature: node.signature }), candidateText);
  const title = ambiguityTitle(name, nodes.length);
  return {
    ambiguous: name,
    ...fitPages<{ candidates: Candidate }>({ candidates }, { ...paging, section: undefined }, title),
  };
}

function ambiguityTitle(name: string, total = 0): string {
  return `"${name}" fits ${total} symbols, most used first. Ask again with the path:line or the longer name of one.`;
}

function candidateText(candidate: Candidate): string {
  const { kind, name, signature } = candidate;
  return `${placeText(candidate)} ${name}  ${signature ? signatureText("", signature) : kind}`;
}

export function renderAmbiguity({ ambiguous, candidates }: Ambiguity): string {
  return [ambiguityTitle(ambiguous, candidates?.total), ...pageLines(candidates, candidateText)].join("\n");
}
