// The table that a language fills in. Keys of its records are node kinds of the language's grammar.
import type { NapiConfig } from "@ast-grep/napi";
import type { Throw } from "./model.ts";
import type { Selector } from "./select.ts";

export type Rule = NapiConfig["rule"];

export interface FunctionParts {
  /** A declaration without one is passed over. Default: the field `body`. */
  body?: Selector;
  /** Default: the children of the field `parameters`. */
  parameters?: Selector;
  /** Default: the field `name`. */
  name?: Selector;
  /** What gives the value without `return`: the `last` expression, the `only` one, or a body that is `unbraced`. */
  value?: "last" | "only" | "unbraced";
  /** Matches the top level of the header of a function that has no value, whatever its body ends in. */
  valueless?: RegExp;
  /** Likewise, for one that the compiler does not let fall off its end. */
  mustReturn?: RegExp;
  block?: BlockParts;
}

/** For a function literal that may run as part of the function around it. */
export interface BlockParts {
  /** The call that it is given to. The patterns below are tested against that call's text before the block. */
  call: Selector;
  inline: RegExp;
  /** For one that is sure to run exactly once. */
  once?: RegExp;
  /** Finds, in the block's own text, what only an inline block may hold. */
  proof?: RegExp;
}

export interface BranchParts {
  condition: Selector;
  /** Runs when the condition holds; with `negated`, when it does not. */
  body: Selector;
  otherwise?: Selector;
  negated?: boolean;
  /** It has a value even without an `else`. */
  alwaysValued?: boolean;
  /** A `directive` is decided at compile time, and adds no complexity. Default: `if`. */
  form?: "ternary" | "directive";
}

export interface SwitchParts {
  subject: Selector;
  cases: Selector;
  /** Default for both: the two sides of the case's `:`, `->` or `=>`. */
  label?: Selector;
  body?: Selector;
  /** A case whose label ends in `:` runs on into the next. */
  fallsThrough?: boolean;
  /** `break` leaves it, rather than the loop around it. */
  breakable?: boolean;
  /** Some case is always taken, default or not. */
  exhaustive?: boolean;
  /** Labels that match anything, besides `default`, `else` and `_`. */
  catchAll?: RegExp;
}

export interface LoopParts {
  body: Selector;
  otherwise?: Selector;
}

export interface TryParts {
  body: Selector;
  handlers: Selector;
  handler: { types?: Selector; filter?: Selector; body: Selector };
  otherwise?: Selector;
  finalizer?: Selector;
}

export type ExitKind = "return" | "yield" | "break" | "continue" | "goto" | Exclude<Throw["kind"], "rethrow">;

export interface ExitRule {
  kind: string;
  /** Tested against the node's first child: a keyword, or the callee. Without it, the node is always an exit. */
  head?: RegExp;
  exit: ExitKind;
  type?: string;
  /** An exit that is not always taken: when its first argument is false, or when its operand fails. */
  when?: "false" | "fails";
  /** What follows this `break` or `continue` is a value, not a label. */
  carriesValue?: boolean;
  /** A `continue` that can end a block as well as a round of a loop. */
  endsBlock?: boolean;
}

export interface StateSyntax {
  /** What each kind of assignment writes to. */
  assignments: Record<string, Selector>;
  /** The names that each kind of declaration binds. */
  declarations: Record<string, Selector>;
  /** Calls, whose callee is everything before their last child. */
  calls?: string;
  /** Assigning to a bare name declares it. */
  assignmentDeclares?: boolean;
  /** Types whose members a method can name without a receiver, and a pattern for those that have one instance. */
  types?: {
    kinds: string[];
    singleton?: RegExp /** Its members are also those of the type around it. */;
    companion?: string;
  };
  /** Matches a declaration in a function or a type that names shared state. Default: the word `static`. */
  sharedDeclaration?: RegExp;
  /** Matches a target that is shared by its spelling alone. */
  sharedTarget?: RegExp;
  /** Set when a name that no enclosing function or type declares is the module's (`declared`), or even global (`any`). */
  outerNames?: "declared" | "any";
}

export interface Syntax {
  /** Rewrites what the grammar would stumble on, keeping every offset. */
  prepare?(text: string): string;
  comments: string[];
  functions: Record<string, FunctionParts>;
  /** Matches what stands among the parameters but takes no argument. */
  notParameter?: RegExp;
  branches: Record<string, BranchParts>;
  /** Clauses such as `elif`, which a branch's `otherwise` finds. */
  elseIfs?: Record<string, BranchParts>;
  /** Binary expressions. Those that short-circuit are told by their operator. */
  operators: string[];
  switches: Record<string, SwitchParts>;
  loops: Record<string, LoopParts>;
  tries?: Record<string, TryParts>;
  /** Statements that carry a label, which is their first child. */
  labels?: string[];
  /** Clauses of comprehensions: they add complexity and nothing else. */
  clauses?: string[];
  /** `#if` and its kin, where the grammar leaves them among the statements instead of around them. */
  directives?: string[];
  /** The first rule that fits a node counts. */
  exits: ExitRule[];
  /** A further test for a kind of which most nodes are of no interest. */
  only?: Record<string, Rule>;
  /** Kinds whose value is that of their last child. */
  wrappers: string[];
  /** Kinds that have no value, where a function's last expression gives its own. */
  statements?: string[];
  /** Its first group is the type in what follows `throw`. */
  thrownType?: RegExp;
  /** The type of a thrown string. */
  stringThrows?: string;
  /** Matches a handler's type, a space and a thrown type, when the one is a root class above the other. */
  catchAll?: RegExp;
  /** Matches a function that may recover from its own panics. */
  recovers?: RegExp;
  /** Its first group lists the types that a header declares; a match without one declares any error. */
  declaredThrows?: RegExp;
  state: StateSyntax;
}
