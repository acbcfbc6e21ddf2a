// Where a workflow stands: what `status` shows.
import type { Activity } from "../support/project.ts";
import { type Drift, findDrift } from "./drift.ts";
import { type Question, splitByAudience } from "./questions.ts";
import { isRunning } from "./workspace/lease.ts";
import type { Phase } from "./workspace/pipeline.ts";
import type { PhaseState } from "./workspace/status.ts";
import {
  isAsAccepted,
  readReport,
  readyPhases,
  shownPath,
  stateOf,
  unmetDependencies,
  type Workflow,
} from "./workspace/workflow.ts";

export interface PhaseOverview {
  id: string;
  status: PhaseState;
  /** False for `in-progress` means that the run was interrupted. */
  running: boolean;
  waitingFor: string[];
  verdict?: string;
  report: string;
  /** `changed` since the gate accepted it. */
  reportState: "missing" | "present" | "changed";
  /** Citations that the code has left behind since then. */
  drift: { moved: number; stale: number };
}

export interface Overview {
  project: string;
  pipeline: string;
  /** The phase that `next` would take, or `complete`. */
  currentPhase: string;
  phases: PhaseOverview[];
  openQuestions: Question[];
  carryForward: Question[];
}

export async function overviewOf(workflow: Workflow, activity: Activity): Promise<Overview> {
  const drifts = await findDrift(workflow, activity);
  const { questions, carryForward } = splitByAudience(workflow);
  return {
    project: workflow.status.project_name || workflow.project.repo,
    pipeline: workflow.name,
    currentPhase: readyPhases(workflow)[0]?.id ?? "complete",
    phases: workflow.phases.map((phase) =>
      phaseOverview(
        workflow,
        phase,
        drifts.find((drift) => drift.phase === phase),
      ),
    ),
    openQuestions: questions,
    carryForward,
  };
}

export function phaseOverview(workflow: Workflow, phase: Phase, drift?: Drift): PhaseOverview {
  const status = stateOf(workflow, phase.id);
  const accepted = status === "complete" ? workflow.status.phases[phase.id] : undefined;
  const report = readReport(workflow, phase);
  const changed = accepted?.report_hash !== undefined && !isAsAccepted(workflow, phase, report);
  return {
    id: phase.id,
    status,
    running: isRunning(workflow, phase),
    waitingFor: accepted ? [] : unmetDependencies(workflow, phase),
    verdict: accepted?.verdict,
    report: shownPath(workflow, phase.primary_output),
    reportState: report === undefined ? "missing" : changed ? "changed" : "present",
    drift: { moved: drift?.moved.length ?? 0, stale: drift?.stale.length ?? 0 },
  };
}
