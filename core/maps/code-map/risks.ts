// Hotspots, observations and dead ends.
import { groupBy, sumOf } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { bulletList, cite, escaped, folded, table } from "../markdown.ts";
import { logicTargets } from "../sections/logic-targets.ts";
import { titled } from "../sections/section.ts";
import { MOST_COMMITS } from "../topology/hotspots.ts";
import type { DeadEnd } from "../topology/model.ts";
import type { PageFacts } from "./catalogue.ts";

const MOST_HOTSPOTS = 20;

const DOUBTS: Record<string, string> = {
  tests: "Used only by tests",
  public: "Public, with no proven use in this repository",
  unresolved: "A call with no proven target may lead to it",
  named: "Named in other code, a string, a template or config",
  annotated: "Decorated or annotated",
  inherited: "Reachable through a base class or interface",
  reflection: "Near calls by a computed name",
  "by-convention": "A framework may find it by convention",
  "handed-over": "Part of something that is handed over whole",
  script: "May be run as a script",
  "unknown-start": "Its way in is not in the repository",
  unparsed: "In or near code that was not parsed",
};

export function risksPage(facts: PageFacts): string[] {
  return [
    ...titled("Observations", [bulletList(facts.topology.observations.map(({ text }) => escaped(text)))]),
    ...titled("Hotspots", hotspots(facts)),
    ...titled("Hardest functions", logicTargets(facts, facts.link.name)),
    ...titled("Dead code", deadCode(facts)),
    ...titled("Uncertain", uncertain(facts)),
  ];
}

function hotspots({ topology, link }: PageFacts): string[] {
  const [first] = topology.hotspots;
  if (!first) return [];
  const rows = topology.hotspots
    .slice(0, MOST_HOTSPOTS)
    .map(({ unit, score, complexity, commits, hardest }) => [
      link.name(unit),
      score,
      complexity,
      commits ?? "",
      link.name(hardest),
    ]);
  return [
    first.commits === undefined
      ? "Files by the complexity of their functions. There is no git history to weigh it with."
      : `Files by the complexity of their functions, times how often the latest ${MOST_COMMITS} commits changed them.`,
    table(["Module", "Score", "Complexity", "Commits", "Hardest function"], rows),
  ];
}

function deadCode({ topology, link, read }: PageFacts): string[] {
  const dead = topology.deadEnds.filter(({ doubt }) => !doubt).sort((a, b) => b.lines - a.lines);
  if (dead.length === 0) return ["None is certain."];
  const rows = dead.map((end) => [
    link.name(end.id),
    kindOf(end),
    end.lines,
    end.kind === "module" ? "" : cite(read, end),
  ]);
  return [
    `${plural(
      sumOf(dead, ({ lines }) => lines),
      "line",
    )} that no entry point, export or dynamic call reaches, and that nothing else in the repository names. Only something outside it could still use them.`,
    table(["Name", "Kind", "Lines", "Defined at"], rows),
  ];
}

function uncertain({ topology, link, read }: PageFacts): string[] {
  const groups = groupBy(topology.deadEnds, ({ doubt }) => doubt?.kind);
  const blocks = Object.entries(DOUBTS).flatMap(([kind, title]) => {
    const rows = (groups.get(kind) ?? []).map((end) => [
      link.name(end.id),
      kindOf(end),
      escaped(end.doubt?.reason ?? ""),
      end.doubt?.at ? cite(read, end.doubt.at, end.name.split(".").at(-1)) : "",
    ]);
    return rows.length > 0
      ? folded(`${title}: ${rows.length}`, [table(["Name", "Kind", "Why it may be in use", "See"], rows)])
      : [];
  });
  return blocks.length > 0
    ? ["No proven call reaches these, yet each may be in use. Read the reason before deleting one.", ...blocks]
    : [];
}

function kindOf({ kind }: DeadEnd): string {
  return kind === "module" ? "file" : kind;
}
