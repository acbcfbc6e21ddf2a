import type { Ref } from "./facts.ts";

/** A variable's name or a member's key, for what was assigned to it; an expression, for what it was narrowed to. */
type Key = string | Ref;

interface Arm {
  changes: Map<Key, Ref | undefined>;
  exited: boolean;
}

/** What is known at the point that extraction has reached in one function. Loops are followed once. */
export class Flow {
  /** Control does not get here: the path has returned or thrown. */
  exited = false;
  private readonly known = new Map<Key, Ref | undefined>();
  /** Earlier values, to undo a branch without copying the table. */
  private readonly trail: [Key, Ref | undefined][] = [];

  /** `outer` is the flow around a lambda, which keeps what has been proven of the variables that it captures. */
  constructor(
    private readonly either: (options: Ref[]) => Ref,
    private readonly outer?: Flow,
  ) {}

  get(key: Key): Ref | undefined {
    return this.known.has(key) || typeof key === "number" ? this.known.get(key) : this.outer?.proven(key);
  }

  set(key: Key, value: Ref | undefined): void {
    this.trail.push([key, this.known.get(key)]);
    this.known.set(key, value);
  }

  /** A narrowed expression is always newer than the one it narrows, so the chain ends. */
  narrowed(ref: Ref, arm?: Arm): Ref {
    let current = ref;
    for (;;) {
      const next = arm?.changes.get(current) ?? this.known.get(current) ?? this.outer?.narrowed(current);
      if (next === undefined || next <= current) return current;
      current = next;
    }
  }

  /** Runs alternatives from the same state, and keeps what holds after those that carry on. */
  branch(alternatives: (() => unknown)[]): void {
    const wasExited = this.exited;
    const arms = alternatives.map((run) => this.tryOut(run)).filter((arm) => !arm.exited);
    this.exited = wasExited || arms.length === 0;
    const keys = new Set(arms.flatMap((arm) => [...arm.changes.keys()]));
    const merged = [...keys].map((key) => [key, this.merge(key, arms)] as const);
    for (const [key, value] of merged) this.set(key, value);
  }

  private proven(name: string): Ref | undefined {
    const value = this.known.get(name);
    if (value === undefined) return this.outer?.proven(name);
    const narrowed = this.narrowed(value);
    return narrowed === value ? undefined : narrowed;
  }

  private tryOut(run: () => unknown): Arm {
    const mark = this.trail.length;
    this.exited = false;
    run();
    const changes: Arm["changes"] = new Map();
    for (const [key, before] of this.trail.splice(mark).reverse()) {
      if (!changes.has(key)) changes.set(key, this.known.get(key));
      this.known.set(key, before);
    }
    return { changes, exited: this.exited };
  }

  private merge(key: Key, arms: Arm[]): Ref | undefined {
    // What the arms have proven differently of one value adds up to what was known before.
    if (typeof key === "number" && arms.length > 1) return this.known.get(key);
    const options: Ref[] = [];
    for (const arm of arms) {
      const value = arm.changes.has(key) ? arm.changes.get(key) : this.known.get(key);
      if (value === undefined) return undefined;
      options.push(arms.length > 1 ? this.narrowed(value, arm) : value);
    }
    return this.either(options);
  }
}
