import { availableParallelism } from "node:os";
import { MS_PER_MEGABYTE } from "../../source/limits.ts";
import type { Job, Outcome, Workers } from "./jobs.ts";
import { WorkerProcess } from "./worker-process.ts";

/** More would wait on the one thread that reads and stores, and each takes its own memory. */
const MAX_PROCESSES = 6;
/** About as much as is parsed in the time that another process takes to start. */
const FULL_BACKLOG = 200_000;

/** Shares jobs among processes, which start only as the work calls for them. */
export class WorkerPool implements Workers {
  readonly #processes: WorkerProcess[];
  readonly #signal: AbortSignal | undefined;
  #onAnswer: (() => void) | undefined;

  constructor(script: string, signal?: AbortSignal, msPerMegabyte = MS_PER_MEGABYTE) {
    const length = Math.min(availableParallelism(), MAX_PROCESSES);
    this.#processes = Array.from({ length }, () => new WorkerProcess(script, msPerMegabyte));
    this.#signal = signal;
  }

  async run<Given extends Job>(job: Given): Promise<Outcome<Given>> {
    this.#signal?.throwIfAborted();
    this.#signal?.addEventListener("abort", this.close);
    const chosen = this.#withRoom() ?? this.#processes.reduce((a, b) => (b.backlog < a.backlog ? b : a));
    try {
      return (await chosen.run(job)) as Outcome<Given>;
    } finally {
      this.#onAnswer?.();
    }
  }

  async whenHungry(): Promise<void> {
    while (!this.#withRoom()) {
      await new Promise<void>((resolve) => {
        this.#onAnswer = resolve;
      });
    }
  }

  readonly close = async (): Promise<void> => {
    this.#signal?.removeEventListener("abort", this.close);
    const reason = this.#signal?.reason ?? new Error("Indexing was stopped.");
    await Promise.all(this.#processes.map((one) => one.stop(reason)));
  };

  #withRoom(): WorkerProcess | undefined {
    return this.#processes.find(({ backlog }) => backlog < FULL_BACKLOG);
  }
}
