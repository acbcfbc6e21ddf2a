// A function's control flow, in no particular language. Straight-line code leaves no step.
import type { Condition } from "./conditions.ts";
import type { ExitKind } from "./syntax.ts";

export interface Exit {
  step: "exit";
  kind: ExitKind | "implicit";
  line: number;
  value: string;
  type?: string;
  label?: string;
  /** Set when the exit is not always taken. */
  when?: Condition;
  /** A `continue` that ends a block, and so is a return to the block itself. */
  endsBlock?: boolean;
  /** An expression that gives the value, unless it is itself an exit. */
  isExpression?: boolean;
}

export interface Branch {
  step: "branch";
  /** `and`, `or` and `default` are operators that short-circuit. */
  form: "if" | "else-if" | "ternary" | "directive" | "and" | "or" | "default";
  /** The steps within the condition itself. */
  test: Step[];
  condition: Condition;
  body: Step[];
  otherwise?: Step[];
}

export interface Case {
  /** Undefined on the default. */
  label?: string;
  test: Step[];
  body: Step[];
  fallsThrough: boolean;
}

/** What a `break` can leave. */
export interface Breakable {
  label?: string;
  /** Set when a `break` with a value gives the function's value. */
  gives?: "return" | "implicit";
}

export interface Switch extends Breakable {
  step: "switch";
  subject: string;
  test: Step[];
  cases: Case[];
  breakable: boolean;
  exhaustive: boolean;
}

export interface Loop extends Breakable {
  step: "loop";
  line: number;
  header: string;
  /** A `block` is given to a call, which may run it any number of times. */
  form: "tested" | "body-first" | "block";
  endless: boolean;
  test: Step[];
  body: Step[];
  otherwise: Step[];
}

export interface Handler {
  types: string[];
  filter?: Condition;
  /** The words of its header, among which is its variable. */
  names: string[];
  body: Step[];
}

export interface Try {
  step: "try";
  body: Step[];
  handlers: Handler[];
  otherwise: Step[];
  finalizer: Step[];
}

export interface Labelled {
  step: "label";
  label: string;
  body: Step[];
}

export interface Clause {
  step: "clause";
}

export type Step = Exit | Branch | Switch | Loop | Try | Labelled | Clause;
