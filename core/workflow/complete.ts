// The one way in which a phase becomes complete.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { recordEvidence } from "../evidence/drift.ts";
import { uniqueBy } from "../support/collections.ts";
import { hashOf } from "../support/hash.ts";
import { writeCloseout } from "./closeout.ts";
import { type GateOptions, type Judgement, judge } from "./gate/gate.ts";
import type { Verdict } from "./gate/verdict.ts";
import { applyHandoff, GAP_KIND } from "./questions.ts";
import { outputsOf, type Phase } from "./workspace/pipeline.ts";
import { entryOf, noteText, type StoredQuestion } from "./workspace/status.ts";
import { saveStatus, withStatusLock } from "./workspace/update.ts";
import { readyPhases, shownPath, type Workflow } from "./workspace/workflow.ts";

export interface Completion extends Verdict {
  completed: boolean;
  closeout?: string;
  /** The phases that can start now. */
  ready: string[];
}

/** Judges under the lock, so no earlier verdict counts. The status is written last, so a crash leaves the phase open. */
export function completePhase(stale: Workflow, phase: Phase, options: GateOptions = {}): Promise<Completion> {
  return withStatusLock(stale.project, async () => {
    const workflow = stale.reopen();
    const ready = (): string[] => readyPhases(workflow).map(({ id }) => id);
    const judgement = await judge(workflow, phase, options);
    if (judgement.verdict.overall === "FAIL") return { ...judgement.verdict, completed: false, ready: ready() };

    accept(workflow, phase, judgement);
    await recordEvidence(workflow.project, join(workflow.root, phase.primary_output), judgement.citations);
    const closeout = await writeCloseout(workflow, phase, judgement);
    await saveStatus(workflow);
    return { ...judgement.verdict, completed: true, closeout: shownPath(workflow, closeout), ready: ready() };
  });
}

function accept(workflow: Workflow, phase: Phase, { verdict, report, handoff }: Judgement): void {
  const entry = entryOf(workflow.status, phase.id);
  const present = outputsOf(phase).filter((path) => existsSync(join(workflow.root, path)));
  entry.status = "complete";
  entry.verdict = verdict.overall;
  entry.report_hash = hashOf(report.text);
  entry.outputs_present = uniqueBy([...entry.outputs_present, ...present], noteText);
  entry.owner_notes = uniqueBy([...entry.owner_notes, ...handoff.owner_notes.map(noteText)], noteText);
  applyHandoff(workflow, phase, handoff, gapQuestions(verdict));
}

/** A carry-forward that was not closed is on record already. */
function gapQuestions({ phase, gaps }: Verdict): StoredQuestion[] {
  return gaps
    .filter(({ rule }) => rule !== "handoff")
    .map(({ message }, index) => ({ id: `${phase}-gap${index + 1}`, kind: GAP_KIND, description: message }));
}
