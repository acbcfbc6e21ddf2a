// Phrases and inputs that several workflow operations share.
import type { Project } from "../support/project.ts";
import type { Schema } from "../support/schema.ts";
import type { Step } from "../workflow/advance.ts";
import { describeRun } from "../workflow/agents/describe-run.ts";
import type { Surface } from "./operation.ts";

export const LLM_STEER: Schema = {
  type: "boolean",
  description: "in Pi: first have a model point the agent at what matters in the earlier closeouts",
};
export const SKILL_RUN: Schema = { type: "string", description: "a run of this skill, instead of the pipeline" };

/** How the user of this surface types an operation. */
export function typed(surface: Surface, operation: string): string {
  return surface === "pi" ? `/codecarto-${operation}` : `codecarto ${operation}`;
}

export async function phaseChoices(project: Project): Promise<string[]> {
  const { openAnalysis } = await import("../workflow/workspace/workflow.ts");
  return openAnalysis(project).phases.map(({ id }) => id);
}

export function describeStep({ prompt, runs }: Step): string {
  return prompt ?? runs.map(describeRun).join("\n\n");
}

export function describeRemaining({ remaining }: Step): string {
  return remaining.length > 0 ? `Still to do: ${remaining.join(", ")}.` : "Every phase is complete.";
}

export function stepFailed({ runs }: Step): boolean {
  return runs.some(({ status }) => status !== "completed");
}

/** Lines up rows of cells: text on the left, figures on the right. */
export function columns(rows: string[][], isFigure: (column: number) => boolean = () => false): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string =>
    isFigure(column) ? cell.padStart(width(column)) : cell.padEnd(width(column));
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}
