import { UserError } from "../support/errors.ts";
import { DEFAULT_PIPELINE, PIPELINE_FILES } from "../workflow/workspace/pipeline-names.ts";
import type { Operation, OperationContext } from "./operation.ts";
import { typed } from "./wording.ts";

interface Input {
  pipeline?: string;
  force?: boolean;
  switch?: boolean;
}

interface Result {
  workspace: string;
  pipeline: string;
  phases: string[];
  /** Those that are complete already, after a switch. */
  kept: string[];
  backup?: string;
}

export const init: Operation<Input, Result> = {
  name: "init",
  description: "Start an analysis: create the workspace and choose a pipeline.",
  surfaces: ["cli", "pi"],
  input: {
    pipeline: { type: "string", description: `${Object.keys(PIPELINE_FILES).join(", ")} (default: the first)` },
    force: { type: "boolean", description: "move an existing workspace to a backup and start again" },
    switch: { type: "boolean", description: "change the pipeline of an existing workspace, keeping finished phases" },
  },
  positional: ["pipeline"],
  choices: async () => Object.keys(PIPELINE_FILES),

  async run(input, context) {
    const { openAnalysis, stateOf } = await import("../workflow/workspace/workflow.ts");
    const backup = await prepare(input, context);
    const workflow = openAnalysis(context);
    const phases = workflow.phases.map(({ id }) => id);
    const kept = phases.filter((id) => stateOf(workflow, id) === "complete");
    return { workspace: context.workspace, pipeline: workflow.name, phases, kept, backup };
  },

  render({ workspace, pipeline, phases, kept, backup }, _input, surface) {
    return [
      backup && `The earlier workspace is now ${backup}`,
      `${workspace} is ready, with the ${pipeline} pipeline: ${phases.join(", ")}.`,
      kept.length > 0 && `Complete already: ${kept.join(", ")}.`,
      kept.length < phases.length && `Next: ${typed(surface, "next")}`,
    ]
      .filter(Boolean)
      .join("\n");
  },
};

/** Returns the backup's path, if one was made. */
async function prepare(input: Input, context: OperationContext): Promise<string | undefined> {
  const { hasAnalysis } = await import("../workflow/workspace/workflow.ts");
  const { restartAnalysis, startAnalysis, switchPipeline } = await import("../workflow/workspace/init.ts");
  const { pipeline = DEFAULT_PIPELINE } = input;
  const command = typed(context.surface, "init");
  if (input.switch && (input.force || !input.pipeline)) {
    throw new UserError("--switch takes a pipeline, and no --force.", `For example: ${command} lite --switch`);
  }
  if (!hasAnalysis(context)) await startAnalysis(context, pipeline);
  else if (input.switch) await switchPipeline(context, pipeline);
  else if (
    input.force ||
    (await context.confirm?.("There is an analysis here already. Move it to a backup and start again?"))
  ) {
    return restartAnalysis(context, pipeline);
  } else {
    throw new UserError(
      `${context.workspace} holds an analysis already, and was left as it is.`,
      `Go on with "${typed(context.surface, "next")}", change pipeline with "${command} <pipeline> --switch", or move it to a backup and start again with --force.`,
    );
  }
  return undefined;
}
