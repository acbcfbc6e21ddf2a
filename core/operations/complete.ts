import type { Completion } from "../workflow/complete.ts";
import { describeVerdict } from "../workflow/gate/describe.ts";
import { GATE_INPUT, type GateInput, phaseToJudge } from "./gate-input.ts";
import type { Operation } from "./operation.ts";
import { phaseChoices } from "./wording.ts";

export const complete: Operation<GateInput, Completion & { warnings: string[] }> = {
  name: "complete",
  description: "Validate a phase and, if it passes, record it as complete with its closeout.",
  surfaces: ["cli", "pi"],
  input: GATE_INPUT,
  positional: ["phase"],
  choices: phaseChoices,

  async run(input, context) {
    const { completePhase } = await import("../workflow/complete.ts");
    const { withLease } = await import("../workflow/workspace/lease.ts");
    const { updateAtlas } = await import("../workflow/atlas.ts");
    const [workflow, phase] = await phaseToJudge(context, input);
    const options = { ...context, afresh: input.refresh };
    const completion = await withLease(workflow, phase, () => completePhase(workflow, phase, options));
    return { ...completion, warnings: completion.completed ? await updateAtlas(workflow, context) : [] };
  },

  render(completion) {
    const { completed, phase, closeout, ready, warnings } = completion;
    const outcome = completed
      ? `${phase} is complete (${closeout}). ${ready.length > 0 ? `Ready now: ${ready.join(", ")}.` : "So is every other phase."}`
      : `${phase} was not completed. Mend the faults and try again.`;
    return [describeVerdict(completion), outcome, ...warnings].join("\n\n");
  },

  failed: ({ completed }) => !completed,
};
