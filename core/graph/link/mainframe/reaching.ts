// Walks back from a statement to the assignments that can be the last before it.
import type { Step } from "../../../languages/mainframe/cobol/model.ts";
import type { Flow, Position, Run } from "./flow.ts";

export interface Reach {
  steps: Set<Step>;
  /** Some way back to the start meets no certain assignment. */
  isOpen: boolean;
}

const MAX_PERFORM_DEPTH = 200;

export class Reaching {
  private readonly summaries = new Map<Run, Reach>();
  private readonly answers = new Map<Step, Reach>();
  private depth = 0;

  /** `assigning` holds every step that changes the storage in question, and whether it is certain to. */
  constructor(
    private readonly flow: Flow,
    private readonly assigning: Map<Step, boolean>,
    private readonly budget: { left: number },
  ) {}

  at(step: Step): Reach {
    if (this.assigning.size === 0 || this.flow.isCutShort) return this.everything();
    const known = this.answers.get(step);
    if (known) return known;
    const reach: Reach = { steps: new Set(), isOpen: false };
    this.answers.set(step, reach);
    const positions = this.flow.positionsOf(step);
    const left = new Set<Run>();
    for (const position of positions) {
      const [run] = position;
      if (this.budget.left < 0) return this.everything();
      if (!this.walk(position, reach.steps) || left.has(run)) continue;
      left.add(run);
      for (const caller of run.callers) positions.push(caller);
      if (reach.isOpen || run.callers.length > 0) continue;
      reach.isOpen = true;
      for (const earlier of this.flow.returns) positions.push(earlier);
    }
    return reach;
  }

  private everything(): Reach {
    return { steps: new Set(this.assigning.keys()), isOpen: true };
  }

  /** Collects within one run, and tells whether its start was reached. */
  private walk([run, from]: Position, found: Set<Step>): boolean {
    const passed = new Set([from]);
    for (const step of passed) {
      for (const before of run.before.get(step) ?? []) {
        const range = this.flow.performed.get(before);
        const inner = range && this.summary(range);
        // A handler can be entered from anywhere after it is set.
        const isHandled = before.action?.kind === "handler" && !before.next.includes(step);
        for (const assignment of isHandled ? this.assigning.keys() : (inner?.steps ?? [])) found.add(assignment);
        if (this.assigning.has(before)) found.add(before);
        if (inner ? inner.isOpen : !this.assigning.get(before)) passed.add(before);
      }
    }
    this.budget.left -= passed.size + found.size;
    return passed.has(run.start);
  }

  /** What a performed range leaves behind. One that performs itself may leave anything. */
  private summary(run: Run): Reach {
    const known = this.summaries.get(run);
    if (known || !run.end || this.depth > MAX_PERFORM_DEPTH) return known ?? this.everything();
    this.summaries.set(run, this.everything());
    this.depth++;
    const steps = new Set<Step>();
    const reach = { steps, isOpen: this.walk([run, run.end], steps) };
    this.depth--;
    this.summaries.set(run, reach);
    return reach;
  }
}
