// An observed fact needs a verified citation of source that its author was shown.
import { fails, spellPlace } from "../../evidence/citation.ts";
import type { Ledger } from "../../evidence/ledger.ts";
import { within } from "../report/report.ts";
import { CITATION_FORM, fault, isEvidence, type Remark, type Submission } from "./verdict.ts";

export function* judgeFindings({ phase, report, citations }: Submission, ledger?: Ledger): Generator<Remark> {
  for (const citation of citations.filter(fails)) {
    yield fault("citation", `${citation.text} (${citation.status}): ${citation.message}`, citation.documentLine);
  }
  for (const finding of report.findings.filter(({ level }) => level === "observed fact")) {
    const cited = within(citations, finding);
    const evidence = cited.filter(isEvidence);
    if (evidence.length === 0 && !cited.some(fails)) {
      const message = `This observed fact has no verified citation of source. Add one, ${CITATION_FORM}, or lower its level.`;
      yield fault("evidence", message, finding.line);
    }
    for (const { found, documentLine } of evidence) {
      if (!found || !ledger || ledger.covers(found)) continue;
      const message = `${spellPlace(found)} backs an observed fact, but you never read it. Read it, then confirm or correct the claim.`;
      yield fault("ledger", message, documentLine);
    }
  }
  if (!phase.checks?.includes("evidence")) return;
  if (report.findings.length === 0) {
    yield fault("evidence", "No finding has an evidence level, such as [observed fact] or [strong inference].");
  }
  if (!citations.some((citation) => isEvidence(citation) || fails(citation))) {
    yield fault("evidence", `The report has no verified citation of source. Cite as ${CITATION_FORM}.`);
  }
}
