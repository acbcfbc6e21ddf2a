import { availableParallelism } from "node:os";
import { PARSE_MS_PER_MEGABYTE } from "../../source/limits.ts";
import type { Extraction, Extractor, FileText } from "./extraction.ts";
import { ParserProcess } from "./parser-process.ts";

/** More would wait on the one thread that reads and stores, and each takes its own memory. */
const MAX_PROCESSES = 6;
/** About as much as is parsed in the time that another process takes to start. */
const FULL_BACKLOG = 200_000;

/** Shares files among parser processes, which start only as the work calls for them. */
export class ExtractPool implements Extractor {
  readonly #processes: ParserProcess[];
  readonly #signal: AbortSignal | undefined;
  #onAnswer: (() => void) | undefined;

  constructor(script: string, signal?: AbortSignal, msPerMegabyte = PARSE_MS_PER_MEGABYTE) {
    const length = Math.min(availableParallelism(), MAX_PROCESSES);
    this.#processes = Array.from({ length }, () => new ParserProcess(script, msPerMegabyte));
    this.#signal = signal;
    signal?.addEventListener("abort", this.close);
  }

  async extract(file: FileText): Promise<Extraction> {
    this.#signal?.throwIfAborted();
    const chosen = this.#withRoom() ?? this.#processes.reduce((a, b) => (b.backlog < a.backlog ? b : a));
    try {
      return await chosen.extract(file);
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

  readonly close = (): void => {
    this.#signal?.removeEventListener("abort", this.close);
    for (const one of this.#processes) one.stop(this.#signal?.reason ?? new Error("Parsing was stopped."));
  };

  #withRoom(): ParserProcess | undefined {
    return this.#processes.find(({ backlog }) => backlog < FULL_BACKLOG);
  }
}
