// Writes the structure map: what a repository holds, from the parser's facts alone.
import { join, resolve } from "node:path";
import { withGraph } from "../graph/open.ts";
import { linesOf, selectFiles } from "../graph/query/files.ts";
import { lineReader } from "../graph/query/line-reader.ts";
import { realPathOf } from "../support/confine.ts";
import { pacer } from "../support/pace.ts";
import type { Activity, Project } from "../support/project.ts";
import { writeInside } from "../support/write.ts";
import { escaped } from "./markdown.ts";
import { components } from "./sections/components.ts";
import { dependencies } from "./sections/dependencies.ts";
import { entryPoints } from "./sections/entry-points.ts";
import { limits } from "./sections/limits.ts";
import { logicTargets } from "./sections/logic-targets.ts";
import { overview, tree } from "./sections/overview.ts";
import { questions } from "./sections/questions.ts";
import type { MapFacts, Section } from "./sections/section.ts";
import { stack } from "./sections/stack.ts";
import { filesWith, languagesOf, surveyOf } from "./survey.ts";

const FILE_NAME = "01-structure-map.md";

/** The list of components can run to megabytes, so it comes last. */
const SECTIONS: Record<string, Section> = {
  Overview: overview,
  "Technology stack": stack,
  "Directory tree": tree,
  "Entry points": entryPoints,
  "Dependency diagram": dependencies,
  "Targets for logic analysis": logicTargets,
  Questions: questions,
  Limits: limits,
  Components: components,
};

export interface MapOptions {
  /** The folder to write to, in place of the workspace's `maps/`. */
  out?: string;
  /** A folder, file or glob to narrow the maps to. */
  scope?: string;
}

export interface WrittenMaps {
  /** Absolute paths. */
  files: string[];
  sourceFiles: number;
  sourceLines: number;
  languages: string[];
  modules: number;
  entryPoints: number;
  /** Source files that are listed but not parsed, so their components are missing. */
  unparsedFiles: number;
}

export function writeMaps(
  context: Project & Activity & { cwd?: string },
  { out, scope }: MapOptions = {},
): Promise<WrittenMaps> {
  return withGraph(context, async (graph) => {
    context.progress?.("Writing the structure map");
    const selection = await selectFiles(graph, context, scope);
    const survey = await surveyOf(context, graph, selection.files);
    const facts = { project: context, graph, survey, read: lineReader(context.repo), pause: pacer(context.signal) };
    const text = await structureMap(facts, selection.path);
    const file = out
      ? await writeInside(realPathOf(resolve(context.cwd ?? context.repo, out)), FILE_NAME, text)
      : await writeInside(context.workspace, join("maps", FILE_NAME), text);
    const source = filesWith(survey.files, "source");
    return {
      files: [file],
      sourceFiles: source.length,
      sourceLines: linesOf(source),
      languages: languagesOf(survey).map(({ name }) => name),
      modules: survey.modules.length,
      entryPoints: survey.entryPoints.length,
      unparsedFiles: source.filter(({ status }) => status === "skipped").length,
    };
  });
}

async function structureMap(facts: MapFacts, scope: string): Promise<string> {
  const head = [
    `# Structure map: ${escaped(facts.survey.name)}${scope && ` (${escaped(scope)})`}`,
    `Generated: ${new Date().toISOString().slice(0, 10)} by codecarto, from the source alone. No model was involved.`,
  ];
  if (facts.survey.files.length === 0) return `${[...head, "This folder holds no files to map."].join("\n\n")}\n`;
  const contents = Object.keys(SECTIONS).map((title) => `[${title}](#${title.toLowerCase().replaceAll(" ", "-")})`);
  const parts = [[...head, contents.join(" · ")]];
  for (const [title, write] of Object.entries(SECTIONS)) {
    await facts.pause();
    parts.push([`## ${title}`], await write(facts));
  }
  return `${parts.flat().join("\n\n")}\n`;
}
