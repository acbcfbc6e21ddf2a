// A defect must be something that a maintainer can reproduce and act on, and a serious one cannot rest on a guess.
import { fails } from "../../evidence/citation.ts";
import { type Defect, isSerious, SEVERITIES, withoutVerdicts } from "../report/defects.ts";
import { LEVELS } from "../report/levels.ts";
import { within } from "../report/report.ts";
import { readReport } from "../workspace/workflow.ts";
import { CITATION_FORM, fault, isEvidence, type Remark, type Submission } from "./verdict.ts";

const REQUIRED_FIELDS = ["Location", "Trigger", "Action"];

export function* judgeDefects(submission: Submission, openQuestionIds: string[]): Generator<Remark> {
  const { phase, report } = submission;
  for (const defect of report.defects) {
    const lacks = phase.checks?.includes("defects") ? [...formFaults(defect, report.defects)] : [];
    const guesses = isSerious(defect) ? [...groundFaults(defect, submission, openQuestionIds)] : [];
    for (const message of [...lacks, ...guesses]) yield fault("defect", `Defect ${defect.id} ${message}`, defect.line);
  }
  if (phase.checks?.includes("defects")) yield* judgeStrays(submission);
}

/** A defect that has no entry would escape every rule, and the second reader. */
function* judgeStrays({ workflow, phase, report }: Submission): Generator<Remark> {
  for (const line of report.untitled) {
    yield fault("defect", 'This defect needs a heading of its own: "### <id>. <what goes wrong>".', line);
  }
  const otherReports = workflow.phases.filter(({ id }) => id !== phase.id).map((other) => readReport(workflow, other));
  const knownElsewhere = wordsIn(otherReports.join("\n"));
  for (const { id, severity, line } of report.recaps) {
    const entry = report.defects.find((defect) => defect.id === id);
    if (!entry && !knownElsewhere.has(id)) {
      yield fault(
        "defect",
        `Defect ${id} stands only in a table. Give it an entry: "### ${id}. <what goes wrong>".`,
        line,
      );
    } else if (entry?.severity && severity && SEVERITIES.indexOf(severity) < SEVERITIES.indexOf(entry.severity)) {
      yield fault("defect", `Defect ${id} is ${entry.severity}, but ${severity} in the table. Make them agree.`, line);
    }
  }
}

function wordsIn(text: string): Set<string> {
  return new Set(text.match(/\w+(?:[-.]\w+)*/g));
}

/** An id that is a bare number could be any line or amount. */
function names(text: string, id: string): boolean {
  return /^\d+$/.test(id)
    ? new RegExp(String.raw`\b(?:question |Q-?)#?${id}\b`, "i").test(text)
    : wordsIn(text).has(id);
}

function* formFaults(defect: Defect, all: Defect[]): Generator<string> {
  const missing = REQUIRED_FIELDS.filter(
    (field) => !/[\p{L}\p{N}]/u.test(defect.fields.get(field.toLowerCase()) ?? ""),
  );
  if (missing.length > 0) yield `lacks ${missing.map((field) => `"- **${field}:**"`).join(" and ")}.`;
  if (!defect.severity) yield `needs "- **Severity:**" with one of: ${SEVERITIES.join(", ")}.`;
  if (!defect.level) yield `needs "- **Evidence level:**" with one of: ${LEVELS.join(", ")}.`;
  if (all.find(({ id }) => id === defect.id) !== defect) yield "shares its id with an earlier one. Give it its own.";
}

function* groundFaults(defect: Defect, { citations }: Submission, openQuestionIds: string[]): Generator<string> {
  const question = openQuestionIds.find((id) => id !== defect.id && names(withoutVerdicts(defect.text), id));
  if (question || defect.level === "open question") {
    const doubt = question ? `${question}, which is still open` : "an open question";
    yield `is ${defect.severity} but rests on ${doubt}. Close the question with evidence, or report this as a question.`;
  }
  if (!within(citations, defect).some((citation) => isEvidence(citation) || fails(citation))) {
    yield `is ${defect.severity} and so needs a verified citation of source: ${CITATION_FORM}.`;
  }
}
