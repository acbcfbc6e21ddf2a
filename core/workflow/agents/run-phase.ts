// One phase from prompt to completion: the author, the gate, repairs, and the second reader.
import { join } from "node:path";
import { checkDocuments } from "../../evidence/check.ts";
import { Ledger } from "../../evidence/ledger.ts";
import { readConfig } from "../../source/config.ts";
import { describeError } from "../../support/errors.ts";
import { type Completion, completePhase } from "../complete.ts";
import type { Drift } from "../drift.ts";
import { describeVerdict } from "../gate/describe.ts";
import { judge } from "../gate/gate.ts";
import type { Verdict } from "../gate/verdict.ts";
import { phasePrompt, refreshPrompt } from "../prompt.ts";
import { addUp, type Spending } from "../usage.ts";
import { withLease } from "../workspace/lease.ts";
import { ledgerFor, saveLedger } from "../workspace/ledgers.ts";
import { writeLocal } from "../workspace/local.ts";
import type { Phase } from "../workspace/pipeline.ts";
import { entryOf } from "../workspace/status.ts";
import { updateStatus } from "../workspace/update.ts";
import { isAsAccepted, phaseLabel, readReport, shownPath, stateOf, type Workflow } from "../workspace/workflow.ts";
import type { AgentHost } from "./agent.ts";
import { type Crew, type EndStatus, MeteredAgent } from "./metered.ts";
import { readTools } from "./read-tools.ts";
import { recording } from "./recording.ts";
import { readAgain, type SecondReading, wantsSecondReader } from "./second-reader.ts";
import { steer } from "./steering.ts";
import { writeTools } from "./write-tools.ts";

const MOST_REPAIRS = 2;

const SYSTEM = `You are a reverse engineer, working alone on one phase of the analysis of a codebase. You have no shell. The codecarto tools answer from a parsed index, and cost fewer tokens than reading whole files: use them to find your way, then read the code that your claims rest on. Your work is the report file; nobody reads your replies. Should your context be summarised, read your task again in the workspace's workflow/.local/tasks/.`;

export interface RunOptions {
  host: AgentHost;
  signal: AbortSignal;
  /** Overrides the config. */
  llmSteer?: boolean;
  /** Revise these findings instead of running the whole phase. */
  drift?: Drift;
}

interface Ending {
  status: EndStatus;
  /** Why the agent stopped short, for `aborted` and `error`. */
  reason?: string;
  verdict?: Verdict | Completion;
  secondReadings?: SecondReading[];
}

export interface PhaseRun extends Ending {
  phase: string;
  /** Where unfinished work stands, if there is any. */
  draft?: string;
  /** A copy of the finished phase's report, which this run changed and left unaccepted. */
  earlierReport?: string;
  spending: Spending;
  sessionFile?: string;
  warnings: string[];
}

/** Whatever happens to the agent, the status stays valid and what it wrote is kept. */
export function runPhase(stale: Workflow, phase: Phase, options: RunOptions): Promise<PhaseRun> {
  return withLease(stale, phase, () => runLeased(stale.reopen(), phase, options));
}

async function runLeased(workflow: Workflow, phase: Phase, options: RunOptions): Promise<PhaseRun> {
  const { host, signal } = options;
  const label = phaseLabel(workflow, phase);
  const crew: Crew = { project: workflow.project, host, signal, label, spent: [], warnings: new Set() };
  const wasComplete = stateOf(workflow, phase.id) === "complete";
  const before = readReport(workflow, phase);
  const copy = wasComplete && before ? await keepCopy(workflow, phase, before) : undefined;
  const ledger = await startingLedger(workflow, phase, options.drift);
  const tools = [...readTools(workflow.project), ...writeTools(workflow, phase), ...host.queryTools];
  const keepLedger = (): Promise<void> => saveLedger(workflow, phase, ledger);
  if (!wasComplete) await setState(workflow, phase, "in-progress");

  const startedAt = Date.now();
  const author = new MeteredAgent(crew, {
    role: "author",
    system: SYSTEM,
    tools: recording(tools, ledger, keepLedger),
  });
  const ending = await conduct({ workflow, phase, crew, author, ledger }, options).catch(
    (error): Ending => (signal.aborted ? { status: "aborted" } : { status: "error", reason: describeError(error) }),
  );
  await author.end(ending.status, ending.verdict?.overall ?? ending.reason ?? "stopped");
  await keepLedger();

  const after = readReport(workflow, phase);
  const unaccepted = ending.status !== "completed" && !(wasComplete && after === before);
  if (unaccepted) await setState(workflow, phase, after === undefined ? "pending" : "partial");
  return {
    phase: label,
    ...ending,
    draft: unaccepted && after !== undefined ? shownPath(workflow, phase.primary_output) : undefined,
    earlierReport: unaccepted ? copy : undefined,
    spending: { ...addUp(crew.spent), duration_ms: Date.now() - startedAt },
    sessionFile: author.sessionFile,
    warnings: [...crew.warnings],
  };
}

