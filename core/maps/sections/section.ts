import type { Graph } from "../../graph/graph.ts";
import type { LineReader } from "../../graph/query/line-reader.ts";
import type { Pause } from "../../support/pace.ts";
import type { Project } from "../../support/project.ts";
import type { Survey } from "../survey.ts";

export interface MapFacts {
  project: Project;
  graph: Graph;
  survey: Survey;
  read: LineReader;
  pause: Pause;
}

/** Gives the Markdown blocks under one heading of the structure map. */
export type Section = (facts: MapFacts) => string[] | Promise<string[]>;
