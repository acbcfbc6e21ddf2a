// Parses and links in another process: a native crash or an endless loop cannot be contained in a thread.
import { type ChildProcess, fork } from "node:child_process";
import { MEGABYTE } from "../../source/limits.ts";
import { UserError } from "../../support/errors.ts";
import { type Job, type Outcome, READY } from "./jobs.ts";

interface Task {
  job: Job;
  resolve: (outcome: Outcome) => void;
  reject: (error: unknown) => void;
  /** The machine can kill or stall a process too, so a file gets a second chance. */
  hasFailedOnce?: boolean;
}

const KEPT_STDERR_CHARACTERS = 4000;
const TYPICAL_FILE_CHARACTERS = 5000;

const weightOf = (job: Job): number => ("text" in job ? job.text.length : TYPICAL_FILE_CHARACTERS);

/** Jobs are answered in order, so a crash or a hang is the fault of the first unanswered one. */
export class WorkerProcess {
  /** The weight of the jobs that await an answer. */
  backlog = 0;
  readonly #script: string;
  readonly #msPerMegabyte: number;
  readonly #tasks: Task[] = [];
  #child: ChildProcess | undefined;
  #ended: Promise<unknown> | undefined;
  #watchdog: NodeJS.Timeout | undefined;

  constructor(script: string, msPerMegabyte: number) {
    this.#script = script;
    this.#msPerMegabyte = msPerMegabyte;
  }

  run(job: Job): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.#tasks.push({ job, resolve, reject });
      this.backlog += weightOf(job);
      if (!this.#child) return this.#start();
      this.#send(job);
      if (this.#tasks.length === 1) this.#watch();
    });
  }

  /** Jobs still waiting are rejected with `reason`. */
  async stop(reason: unknown): Promise<void> {
    this.#kill();
    this.backlog = 0;
    for (const task of this.#tasks.splice(0)) task.reject(reason);
    await this.#ended;
  }

  #start(): void {
    const child = fork(this.#script, {
      // The other cores are busy, so helper threads would only add work.
      execArgv: ["--single-threaded-gc"],
      // It needs no certificates, and Node 20 reads them all before it starts.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: "" },
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    let isReady = false;
    let said = "";
    const ended = (): void => {
      if (child !== this.#child) return;
      if (isReady) this.#recover("crashed");
      else void this.stop(cannotStart(said));
    };
    child.stderr?.on("data", (text) => {
      said = (said + text).slice(-KEPT_STDERR_CHARACTERS);
    });
    child.on("close", ended).on("error", (error) => {
      said += `\nError: ${error.message}`;
      ended();
    });
    child.on("message", (message: Outcome | typeof READY) => {
      if (child !== this.#child) return;
      if (message === READY) isReady = true;
      else this.#answerFirst(message);
      this.#watch();
    });
    this.#child = child;
    this.#ended = new Promise((resolve) => child.on("exit", resolve).on("error", resolve));
    for (const { job } of this.#tasks) this.#send(job);
    this.#watch();
  }

  #send(job: Job): void {
    // Sending fails only when the process has ended, which is dealt with on `close`.
    this.#child?.send(job, () => {});
  }

  #answerFirst(outcome: Outcome): void {
    const task = this.#tasks.shift();
    this.backlog -= task ? weightOf(task.job) : 0;
    task?.resolve(outcome);
  }

  #watch(): void {
    clearTimeout(this.#watchdog);
    const [first] = this.#tasks;
    if (!first) return;
    const limit = this.#msPerMegabyte * (1 + weightOf(first.job) / MEGABYTE);
    this.#watchdog = setTimeout(() => this.#recover("took too long"), limit);
  }

  #recover(fault: string): void {
    this.#kill();
    const [first] = this.#tasks;
    if (first?.hasFailedOnce) this.#answerFirst({ failure: `${first.job.step} ${fault}` });
    else if (first) first.hasFailedOnce = true;
    if (this.#tasks.length > 0) this.#start();
  }

  #kill(): void {
    clearTimeout(this.#watchdog);
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }
}

/** A broken installation must not be recorded as a fault of every file. */
function cannotStart(stderr: string): UserError {
  const cause = /^\w*Error\b.*/m.exec(stderr)?.[0] ?? "it was ended from outside";
  return new UserError(`The parser does not start (${cause}).`, "Try again; if that fails, install codecarto again.");
}
