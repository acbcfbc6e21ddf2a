// What one run of `map` knows. It is gathered once, and every document is written from it.
import type { Graph } from "../graph/graph.ts";
import { selectFiles } from "../graph/query/files.ts";
import { type LineReader, lineReader } from "../graph/query/line-reader.ts";
import { type Pause, pacer } from "../support/pace.ts";
import type { Activity, Project } from "../support/project.ts";
import type { Analysis } from "./atlas/reports.ts";
import { filesWith, type Survey, surveyOf } from "./survey.ts";
import { readAllDetails } from "./topology/details.ts";
import { loadGraph } from "./topology/loaded-graph.ts";
import type { Topology } from "./topology/model.ts";
import { topologyOf } from "./topology/topology.ts";

export type MapContext = Project & Activity & { cwd?: string };

export interface MapOptions {
  /** The folder to write to, in place of the workspace's `maps/`. */
  out?: string;
  /** A folder, file or glob to narrow the maps to. */
  scope?: string;
  /** The entry point of the critical path. */
  flow?: string;
  /** The phases and reports that the atlas shows. */
  analysis?: Analysis;
}

export interface SurveyFacts {
  project: Project;
  /** In memory, so any number of questions is cheap. It is not narrowed to the scope. */
  graph: Graph;
  survey: Survey;
  /** Empty for the whole repository. */
  scope: string;
  read: LineReader;
  pause: Pause;
}

export interface MapFacts extends SurveyFacts {
  topology: Topology;
  analysis?: Analysis;
}

export interface MapFile {
  /** From the folder of the maps. */
  path: string;
  text: string;
}

export type MapWriter = (facts: MapFacts) => MapFile[] | Promise<MapFile[]>;

export async function gatherFacts(context: MapContext, stored: Graph, options: MapOptions = {}): Promise<MapFacts> {
  const { files, path: scope } = await selectFiles(stored, context, options.scope);
  const read = lineReader(context.repo);
  const details = readAllDetails(context, read, filesWith(files, "source"));
  const gather = async (): Promise<MapFacts> => {
    const graph = loadGraph(stored);
    const survey = await surveyOf(context, graph, files);
    const facts = { project: context, graph, survey, scope, read, pause: pacer(context.signal) };
    return { ...facts, analysis: options.analysis, topology: await topologyOf(facts, details) };
  };
  const [facts] = await Promise.all([gather(), details]);
  return facts;
}
