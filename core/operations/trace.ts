import type { Graph } from "../graph/graph.ts";
import type { GraphNode } from "../graph/model.ts";
import { fitPages, listing, type Pages, type Paging, pageLines } from "../graph/query/paging.ts";
import { nameText, type Place, placeText, referTo, type SymbolRef, symbolText } from "../graph/query/symbols.ts";
import type { Step, TreeStep } from "../graph/query/trace.ts";
import { sumOf } from "../support/collections.ts";
import { type Pause, pacer } from "../support/pace.ts";
import { CHARACTERS_PER_TOKEN, plural } from "../support/text.ts";
import type { Operation } from "./operation.ts";
import {
  type Ambiguity,
  chooseNode,
  isAmbiguity,
  PAGING_INPUT,
  QUERY_SURFACES,
  query,
  renderAmbiguity,
} from "./query.ts";

const LONGEST_PATH = 30;
const MOST_UNRESOLVED = 3;
/** Deeper steps are numbered instead of indented further. */
const DEEPEST_INDENT = 12;
/** The title, the legend, and the marks that steps gain later. */
const TREE_OVERHEAD = 560;
const MARK_WIDTH = 6;

interface Input extends Paging {
  from: string;
  to?: string;
  depth?: number;
}

type Tree = { from: SymbolRef } & Pages<{ steps: TreeStep }>;

interface Connection {
  from: SymbolRef;
  to: SymbolRef;
  /** There may be more paths than were counted. */
  capped: boolean;
  /** Calls with the name of `to` whose target is not proven: each could end another path. */
  unresolvedCalls: number;
  /** The first few of them, own source first. */
  unresolvedAt: Place[];
  /** Set when there is no path: whether one runs the other way. */
  reversed?: boolean;
}
type Paths = Connection & Pages<{ paths: Step[] }>;

export const trace: Operation<Input, Tree | Paths | Ambiguity> = {
  name: "trace",
  description: "Show the call tree below a symbol or entry point, or the call paths to another.",
  surfaces: QUERY_SURFACES,
  input: {
    from: { type: "string", description: "as for symbol" },
    to: { type: "string", description: "the goal" },
    depth: { type: "integer", minimum: 1, description: "most calls deep" },
    ...PAGING_INPUT,
  },
  required: ["from"],
  positional: ["from", "to"],
  run: (input, context) =>
    query(context, input, async (graph, paging) => {
      const from = await chooseNode(graph, context, input.from, paging);
      if (isAmbiguity(from)) return from;
      if (!input.to) return treeAnswer(graph, from, input.depth, paging, pacer(context.signal));
      const to = await chooseNode(graph, context, input.to, paging);
      return isAmbiguity(to) ? to : pathsAnswer(graph, [from, to], input.depth, paging, pacer(context.signal));
    }),
  render(answer, { depth }) {
    if (isAmbiguity(answer)) return renderAmbiguity(answer);
    if (!("to" in answer)) return [...pageLines(answer.steps, treeLine), legend(answer.steps?.items ?? [])].join("\n");
    return [pathsTitle(answer, answer.paths?.total ?? 0, depth), ...pageLines(answer.paths, pathText)].join("\n");
  },
};

/** Without a depth the tree grows, shallow calls first, until the budget is spent. */
async function treeAnswer(
  graph: Graph,
  root: GraphNode,
  depth: number | undefined,
  paging: Paging,
  pause: Pause,
): Promise<Tree> {
  const { callTree } = await import("../graph/query/trace.ts");
  let room = paging.budget * CHARACTERS_PER_TOKEN - TREE_OVERHEAD;
  let hasBranched = false;
  const admit = (steps: TreeStep[]): boolean => {
    if (depth) return steps.every((step) => step.depth <= depth);
    const cost = sumOf(steps, (step) => treeLine(step).length + MARK_WIDTH);
    // The first list of several calls is given even if it needs pages, or the tree would say nothing.
    if (hasBranched && cost > room) return false;
    hasBranched ||= steps.length > 1 || cost > room;
    room -= cost;
    return true;
  };
  const steps = await callTree(graph, root, admit, pause);
  const page = fitPages<{ steps: TreeStep }>(
    { steps: listing(steps, (step) => step, treeLine) },
    paging,
    legend(steps),
  );
  return { from: referTo(graph, root), ...page };
}

