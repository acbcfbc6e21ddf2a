// Reads a pipeline or a skill's workflow, and refuses one that could not finish or could write where it must not.
import { parseYaml } from "../../source/yaml.ts";
import { UserError } from "../../support/errors.ts";
import type { Schema } from "../../support/schema.ts";
import { chooseFrom } from "../../support/text.ts";

const CHECKS = ["evidence", "coverage", "defects", "second-reader"] as const;

export interface Phase {
  id: string;
  purpose: string;
  skill_path: string;
  output_template?: string;
  depends_on: string[];
  primary_output: string;
  secondary_outputs: { path: string; mode?: string }[];
  required_reads: string[];
  completion_criteria: string[];
  handoff_requirements: string[];
  /** Absent in pipelines that other tools wrote. */
  checks?: (typeof CHECKS)[number][];
}

export interface Pipeline {
  /** In `phase_order`. */
  phases: Phase[];
  /** A skill that waits until the workspace's pipeline is complete. */
  after_pipeline: boolean;
}

const text: Schema = { type: "string" };
const texts: Schema = { type: "array", items: text, default: [] };
const relativePath: Schema = {
  type: "string",
  pattern: String.raw`^(?![/~])(?!(.*/)?\.\.?(/|$))(?!.*//)[^\\:]+$`,
  expected: 'a relative path with "/" and no ".."',
};

const PHASE_SCHEMA: Schema = {
  type: "object",
  required: ["id", "skill_path", "primary_output"],
  properties: {
    id: { type: "string", pattern: String.raw`^\w[\w-]*$`, expected: "letters, digits and hyphens" },
    purpose: { ...text, default: "" },
    skill_path: relativePath,
    output_template: relativePath,
    depends_on: texts,
    primary_output: relativePath,
    secondary_outputs: {
      type: "array",
      items: { type: "object", required: ["path"], properties: { path: relativePath, mode: text } },
      default: [],
    },
    required_reads: { ...texts, items: relativePath },
    completion_criteria: texts,
    handoff_requirements: texts,
    checks: { type: "array", items: { enum: CHECKS } },
  },
};

const PIPELINE_SCHEMA: Schema = {
  spellchecked: true,
  type: "object",
  required: ["phases"],
  properties: {
    after_pipeline: { type: "boolean", default: false },
    phase_order: { type: "array", items: text, minItems: 1, uniqueItems: true },
    phases: { type: "array", items: PHASE_SCHEMA, minItems: 1 },
  },
};

/** `outputFolder` is where every report must lie: `findings/` in a workspace, anywhere in a skill's run. */
export function parsePipeline(source: string, fileName: string, outputFolder: string): Pipeline {
  const { value } = parseYaml<Pipeline & { phase_order?: string[] }>(source, fileName, PIPELINE_SCHEMA);
  const defined = value.phases.map(({ id }) => id);
  const order = value.phase_order ?? defined;
  const phases = order.flatMap((id) => value.phases.filter((phase) => phase.id === id));
  const [fault] = [
    ...defined.filter((id, index) => defined.indexOf(id) < index).map((id) => `the phase "${id}" is defined twice.`),
    ...order
      .filter((id) => !defined.includes(id))
      .map((id) => `phase_order names "${id}", which is not defined. ${chooseFrom(id, defined)}`),
    ...dependencyFaults(phases),
    ...outputFaults(phases, outputFolder),
  ];
  if (fault) throw new UserError(`${fileName}: ${fault}`, "Correct the file and try again.");
  return { phases, after_pipeline: value.after_pipeline };
}

export function outputsOf(phase: Phase): string[] {
  return [phase.primary_output, ...phase.secondary_outputs.map(({ path }) => path)];
}

function* dependencyFaults(phases: Phase[]): Generator<string> {
  const ids = phases.map(({ id }) => id);
  for (const { id, depends_on } of phases) {
    for (const unknown of depends_on.filter((dependency) => !ids.includes(dependency))) {
      yield `"${id}" depends on "${unknown}", which is not in the pipeline. ${chooseFrom(unknown, ids)}`;
    }
  }
  const waiting = new Set(ids);
  const canStart = ({ id, depends_on }: Phase): boolean =>
    waiting.has(id) && !depends_on.some((dependency) => waiting.has(dependency));
  for (let next = phases.find(canStart); next; next = phases.find(canStart)) waiting.delete(next.id);
  if (waiting.size > 0)
    yield `these phases can never start, because depends_on forms a cycle: ${[...waiting].join(", ")}.`;
}

const ENGINE_OR_PROMPT = /^(workflow|closeouts|scratch)\/|^thread_log\.md$|(^|\/)(skill\.md$|passes\/)/;

/** Outputs are what an agent may write, and a pipeline can arrive with a clone. */
function* outputFaults(phases: Phase[], outputFolder: string): Generator<string> {
  // Lower case, because some file systems ignore it.
  const prompts = phases.flatMap((phase) => [phase.skill_path.toLowerCase(), phase.output_template?.toLowerCase()]);
  for (const phase of phases) {
    const reportsOfOthers = phases
      .filter((other) => other !== phase)
      .map((other) => other.primary_output.toLowerCase());
    for (const output of outputsOf(phase)) {
      const path = output.toLowerCase();
      if (!path.startsWith(outputFolder) || !path.endsWith(".md")) {
        yield `the output ${output} must be a .md file${outputFolder && ` under ${outputFolder}`}.`;
      }
      if (ENGINE_OR_PROMPT.test(path) || prompts.includes(path))
        yield `the output ${output} would replace a prompt or state.`;
      if (reportsOfOthers.includes(path)) yield `the output ${output} is another phase's report.`;
    }
  }
}
