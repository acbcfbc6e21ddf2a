// What the atlas shows of the analysis, and its refresh when a phase completes.
import { join } from "node:path";
import type { Spent } from "../maps/atlas/data.ts";
import { refreshAtlas } from "../maps/atlas/refresh.ts";
import { type Analysis, unreadable } from "../maps/atlas/reports.ts";
import { describeError } from "../support/errors.ts";
import { withLock } from "../support/lock.ts";
import type { Activity, Project } from "../support/project.ts";
import { phaseOverview } from "./overview.ts";
import { splitByAudience } from "./questions.ts";
import { formatCost, formatDuration, formatTokens, totalTokens } from "./spending.ts";
import { addUp, readUsage, type UsageEntry } from "./usage.ts";
import { hasAnalysis, openAnalysis, readReport, type Workflow } from "./workspace/workflow.ts";

export function analysisIn(project: Project): Analysis | undefined {
  try {
    return hasAnalysis(project) ? describeAnalysis(openAnalysis(project)) : undefined;
  } catch (error) {
    return unreadable(project, error);
  }
}

/** The phase is complete whatever happens here, so a failure comes back as a warning. A skill's run is not in the atlas. */
export async function updateAtlas(workflow: Workflow, { signal, mayBlock }: Activity): Promise<string[]> {
  if (workflow.run !== undefined) return [];
  try {
    // Of two phases that end together, the one that writes last must know of both.
    await withLock({ ...workflow.project, signal }, "atlas", () =>
      refreshAtlas({ ...workflow.project, analysis: describeAnalysis(workflow.reopen()) }, { signal, mayBlock }),
    );
    return [];
  } catch (error) {
    return [`The atlas was not refreshed: ${describeError(error)}`];
  }
}

function describeAnalysis(workflow: Workflow): Analysis {
  const usage = readUsage(workflow.project).filter((run) => workflow.phases.some(({ id }) => id === run.phase));
  const phases = workflow.phases.map((phase) => {
    const { id, status, verdict, reportState } = phaseOverview(workflow, phase);
    const text = readReport(workflow, phase);
    return {
      id,
      status,
      verdict,
      purpose: phase.purpose,
      changed: reportState === "changed",
      spent: spentOn(usage.filter((run) => run.phase === id)),
      report: text === undefined ? undefined : { path: join(workflow.root, phase.primary_output), text },
    };
  });
  const questions = splitByAudience(workflow).questions.map(({ id, phase, description }) => ({
    id,
    phase,
    description,
  }));
  return { pipeline: workflow.name, phases, spent: spentOn(usage), questions };
}

function spentOn(runs: UsageEntry[]): Spent | undefined {
  if (runs.length === 0) return undefined;
  const total = addUp(runs);
  return {
    cost: formatCost(total.cost),
    tokens: formatTokens(totalTokens(total)),
    time: formatDuration(total.duration_ms),
  };
}
