// Parses in another process: a native crash or an endless parse cannot be contained in a thread.
import { type ChildProcess, fork } from "node:child_process";
import { MEGABYTE } from "../../source/limits.ts";
import { UserError } from "../../support/errors.ts";
import { type Extraction, type FileText, READY } from "./extraction.ts";

interface Task {
  file: FileText;
  resolve: (extraction: Extraction) => void;
  reject: (error: unknown) => void;
  /** The machine can kill or stall a process too, so a file gets a second chance. */
  hasFailedOnce?: boolean;
}

const KEPT_STDERR_CHARACTERS = 4000;

/** Files are answered in order, so a crash or a hang is the fault of the first unanswered one. */
export class ParserProcess {
  /** The characters that await an answer. */
  backlog = 0;
  readonly #script: string;
  readonly #msPerMegabyte: number;
  readonly #tasks: Task[] = [];
  #child: ChildProcess | undefined;
  #watchdog: NodeJS.Timeout | undefined;

  constructor(script: string, msPerMegabyte: number) {
    this.#script = script;
    this.#msPerMegabyte = msPerMegabyte;
  }

  extract(file: FileText): Promise<Extraction> {
    return new Promise((resolve, reject) => {
      this.#tasks.push({ file, resolve, reject });
      this.backlog += file.text.length;
      if (!this.#child) return this.#start();
      this.#send(file);
      if (this.#tasks.length === 1) this.#watch();
    });
  }

  /** Files still waiting are rejected with `reason`. */
  stop(reason: unknown): void {
    this.#kill();
    this.backlog = 0;
    for (const task of this.#tasks.splice(0)) task.reject(reason);
  }

  #start(): void {
    const child = fork(this.#script, {
      execArgv: [],
      // Parsing needs no certificates, and Node 20 reads them all before it starts.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: "" },
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    let isReady = false;
    let said = "";
    const ended = (): void => {
      if (child !== this.#child) return;
      if (isReady) this.#recover("the parser crashed");
      else this.stop(cannotStart(said));
    };
    child.stderr?.on("data", (text) => {
      said = (said + text).slice(-KEPT_STDERR_CHARACTERS);
    });
    child.on("close", ended).on("error", (error) => {
      said += `\nError: ${error.message}`;
      ended();
    });
    child.on("message", (message: Extraction | typeof READY) => {
      if (child !== this.#child) return;
      if (message === READY) isReady = true;
      else this.#answerFirst(message);
      this.#watch();
    });
    this.#child = child;
    for (const { file } of this.#tasks) this.#send(file);
    this.#watch();
  }

  #send(file: FileText): void {
    // Sending fails only when the process has ended, which is dealt with on `close`.
    this.#child?.send(file, () => {});
  }

  #answerFirst(extraction: Extraction): void {
    const task = this.#tasks.shift();
    this.backlog -= task?.file.text.length ?? 0;
    task?.resolve(extraction);
  }

  #watch(): void {
    clearTimeout(this.#watchdog);
    const [first] = this.#tasks;
    if (!first) return;
    const limit = this.#msPerMegabyte * (1 + first.file.text.length / MEGABYTE);
    this.#watchdog = setTimeout(() => this.#recover("parsing took too long"), limit);
  }

  #recover(failure: string): void {
    this.#kill();
    const [first] = this.#tasks;
    if (first?.hasFailedOnce) this.#answerFirst({ failure });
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
