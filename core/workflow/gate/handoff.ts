// The handoff must be well formed, close questions only with evidence, and deal with what was carried to the phase.
import { join } from "node:path";
import { checkDocuments } from "../../evidence/check.ts";
import { fails } from "../../evidence/citation.ts";
import type { Ledger } from "../../evidence/ledger.ts";
import { UserError } from "../../support/errors.ts";
import { chooseFrom, oneLine } from "../../support/text.ts";
import { EMPTY_HANDOFF, type Handoff, handoffPath, readHandoff } from "../handoff.ts";
import { carriedTo, closedItems, openItems } from "../questions.ts";
import type { Closure, StoredQuestion } from "../workspace/status.ts";
import { PACKAGED_PHASES } from "../workspace/template.ts";
import { shownPath } from "../workspace/workflow.ts";
import { CITATION_FORM, fault, gap, isEvidence, type Remark, type Submission } from "./verdict.ts";

export async function judgeHandoff(
  submission: Submission,
  ledger?: Ledger,
): Promise<{ handoff: Handoff; remarks: Remark[] }> {
  const { workflow, phase } = submission;
  let handoff: Handoff;
  try {
    handoff = withQuestionsOfReport(readHandoff(workflow, phase) ?? EMPTY_HANDOFF, submission);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { handoff: EMPTY_HANDOFF, remarks: [fault("handoff", error.message)] };
  }
  const messages = [...addressFaults(handoff, submission), ...(await closureFaults(handoff, submission, ledger))];
  const closed = [...handoff.carry_forward_closures, ...handoff.open_question_closures].map(({ id }) => id);
  const untouched = carriedTo(workflow, phase).filter(({ id }) => !closed.includes(id));
  const remarks = [
    ...messages.map((message) => fault("handoff", `${shownPath(workflow, handoffPath(phase))}: ${message}`)),
    ...untouched.map(({ id }) => gap("handoff", `${id} was carried forward to this phase and is not closed.`)),
  ];
  return { handoff, remarks };
}

/** A question that the report asks and the handoff forgets must still reach later phases. */
function withQuestionsOfReport(handoff: Handoff, { workflow, phase, report }: Submission): Handoff {
  const handed = [...handoff.open_questions, ...handoff.carry_forward];
  const known = new Set([...handed, ...openItems(workflow), ...closedItems(workflow)].map(({ id }) => id));
  // One without an id cannot be told from those that were handed on, now or when the phase passed before.
  const takesUnnamed = handed.length === 0 && !workflow.status.phases[phase.id]?.report_hash;
  const forgotten = report.findings.flatMap(({ level, text }): StoredQuestion[] => {
    if (level !== "open question") return [];
    const description = oneLine(text.replace(/\[open question\]/i, ""));
    const ids = description.match(/\b(?:\w+-)?O?Q-?\d+\b/g) ?? [];
    if (ids.some((id) => known.has(id))) return [];
    const id = /^\W*(\w+-O?Q\d+)/.exec(description)?.[1];
    if (id) known.add(id);
    return id ? [{ id, description }] : takesUnnamed ? [{ description }] : [];
  });
  return { ...handoff, open_questions: [...handoff.open_questions, ...forgotten] };
}

function* addressFaults(handoff: Handoff, { workflow, phase }: Submission): Generator<string> {
  if (handoff.phase_id !== undefined && handoff.phase_id !== phase.id) yield `phase_id must be ${phase.id}.`;
  const others = workflow.phases.map(({ id }) => id).filter((id) => id !== phase.id);
  for (const { target_phase = "" } of handoff.carry_forward) {
    if (target_phase !== phase.id && [...others, ...PACKAGED_PHASES].includes(target_phase)) continue;
    yield `"${target_phase}" is not a later phase. ${others.length > 0 ? chooseFrom(target_phase, others) : "Make it an open question."}`;
  }
  const proposed = [...handoff.open_questions, ...handoff.carry_forward];
  for (const [index, { id }] of proposed.entries()) {
    if (id && proposed.findIndex((other) => other.id === id) < index) yield `the id ${id} is used twice.`;
  }
  for (const earlier of openItems(workflow).filter((item) => item.phase !== phase.id)) {
    if (!proposed.some(({ id, description }) => id === earlier.id && description !== earlier.description)) continue;
    yield `${earlier.id} belongs to ${earlier.phase} and stays open by itself. Leave it out, or give a new question a new id.`;
  }
}

async function closureFaults(handoff: Handoff, submission: Submission, ledger?: Ledger): Promise<string[]> {
  const { workflow, phase } = submission;
  const open = openItems(workflow);
  const settled = closedItems(workflow).map(({ id }) => id);
  const carried = carriedTo(workflow, phase).map(({ id }) => id);
  const faults: string[] = [];
  for (const closure of [...handoff.open_question_closures, ...handoff.carry_forward_closures]) {
    const item = open.find(({ id }) => id === closure.id);
    if (!item) {
      if (!settled.includes(closure.id)) faults.push(`there is no open item ${closure.id} to close.`);
    } else if (!carried.includes(item.id) && !(await isProven(closure, submission, ledger))) {
      faults.push(
        `${item.id} stays open unless its closure has "evidence" from source that you read: ${CITATION_FORM}.`,
      );
    }
  }
  return faults;
}

async function isProven(
  { evidence = "" }: Closure,
  { workflow, phase }: Submission,
  ledger?: Ledger,
): Promise<boolean> {
  const document = { path: join(workflow.root, handoffPath(phase)), text: evidence };
  const { citations } = await checkDocuments(workflow.project, [document]);
  const seen = citations.filter(isEvidence).filter(({ found }) => !found || !ledger || ledger.covers(found));
  return seen.length > 0 && !citations.some(fails);
}
