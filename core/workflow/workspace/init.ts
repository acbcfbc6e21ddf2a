import { existsSync } from "node:fs";
import { rename } from "node:fs/promises";
import { basename } from "node:path";
import { confine } from "../../support/confine.ts";
import { UserError } from "../../support/errors.ts";
import type { Project } from "../../support/project.ts";
import { retryWhileBusy, writeInside } from "../../support/write.ts";
import { runningPhases } from "./lease.ts";
import { pipelineFile } from "./pipeline-names.ts";
import { readStatus, STATUS_VERSION } from "./status.ts";
import { copyTemplate } from "./template.ts";
import { saveStatus, withStatusLock } from "./update.ts";
import { analysisOf, hasAnalysis, openAnalysis, type Workflow } from "./workflow.ts";

// Written rather than copied: `npm pack` leaves .gitignore files out.
const GITIGNORE = ["cache/", "scratch/", "*.local.yaml", ""].join("\n");

/** A workflow that has not begun. Throws for a pipeline that cannot run, before anything is written. */
export function blankAnalysis(project: Project, pipeline: string): Workflow {
  const header = { schema_version: STATUS_VERSION, project_name: basename(project.repo) };
  return analysisOf(project, { ...header, pipeline: pipelineFile(pipeline), phases: {} });
}

/** Replaces no file, and writes the status last, so it is safe beside maps or after an interrupted attempt. */
export async function startAnalysis(project: Project, pipeline: string): Promise<Workflow> {
  const { workspace } = project;
  const workflow = blankAnalysis(project, pipeline);
  return withStatusLock(project, async () => {
    if (hasAnalysis(project)) return openAnalysis(project);
    await copyTemplate(workspace);
    if (!existsSync(confine(workspace, ".gitignore"))) await writeInside(workspace, ".gitignore", GITIGNORE);
    await saveStatus(workflow);
    return workflow;
  });
}

/** Moves the workspace aside and starts again. Returns the backup's path. */
export async function restartAnalysis(project: Project, pipeline: string): Promise<string> {
  const stamp = new Date()
    .toISOString()
    .replace(/[-:]|Z$/g, "")
    .replace(/[T.]/g, "-");
  const backup = `${project.workspace}.backup-${stamp}`;
  // Tried against a folder with nothing in it, because the user's own pipelines are about to move away.
  blankAnalysis({ ...project, workspace: backup }, pipeline);
  refuseWhileRunning(project);
  await retryWhileBusy(() => rename(project.workspace, backup));
  await startAnalysis(project, pipeline);
  return backup;
}

/** Every phase's entry stays, also of phases that the new pipeline lacks. Works when the old pipeline is broken. */
export async function switchPipeline(project: Project, pipeline: string): Promise<void> {
  refuseWhileRunning(project);
  await withStatusLock(project, () => {
    const status = { phases: {}, ...readStatus(project.workspace)?.value, pipeline: pipelineFile(pipeline) };
    return saveStatus(analysisOf(project, status));
  });
}

function refuseWhileRunning(project: Project): void {
  const [phase] = runningPhases(project);
  if (phase) throw new UserError(`An agent is working on ${phase}.`, "Wait for it, or stop it with /codecarto-stop.");
}
