// Computes a phase's verdict from its report, its handoff and the source.
import { join } from "node:path";
import { checkDocuments } from "../../evidence/check.ts";
import { type Citation, countByStatus } from "../../evidence/citation.ts";
import type { Ledger } from "../../evidence/ledger.ts";
import { repairDocument } from "../../evidence/repair.ts";
import type { Activity } from "../../support/project.ts";
import { EMPTY_HANDOFF, type Handoff } from "../handoff.ts";
import { openItems } from "../questions.ts";
import { isSerious } from "../report/defects.ts";
import { parseReport, type Report } from "../report/report.ts";
import { ledgerFor, saveLedger } from "../workspace/ledgers.ts";
import type { Phase } from "../workspace/pipeline.ts";
import { isAsAccepted, readReport, shownPath, type Workflow } from "../workspace/workflow.ts";
import { judgeCoverage } from "./coverage.ts";
import { judgeCriteria } from "./criteria.ts";
import { judgeDefects } from "./defects.ts";
import { judgeFindings } from "./findings.ts";
import { judgeHandoff } from "./handoff.ts";
import { judgeSections } from "./sections.ts";
import { fault, type Remark, type Submission, type Verdict } from "./verdict.ts";

export interface GateOptions extends Activity {
  /** The author has looked at today's source, so what the cited lines once said no longer matters. */
  afresh?: boolean;
  /** What the author was shown. By default, the ledger saved with this very text, if there is one. */
  ledger?: Ledger;
}

export interface Judgement {
  verdict: Verdict;
  report: Report;
  citations: Citation[];
  handoff: Handoff;
}

/** Applies the citation repairs that are certain, then judges. */
export async function judge(workflow: Workflow, phase: Phase, options: GateOptions = {}): Promise<Judgement> {
  const written = readReport(workflow, phase);
  if (written === undefined) return unwritten(workflow, phase);
  const { afresh, ledger: available = ledgerFor(workflow, phase, written), ...activity } = options;
  // An accepted text has met its saved ledger already, and the lines in that may have moved since.
  const ledger = options.ledger ?? (isAsAccepted(workflow, phase, written) ? undefined : available);
  const context = { ...workflow.project, ...activity };
  const path = join(workflow.root, phase.primary_output);

  const repaired = await repairDocument(context, path, { afresh });
  if (repaired > 0 && ledger) await saveLedger(workflow, phase, ledger);
  const report = parseReport(readReport(workflow, phase) ?? "", phase);
  const { citations, problems } = await checkDocuments(context, [{ path, text: report.text }], { afresh });
  const submission: Submission = { workflow, phase, report, citations };
  const { criteria, remarks: onCriteria } = judgeCriteria(submission);
  const { handoff, remarks: onHandoff } = await judgeHandoff(submission, ledger);
  const covered = phase.checks?.includes("coverage") ? await judgeCoverage(submission, context) : undefined;
  const remarks = [
    ...judgeSections(submission),
    ...judgeFindings(submission, ledger),
    ...judgeDefects(submission, stillOpen(workflow, handoff)),
    ...problems.map(({ message, documentLine }) => fault("report", message, documentLine)),
    ...onCriteria,
    ...onHandoff,
    ...(covered?.remarks ?? []),
  ];
  const verdict: Verdict = {
    ...verdictOf(workflow, phase, remarks),
    criteria,
    citations: countByStatus(citations),
    repaired,
    coverage: covered?.coverage,
    notChecked: unchecked(report, available),
  };
  return { verdict, report, citations, handoff };
}

function unwritten(workflow: Workflow, phase: Phase): Judgement {
  const remark = fault(
    "report",
    `The report was not written. Write it to ${shownPath(workflow, phase.primary_output)}.`,
  );
  const verdict = verdictOf(workflow, phase, [remark]);
  return { verdict, report: parseReport("", phase), citations: [], handoff: EMPTY_HANDOFF };
}

function verdictOf(workflow: Workflow, phase: Phase, remarks: Remark[]): Verdict {
  const weighing = (wanted: Remark["weight"]): Verdict["faults"] =>
    remarks.filter(({ weight }) => weight === wanted).map(({ rule, message, line }) => ({ rule, message, line }));
  const [faults, gaps] = [weighing("fault"), weighing("gap")];
  return {
    phase: phase.id,
    report: shownPath(workflow, phase.primary_output),
    overall: faults.length > 0 ? "FAIL" : gaps.length > 0 ? "PASS WITH GAPS" : "PASS",
    faults,
    gaps,
    criteria: [],
    citations: countByStatus([]),
    repaired: 0,
    notChecked: [],
  };
}

function stillOpen(workflow: Workflow, handoff: Handoff): string[] {
  const closed = [...handoff.open_question_closures, ...handoff.carry_forward_closures].map(({ id }) => id);
  const questions = [...openItems(workflow), ...handoff.open_questions];
  return questions.flatMap(({ id }) => (id && !closed.includes(id) ? [id] : []));
}

function unchecked({ defects }: Report, ledger: Ledger | undefined): string[] {
  const unread = defects
    .filter((defect) => isSerious(defect) && !/second reader:/i.test(defect.text))
    .map(({ id }) => id);
  return [
    ...(ledger ? [] : ["whether the author read the lines it cites (there is no read ledger)"]),
    ...(unread.length > 0 ? [`whether a second reader would confirm ${unread.join(", ")}`] : []),
  ];
}
