import { oneLine, plural, shorten } from "../support/text.ts";
import type { Overview, PhaseOverview } from "../workflow/overview.ts";
import type { Question } from "../workflow/questions.ts";
import type { Operation, Surface } from "./operation.ts";
import { columns, SKILL_RUN, typed } from "./wording.ts";

const QUESTIONS_SHOWN = 10;

export const status: Operation<{ skill?: string }, Overview> = {
  name: "status",
  description: "Show each phase's progress, the open questions, and findings that the code has left behind.",
  surfaces: ["cli", "pi"],
  input: { skill: SKILL_RUN },

  async run({ skill }, context) {
    const { openWorkflow } = await import("../workflow/workspace/skills.ts");
    const { overviewOf } = await import("../workflow/overview.ts");
    return overviewOf(openWorkflow(context, skill), context);
  },

  render(overview, { skill }, surface) {
    const { project, pipeline, phases, openQuestions, carryForward } = overview;
    const done = phases.filter((phase) => phase.status === "complete").length;
    return [
      `${project}: ${pipeline}, ${done} of ${plural(phases.length, "phase")} complete`,
      columns(
        phases.map((phase) => [`  ${phase.id}`, phase.running ? "running" : phase.status, remarksOn(phase).join("; ")]),
      ),
      ...listed("Open questions", openQuestions),
      ...listed("Carried forward", carryForward),
      ...(skill ? [] : advice(overview, surface)),
    ].join("\n\n");
  },
};

function remarksOn({ status: state, running, waitingFor, verdict, reportState, drift }: PhaseOverview): string[] {
  return [
    verdict,
    state === "in-progress" && !running && "interrupted: run it again to go on",
    state !== "complete" && reportState === "present" && "has a draft",
    state === "complete" && reportState === "missing" && "its report is missing",
    reportState === "changed" && "its report changed after it passed: complete it again",
    drift.moved > 0 && `${plural(drift.moved, "citation")} moved`,
    drift.stale > 0 && `${plural(drift.stale, "citation")} stale`,
    waitingFor.length > 0 && `after ${waitingFor.join(", ")}`,
  ].flatMap((remark) => (remark ? [remark] : []));
}

function listed(title: string, items: Question[]): string[] {
  const rows = items
    .slice(0, QUESTIONS_SHOWN)
    .map(
      ({ id, target_phase, description }) =>
        `  ${id}${target_phase ? ` (for ${target_phase})` : ""}: ${shorten(oneLine(description), 140)}`,
    );
  const more = items.length > rows.length ? [`  and ${items.length - rows.length} more: add --json`] : [];
  return items.length > 0 ? [[`${title} (${items.length})`, ...rows, ...more].join("\n")] : [];
}

function advice({ currentPhase, phases }: Overview, surface: Surface): string[] {
  const drifted = phases.filter(({ drift }) => drift.moved + drift.stale > 0).map(({ id }) => id);
  return [
    ...(drifted.length > 0
      ? [`The code changed under ${drifted.join(", ")}. Revise with: ${typed(surface, "next")} --refresh`]
      : []),
    currentPhase === "complete" ? "Every phase is complete." : `Next is ${currentPhase}: ${typed(surface, "next")}`,
  ];
}
