// Moves a workflow on: with agents where there are any, and otherwise by handing out a prompt.
import type { Activity } from "../support/project.ts";
import type { AgentHost } from "./agents/agent.ts";
import { type PhaseRun, runPhase } from "./agents/run-phase.ts";
import { updateAtlas } from "./atlas.ts";
import { type Drift, findDrift, followMoves } from "./drift.ts";
import { phasePrompt, refreshPrompt } from "./prompt.ts";
import { isRunning } from "./workspace/lease.ts";
import type { Phase } from "./workspace/pipeline.ts";
import { readyPhases, unfinishedPhases, type Workflow } from "./workspace/workflow.ts";

export interface Driver extends Activity {
  agents?: AgentHost;
  llmSteer?: boolean;
  /** Shows a warning that belongs to no run. */
  tell?: (message: string) => void;
  /** Hears of each run as it ends, when several follow one another. */
  onRun?: (run: PhaseRun) => void;
}

export interface Step {
  /** Without agents: the phase to work on, and its prompt. */
  phase?: string;
  prompt?: string;
  /** With agents: what they did. */
  runs: PhaseRun[];
  /** Phases whose moved citations were corrected without a model. */
  repaired: string[];
  /** The phases that are not complete afterwards. */
  remaining: string[];
}

export function startPhase(workflow: Workflow, phase: Phase, driver: Driver): Promise<Step> {
  return work(workflow, driver, [{ phase }]);
}

/** A phase that an agent already has is passed over, so asking again starts the one beside it. */
export function startNext(workflow: Workflow, driver: Driver): Promise<Step> {
  const ready = readyPhases(workflow);
  const phase = ready.find((candidate) => !isRunning(workflow, candidate)) ?? ready[0];
  return work(workflow, driver, phase ? [{ phase }] : []);
}

/** A phase that fails its gate holds back only what depends on it. */
export function runToEnd(workflow: Workflow, driver: Driver): Promise<Step> {
  function* tasks(): Generator<Task> {
    const tried = new Set<string>();
    const next = (): Phase | undefined =>
      readyPhases(workflow.reopen()).find((phase) => !tried.has(phase.id) && !isRunning(workflow, phase));
    for (let phase = next(); phase; phase = next()) {
      tried.add(phase.id);
      yield { phase };
    }
  }
  return work(workflow, driver, tasks());
}

/** Corrects what only moved, at no cost, and has the stale findings revised. */
export async function refresh(workflow: Workflow, driver: Driver): Promise<Step> {
  const repaired: string[] = [];
  for (const { phase, moved } of await findDrift(workflow, driver)) {
    if (moved.length > 0 && (await followMoves(workflow, phase, driver))) repaired.push(phase.id);
  }
  const warnings = repaired.length > 0 ? await updateAtlas(workflow, driver) : [];
  for (const warning of warnings) driver.tell?.(warning);
  const drifts = (await findDrift(workflow.reopen(), driver)).filter(({ stale }) => stale.length > 0);
  const step = await work(
    workflow,
    driver,
    drifts.map((drift) => ({ phase: drift.phase, drift })),
  );
  return { ...step, repaired };
}

interface Task {
  phase: Phase;
  drift?: Drift;
}

async function work(workflow: Workflow, driver: Driver, tasks: Iterable<Task>): Promise<Step> {
  const { agents: host, llmSteer, signal = new AbortController().signal } = driver;
  const runs: PhaseRun[] = [];
  const step = (): Step => ({ runs, repaired: [], remaining: unfinishedPhases(workflow.reopen()).map(({ id }) => id) });
  for (const { phase, drift } of tasks) {
    if (!host) {
      const prompt = drift ? refreshPrompt(workflow, drift, "other") : phasePrompt(workflow, phase, "other", driver);
      return { phase: phase.id, prompt: await prompt, ...step() };
    }
    const run = await runPhase(workflow, phase, { host, signal, llmSteer, drift });
    if (run.status === "completed") run.warnings.push(...(await updateAtlas(workflow, driver)));
    runs.push(run);
    driver.onRun?.(run);
    // The next phase would meet the same provider, or the same user who said stop.
    if (run.status === "error" || signal.aborted) break;
  }
  return step();
}
