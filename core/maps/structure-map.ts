// The structure map: the first document that a newcomer reads.
import type { MapFacts, MapWriter } from "./facts.ts";
import { escaped } from "./markdown.ts";
import { components } from "./sections/components.ts";
import { dependencies } from "./sections/dependencies.ts";
import { entryPoints, routes } from "./sections/entry-points.ts";
import { limits } from "./sections/limits.ts";
import { logicTargets } from "./sections/logic-targets.ts";
import { overview, tree } from "./sections/overview.ts";
import { questions } from "./sections/questions.ts";
import { environment, screens, stores } from "./sections/resources.ts";
import { type Section, titled } from "./sections/section.ts";
import { stack } from "./sections/stack.ts";

export const STRUCTURE_MAP = "01-structure-map.md";

/** The list of components can run to megabytes, so it comes last. */
const SECTIONS: Record<string, Section> = {
  Overview: overview,
  "Technology stack": stack,
  "Directory tree": tree,
  "Entry points": entryPoints,
  Routes: routes,
  Stores: stores,
  Screens: screens,
  "Environment variables": environment,
  "Dependency diagram": dependencies,
  "Targets for logic analysis": logicTargets,
  Questions: questions,
  Limits: limits,
  Components: components,
};

export const structureMap: MapWriter = async (facts) => [{ path: STRUCTURE_MAP, text: await textOf(facts) }];

async function textOf(facts: MapFacts): Promise<string> {
  const { scope } = facts;
  const head = [
    `# Structure map: ${escaped(facts.survey.name)}${scope && ` (${escaped(scope)})`}`,
    `Generated: ${new Date().toISOString().slice(0, 10)} by codecarto, from the source alone. No model was involved.`,
  ];
  if (facts.survey.files.length === 0) return `${[...head, "This folder holds no files to map."].join("\n\n")}\n`;
  const sections: { title: string; blocks: string[] }[] = [];
  for (const [title, write] of Object.entries(SECTIONS)) {
    await facts.pause();
    const blocks = titled(title, await write(facts));
    if (blocks.length > 0) sections.push({ title, blocks });
  }
  const contents = sections.map(({ title }) => `[${title}](#${title.toLowerCase().replaceAll(" ", "-")})`);
  return `${[...head, contents.join(" · "), ...sections.flatMap(({ blocks }) => blocks)].join("\n\n")}\n`;
}
