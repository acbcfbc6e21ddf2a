// Parses in other processes: a native crash or an endless parse cannot be contained in a thread.
import { availableParallelism } from "node:os";
import type { Tinypool } from "tinypool";
import { MEGABYTE, PARSE_MS_PER_MEGABYTE } from "../../source/limits.ts";
import { describeError, UserError } from "../../support/errors.ts";
import type { Extraction, Extractor, FileText } from "./extraction.ts";

/** More would wait on the one thread that reads and stores, and each takes its own memory. */
const MAX_PROCESSES = 6;
/** The second batch keeps a process busy while its last results are stored. */
const BATCHES_A_PROCESS = 2;

export class ExtractPool implements Extractor {
  readonly #processes = Math.min(availableParallelism(), MAX_PROCESSES);
  readonly capacity: number = this.#processes * BATCHES_A_PROCESS;
  readonly #script: string;
  readonly #signal: AbortSignal | undefined;
  readonly #msPerMegabyte: number;
  #shared: Promise<Tinypool> | undefined;
  #retries: Promise<unknown> = Promise.resolve();

  constructor(script: string, signal?: AbortSignal, msPerMegabyte = PARSE_MS_PER_MEGABYTE) {
    this.#script = script;
    this.#signal = signal;
    this.#msPerMegabyte = msPerMegabyte;
  }

  async extract(batch: FileText[]): Promise<Extraction[]> {
    this.#shared ??= this.#start(this.#processes);
    const results = await this.#attempt(await this.#shared, batch);
    if (typeof results !== "string") return results;
    const retried = this.#retries.then(() => this.#findCulprits(batch));
    this.#retries = retried.catch(() => {});
    return retried;
  }

  async close(): Promise<void> {
    await this.#retries;
    await (await this.#shared)?.destroy();
  }

  /** One file at a time in a process of its own, so that only a file at fault is lost. */
  async #findCulprits(batch: FileText[]): Promise<Extraction[]> {
    const pool = await this.#start(1);
    try {
      await this.#checkItStarts(pool);
      const extractions: Extraction[] = [];
      for (const file of batch) {
        const results = await this.#attempt(pool, [file]);
        extractions.push(...(typeof results === "string" ? [{ failure: results }] : results));
      }
      return extractions;
    } finally {
      await pool.destroy();
    }
  }

  /** The results, or why there are none. */
  async #attempt(pool: Tinypool, batch: FileText[]): Promise<Extraction[] | string> {
    this.#signal?.throwIfAborted();
    const megabytes = batch.reduce((sum, { text }) => sum + text.length, 0) / MEGABYTE;
    const timeout = AbortSignal.timeout(Math.ceil(this.#msPerMegabyte * (1 + megabytes)));
    try {
      return await pool.run(batch, { signal: this.#signal ? AbortSignal.any([timeout, this.#signal]) : timeout });
    } catch {
      this.#signal?.throwIfAborted();
      return timeout.aborted ? "parsing took too long" : "the parser crashed";
    }
  }

  /** A broken installation must not be recorded as a fault of every file. */
  async #checkItStarts(pool: Tinypool): Promise<void> {
    try {
      await pool.run([]);
    } catch (error) {
      throw new UserError(`The parser does not start: ${describeError(error)}.`, "Install codecarto again.");
    }
  }

  async #start(maxThreads: number): Promise<Tinypool> {
    const { Tinypool } = await import("tinypool");
    const pool = new Tinypool({
      filename: this.#script,
      runtime: "child_process",
      minThreads: 0,
      maxThreads,
      concurrentTasksPerWorker: BATCHES_A_PROCESS,
      idleTimeout: 60_000,
      execArgv: [],
      // Parsing needs no certificates, and Node 20 reads them all before it starts.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: "" },
    });
    // A process that dies while idle fails no task, and the next task starts another.
    return pool.on("error", () => {});
  }
}
