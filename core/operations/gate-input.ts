// What `validate` and `complete` take, and which phase they mean.
import { UserError } from "../support/errors.ts";
import type { Project } from "../support/project.ts";
import type { Schema } from "../support/schema.ts";
import type { Phase } from "../workflow/workspace/pipeline.ts";
import type { Workflow } from "../workflow/workspace/workflow.ts";
import { SKILL_RUN } from "./wording.ts";

export interface GateInput {
  phase?: string;
  skill?: string;
  refresh?: boolean;
}

export const GATE_INPUT: Record<string, Schema> = {
  phase: { type: "string", description: "the phase's id (default: the one being worked on)" },
  skill: SKILL_RUN,
  refresh: { type: "boolean", description: "the stale findings have been revised: judge them against today's code" },
};

export async function phaseToJudge(project: Project, { phase: id, skill }: GateInput): Promise<[Workflow, Phase]> {
  const { openWorkflow } = await import("../workflow/workspace/skills.ts");
  const { phaseNamed, readReport, readyPhases } = await import("../workflow/workspace/workflow.ts");
  const workflow = openWorkflow(project, skill);
  if (id) return [workflow, phaseNamed(workflow, id)];
  const ready = readyPhases(workflow);
  const phase = ready.find((candidate) => readReport(workflow, candidate) !== undefined) ?? ready[0];
  if (phase) return [workflow, phase];
  throw new UserError(
    "Every phase is complete.",
    `Name one to judge it again: ${workflow.phases.map((done) => done.id).join(", ")}.`,
  );
}
