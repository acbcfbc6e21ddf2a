// An agent holds its phase's lease while it works, which tells a running phase from an interrupted one.
import { UserError } from "../../support/errors.ts";
import { heldLocks, withLock } from "../../support/lock.ts";
import type { Project } from "../../support/project.ts";
import type { Phase } from "./pipeline.ts";
import type { Workflow } from "./workflow.ts";

const PREFIX = "phase-";
/** Long enough to outwait someone who only looks whether the lease is held. */
const PATIENCE_MS = 500;

function leaseName({ run }: Workflow, { id }: Phase): string {
  return PREFIX + (run ? `${run}/${id}` : id).replace(/[^\w-]/g, ".");
}

export async function withLease<T>(workflow: Workflow, phase: Phase, work: () => Promise<T>): Promise<T> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    return await withLock({ ...workflow.project, signal }, leaseName(workflow, phase), work);
  } catch (error) {
    if (error !== signal.reason) throw error;
    throw new UserError(`Another agent is working on ${phase.id}.`, "Wait for it, or stop it with /codecarto-stop.");
  }
}

export function isRunning(workflow: Workflow, phase: Phase): boolean {
  return heldLocks(workflow.project, PREFIX).includes(leaseName(workflow, phase));
}

/** Of the pipeline and of every skill. */
export function runningPhases(project: Project): string[] {
  return heldLocks(project, PREFIX).map((name) => name.slice(PREFIX.length));
}
