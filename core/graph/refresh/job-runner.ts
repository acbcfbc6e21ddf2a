import { MEGABYTE } from "../../source/limits.ts";
import { describeError } from "../../support/errors.ts";
import { createLinker } from "../link/linker.ts";
import type { Linker } from "../link-contract.ts";
import { packLinks } from "../store/pack.ts";
import { StoredCorpus } from "./corpus.ts";
import { extract } from "./extract.ts";
import { describeFault } from "./faults.ts";
import type { Job, Linking, LinkJob, Outcome, Workers } from "./jobs.ts";

/** Once a linker has read this much JSON, it and all that it remembers are dropped. */
const FACTS_BUDGET = 32 * MEGABYTE;

/** Does the jobs of one refresh, here and now. */
export class JobRunner implements Workers {
  #corpus: StoredCorpus | undefined;
  #linker: Linker | undefined;

  async run<Given extends Job>(job: Given): Promise<Outcome<Given>> {
    if (job.step === "describing")
      return (await import("../bodies.ts")).detailsIn(job.path, job.text) as Outcome<Given>;
    return (job.step === "parsing" ? await extract(job) : this.#link(job)) as Outcome<Given>;
  }

  async whenHungry(): Promise<void> {}

  async close(): Promise<void> {
    this.#corpus?.close();
    this.#corpus = undefined;
  }

  #link({ path, repo, indexFile }: LinkJob): Linking {
    try {
      this.#corpus ??= new StoredCorpus(repo, indexFile);
      if (!this.#linker || this.#corpus.loadedSize > FACTS_BUDGET) {
        this.#corpus.loadedSize = 0;
        this.#linker = createLinker(this.#corpus);
      }
      return { links: packLinks(path, this.#linker.link(path)) };
    } catch (error) {
      // A linker that was cut short may remember half an answer.
      this.#linker = undefined;
      const isDamage = !this.#corpus || this.#corpus.isDamaged;
      return isDamage ? { damage: describeError(error) } : { failure: describeFault("linking", error) };
    }
  }
}
