// The call graph in words: chains from the entry points, the busiest functions, and recursion.
import { uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { domainName } from "../diagrams/drawing.ts";
import { bulletList, escaped, table } from "../markdown.ts";
import { some } from "../survey.ts";
import type { Flow, FlowStep, Routine } from "../topology/model.ts";
import type { PageFacts } from "./catalogue.ts";

const MOST_CHAINS = 40;
const MOST_BOXES = 20;
const MOST_ROWS = 150;
const MOST_IN_A_CYCLE = 12;
const [HIGH_FAN_IN, HIGH_FAN_OUT] = [20, 15];
const VERBS: Partial<Record<FlowStep["edge"], string>> = {
  dispatch: "possibly ",
  read: "reads ",
  write: "writes ",
  shows: "shows ",
};

export function callGraphPage(facts: PageFacts): string[] {
  const { topology, link } = facts;
  const cycles = topology.cycles.routines.map((members) =>
    members.length === 1
      ? `${link.name(members[0] ?? "")} calls itself`
      : some(members.map(link.name), MOST_IN_A_CYCLE),
  );
  return [
    "## Fan-in and fan-out",
    ...fanTable(facts),
    "## Cycles",
    cycles.length > 0
      ? "In each group, proven calls lead from every member to every other."
      : "No recursion was found.",
    bulletList(cycles),
    "## Call chains",
    ...chains(facts),
  ];
}

function chains({ topology, flow, link }: PageFacts): string[] {
  const entries = topology.entryPoints.filter(({ kind }) => kind !== "library");
  const flows = [
    ...(flow ? [flow] : []),
    ...entries.slice(0, MOST_CHAINS).map((entry) => topology.flowFrom(entry, MOST_BOXES)),
  ];
  const chainOf = ({ entry, steps, omitted }: Flow): string[] => [
    `### ${escaped(entry.name)}`,
    [
      ...steps.map(({ id, edge, depth }) => `${"  ".repeat(depth - 1)}- ${VERBS[edge] ?? ""}${link.name(id)}`),
      ...(omitted > 0 ? [`- and ${omitted} more below these`] : []),
    ].join("\n"),
  ];
  const shown = uniqueBy(flows, ({ entry }) => entry.id).filter(({ steps }) => steps.length > 0);
  if (shown.length === 0) return ["No entry point was found to call anything."];
  const part =
    entries.length > MOST_CHAINS ? ` These are from the first ${MOST_CHAINS} of ${entries.length} entry points.` : "";
  return [
    `Top down, in the order of the source, with the ways to stores first.${part} \`codecarto trace <name>\` gives any chain whole.`,
    ...shown.flatMap(chainOf),
  ];
}

function fanTable({ topology, link, catalogue }: PageFacts): string[] {
  const recursive = new Set(topology.cycles.routines.flat());
  const domains = new Map(topology.units.map(({ id, domain }) => [id, escaped(domainName(topology, domain) ?? "")]));
  const notesOn = ({ node, fanIn, fanOut }: Routine): string =>
    [
      fanIn >= HIGH_FAN_IN && "widely used",
      fanOut >= HIGH_FAN_OUT && "calls many",
      recursive.has(node.id) && "in a cycle",
    ]
      .filter(Boolean)
      .join(", ");
  const rows = topology.routines
    .toSorted((a, b) => b.fanIn + b.fanOut - a.fanIn - a.fanOut)
    .slice(0, catalogue.isLarge ? MOST_ROWS : undefined)
    .map((routine) => [
      link.id(routine.node.id),
      routine.fanIn,
      routine.fanOut,
      domains.get(routine.unit) ?? "",
      notesOn(routine),
    ]);
  if (rows.length === 0) return ["No function was found."];
  const part = catalogue.isLarge
    ? ` These are the busiest ${MOST_ROWS} of ${plural(topology.routines.length, "function")}; the function index has all.`
    : "";
  return [
    `How many definitions call a function, and how many it calls. Possible calls count; tests and libraries do not.${part}`,
    table(["Function ID", "Fan-in", "Fan-out", "Layer", "Notes"], rows),
  ];
}
