// Remembers answers, with what each depended on, so that no answer depends on which file was linked first.
//
// An answer that met a cycle depends on where the cycle was entered. It, and all that is built on it, is kept only
// until the next file; if the cycle was still open when it was given, only until the next question. Every other answer
// is the same whoever asks, and is kept for good. A question that goes too deep is given up whole, and a remembered
// answer counts with the depth that it first needed.
import type { Dependency } from "../link-contract.ts";

/** Shared between answers, and flattened once for each file. */
type Needs = Dependency | Needs[];

export interface Entry<Answer = unknown> {
  answer: Answer;
  needs: Needs | undefined;
  height: number;
  /** The one link or question for which it holds, or `ALWAYS`. */
  term: number;
  isOpen: boolean;
  /** The depth of the outermost open answer that it waited for; at first, its own. */
  waitsFor: number;
}

export type Table<Key, Answer> = Map<Key, Entry<Answer>>;

const ALWAYS = 0;
const NEVER = -1;
const DEEPEST = 300;
const TOO_DEEP = Symbol("too deep");

export class Memo {
  private terms = 0;
  private link = 0;
  private question = 0;
  private readonly open: Entry[] = [];
  /** What the open answers have needed so far, the innermost last. */
  private needs: Needs[] = [];

  /** Runs one file's link, and tells what it depended on. */
  track(work: () => void): Dependency[] {
    this.link = ++this.terms;
    this.needs = [];
    work();
    const seen = new Set<Needs>(this.needs);
    const dependencies: Dependency[] = [];
    for (const needs of seen) {
      if (typeof needs === "string") dependencies.push(needs);
      else for (const inner of needs) seen.add(inner);
    }
    return dependencies.sort();
  }

  depend(dependency: Dependency): void {
    this.needs.push(dependency);
  }

  /** Asks a question from outside. Undefined when it went too deep. */
  attempt<Answer>(question: () => Answer): Answer | undefined {
    this.question = ++this.terms;
    try {
      return question();
    } catch (error) {
      for (const entry of this.open.splice(0)) entry.term = NEVER;
      if (error === TOO_DEEP) return undefined;
      throw error;
    }
  }

  /** `inCycle` is the answer to a question that is asked again while it is being answered. */
  remember<Key, Answer>(table: Table<Key, Answer>, key: Key, inCycle: Answer, compute: () => Answer): Answer {
    let entry = table.get(key);
    if (!entry || (entry.term !== ALWAYS && entry.term !== this.link && entry.term !== this.question)) {
      entry = { answer: inCycle, needs: undefined, height: 1, term: ALWAYS, isOpen: true, waitsFor: this.open.length };
      table.set(key, entry);
      this.fill(entry, compute);
    }
    const asker = this.open[this.open.length - 1];
    if (asker && (entry.isOpen || entry.term !== ALWAYS)) {
      asker.term = this.link;
      if (entry.isOpen || entry.term === this.question) asker.waitsFor = Math.min(asker.waitsFor, entry.waitsFor);
    }
    if (entry.isOpen) return inCycle;
    if (entry.needs) this.needs.push(entry.needs);
    if (this.open.length + entry.height > DEEPEST) throw TOO_DEEP;
    if (asker && entry.height >= asker.height) asker.height = entry.height + 1;
    return entry.answer;
  }

  private fill<Answer>(entry: Entry<Answer>, compute: () => Answer): void {
    const mark = this.needs.length;
    if (this.open.push(entry) > DEEPEST) throw TOO_DEEP;
    entry.answer = compute();
    this.open.pop();
    entry.isOpen = false;
    if (entry.waitsFor < this.open.length) entry.term = this.question;
    if (this.needs.length > mark)
      entry.needs = this.needs.length === mark + 1 ? this.needs.pop() : this.needs.splice(mark);
  }
}
