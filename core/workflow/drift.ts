// What a change to the code did to the reports that were accepted before it.
import { join, resolve } from "node:path";
import { checkDocuments } from "../evidence/check.ts";
import { type Citation, fails } from "../evidence/citation.ts";
import { staleEvidence } from "../evidence/drift.ts";
import { repairDocument } from "../evidence/repair.ts";
import { splitLines } from "../source/lines.ts";
import { groupBy } from "../support/collections.ts";
import { hashOf } from "../support/hash.ts";
import type { Activity } from "../support/project.ts";
import { parseReport, within } from "./report/report.ts";
import type { Phase } from "./workspace/pipeline.ts";
import { entryOf } from "./workspace/status.ts";
import { saveStatus, withStatusLock } from "./workspace/update.ts";
import { isAsAccepted, readReport, type Workflow } from "./workspace/workflow.ts";

export interface Drift {
  phase: Phase;
  /** The same code stands elsewhere; a program can repair these. */
  moved: Citation[];
  /** The code changed or is gone; someone has to look. */
  stale: Citation[];
}

/** Only for reports that the gate accepted: nothing is known of what the others once rested on. */
export async function findDrift(workflow: Workflow, activity: Activity): Promise<Drift[]> {
  const documents = workflow.phases.flatMap((phase) => {
    const entry = workflow.status.phases[phase.id];
    const text = entry?.status === "complete" && entry.report_hash ? readReport(workflow, phase) : undefined;
    return text === undefined ? [] : [{ phase, path: join(workflow.root, phase.primary_output), text }];
  });
  if (documents.length === 0) return [];
  const { citations } = await checkDocuments({ ...workflow.project, ...activity }, documents);
  const failing = groupBy(citations.filter(fails), ({ document }) => resolve(workflow.project.repo, document));
  const isRepairable = ({ status, suggestion }: Citation): boolean => status === "moved" && suggestion !== undefined;
  return documents.flatMap(({ phase, path }) => {
    const found = failing.get(path);
    return found
      ? [{ phase, moved: found.filter(isRepairable), stale: found.filter((one) => !isRepairable(one)) }]
      : [];
  });
}

/** Corrects the citations that moved, and says whether any did. No claim changes, so an accepted report stays accepted. */
export function followMoves(stale: Workflow, phase: Phase, activity: Activity): Promise<boolean> {
  return withStatusLock(stale.project, async () => {
    const workflow = stale.reopen();
    const wasAccepted = isAsAccepted(workflow, phase, readReport(workflow, phase));
    const count = await repairDocument({ ...workflow.project, ...activity }, join(workflow.root, phase.primary_output));
    if (wasAccepted && count > 0) {
      entryOf(workflow.status, phase.id).report_hash = hashOf(readReport(workflow, phase) ?? "");
      await saveStatus(workflow);
    }
    return count > 0;
  });
}

/** Each stale finding as the report has it, with what happened to the code that it cites. */
export async function describeStaleFindings(workflow: Workflow, { phase, stale }: Drift): Promise<string> {
  const report = parseReport(readReport(workflow, phase) ?? "", phase);
  const lines = splitLines(report.text);
  const diffs = await staleEvidence(workflow.project, stale);
  const places = [...report.defects, ...report.blocks];
  const byFinding = groupBy(stale, (citation) => places.find((place) => within([citation], place).length > 0));
  const parts = [...byFinding].map(([place, citations]) => {
    const changes = citations.map((citation) => {
      const diff = diffs.find((change) => change.citation === citation)?.diff;
      return `${citation.text}: ${citation.message}${diff ? `\n\n\`\`\`\`diff\n${diff.trim()}\n\`\`\`\`` : ""}`;
    });
    const quoted = place ? lines.slice(place.line - 1, place.endLine).map((line) => `> ${line}`) : [];
    return [`## Line ${place?.line ?? citations[0]?.documentLine} of the report`, quoted.join("\n"), ...changes].join(
      "\n\n",
    );
  });
  return parts.join("\n\n");
}