/** After a killed run the phase is still complete and its report a draft, which must not replace the accepted copy. */
function keepCopy(workflow: Workflow, phase: Phase, text: string): Promise<string> {
  const isEdited = workflow.status.phases[phase.id]?.report_hash && !isAsAccepted(workflow, phase, text);
  return writeLocal(workflow.root, `${isEdited ? "edited" : "accepted"}-${phase.id}.md`, text);
}

interface Work {
  workflow: Workflow;
  phase: Phase;
  crew: Crew;
  author: MeteredAgent;
  ledger: Ledger;
}

async function conduct(work: Work, options: RunOptions): Promise<Ending> {
  const { workflow, phase, crew, author, ledger } = work;
  const config = readConfig(workflow.project);
  const gate = { signal: crew.signal, afresh: true, ledger };
  let prompt = await openingPrompt(work, options.drift, options.llmSteer ?? config.orchestrator.llm_steer_next_phase);
  await writeLocal(workflow.project.workspace, `tasks/${crew.label}.md`, prompt);
  for (let repairs = 0; ; repairs++) {
    const outcome = await author.prompt(prompt);
    if (outcome.stop !== "done") return { status: outcome.stop, reason: outcome.reason };
    author.show("checking the report");
    const { verdict } = await judge(workflow.reopen(), phase, gate);
    if (verdict.overall !== "FAIL") break;
    if (repairs === MOST_REPAIRS) return { status: "failed", verdict };
    prompt = repairPrompt(verdict);
  }
  author.show("report accepted");
  const secondReader = config.evidence.second_reader && wantsSecondReader(phase);
  const secondReadings = secondReader ? await readAgain(crew, workflow, phase, ledger) : undefined;
  const verdict = await completePhase(workflow, phase, gate);
  return { status: verdict.completed ? "completed" : "failed", verdict, secondReadings };
}

async function openingPrompt(
  { workflow, phase, crew, author }: Work,
  drift: Drift | undefined,
  steered: boolean,
): Promise<string> {
  if (drift) return refreshPrompt(workflow, drift, "sub-agent");
  const activity = { signal: crew.signal, progress: (message: string) => author.show(message) };
  const prompt = await phasePrompt(workflow, phase, "sub-agent", activity);
  return steered ? prompt + (await steer(crew, workflow, phase)) : prompt;
}

function repairPrompt(verdict: Verdict): string {
  return `The gate did not accept your work. Mend each fault in the files. Where a citation fails, read the code again: the claim may be wrong, and then it must change too. Nobody can answer questions, so record any doubt as an open question.\n\n${describeVerdict(verdict)}`;
}

/** What earlier attempts read still counts, and so do the lines behind accepted findings, unless they changed. */
async function startingLedger(workflow: Workflow, phase: Phase, drift: Drift | undefined): Promise<Ledger> {
  const text = readReport(workflow, phase);
  if (text === undefined) return new Ledger();
  if (stateOf(workflow, phase.id) !== "complete" && !drift) return ledgerFor(workflow, phase, text) ?? new Ledger();
  const { citations } = await checkDocuments(workflow.project, [
    { path: join(workflow.root, phase.primary_output), text },
  ]);
  return new Ledger(citations.flatMap(({ status, found }) => (status === "verified" && found ? [found] : [])));
}

async function setState(workflow: Workflow, phase: Phase, state: "pending" | "in-progress" | "partial"): Promise<void> {
  await updateStatus(workflow, ({ status }) => {
    entryOf(status, phase.id).status = state;
  });
}
