// The code map's first and last pages: how to find one's way, and what the words mean.
import { plural } from "../../support/text.ts";
import type { Gate } from "../facts.ts";
import { bulletList, code, escaped, table } from "../markdown.ts";
import { summary } from "../sections/overview.ts";
import { titled } from "../sections/section.ts";
import type { PageFacts } from "./catalogue.ts";
import { PAGES } from "./page.ts";
import { UNKNOWN } from "./result-type.ts";

const MOST_HOTSPOTS = 5;

const QUESTIONS: [string, string][] = [
  [PAGES.modules, "Which files and classes are there?"],
  [PAGES.dependencies, "What depends on what, and where in a circle?"],
  [PAGES.calls, "What does each entry point set off? What is called most?"],
  [PAGES.functions, "What does one function call, return, change and throw?"],
  [PAGES.returns, "What comes back from each function, and how do errors travel?"],
  [PAGES.entries, "How is the code started?"],
  [PAGES.interfaces, "Which stores, screens, hosts and libraries does it touch?"],
  [PAGES.risks, "Where is change risky, and what is dead?"],
  [PAGES.glossary, "What do the ids and terms mean?"],
];

export function overviewPage(facts: PageFacts, gates: Gate[]): string[] {
  const { topology, link } = facts;
  const hottest = topology.hotspots.slice(0, MOST_HOTSPOTS).map(({ unit }) => link.short(unit));
  const unread = topology.routines.filter(
    ({ bodies, node }) => bodies.length === 0 && node.kind !== "paragraph",
  ).length;
  const results = gates.map(({ name, checked, failed, examples }) => [
    name,
    checked,
    failed === 0 ? "pass" : `**${failed} fail**: ${examples.map(code).join(", ")}`,
  ]);
  return [
    bulletList([
      ...summary(facts),
      `**Functions:** ${plural(topology.routines.length, "record")}${unread > 0 ? `, ${unread} of them without a body that could be read` : ""}`,
      ...(hottest.length > 0 ? [`**Hotspots:** ${hottest.join(", ")}`] : []),
    ]),
    ...titled("Pages", [
      table(
        ["Page", "Answers"],
        QUESTIONS.map(([page, question]) => [`[${page.slice(0, -3)}](${page})`, question]),
      ),
    ]),
    ...titled("Observations", [bulletList(topology.observations.map(({ text }) => escaped(text)))]),
    ...titled("Gates", [table(["Gate", "Count", "Result"], results)]),
  ];
}

export function glossaryPage({ catalogue }: PageFacts): string[] {
  const count = (prefix: string): number => [...catalogue.ids.values()].filter((id) => id.startsWith(prefix)).length;
  const home = (page: string): string =>
    `${catalogue.isLarge ? "its module's page, through " : ""}[${page.slice(0, -3)}](${page})`;
  return [
    "## Ids",
    "An id is a prefix, the name in lower case, and a hash of the path and name. It changes only when the definition is renamed or moved, or gains or loses a namesake beside it, such as an overload.",
    table(
      ["Prefix", "Stands for", "Count", "Described in"],
      [
        ["`M-`", "a file", count("M-"), home(PAGES.modules)],
        ["`C-`", "a class, interface or other type; a COBOL program or a job", count("C-"), home(PAGES.modules)],
        ["`F-`", "a function, method or paragraph", count("F-"), home(PAGES.functions)],
      ],
    ),
    "## Terms",
    table(
      ["Term", "Meaning"],
      [
        [
          "Domain, layer",
          "A folder of the source or, in a mainframe estate, members that call one another or share data.",
        ],
        ["Call", "The target is proven by the rules of the language."],
        ["Possibly", "The target may be the one that runs: an override, a callback, or an entry in a table."],
        ["Unresolved call", "No target is proven. It is never bound by its name alone."],
        [
          "Complexity",
          "Cognitive complexity: each branch and loop counts, and more when nested. In COBOL, each branching word counts once.",
        ],
        ["Side effects: none", "No effect, and every call below the function is accounted for."],
        ["Async: mixed", "Not declared async, but it starts a thread, a timer or a promise."],
        [UNKNOWN, "The source alone does not show it."],
        [
          "Confidence",
          "High when at least 95% of the source's lines were parsed and 90% of its calls have a known target; low under 70% or 60%.",
        ],
      ],
    ),
  ];
}
