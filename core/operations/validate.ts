import { describeVerdict } from "../workflow/gate/describe.ts";
import type { Verdict } from "../workflow/gate/verdict.ts";
import { GATE_INPUT, type GateInput, phaseToJudge } from "./gate-input.ts";
import type { Operation } from "./operation.ts";
import { phaseChoices } from "./wording.ts";

export const validate: Operation<GateInput, Verdict> = {
  name: "validate",
  description:
    "Compute a phase's verdict from its report and the source. Citations with one certain repair are corrected.",
  surfaces: ["cli", "pi"],
  input: GATE_INPUT,
  positional: ["phase"],
  choices: phaseChoices,

  async run(input, context) {
    const { judge } = await import("../workflow/gate/gate.ts");
    const [workflow, phase] = await phaseToJudge(context, input);
    return (await judge(workflow, phase, { ...context, afresh: input.refresh })).verdict;
  },

  render: describeVerdict,
  failed: ({ overall }) => overall === "FAIL",
};
