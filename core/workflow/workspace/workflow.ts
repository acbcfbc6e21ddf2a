// A workflow is a pipeline with its status: the workspace's own analysis, or one run of a skill.
import { join } from "node:path";
import { readOwnFile } from "../../source/yaml.ts";
import { relativeInside } from "../../support/confine.ts";
import { UserError } from "../../support/errors.ts";
import { hashOf } from "../../support/hash.ts";
import type { Project } from "../../support/project.ts";
import { chooseFrom } from "../../support/text.ts";
import { type Phase, type Pipeline, parsePipeline } from "./pipeline.ts";
import { PIPELINE_FILES, pipelineFile, pipelineName } from "./pipeline-names.ts";
import { type PhaseState, readStatus, STATUS_FILE, type Status } from "./status.ts";
import { readInstructions } from "./template.ts";

export interface Workflow {
  /** Without the abort signal of whoever opened it: state must be saved after a stop, too. */
  project: Project;
  /** The pipeline's name, or the skill's. */
  name: string;
  /** For a skill, `<skill>/<run>`: what `--skill` takes. */
  run?: string;
  /** The absolute folder that holds the status, outputs and scratch. */
  root: string;
  phases: Phase[];
  status: Status;
  /** A prompt or template that a phase names. */
  instructions(path: string): string | undefined;
  /** The same workflow as it now stands on disk. */
  reopen(): Workflow;
}

export function hasAnalysis({ workspace }: Project): boolean {
  return readOwnFile(workspace, STATUS_FILE) !== undefined;
}

export function openAnalysis(project: Project): Workflow {
  const status = readStatus(project.workspace)?.value;
  if (!status) {
    throw new UserError(
      `${project.workspace} holds no analysis.`,
      "If it is elsewhere, add -C or --workspace. Otherwise start one: codecarto init (in Pi, /codecarto-init).",
    );
  }
  return analysisOf(project, status);
}

export function analysisOf({ repo, workspace }: Project, status: Status): Workflow {
  const project = { repo, workspace };
  return {
    project,
    name: pipelineName(pipelineFile(status.pipeline)),
    root: project.workspace,
    phases: loadPipeline(project, status.pipeline).phases,
    status,
    instructions: (path) => readInstructions(project.workspace, path),
    reopen: () => openAnalysis(project),
  };
}

function loadPipeline({ workspace }: Project, name: string): Pipeline {
  const file = pipelineFile(name);
  const source = readInstructions(workspace, file);
  if (source === undefined) {
    throw new UserError(`There is no pipeline "${name}".`, chooseFrom(pipelineName(file), Object.keys(PIPELINE_FILES)));
  }
  return parsePipeline(source, join(workspace, file), "findings/");
}

export function phaseNamed({ name, phases }: Workflow, id: string): Phase {
  const phase = phases.find((candidate) => candidate.id === id);
  if (phase) return phase;
  const ids = phases.map((candidate) => candidate.id);
  throw new UserError(`${name} has no phase "${id}".`, chooseFrom(id, ids));
}

export function stateOf({ status }: Workflow, id: string): PhaseState {
  return status.phases[id]?.status ?? "pending";
}

export function unfinishedPhases(workflow: Workflow): Phase[] {
  return workflow.phases.filter(({ id }) => stateOf(workflow, id) !== "complete");
}

export function unmetDependencies(workflow: Workflow, phase: Phase): string[] {
  return phase.depends_on.filter((id) => stateOf(workflow, id) !== "complete");
}

/** Empty only when every phase is complete, since a pipeline that could get stuck does not load. */
export function readyPhases(workflow: Workflow): Phase[] {
  return unfinishedPhases(workflow).filter((phase) => unmetDependencies(workflow, phase).length === 0);
}

export function readReport({ root }: Workflow, phase: Phase): string | undefined {
  return readOwnFile(root, phase.primary_output);
}

/** Whether this is the very text that the gate last accepted for the phase. */
export function isAsAccepted({ status }: Workflow, phase: Phase, text: string | undefined): boolean {
  return text !== undefined && status.phases[phase.id]?.report_hash === hashOf(text);
}

/** A file of the workflow as someone standing in the repository would name it. */
export function shownPath({ project, root }: Workflow, path: string): string {
  return relativeInside(project.repo, join(root, path)) ?? join(root, path);
}

/** How a phase is named in the widget and the usage log. */
export function phaseLabel({ name, run, phases }: Workflow, phase: Phase): string {
  if (run === undefined) return phase.id;
  return phases.length === 1 ? name : `${name}/${phase.id}`;
}
