import type { Step } from "../workflow/advance.ts";
import type { Operation } from "./operation.ts";
import { describeStep, stepFailed } from "./wording.ts";

export const skill: Operation<{ name: string; args?: string[] }, Step> = {
  name: "skill",
  description:
    "Take a skill, such as defect-fix-tracker. Pi runs it as a sub-agent; the command line prints its prompt.",
  surfaces: ["cli", "pi"],
  input: {
    name: { type: "string", description: "a packaged skill, or one in the workspace's skills/" },
    args: { type: "array", items: { type: "string" }, description: "what you ask of it" },
  },
  required: ["name"],
  positional: ["name", "args"],

  async choices(project) {
    const { listSkills } = await import("../workflow/workspace/skills.ts");
    return [...listSkills(project).keys()];
  },

  async run({ name, args = [] }, context) {
    const { startSkillRun } = await import("../workflow/workspace/skills.ts");
    const { runToEnd } = await import("../workflow/advance.ts");
    return runToEnd(await startSkillRun(context, name, args.join(" ")), context);
  },

  render: describeStep,
  failed: stepFailed,
};
