// Optionally, a model reads the earlier closeouts and tells the next agent what matters in them.
import { shorten } from "../../support/text.ts";
import { earlierCloseouts } from "../closeout.ts";
import type { Phase } from "../workspace/pipeline.ts";
import type { Workflow } from "../workspace/workflow.ts";
import { askOnce, type Crew } from "./metered.ts";

const SYSTEM =
  "You brief a colleague who is about to start the next phase of reverse-engineering a codebase. From the closeouts of the earlier phases, pick what bears on that phase: where to look first, and what is still in doubt. Add nothing that the closeouts do not say, and keep a doubt a doubt. Answer with at most eight short bullets.";
const LONGEST_ADVICE = 4000;

/** A section to add to the prompt. It never replaces any of it, so steering cannot lose a rule. */
export async function steer(crew: Crew, workflow: Workflow, phase: Phase): Promise<string> {
  const closeouts = earlierCloseouts(workflow, phase);
  if (closeouts.length === 0) return "";
  const prompt = [`The next phase is ${phase.id}. ${phase.purpose}`, ...closeouts].join("\n\n");
  const outcome = await askOnce(crew, { role: "steering", detail: "steering", system: SYSTEM, tools: [] }, prompt);
  if (outcome.stop === "error") crew.warnings.add(`The phase ran without steering: ${outcome.reason}`);
  if (outcome.stop !== "done" || !outcome.text.trim()) return "";
  return `\n\n## Where to look first\n\nA model's reading of the earlier closeouts: leads, not evidence.\n\n${shorten(outcome.text.trim(), LONGEST_ADVICE)}`;
}
