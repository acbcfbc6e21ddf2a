import { setImmediate as nextTurn } from "node:timers/promises";
import type { Activity } from "../../support/project.ts";
import { plural } from "../../support/text.ts";

const TURN_MS = 10;
const REPORT_MS = 100;

/** Lets a long loop over files report progress, hear an abort, and give way to other events. */
export class Pacer {
  readonly #activity: Activity;
  readonly #verb: string;
  readonly #total: number;
  #done = 0;
  #turnEnds = 0;
  #nextReport = 0;

  constructor(activity: Activity, verb: string, total: number) {
    this.#activity = activity;
    this.#verb = verb;
    this.#total = total;
  }

  /** Call before each file. */
  async step(): Promise<void> {
    const now = performance.now();
    if (now >= this.#nextReport) {
      this.#nextReport = now + REPORT_MS;
      this.#activity.progress?.(
        `${this.#verb} ${plural(this.#total, "file")}: ${Math.floor((100 * this.#done) / this.#total)}%`,
      );
    }
    this.#done++;
    if (now < this.#turnEnds) return;
    await nextTurn();
    this.#activity.signal?.throwIfAborted();
    this.#turnEnds = performance.now() + TURN_MS;
  }
}
