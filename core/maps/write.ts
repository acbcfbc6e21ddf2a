// Writes the maps: what a repository holds, from the parser's facts alone.
import { join, resolve } from "node:path";
import { withGraph } from "../graph/open.ts";
import { linesOf } from "../graph/query/files.ts";
import { realPathOf } from "../support/confine.ts";
import { PACKAGE_ROOT } from "../support/package.ts";
import { runOnThread } from "../support/thread.ts";
import { pages } from "./atlas/pages.ts";
import { codeMap } from "./code-map/code-map.ts";
import { MODULE_PAGES } from "./code-map/page.ts";
import { diagramFiles } from "./diagrams/diagrams.ts";
import {
  type Gate,
  gatherFacts,
  type MapContext,
  type MapFacts,
  type MapFile,
  type MapOptions,
  type MapWriter,
} from "./facts.ts";
import { manifestOf, refuseForeignManifest } from "./manifest.ts";
import { saveFiles } from "./save.ts";
import { structureMap } from "./structure-map.ts";
import { filesWith, languagesOf } from "./survey.ts";
import { topologyJson } from "./topology-json.ts";

const WRITERS: MapWriter[] = [structureMap, pages, codeMap, topologyJson, diagramFiles];

const MAP_WORKER = join(PACKAGE_ROOT, "dist", "map-worker.js");

export interface WrittenMaps {
  /** Absolute, like `files`. */
  folder: string;
  /** All but the code map's pages for single modules. */
  files: string[];
  modulePages: number;
  sourceFiles: number;
  sourceLines: number;
  languages: string[];
  domains: number;
  functions: number;
  entryPoints: number;
  stores: number;
  deadEnds: { dead: number; uncertain: number };
  /** The name of what the critical path starts from. */
  flow?: string;
  /** Source files that are listed but not parsed, so their components are missing. */
  unparsedFiles: number;
  gates: Gate[];
}

export function writeMaps(context: MapContext, options: MapOptions = {}): Promise<WrittenMaps> {
  const { repo, workspace, cwd } = context;
  if (!context.mayBlock) return runOnThread(MAP_WORKER, { context: { repo, workspace, cwd }, options }, context);
  const [root, folder] = options.out ? [realPathOf(resolve(cwd ?? repo, options.out)), ""] : [workspace, "maps"];
  return withGraph(context, async (graph) => {
    if (options.out) refuseForeignManifest(root);
    const facts = await gatherFacts(context, graph, options);
    context.progress?.("Writing the maps");
    const files: MapFile[] = [];
    for (const writer of WRITERS) files.push(...(await writer(facts)));
    files.push(manifestOf(facts, files));
    await saveFiles(root, folder, files, context.signal);
    return summaryOf(facts, join(root, folder), files);
  });
}

function summaryOf({ survey, topology, flow }: MapFacts, folder: string, files: MapFile[]): WrittenMaps {
  const source = filesWith(survey.files, "source");
  const main = files.filter(({ path }) => !path.startsWith(MODULE_PAGES));
  const uncertain = topology.deadEnds.filter(({ doubt }) => doubt).length;
  return {
    folder,
    files: main.map(({ path }) => join(folder, path)),
    modulePages: files.length - main.length,
    sourceFiles: source.length,
    sourceLines: linesOf(source),
    languages: languagesOf(survey).map(({ name }) => name),
    domains: topology.domains.length,
    functions: topology.routines.length,
    entryPoints: topology.entryPoints.length,
    stores: topology.stores.length,
    deadEnds: { dead: topology.deadEnds.length - uncertain, uncertain },
    flow: flow?.entry.name,
    unparsedFiles: source.filter(({ status }) => status === "skipped").length,
    gates: files.flatMap(({ gates = [] }) => gates),
  };
}
