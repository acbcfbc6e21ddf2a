// Chooses the flow that the critical path follows.
import type { GraphNode } from "../../graph/model.ts";
import { fileRanks } from "../../graph/query/centrality.ts";
import { isAside, type Origin } from "../../graph/query/files.ts";
import { resolveName } from "../../graph/query/resolve.ts";
import { qualifiedName } from "../../graph/query/symbols.ts";
import { UserError } from "../../support/errors.ts";
import { closest } from "../../support/text.ts";
import { type SurveyFacts, some } from "../survey.ts";
import type { Entry, Flow, Topology } from "./model.ts";
import { SET_UP_FILE } from "./resources.ts";

const MOST_COMPARED = 300;
const MOST_FILES_COMPARED = 12;
const MOST_FUNCTIONS_COMPARED = 30;

/** The busiest entry point's flow or, in a library, that of the busiest function in the most central files. */
export function busiestFlow(facts: SurveyFacts, { entryPoints, routines, flowFrom }: Topology): Flow | undefined {
  const entries = entryPoints
    .filter(({ file, kind }) => !isAside(file) && !SET_UP_FILE.test(file) && kind !== "library")
    .slice(0, MOST_COMPARED);
  const rank = (unit: string): number => fileRanks(facts.graph).get(unit) ?? 0;
  const central = [...new Set(routines.map(({ unit }) => unit))]
    .sort((a, b) => rank(b) - rank(a))
    .filter((unit) => !isAside(unit))
    .slice(0, MOST_FILES_COMPARED);
  const functions = routines
    .filter(({ unit, node }) => central.includes(unit) && node.visibility !== "private" && node.kind !== "paragraph")
    .sort((a, b) => b.fanOut - a.fanOut)
    .slice(0, MOST_FUNCTIONS_COMPARED)
    .map(({ node }) => entryAt(facts, node));
  const busiest = (candidates: Entry[], fewestSteps: number): Flow | undefined =>
    candidates
      .map((entry) => flowFrom(entry))
      .filter(({ steps }) => steps.length >= fewestSteps)
      .sort((a, b) => weightOf(b) - weightOf(a))[0];
  return (
    busiest(entries, 2) ??
    busiest([...entryPoints.slice(0, MOST_COMPARED).filter(({ file }) => !isAside(file)), ...functions], 1)
  );
}

/** Changing data says most about the business; then reading it, then the files passed. */
function weightOf({ entry, steps: all }: Flow): number {
  // What a job does by itself is housekeeping.
  const steps = all.filter(({ depth }) => depth > 1 || entry.kind !== "job");
  const count = (edge: string): number => new Set(steps.flatMap((step) => (step.edge === edge ? [step.id] : []))).size;
  const units = new Set(steps.flatMap(({ unit, edge }) => (unit && edge !== "dispatch" ? [unit] : [])));
  const updated = steps.filter(
    ({ id, edge }) => edge === "write" && steps.some((step) => step.id === id && step.edge === "read"),
  );
  return (
    6 * updated.length +
    3 * Math.min(count("write"), 4) +
    Math.min(count("read"), 4) +
    units.size +
    Number(entry.name.startsWith("POST "))
  );
}

/** An entry point by its name in any case, or whatever `symbol` finds under that name. */
export async function namedFlow(facts: SurveyFacts, topology: Topology, origin: Origin, typed: string): Promise<Flow> {
  const entries = topology.entryPoints.filter(({ id }) => id !== undefined);
  const entry =
    entries.find(({ name }) => name === typed) ??
    entries.find(({ name }) => name.toLowerCase() === typed.toLowerCase());
  if (entry) return topology.flowFrom(entry);
  const found = await resolveName(facts.graph, origin, typed).catch((error): GraphNode[] => {
    if (error instanceof UserError) return [];
    throw error;
  });
  const nodes = found.filter(({ file }) => file !== undefined);
  const [node, other] = nodes;
  if (node && !other) return topology.flowFrom(entryAt(facts, node));
  if (other)
    throw new UserError(
      `--flow "${typed}" fits ${nodes.length} definitions.`,
      `Give one of: ${some(
        nodes.map(({ id }) => id),
        5,
      )}.`,
    );
  const names = entries.map(({ name }) => name);
  const guess = closest(typed, names);
  throw new UserError(
    `--flow "${typed}" names no entry point or function.`,
    guess
      ? `Did you mean "${guess}"?`
      : `Give a function's name${names.length > 0 ? `, or one of: ${some(names, 8)}` : ""}.`,
  );
}

function entryAt({ graph }: SurveyFacts, node: GraphNode): Entry {
  const { id, file = "", line = 1 } = node;
  return { id, name: qualifiedName(graph, node), kind: "library", file, line, units: [file] };
}
