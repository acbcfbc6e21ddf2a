import { UserError } from "../support/errors.ts";
import type { Step } from "../workflow/advance.ts";
import { describeRun } from "../workflow/agents/describe-run.ts";
import type { Operation } from "./operation.ts";
import { describeRemaining, describeStep, LLM_STEER, stepFailed } from "./wording.ts";

interface Input {
  llmSteer?: boolean;
  auto?: boolean;
  refresh?: boolean;
}

export const next: Operation<Input, Step> = {
  name: "next",
  description: "Take the next phase. Pi runs it as a sub-agent; the command line prints its prompt, for any agent.",
  surfaces: ["cli", "pi"],
  input: {
    refresh: { type: "boolean", description: "revise only the findings whose code has changed" },
    auto: { type: "boolean", description: "in Pi: go on until the pipeline ends" },
    llmSteer: LLM_STEER,
  },

  async run({ llmSteer, auto, refresh }, context) {
    const { openAnalysis } = await import("../workflow/workspace/workflow.ts");
    const advance = await import("../workflow/advance.ts");
    const { agents, tell } = context;
    const [workflow, driver] = [openAnalysis(context), { ...context, llmSteer }];
    if (auto && refresh) throw new UserError("--refresh takes every phase that needs it.", "Leave out --auto.");
    if (refresh) return advance.refresh(workflow, driver);
    if (!auto) return advance.startNext(workflow, driver);
    if (!agents) throw new UserError("--auto needs a model.", "Use /codecarto-next --auto in Pi, or: codecarto run");
    return advance.runToEnd(workflow, { ...driver, onRun: (run) => tell?.(describeRun(run)) });
  },

  render(step, { auto, refresh }) {
    if (step.prompt) return step.prompt;
    const repairs = step.repaired.length > 0 ? `Moved citations were corrected in: ${step.repaired.join(", ")}.` : "";
    const ending = refresh ? step.runs.length === 0 && "No finding is stale." : describeRemaining(step);
    return [repairs, !auto && describeStep(step), ending].filter(Boolean).join("\n\n");
  },

  failed: stepFailed,
};
