import type { Extraction, Extractor, FileText } from "./extraction.ts";

/** Large enough to hide the cost of a message, small enough that all processes finish together. */
const BATCH_CHARACTERS = 128_000;

interface Request {
  file: FileText;
  done: (extraction: Extraction) => void;
}

/** Groups files into batches, and holds the reader back so that only a few are in memory. */
export class ExtractQueue {
  readonly #extractor: Extractor;
  readonly #running = new Set<Promise<void>>();
  #waiting: Request[] = [];
  #characters = 0;

  constructor(extractor: Extractor) {
    this.#extractor = extractor;
  }

  async add(file: FileText, done: Request["done"]): Promise<void> {
    this.#waiting.push({ file, done });
    this.#characters += file.text.length;
    if (this.#characters >= BATCH_CHARACTERS) await this.#send();
  }

  async drain(): Promise<void> {
    if (this.#waiting.length > 0) await this.#send();
    await Promise.all(this.#running);
  }

  async #send(): Promise<void> {
    while (this.#running.size >= this.#extractor.capacity) await Promise.race(this.#running);
    const batch = this.#waiting;
    this.#waiting = [];
    this.#characters = 0;
    const running = this.#extractor.extract(batch.map(({ file }) => file)).then((extractions) => {
      for (const [index, extraction] of extractions.entries()) batch[index]?.done(extraction);
      this.#running.delete(running);
    });
    // A failed batch stays in the set, and throws from the next wait.
    running.catch(() => {});
    this.#running.add(running);
  }
}
