import type { Step } from "../workflow/advance.ts";
import type { Operation } from "./operation.ts";
import { describeStep, LLM_STEER, phaseChoices, stepFailed } from "./wording.ts";

export const phase: Operation<{ phase: string; llmSteer?: boolean }, Step> = {
  name: "phase",
  description: "Take one phase, as next does, even out of order or for a second time.",
  surfaces: ["cli", "pi"],
  input: { phase: { type: "string", description: "the phase's id" }, llmSteer: LLM_STEER },
  required: ["phase"],
  positional: ["phase"],
  choices: phaseChoices,

  async run({ phase: id, llmSteer }, context) {
    const { openAnalysis, phaseNamed, unmetDependencies } = await import("../workflow/workspace/workflow.ts");
    const { startPhase } = await import("../workflow/advance.ts");
    const workflow = openAnalysis(context);
    const chosen = phaseNamed(workflow, id);
    const unmet = unmetDependencies(workflow, chosen);
    if (unmet.length > 0) context.tell?.(`${id} builds on phases that are not complete: ${unmet.join(", ")}.`);
    return startPhase(workflow, chosen, { ...context, llmSteer });
  },

  render: describeStep,
  failed: stepFailed,
};
