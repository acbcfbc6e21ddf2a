import type { WrittenMaps } from "../maps/write.ts";
import { sumOf } from "../support/collections.ts";
import { UserError } from "../support/errors.ts";
import { plural } from "../support/text.ts";
import type { Step } from "../workflow/advance.ts";
import type { Estimate, Model } from "../workflow/estimate.ts";
import { findPi } from "../workflow/headless/pi-process.ts";
import { probeModel } from "../workflow/headless/probe.ts";
import { runPipeline } from "../workflow/headless/run-pipeline.ts";
import { formatCost, formatTokens } from "../workflow/spending.ts";
import { DEFAULT_PIPELINE, PIPELINE_FILES, pipelineFile, pipelineName } from "../workflow/workspace/pipeline-names.ts";
import type { Workflow } from "../workflow/workspace/workflow.ts";
import { map } from "./map.ts";
import type { Operation, OperationContext } from "./operation.ts";
import { describeRemaining, stepFailed } from "./wording.ts";

interface Input {
  repo?: string;
  pipeline?: string;
  model?: string;
  yes?: boolean;
}

interface Result {
  maps: WrittenMaps;
  /** Why it ended. All but `ran` mean that no model was called. */
  outcome: "no-pi" | "no-model" | "not-confirmed" | "nothing-left" | "ran";
  model?: string;
  estimate?: Estimate;
  analysis?: Step;
}

const WITHOUT_PI = 'Or work with any other agent: "codecarto init", then give it what "codecarto next" prints.';
const ENDINGS: Record<Exclude<Result["outcome"], "ran">, string> = {
  "no-pi": `The phased analysis needs a model, which codecarto reaches through Pi. Install it (npm install -g @earendil-works/pi-coding-agent), start pi, use /login, and run this again.\n${WITHOUT_PI}`,
  "no-model": `The phased analysis needs a model, and Pi has none. Set a provider's key, such as ANTHROPIC_API_KEY, or start pi and use /login. Then run this again.\n${WITHOUT_PI}`,
  "not-confirmed": "No model was called. To start the analysis, run this again with --yes.",
  "nothing-left": "Every phase is complete already. See: codecarto status",
};

export const run: Operation<Input, Result> = {
  name: "run",
  description: "Map a repository, with no model. Then, if Pi has a model, show the cost and run the whole analysis.",
  surfaces: ["cli"],
  input: {
    repo: { type: "string", description: "the repository (default: the current folder)" },
    pipeline: { type: "string", description: `for a new analysis: ${Object.keys(PIPELINE_FILES).join(", ")}` },
    model: { type: "string", description: "as Pi names it, provider/id (default: Pi's own choice)" },
    yes: { type: "boolean", description: "spend without asking" },
  },
  positional: ["repo"],

  async run(input, context) {
    const workflow = await plannedAnalysis(input, context);
    const maps = await map.run({}, context);
    return { maps, ...(await analyse(workflow, input, context)) };
  },

  render({ maps, outcome, analysis }, _input, surface) {
    const ending = outcome === "ran" ? analysis && describeAnalysis(analysis) : ENDINGS[outcome];
    return `${map.render(maps, {}, surface)}\n\n${ending}`;
  },

  failed: ({ analysis }) => analysis !== undefined && stepFailed(analysis),
};

/** The analysis that is under way, or the one that would start. Writes nothing. */
async function plannedAnalysis({ pipeline }: Input, context: OperationContext): Promise<Workflow> {
  const { hasAnalysis, openAnalysis } = await import("../workflow/workspace/workflow.ts");
  const { blankAnalysis } = await import("../workflow/workspace/init.ts");
  if (!hasAnalysis(context)) return blankAnalysis(context, pipeline ?? DEFAULT_PIPELINE);
  const workflow = openAnalysis(context);
  if (pipeline === undefined || pipelineName(pipelineFile(pipeline)) === workflow.name) return workflow;
  throw new UserError(
    `The analysis here uses the ${workflow.name} pipeline.`,
    `Change it first: codecarto init ${pipeline} --switch`,
  );
}

async function analyse(workflow: Workflow, input: Input, context: OperationContext): Promise<Omit<Result, "maps">> {
  const { unfinishedPhases } = await import("../workflow/workspace/workflow.ts");
  const { startAnalysis } = await import("../workflow/workspace/init.ts");
  const { ASSUMPTIONS, estimate } = await import("../workflow/estimate.ts");

  const phases = unfinishedPhases(workflow).length;
  if (phases === 0) return { outcome: "nothing-left" };
  const command = findPi(context);
  if (!command) return { outcome: "no-pi" };
  context.progress?.("Asking Pi for its model");
  const model = await probeModel({ command, model: input.model });
  if (!model) return { outcome: "no-model" };

  const offer = { model: `${model.provider}/${model.id}`, estimate: await estimate(context, phases, model) };
  context.tell?.(`${describeOffer(workflow.name, model, offer.estimate)}\n${ASSUMPTIONS}`);
  if (!input.yes && !(await context.confirm?.("Run the analysis?"))) return { outcome: "not-confirmed", ...offer };
  await startAnalysis(context, workflow.status.pipeline);
  const analysis = await runPipeline({ command, model: input.model }, context);
  const broken = analysis.runs.find(({ status }) => status === "error" || status === "aborted");
  if (broken)
    throw new UserError(
      `The analysis stopped in ${broken.phase}.`,
      "Finished work is kept: run the same command to go on.",
    );
  return { outcome: "ran", ...offer, analysis };
}

function describeOffer(pipeline: string, { provider, id }: Model, { phases, tokens, cost }: Estimate): string {
  const price = cost > 0 ? `about ${formatCost(cost)}` : "no price known to Pi";
  return `Expected cost of ${plural(phases, "phase")} of ${pipeline} on ${provider}/${id}: ${price} (${formatTokens(tokens)} tokens).`;
}

function describeAnalysis(analysis: Step): string {
  const reports = analysis.runs.flatMap(({ verdict }) => (verdict ? [`  ${verdict.report}: ${verdict.overall}`] : []));
  const cost = sumOf(analysis.runs, ({ spending }) => spending.cost);
  return ["Reports:", ...reports, "", `${describeRemaining(analysis)} This run cost ${formatCost(cost)}.`].join("\n");
}
