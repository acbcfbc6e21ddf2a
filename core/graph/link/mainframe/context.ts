import type { Operand, Step } from "../../../languages/mainframe/cobol/model.ts";
import type { Place } from "../../../languages/mainframe/deck.ts";
import type { Analysis } from "./analysis.ts";
import type { Datasets } from "./datasets.ts";
import type { Estate } from "./estate.ts";
import type { Output, Site } from "./output.ts";

/** What linking any member needs. */
export interface Context {
  path: string;
  estate: Estate;
  datasets: Datasets;
  /** Those of this member. */
  programs: Analysis[];
  out: Output;
}

/** What linking one statement of a program needs. */
export interface StepContext extends Context {
  analysis: Analysis;
  step: Step;
}

export function siteOf({ analysis, step }: StepContext, { file, line }: Place): Site {
  return { from: analysis.idOf(step.paragraph), file, line };
}

/** What the operand can name. When that is not all, the site is listed as unresolved, under `label` and the variable. */
export function namesAt(
  context: StepContext,
  operand: Operand,
  label?: string,
): { names: string[]; site: Site; isCertain: boolean } {
  const { names, isOpen } = context.analysis.names(operand, context.step);
  const site = siteOf(context, operand.at);
  if (isOpen) context.out.unresolved(site, [label, operand.name ?? operand.literal].filter(Boolean).join(" "));
  return { names, site, isCertain: names.length === 1 && !isOpen };
}
