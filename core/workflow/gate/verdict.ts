import type { Citation, Status } from "../../evidence/citation.ts";
import type { Report } from "../report/report.ts";
import type { Phase } from "../workspace/pipeline.ts";
import type { Workflow } from "../workspace/workflow.ts";

export type Overall = "PASS" | "PASS WITH GAPS" | "FAIL";

/** Something that the gate noticed. A fault fails the phase; a gap lets it pass and stays on record. */
export interface Remark {
  weight: "fault" | "gap";
  rule: "report" | "section" | "criterion" | "citation" | "evidence" | "ledger" | "defect" | "coverage" | "handoff";
  message: string;
  /** In the report. */
  line?: number;
}

export interface Criterion {
  number: number;
  criterion: string;
  result: "PASS" | "PARTIAL" | "FAIL" | "UNANSWERED";
  evidence: string;
}

export interface Coverage {
  cited: string[];
  skipped: string[];
  unexplained: string[];
}

export interface Verdict {
  phase: string;
  report: string;
  overall: Overall;
  faults: Omit<Remark, "weight">[];
  gaps: Omit<Remark, "weight">[];
  criteria: Criterion[];
  citations: Record<Status, number>;
  /** How many citations were corrected in the report before it was judged. */
  repaired: number;
  coverage?: Coverage;
  notChecked: string[];
}

/** What the rules judge. */
export interface Submission {
  workflow: Workflow;
  phase: Phase;
  report: Report;
  citations: Citation[];
}

export function fault(rule: Remark["rule"], message: string, line?: number): Remark {
  return { weight: "fault", rule, message, line };
}

export function gap(rule: Remark["rule"], message: string, line?: number): Remark {
  return { weight: "gap", rule, message, line };
}

/** An earlier report can be cited, but proves nothing. */
export function isEvidence({ status, inWorkspace }: Citation): boolean {
  return status === "verified" && !inWorkspace;
}

export const CITATION_FORM = "`path:line` `a few words copied from that line`";
