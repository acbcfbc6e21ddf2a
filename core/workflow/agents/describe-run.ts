import { plural } from "../../support/text.ts";
import { describeVerdict } from "../gate/describe.ts";
import { formatCost, spendingFigures } from "../spending.ts";
import type { PhaseRun } from "./run-phase.ts";

/** What the user, and the parent's model, are told when a phase ends. */
export function describeRun(run: PhaseRun): string {
  const { verdict, secondReadings = [], spending, warnings, draft, earlierReport, sessionFile } = run;
  const opinions = secondReadings.map(({ defect, verdict: opinion }) => `${defect} ${opinion}`);
  const lines = [
    headline(run),
    verdict && `\n${describeVerdict(verdict)}\n`,
    opinions.length > 0 && `Second reader on ${plural(opinions.length, "serious defect")}: ${opinions.join(", ")}.`,
    ...warnings,
    draft && `The work so far is kept in ${draft}.`,
    earlierReport && `The report as it was before this run is in ${earlierReport}.`,
    `Spent: ${[...spendingFigures(spending), formatCost(spending.cost)].join(" · ")}`,
    sessionFile && run.status !== "completed" && `Transcript: ${sessionFile}`,
  ];
  return lines.filter(Boolean).join("\n");
}

function headline({ phase, status, reason }: PhaseRun): string {
  switch (status) {
    case "completed":
      return `The ${phase} phase is complete.`;
    case "failed":
      return `The ${phase} phase did not pass its gate, even after repairs. Run it again, or mend the report and complete it.`;
    case "aborted":
      return `The ${phase} phase was stopped. Run it again to go on.`;
    case "error":
      return `The ${phase} phase could not finish. ${reason}\nWhen that is mended, run it again to go on.`;
  }
}
