// Open questions and carry-forwards: who gets them, and how a handoff changes them.
import { uniqueBy } from "../support/collections.ts";
import { hashOf } from "../support/hash.ts";
import { oneLine } from "../support/text.ts";
import type { Handoff } from "./handoff.ts";
import type { Phase } from "./workspace/pipeline.ts";
import { type Closure, entryOf, type StoredQuestion } from "./workspace/status.ts";
import { unfinishedPhases, type Workflow } from "./workspace/workflow.ts";

/** The kind of the questions that the engine makes from a report's gaps. */
export const GAP_KIND = "gap";

const LISTS = ["open_questions", "carry_forward"] as const;

export interface Question extends StoredQuestion {
  id: string;
  description: string;
  /** The phase that raised it. */
  phase: string;
}

/** One without an id gets it from its words, so that it can still be closed. */
function identified(stored: StoredQuestion | string): StoredQuestion & { id: string; description: string } {
  const fields: StoredQuestion = typeof stored === "string" ? { description: stored } : stored;
  const { description = "", id = `Q-${hashOf(description).slice(0, 6)}` } = fields;
  return { id, ...fields, description };
}

/** Every open question and carry-forward, in the order raised. */
export function openItems({ status }: Workflow): Question[] {
  return Object.entries(status.phases).flatMap(([phase, entry]) =>
    LISTS.flatMap((list) => entry[list]).map((stored) => ({ ...identified(stored), phase })),
  );
}

export function closedItems({ status }: Workflow): Closure[] {
  return Object.values(status.phases).flatMap(({ closed = [] }) => closed);
}

/** A carry-forward whose phase is finished or not in the pipeline would reach nobody, so it counts as a question. */
export function splitByAudience(workflow: Workflow): { questions: Question[]; carryForward: Question[] } {
  const awaited = unfinishedPhases(workflow).map(({ id }) => id);
  const isAwaited = (item: Question): boolean => awaited.includes(addresseeOf(workflow, item) ?? "");
  const items = openItems(workflow);
  return { questions: items.filter((item) => !isAwaited(item)), carryForward: items.filter(isAwaited) };
}

export function carriedTo(workflow: Workflow, phase: Phase): Question[] {
  return openItems(workflow).filter((item) => addresseeOf(workflow, item) === phase.id);
}

/** After a change of pipeline, what was meant for a scan that is gone goes to the last scan that there is. */
function addresseeOf({ phases }: Workflow, { target_phase: target }: Question): string | undefined {
  const isScan = (id: string | undefined): boolean => id?.startsWith("defect-scan") ?? false;
  const ids = phases.map(({ id }) => id);
  return ids.find((id) => id === target) ?? (isScan(target) ? ids.findLast(isScan) : undefined);
}

/** Leaving a question out of a later handoff does not close it. Only gaps are dropped, since they are computed again. */
export function applyHandoff(workflow: Workflow, phase: Phase, handoff: Handoff, gaps: StoredQuestion[]): void {
  const { phases } = workflow.status;
  const entry = entryOf(workflow.status, phase.id);
  const closures = [...handoff.open_question_closures, ...handoff.carry_forward_closures];
  const closing = openItems(workflow).flatMap(({ id, description }) =>
    closures.filter((closure) => closure.id === id).map((closure) => ({ ...closure, description })),
  );
  if (closing.length > 0) entry.closed = uniqueBy([...(entry.closed ?? []), ...closing], ({ id }) => id);

  const raisedElsewhere = openItems(workflow).filter((item) => item.phase !== phase.id);
  const settled = closedItems(workflow);
  const isNew = (item: StoredQuestion): boolean =>
    !settled.some(({ id, description }) => id === item.id && description === item.description) &&
    !raisedElsewhere.some(({ id }) => id === item.id);
  for (const list of LISTS) {
    for (const other of Object.values(phases)) {
      other[list] = other[list].filter((stored) => !closing.some(({ id }) => id === identified(stored).id));
    }
    const proposed = [...handoff[list], ...(list === "open_questions" ? gaps : [])].map(identified).filter(isNew);
    const earlier = entry[list].filter((stored) => identified(stored).kind !== GAP_KIND);
    entry[list] = uniqueBy([...proposed, ...earlier], (stored) => identified(stored).id);
  }
}

export function describeQuestion({ id, description, deferred_reason, target_phase }: Question): string {
  const target = target_phase ? ` (for ${target_phase})` : "";
  return oneLine(`${id}${target}: ${description} ${deferred_reason ?? ""}`);
}
