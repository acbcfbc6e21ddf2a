// Where control can go in one program. Whether it runs on at the end of a paragraph depends on the PERFORM that is
// active, so each performed range is followed by itself.
import type { Label, Paragraph, Program, Step } from "../../../languages/mainframe/cobol/model.ts";
import { groupBy } from "../../../support/collections.ts";

/** All that can happen from one start until the end of one paragraph. */
export interface Run {
  start: Step;
  /** Absent when it goes on until the program ends. */
  end?: Step;
  /** Every step reached, with the steps that can come just before it. */
  before: Map<Step, Step[]>;
  /** The PERFORMs that start it. With none, it starts where the program is entered. */
  callers: Position[];
}

export type Position = [run: Run, step: Step];

/** A run that jumps out of its range can cover the whole program, so there may be runs × steps positions. */
const MAX_POSITIONS = 1_000_000;

export class Flow {
  /** The paragraphs at whose end control can run on into the next. */
  readonly fallsThrough = new Set<Paragraph>();
  readonly performed = new Map<Step, Run>();
  /** Where a subprogram returns to its caller, leaving its storage as the next call will find it. */
  readonly returns: Position[];
  private readonly runsAt = new Map<Step, Run[]>();
  private readonly ranges = new Map<string, Run>();
  private readonly byName: Map<string, Paragraph[]>;
  private readonly numbers: Map<Paragraph, number>;
  private readonly lastOfSection: Map<Paragraph | undefined, Paragraph>;
  private readonly altered = new Map<Paragraph | undefined, Label[]>();
  private readonly pending: Position[] = [];
  private budget = MAX_POSITIONS;

  constructor(readonly program: Program) {
    const { paragraphs } = program;
    const steps = paragraphs.flatMap((paragraph) => paragraph.steps);
    this.byName = groupBy(paragraphs, ({ name }) => name.toUpperCase());
    this.numbers = new Map(paragraphs.map((paragraph, number) => [paragraph, number]));
    this.lastOfSection = new Map(paragraphs.map((paragraph) => [paragraph.section, paragraph]));
    for (const { action, paragraph } of steps) {
      const changed = action?.kind === "alter" && this.find(action.paragraph, paragraph);
      if (changed) this.altered.set(changed, [...(this.altered.get(changed) ?? []), action.target]);
    }
    const main = paragraphs.find(({ isDeclarative }) => !isDeclarative)?.steps[0];
    for (const step of steps) {
      const { paragraph } = step;
      if (step === main || step.action?.kind === "entry") this.begin(step);
      else if (paragraph.isDeclarative && paragraph.isSection && step === paragraph.steps[0])
        this.range(paragraph, paragraph);
    }
    this.explore(this.fallsThrough);
    const isCalled = program.isSubprogram || steps.some(({ action }) => action?.kind === "entry");
    const last = steps.filter((step) => (step.ends && !step.action && step.next.length === 0) || step === steps.at(-1));
    this.returns = isCalled ? last.flatMap((step) => this.positionsOf(step)) : [];
    // What was not followed to its end must not look dead.
    if (this.isCutShort) for (const paragraph of paragraphs) this.fallsThrough.add(paragraph);
    // Dead code has targets too, and they are worth knowing.
    for (const step of steps) {
      if (this.runsAt.has(step)) continue;
      this.begin(step, step.paragraph.steps.at(-1));
      this.explore(new Set());
    }
  }

  get isCutShort(): boolean {
    return this.budget < 0;
  }

  /** A paragraph of the same section hides its namesakes. */
  find({ name, section }: Label, from: Paragraph): Paragraph | undefined {
    const named = this.byName.get(name) ?? [];
    if (section) return named.find((paragraph) => paragraph.section?.name.toUpperCase() === section);
    return named.find((paragraph) => paragraph.section === (from.isSection ? from : from.section)) ?? named[0];
  }

  following(paragraph: Paragraph): Paragraph | undefined {
    return this.program.paragraphs[(this.numbers.get(paragraph) ?? -2) + 1];
  }

  positionsOf(step: Step): Position[] {
    return (this.runsAt.get(step) ?? []).map((run) => [run, step]);
  }

  private begin(start: Step, end?: Step): Run {
    const run: Run = { start, end, before: new Map(), callers: [] };
    this.reach(run, start);
    return run;
  }

  private range(first: Paragraph, last: Paragraph): Run {
    const key = `${this.numbers.get(first)} ${this.numbers.get(last)}`;
    const end = (this.lastOfSection.get(last) ?? last).steps.at(-1);
    const run = this.ranges.get(key) ?? this.begin(first.steps[0] as Step, end);
    this.ranges.set(key, run);
    return run;
  }

  private reach(run: Run, step: Step | undefined, from?: Step): void {
    if (!step) return;
    if (!run.before.has(step)) {
      run.before.set(step, []);
      if (!this.runsAt.get(step)?.push(run)) this.runsAt.set(step, [run]);
      this.pending.push([run, step]);
    }
    if (from) run.before.get(step)?.push(from);
  }

  private goOn([run, step]: Position): void {
    for (const next of step.next) this.reach(run, next, step);
  }

  private explore(fallsThrough: Set<Paragraph>): void {
    for (let position = this.pending.pop(); position && this.budget-- > 0; position = this.pending.pop()) {
      const [run, step] = position;
      const { paragraph } = step;
      if (step === run.end) for (const caller of run.callers) this.goOn(caller);
      else if (step === paragraph.steps.at(-1)) {
        fallsThrough.add(paragraph);
        this.reach(run, this.following(paragraph)?.steps[0], step);
      } else this.leave(position);
    }
  }

  private leave(position: Position): void {
    const [run, step] = position;
    const { action, paragraph } = step;
    const first = action?.kind === "perform" && this.find(action.first, paragraph);
    if (first) {
      const range = this.range(first, (action.last && this.find(action.last, paragraph)) ?? first);
      range.callers.push(position);
      this.performed.set(step, range);
      if (!range.end || !range.before.has(range.end)) return;
    } else if (action?.kind === "go-to" || action?.kind === "handler") {
      for (const label of [...action.targets, ...(this.altered.get(paragraph) ?? [])]) {
        this.reach(run, this.find(label, paragraph)?.steps[0], step);
      }
    }
    this.goOn(position);
  }
}
