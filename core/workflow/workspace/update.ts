// The only code that writes status.yaml.

import { rewriteOwnFile } from "../../source/yaml.ts";
import { updatedYaml } from "../../source/yaml-update.ts";
import { withLock } from "../../support/lock.ts";
import type { Project } from "../../support/project.ts";
import { entryOf, readStatus, STATUS_FILE, STATUS_VERSION } from "./status.ts";
import { readyPhases, shownPath, type Workflow } from "./workflow.ts";

export function withStatusLock<T>(project: Project, work: () => Promise<T>): Promise<T> {
  return withLock(project, "status", work);
}

/** Under the lock: reads the workflow afresh, lets `change` edit its status, and saves it. Returns the result. */
export function updateStatus(stale: Workflow, change: (workflow: Workflow) => void): Promise<Workflow> {
  return withStatusLock(stale.project, async () => {
    const workflow = stale.reopen();
    change(workflow);
    await saveStatus(workflow);
    return workflow;
  });
}

/** The caller holds the lock. */
export async function saveStatus(workflow: Workflow): Promise<void> {
  const { root, status } = workflow;
  for (const { id } of workflow.phases) entryOf(status, id);
  const ready = readyPhases(workflow);
  const { phases, ...header } = status;
  const saved = {
    ...header,
    schema_version: STATUS_VERSION,
    current_phase: ready[0]?.id ?? "complete",
    last_updated: new Date().toISOString(),
    next_actions: ready.map(
      (phase) => `Run the ${phase.id} phase, to write ${shownPath(workflow, phase.primary_output)}.`,
    ),
    phases,
  };
  await rewriteOwnFile(root, STATUS_FILE, updatedYaml(readStatus(root), saved));
}
