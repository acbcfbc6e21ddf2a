// Writes the maps: what a repository holds, from the parser's facts alone.
import { join, resolve } from "node:path";
import { withGraph } from "../graph/open.ts";
import { linesOf } from "../graph/query/files.ts";
import { realPathOf } from "../support/confine.ts";
import { writeInside } from "../support/write.ts";
import { pages } from "./atlas/pages.ts";
import { gatherFacts, type MapContext, type MapOptions, type MapWriter } from "./facts.ts";
import { structureMap } from "./structure-map.ts";
import { filesWith, languagesOf } from "./survey.ts";

const WRITERS: MapWriter[] = [structureMap, pages];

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

export function writeMaps(context: MapContext, options: MapOptions = {}): Promise<WrittenMaps> {
  return withGraph(context, async (graph) => {
    const facts = await gatherFacts(context, graph, options);
    const { survey } = facts;
    context.progress?.("Writing the maps");
    const [root, folder] = options.out
      ? [realPathOf(resolve(context.cwd ?? context.repo, options.out)), ""]
      : [context.workspace, "maps"];
    const files: string[] = [];
    for (const writer of WRITERS) {
      for (const { path, text } of await writer(facts)) files.push(await writeInside(root, join(folder, path), text));
    }
    const source = filesWith(survey.files, "source");
    return {
      files,
      sourceFiles: source.length,
      sourceLines: linesOf(source),
      languages: languagesOf(survey).map(({ name }) => name),
      modules: survey.modules.length,
      entryPoints: survey.entryPoints.length,
      unparsedFiles: source.filter(({ status }) => status === "skipped").length,
    };
  });
}
