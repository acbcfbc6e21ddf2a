// What one run of `map` knows. It is gathered once, and every document is written from it.
import type { Graph } from "../graph/graph.ts";
import type { GraphFile } from "../graph/model.ts";
import { selectFiles } from "../graph/query/files.ts";
import { lineReader } from "../graph/query/line-reader.ts";
import { pacer } from "../support/pace.ts";
import type { Activity, Project } from "../support/project.ts";
import type { Analysis } from "./atlas/reports.ts";
import { filesWith, type SurveyFacts, surveyOf } from "./survey.ts";
import { readAllDetails } from "./topology/details.ts";
import { loadGraph } from "./topology/loaded-graph.ts";
import { busiestFlow, namedFlow } from "./topology/main-flow.ts";
import type { Flow, Topology } from "./topology/model.ts";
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

export interface MapFacts extends SurveyFacts {
  topology: Topology;
  /** The critical path: the flow that was asked for, or else the busiest. */
  flow?: Flow;
  analysis?: Analysis;
}

export interface MapFile {
  /** From the folder of the maps. */
  path: string;
  text: string;
  /** What was checked of the document that this file opens. */
  gates?: Gate[];
}

export interface Gate {
  name: string;
  checked: number;
  failed: number;
  examples: string[];
}

export type MapWriter = (facts: MapFacts) => MapFile[] | Promise<MapFile[]>;

export async function gatherFacts(context: MapContext, stored: Graph, options: MapOptions = {}): Promise<MapFacts> {
  const { files: selected, path: scope } = await selectFiles(stored, context, options.scope);
  const files = scope && filesWith(selected, "source").length === 0 ? selected.map(asSource) : selected;
  const read = lineReader(context.repo);
  const details = readAllDetails(context, read, filesWith(files, "source"));
  const gather = async (): Promise<MapFacts> => {
    const graph = loadGraph(stored, files);
    const survey = await surveyOf(context, graph, files);
    const facts = { project: context, graph, survey, scope, read, pause: pacer(context.signal) };
    const topology = await topologyOf(facts, details);
    const flow = options.flow ? await namedFlow(facts, topology, context, options.flow) : busiestFlow(facts, topology);
    return { ...facts, topology, flow, analysis: options.analysis };
  };
  const [facts] = await Promise.all([gather(), details]);
  return facts;
}

/** Whoever asks for a folder of tests or of vendored code wants it mapped. */
function asSource(file: GraphFile): GraphFile {
  return { ...file, labels: file.labels?.filter((label) => label === "minified") };
}
