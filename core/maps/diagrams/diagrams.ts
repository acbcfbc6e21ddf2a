// The three diagrams of the topology.
import { oneLine } from "../../support/text.ts";
import type { MapFacts, MapWriter } from "../facts.ts";
import type { Observation } from "../topology/model.ts";
import { callGraph } from "./call-graph.ts";
import { criticalPath } from "./critical-path.ts";
import { dataLineage } from "./data-lineage.ts";
import type { Drawing } from "./drawing.ts";

export interface TopologyDiagram extends Drawing {
  file: string;
  title: string;
  observations: Observation[];
}

export function topologyDiagrams(facts: MapFacts): [TopologyDiagram, TopologyDiagram, TopologyDiagram] {
  const about = (...kinds: Observation["kind"][]): Observation[] =>
    facts.topology.observations.filter(({ kind }) => kinds.includes(kind));
  const onPath = new Set(facts.flow?.steps.map(({ id, unit }) => unit ?? id));
  const touched = about("single-point", "many-writers").filter(({ subjects: [first = ""] }) => onPath.has(first));
  return [
    {
      file: "call-graph.mmd",
      title: "Call graph",
      ...callGraph(facts),
      observations: about("coupling", "single-point", "extraction"),
    },
    { file: "data-lineage.mmd", title: "Data lineage", ...dataLineage(facts), observations: about("many-writers") },
    { file: "critical-path.mmd", title: "Critical path", ...criticalPath(facts), observations: touched },
  ];
}

/** Mermaid obeys a directive even inside a comment, so the caption loses its braces. */
export const diagramFiles: MapWriter = (facts) =>
  topologyDiagrams(facts).map(({ file, mermaid, caption }) => ({
    path: file,
    text: `${mermaid}\n  %% ${oneLine(caption.replace(/[%{}\p{Cc}]/gu, " "))}\n`,
  }));
