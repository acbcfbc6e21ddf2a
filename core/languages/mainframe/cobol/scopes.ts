// Joins steps as the statements around them branch and loop.
import type { Assignment, Effect, Paragraph, Step } from "./model.ts";

export interface Scope {
  verb: string;
  /** The step that chooses a branch. */
  head: Step;
  /** The steps after which control leaves the statement. */
  exits: Step[];
  /** One of its branches is sure to run. */
  isExhaustive: boolean;
  loops?: boolean;
  /** What holds when the condition of an IF does not. */
  otherwise?: Assignment[];
}

export class Scopes {
  /** The steps that lead to whatever comes next. */
  private frontier: Step[] = [];
  private readonly open: Scope[] = [];

  constructor(public paragraph: Paragraph) {}

  add(effect: Effect = {}): Step {
    const step: Step = { ...effect, paragraph: this.paragraph, next: [] };
    for (const before of this.frontier) before.next.push(step);
    this.paragraph.steps.push(step);
    this.frontier = effect.ends ? [] : [step];
    return step;
  }

  /** Hands over the frontier, for a jump forwards that `arrive` completes. */
  leave(to: Step[]): void {
    for (const step of this.frontier.splice(0)) to.push(step);
  }

  arrive(from: Step[]): void {
    for (const step of from.splice(0)) this.frontier.push(step);
  }

  begin(verb: string, loops?: boolean): Scope {
    const scope = { verb, head: this.add(), exits: [], isExhaustive: verb === "PERFORM" && !loops, loops };
    this.open.push(scope);
    return scope;
  }

  innermost(test: (scope: Scope) => boolean): Scope | undefined {
    return this.open.findLast(test);
  }

  branch(scope: Scope | undefined, isLast: boolean): void {
    if (!scope) return;
    while (this.open.at(-1) !== scope) this.closeInnermost();
    // Several WHENs in a row share one body.
    if (this.paragraph.steps.at(-1) !== scope.head && this.frontier[0] !== scope.head) this.leave(scope.exits);
    this.frontier = [scope.head];
    scope.isExhaustive ||= isLast;
    if (scope.otherwise) this.add({ assignments: scope.otherwise });
  }

  end(scope: Scope | undefined): void {
    while (scope && this.closeInnermost() !== scope);
  }

  endAll(): void {
    this.end(this.open[0]);
  }

  private closeInnermost(): Scope | undefined {
    const scope = this.open.pop();
    if (!scope) return undefined;
    if (scope.loops) for (const step of this.frontier.splice(0)) step.next.push(scope.head);
    this.arrive(scope.exits);
    if (!scope.isExhaustive) this.frontier.push(scope.head);
    this.add();
    return scope;
  }
}
