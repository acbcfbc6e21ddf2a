import type { Project } from "../support/project.ts";
import { hasAnalysis, openAnalysis, readyPhases, stateOf, unfinishedPhases } from "./workspace/workflow.ts";

/** `2/7 next: contracts`, or undefined where there is no analysis. Reads no report, so a footer can ask often. */
export function progressLine(project: Project): string | undefined {
  try {
    if (!hasAnalysis(project)) return undefined;
    const workflow = openAnalysis(project);
    const done = `${workflow.phases.length - unfinishedPhases(workflow).length}/${workflow.phases.length}`;
    const [next] = readyPhases(workflow);
    if (!next) return `${done} complete`;
    return `${done} ${stateOf(workflow, next.id) === "in-progress" ? "" : "next: "}${next.id}`;
  } catch {
    return "needs attention: /codecarto-status";
  }
}
