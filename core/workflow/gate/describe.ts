import { basename } from "node:path";
import { LIMIT_OF_PROOF } from "../../evidence/citation.ts";
import { groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import type { Verdict } from "./verdict.ts";

const REMARKS_SHOWN = 40;

/** The verdict in words, for a person and for the agent that has to mend the report. */
export function describeVerdict(verdict: Verdict): string {
  const { phase, overall, report, faults, gaps, notChecked } = verdict;
  return [
    `${phase}: ${overall} (${report})`,
    ...figures(verdict),
    ...listed("Faults", faults, report),
    ...listed("Gaps", gaps, report),
    "",
    ...(verdict.citations.stale > 0
      ? [`Once the stale findings are revised, validate or complete ${phase} with --refresh.`]
      : []),
    ...notChecked.map((what) => `Not checked: ${what}.`),
    ...(notChecked.length > 0 ? ["You need do nothing about what was not checked: that takes a run in Pi."] : []),
    LIMIT_OF_PROOF,
  ].join("\n");
}

function figures({ citations, repaired, coverage }: Verdict): string[] {
  const counted = Object.entries(citations).flatMap(([status, count]) => (count > 0 ? [`${count} ${status}`] : []));
  const repairs = repaired > 0 ? ` (${plural(repaired, "citation")} corrected first)` : "";
  const located = citations.located > 0 ? ". Located ones exist but quote nothing: they pass, and back no fact." : "";
  const lines = counted.length > 0 ? [`Citations: ${counted.join(", ")}${repairs}${located}`] : [];
  if (!coverage) return lines;
  const { cited, skipped, unexplained } = coverage;
  const areas = `${cited.length} cited, ${skipped.length} skipped, ${unexplained.length} unexplained`;
  return [...lines, `Modules and entry points: ${areas}`];
}

/** Remarks with the same words share a row. */
function listed(title: string, remarks: Verdict["faults"], report: string): string[] {
  if (remarks.length === 0) return [];
  const rows = [...groupBy(remarks, ({ message }) => message)].map(([message, alike]) => {
    const lines = alike.flatMap(({ line }) => line ?? []);
    return `- ${lines.length > 0 ? `${basename(report)}:${lines.join(", ")}: ` : ""}${message}`;
  });
  const hidden = rows.splice(REMARKS_SHOWN).length;
  const more = hidden > 0 ? [`- and ${hidden} more, shown once these are mended, or with --json`] : [];
  return ["", `${title}:`, ...rows, ...more];
}