async function pathsAnswer(
  graph: Graph,
  [from, to]: [GraphNode, GraphNode],
  depth: number | undefined,
  paging: Paging,
  pause: Pause,
): Promise<Paths> {
  const { pathsBetween } = await import("../graph/query/paths.ts");
  const { unresolvedCallsOf } = await import("../graph/query/symbol/relations.ts");
  const { paths, capped } = await pathsBetween(graph, from, to, depth ?? LONGEST_PATH, pause);
  const backwards = paths.length > 0 ? undefined : await pathsBetween(graph, to, from, depth ?? LONGEST_PATH, pause);
  const unresolved = unresolvedCallsOf(graph, to);
  const connection = {
    from: referTo(graph, from),
    to: referTo(graph, to),
    capped,
    unresolvedCalls: unresolved.length,
    unresolvedAt: unresolved.slice(0, MOST_UNRESOLVED).map(({ file, line }) => ({ file, line })),
    reversed: backwards && backwards.paths.length > 0,
  };
  const title = pathsTitle(connection, paths.length, depth);
  return {
    ...connection,
    ...fitPages<{ paths: Step[] }>({ paths: listing(paths, (path) => path, pathText) }, paging, title),
  };
}

function treeLine({ symbol, via, depth, elsewhere, repeated, hidden, unresolved }: TreeStep): string {
  const indent = "  ".repeat(Math.min(depth, DEEPEST_INDENT)) + (depth > DEEPEST_INDENT ? `(depth ${depth}) ` : "");
  const call = via
    ? `${elsewhere ? `${via.file}:` : ""}${via.line} → ${via.kind === "call" ? "" : `[${via.kind}] `}`
    : "";
  const marks = [hidden && `+${hidden}`, unresolved && `?${unresolved}`, repeated && "*"].filter(Boolean);
  return [`${indent}${call}${symbolText(symbol)}`, ...marks].join(" ");
}

function legend(steps: TreeStep[]): string {
  const notes = [
    steps.some(({ via }) => via)
      ? "n → the line of the call in the symbol above."
      : "No proven call into the repository.",
    steps.some(({ via }) => via?.kind === "dispatch") && "[dispatch] a possible target.",
    steps.some(({ hidden }) => hidden) && "+n callees left out: trace that symbol, or give --depth.",
    steps.some(({ unresolved }) => unresolved) &&
      "?1, ?2: that many of its calls have no proven target; symbol names them.",
    steps.some(({ repeated }) => repeated) && "* opened elsewhere in this tree.",
    "Library calls are left out: symbol lists them.",
  ];
  return `\n${notes.filter(Boolean).join(" ")}`;
}

function pathsTitle(connection: Connection, total: number, depth = LONGEST_PATH): string {
  const { from, to, capped, unresolvedCalls, unresolvedAt, reversed } = connection;
  const ends = `from ${symbolText(from)} to ${symbolText(to)}`;
  const examples = unresolvedAt.length > 0 ? `, such as ${unresolvedAt.map(placeText).join(", ")}` : "";
  const unresolved = `Not followed: ${plural(unresolvedCalls, "unresolved call")} named like the goal${examples}.`;
  if (total > 0) return `${plural(total, "path")}${capped ? ", the shortest of more," : ""} ${ends}.\n${unresolved}`;
  const other = reversed ? "There is one the other way." : "One may still run through a call that is not resolved.";
  return `No path of at most ${plural(depth, "call")} ${ends}. ${other}\n${unresolved}`;
}

function pathText(steps: Step[]): string {
  const lines = steps.map(({ symbol, via }) =>
    via ? `  ${placeText(via)} → ${via.kind === "call" ? "" : `[${via.kind}] `}${nameText(symbol)}` : nameText(symbol),
  );
  return `\n${lines.join("\n")}`;
}
