import { uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import type { MapFacts } from "../facts.ts";
import { cite, escaped, longTable, plainNames } from "../markdown.ts";
import { some } from "../survey.ts";
import type { Entry } from "../topology/model.ts";
import type { Naming } from "./section.ts";

const MOST_STARTED = 4;

export function entryPoints(facts: MapFacts, naming: Naming = plainNames(facts.graph)): string[] {
  const { topology, read } = facts;
  const entries = topology.entryPoints.filter(({ kind }) => kind !== "route");
  const routeCount = topology.entryPoints.length - entries.length;
  if (entries.length === 0)
    return [routeCount > 0 ? `The only ones found are the ${plural(routeCount, "route")} below.` : "None was found."];
  const rowOf = (entry: Entry): string[] => {
    const { name, kind, file, line, declared } = entry;
    const code = declared && line === 1 ? escaped(file) : cite(read, { file, line });
    const places = [declared?.file === file ? "not evident" : code, declared ? cite(read, declared) : ""];
    return [escaped(name), kind, startedBy(facts, entry, naming), ...places];
  };
  // What starts the repository's own code says more than a job that only copies files.
  const isIdle = ({ id, kind }: Entry): number =>
    Number(
      ["job", "transaction"].includes(kind) &&
        !facts.graph.edges({ from: id, kinds: ["starts"] }).some(({ to }) => facts.graph.node(to)?.file),
    );
  const rows = entries.sort((a, b) => isIdle(a) - isIdle(b)).map(rowOf);
  return [
    "`codecarto trace <name>` follows the calls from one.",
    ...longTable(["Entry point", "Kind", "Starts", "Code", "Declared at"], rows, "more entry point"),
  ];
}

export function routes(facts: MapFacts, naming: Naming = plainNames(facts.graph)): string[] {
  const { topology, read } = facts;
  const rows = topology.entryPoints
    .filter(({ kind }) => kind === "route")
    .map((entry) => {
      const { steps } = topology.flowFrom(entry);
      const touched = (edge: string): string =>
        some([...new Set(steps.flatMap((step) => (step.edge === edge ? [escaped(step.name)] : [])))], MOST_STARTED);
      return [
        escaped(entry.name),
        startedBy(facts, entry, naming),
        touched("write"),
        touched("read"),
        cite(read, entry),
      ];
    });
  return longTable(["Route", "Handled by", "May write", "May read", "Declared at"], rows, "more route");
}

/** The repository's own code first, then utilities and other programs that it lacks. */
function startedBy({ graph }: MapFacts, { id }: Entry, naming: Naming): string {
  const edges = id === undefined ? [] : uniqueBy(graph.edges({ from: id, kinds: ["starts"] }), ({ to }) => to);
  const isOutside = (to: string): number => Number(graph.node(to)?.file === undefined);
  const targets = edges.map(({ to }) => to).sort((a, b) => isOutside(a) - isOutside(b));
  return some(targets.map(naming), MOST_STARTED);
}
