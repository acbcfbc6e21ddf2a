// Variables, branches and narrowing: what a name means at the point that extraction has reached.
import { FactsBuilder } from "./builder.ts";
import { type Ref, UNKNOWN } from "./facts.ts";
import { Flow } from "./flow.ts";

type Narrowing = [kind: "narrow" | "exclude", value: Ref, type: Ref];

interface Condition {
  whenTrue: Narrowing[];
  whenFalse: Narrowing[];
}

const SAYS_NOTHING: Condition = { whenTrue: [], whenFalse: [] };
/** Keeps a long chain of `&&` linear. */
const MOST_NARROWINGS = 8;

export class BodyBuilder extends FactsBuilder {
  /** The scope that declarations go to. It differs from `scope` in a class body. */
  home = 0;
  protected flow = this.newFlow();
  /** What the names declared in the current block meant before it. */
  private shadowed = new Map<string, Ref | undefined>();
  private readonly conditions = new Map<Ref, Condition>();
  /** Assignments whose variable may be declared further down. */
  private readonly assignments: [scope: number, name: string, value: Ref][] = [];

  /** A variable, as last assigned and narrowed. */
  read(name: string): Ref {
    return this.flow.narrowed(this.flow.get(name) ?? this.lookup(name));
  }

  /** A field, as last assigned and narrowed. */
  readMember(object: Ref, name: string): Ref {
    return this.current(this.member(object, name));
  }

  readIndex(object: Ref, key: Ref): Ref {
    return object && this.current(this.add(["index", object, key]));
  }

  /** Declares a variable. Without `value` it is empty for now, and a read sees all that is ever assigned to it. */
  declare(name: string, { type, value }: { type?: Ref; value?: Ref }, scope = this.home): void {
    if (type) this.bind(scope, { name, type });
    else if (value) this.bind(scope, { name, value });
    else if (!this.declaration(scope, name)) this.bind(scope, { name });
    const isDeclaredType = this.declaration(scope, name)?.type;
    this.track(name, isDeclaredType || value === undefined ? this.lookup(name, scope) : value);
  }

  /** Assigns to a variable of this scope or an outer one. One with a declared type keeps it. */
  assign(name: string, value: Ref | undefined): void {
    if (value) this.assignments.push([this.scope, name, value]);
    const scope = this.scopeOf(name);
    const isTyped = scope !== undefined && this.declaration(scope, name)?.type;
    this.flow.set(name, isTyped || value === undefined ? this.lookup(name, scope) : this.distinct(value));
  }

  /** Until the block ends or the name is assigned again, reading it gives `value`. */
  track(name: string, value: Ref | undefined): void {
    if (!this.shadowed.has(name)) this.shadowed.set(name, this.flow.get(name));
    this.flow.set(name, value === undefined ? value : this.distinct(value));
  }

  /** Until it is assigned again, reading this member or index expression gives `value`. */
  trackPlace(place: Ref, value: Ref | undefined): void {
    if (place) this.flow.set(`.${place}`, value);
  }

  /** `value`, known to have `type`. What is known of it already, such as type arguments, is kept. */
  narrow(value: Ref, type: Ref): Ref {
    return value && type ? this.add(["narrow", value, type]) : value || type;
  }

  /** Runs `body` in a scope of its own. */
  block<Result>(body: () => Result, scope = this.newScope(this.scope), home = scope): Result {
    const outer = { scope: this.scope, home: this.home, shadowed: this.shadowed };
    this.scope = scope;
    this.home = home;
    this.shadowed = new Map();
    const result = body();
    for (const [name, before] of this.shadowed) this.flow.set(name, before);
    this.scope = outer.scope;
    this.home = outer.home;
    this.shadowed = outer.shadowed;
    return result;
  }

  /** Exactly one of the alternatives runs. */
  branch(...alternatives: (() => unknown)[]): void {
    this.flow.branch(alternatives);
  }

  /** Code that may not run: a loop's body, a `case`. */
  maybe(body: () => unknown): void {
    this.branch(body, () => {});
  }

  /** Control leaves: `return`, `throw`, `continue`. */
  exit(): void {
    this.flow.exited = true;
  }

  /** An `if` or a conditional expression, with what the condition proves in each arm. */
  choose(condition: Ref, whenTrue: () => Ref, whenFalse: () => Ref = () => UNKNOWN): Ref {
    const values: Ref[] = [];
    const arm = (truth: boolean, run: () => Ref) => (): void => {
      this.assume(condition, truth);
      values.push(run());
    };
    this.branch(arm(true, whenTrue), arm(false, whenFalse));
    return this.either(values);
  }

  assume(condition: Ref, truth = true): void {
    const { whenTrue, whenFalse } = this.conditions.get(condition) ?? SAYS_NOTHING;
    for (const [kind, value, type] of truth ? whenTrue : whenFalse) {
      const current = this.flow.narrowed(value);
      this.flow.set(current, this.fresh([kind, current, type]));
    }
  }

  /** A condition that holds when `value` has `type`. */
  typeTest(value: Ref, type: Ref, result = UNKNOWN): Ref {
    if (!value || !type) return UNKNOWN;
    return this.condition(result, [["narrow", value, type]], [["exclude", value, type]]);
  }

  not(condition: Ref): Ref {
    const { whenTrue, whenFalse } = this.conditions.get(condition) ?? SAYS_NOTHING;
    return this.condition(UNKNOWN, whenFalse, whenTrue);
  }

  and(left: Ref, lowerRight: () => Ref): Ref {
    const right = this.choose(left, lowerRight);
    const proven = [left, right].flatMap((side) => this.conditions.get(side)?.whenTrue ?? []);
    return this.condition(right, proven, []);
  }

  or(left: Ref, lowerRight: () => Ref): Ref {
    const right = this.choose(left, () => UNKNOWN, lowerRight);
    const proven = [left, right].flatMap((side) => this.conditions.get(side)?.whenFalse ?? []);
    return this.condition(this.either([left, right]), [], proven);
  }

  protected newFlow(outer?: Flow): Flow {
    return new Flow((options) => this.either(options), outer);
  }

  /** Gives each assignment to the variable that it reaches, or else to a global. */
  protected bindAssignments(): void {
    for (const [from, name, value] of this.assignments) this.bind(this.scopeOf(name, from) ?? 0, { name, value });
  }

  /** A member or index expression, as last assigned and narrowed. */
  current(place: Ref): Ref {
    return place && this.flow.narrowed(this.flow.get(`.${place}`) ?? place);
  }

  /** Narrowing is keyed by expression, so each unknown variable needs its own. */
  private distinct(value: Ref): Ref {
    return value || this.fresh(["unknown"]);
  }

  private condition(value: Ref, whenTrue: Narrowing[], whenFalse: Narrowing[]): Ref {
    if (!whenTrue.length && !whenFalse.length) return value;
    const ref = this.fresh(["either", value ? [value] : []]);
    this.conditions.set(ref, {
      whenTrue: whenTrue.slice(-MOST_NARROWINGS),
      whenFalse: whenFalse.slice(-MOST_NARROWINGS),
    });
    return ref;
  }
}
