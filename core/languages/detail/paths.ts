// Follows a function's steps to every way out of it, with the conditions on the way.
import { type Condition, caught, circumstance, ends, matches, negate, notAll, spell } from "./conditions.ts";
import type { ReturnPath, Throw } from "./model.ts";
import type { Branch, Breakable, Exit, Handler, Labelled, Loop, Step, Switch, Try } from "./steps.ts";
import { describeThrow, type ThrowContext } from "./throws.ts";

const UNREACHED = circumstance("past an unconditional exit");

/** A way out of some steps other than their end, with the conditions since their start. */
interface Escape {
  to: "caller" | "handler" | "break" | "continue" | "goto";
  label?: string;
  conditions: Condition[];
}

interface Outcome {
  completes: boolean;
  escapes: Escape[];
}

type Around = Breakable & { is: "switch" | "loop" | "block" };

interface Context extends ThrowContext {
  conditions: Condition[];
  /** What a jump from here could leave, innermost first. */
  around: Around[];
  returns: ReturnPath[];
  throws: Throw[];
  /** The labels that a `goto` has named so far. */
  jumpedTo: Set<string | undefined>;
}

const COMPLETES: Outcome = { completes: true, escapes: [] };

export function findPaths(
  steps: Step[],
  /** Undefined where the compiler sees to it that the end is never reached. */
  endLine: number | undefined,
  rules: Pick<ThrowContext, "catchAll" | "recovers">,
): { returns: ReturnPath[]; throws: Throw[] } {
  const context: Context = {
    ...rules,
    conditions: [],
    handlers: [],
    around: [],
    returns: [],
    throws: [],
    jumpedTo: new Set(),
  };
  const { completes, conditionsAfter } = follow(steps, context);
  if (completes && endLine)
    context.returns.push({ kind: "end", line: endLine, value: "", condition: spell(conditionsAfter()) });
  const byLine = (a: { line: number }, b: { line: number }): number => a.line - b.line;
  return { returns: context.returns.sort(byLine), throws: context.throws.sort(byLine) };
}

/** Also gives the conditions that hold after the last step, on request: few callers need them, and they are costly. */
function follow(steps: Step[], context: Context): Outcome & { conditionsAfter: () => Condition[] } {
  let passed: Condition[] = [];
  let previous = COMPLETES;
  const escapes: Escape[] = [];
  const passPrevious = (): Condition[] =>
    previous.completes ? withGuardsPassed(passed, previous.escapes) : [UNREACHED];
  for (const step of steps) {
    const isJumpedTo = step.step === "label" && context.jumpedTo.has(step.label);
    const isReached = previous.completes || isJumpedTo;
    if (!isReached && step.step === "exit" && step.isExpression) continue;
    passed = isJumpedTo
      ? [circumstance(`${previous.completes ? "at" : "after a jump to"} label ${step.label}`)]
      : passPrevious();
    const outcome = followStep(step, { ...context, conditions: [...context.conditions, ...passed] });
    if (!isReached) continue;
    // A guard that leaves the function is an escape itself, so later escapes need not repeat it.
    const onTheWay = passed.filter((condition) => condition.passed !== "exit");
    escapes.push(...outcome.escapes.map((each) => ({ ...each, conditions: [...onTheWay, ...each.conditions] })));
    previous = outcome;
  }
  return { completes: previous.completes, escapes, conditionsAfter: () => [...context.conditions, ...passPrevious()] };
}

/** The code after a step runs only when none of its escapes was taken. */
function withGuardsPassed(passed: Condition[], escapes: Escape[]): Condition[] {
  const known = new Map(passed.map((condition) => [condition.holds, condition]));
  for (const { to, conditions } of escapes) {
    const open = conditions.filter(({ holds }) => !known.has(holds));
    if (open.length === 0) continue;
    const guard = notAll(open);
    known.delete(guard.holds);
    known.set(guard.holds, { ...guard, passed: to === "caller" || to === "handler" ? "exit" : "jump" });
  }
  return [...known.values()];
}

/** Follows steps that run under further conditions. */
function under(conditions: Condition[], steps: Step[], context: Context): Outcome {
  const { completes, escapes } = follow(steps, { ...context, conditions: [...context.conditions, ...conditions] });
  const [first] = escapes;
  const leaves = ({ to }: Escape): boolean => to === "caller" || (to === "handler" && context.handlers.length === 0);
  if (first && !completes && escapes.every(leaves)) return { completes, escapes: [{ to: "caller", conditions }] };
  return { completes, escapes: escapes.map((each) => ({ ...each, conditions: [...conditions, ...each.conditions] })) };
}

function anyOf(outcomes: Outcome[]): Outcome {
  return {
    completes: outcomes.some(({ completes }) => completes),
    escapes: outcomes.flatMap(({ escapes }) => escapes),
  };
}

function followStep(step: Step, context: Context): Outcome {
  if ("test" in step) follow(step.test, context);
  switch (step.step) {
    case "exit":
      return followExit(step, context);
    case "branch":
      return followBranch(step, context);
    case "switch":
      return followSwitch(step, context);
    case "loop":
      return followLoop(step, context);
    case "try":
      return followTry(step, context);
    case "label":
      return followLabelled(step, context);
    case "clause":
      return COMPLETES;
  }
}

function followExit(exit: Exit, context: Context): Outcome {
  const { line, value, label, when } = exit;
  const kind = effectiveKind(exit, context.around);
  const leave = (to: Escape["to"]): Outcome =>
    when ? COMPLETES : { completes: false, escapes: [{ to, label, conditions: [] }] };
  if (kind === "goto") context.jumpedTo.add(label);
  if (kind === "break" || kind === "continue" || kind === "goto") return leave(kind);
  const condition = spell(when ? [...context.conditions, when] : context.conditions);
  if (kind === "return" || kind === "implicit" || kind === "yield") {
    context.returns.push({ kind, line, value, condition });
    return kind === "yield" ? COMPLETES : leave("caller");
  }
  const thrown = describeThrow({ kind, line, type: exit.type, value, condition }, context);
  context.throws.push(thrown);
  return leave(thrown.caught === "no" ? "caller" : "handler");
}

/** Some jumps give the function's value. */
function effectiveKind({ kind, value, label, endsBlock }: Exit, around: Around[]): Exit["kind"] {
  if (kind === "break" && value) return around.find((each) => !label || each.label === label)?.gives ?? kind;
  return endsBlock && !around.some(({ is }) => is === "block" || (is === "loop" && !label)) ? "return" : kind;
}

function inside(construct: Around, context: Context): Context {
  return { ...context, around: [construct, ...context.around] };
}

function followBranch({ condition, body, otherwise = [] }: Branch, context: Context): Outcome {
  return anyOf([under([condition], body, context), under([negate(condition)], otherwise, context)]);
}

function followSwitch(step: Switch, outer: Context): Outcome {
  const { subject, cases, breakable, exhaustive } = step;
  const context = breakable ? inside({ ...step, is: "switch" }, outer) : outer;
  const labels = cases.flatMap(({ label }) => label ?? []);
  const outcomes: Outcome[] = [];
  let reaching: (string | undefined)[] = [];
  for (const [index, { label, test, body, fallsThrough }] of cases.entries()) {
    reaching.push(label);
    follow(test, context);
    const outcome = under(caseConditions(subject, labels, reaching), body, context);
    const runsOn = fallsThrough && outcome.completes && index < cases.length - 1;
    outcomes.push({ ...outcome, completes: outcome.completes && !runsOn });
    if (!runsOn) reaching = [];
  }
  if (!exhaustive && labels.length === cases.length) outcomes.push(COMPLETES);
  return breakable ? withoutBreaks(anyOf(outcomes), step) : anyOf(outcomes);
}

/** `reaching` are the labels that lead to one body; the default's is undefined. */
function caseConditions(subject: string, labels: string[], reaching: (string | undefined)[]): Condition[] {
  const listed = reaching.filter((label) => label !== undefined);
  const isDefault = listed.length < reaching.length;
  const own = isDefault ? [] : [matches(subject, listed)];
  if (subject && !isDefault) return own;
  const missed = isDefault
    ? labels.filter((label) => !listed.includes(label))
    : labels.slice(0, labels.indexOf(listed[0] ?? ""));
  if (subject) return missed.length > 0 ? [negate(matches(subject, missed))] : [];
  // Without a subject the cases are tests that may overlap, like those of an if chain.
  return [...missed.map((label) => negate(matches("", [label]))), ...own];
}

/** The breaks that leave this construct let it complete. PHP's `break 2` leaves one more. */
function withoutBreaks({ completes, escapes }: Outcome, target: Pick<Breakable, "label">): Outcome {
  const endsHere = ({ to, label }: Escape): boolean => to === "break" && [undefined, "1", target.label].includes(label);
  const outward = (each: Escape): Escape =>
    Number(each.label) > 1 ? { ...each, label: `${Number(each.label) - 1}` } : each;
  return {
    completes: completes || escapes.some(endsHere),
    escapes: escapes.filter((each) => !endsHere(each)).map(outward),
  };
}

function followLoop(loop: Loop, context: Context): Outcome {
  const { header, form, endless, line } = loop;
  const is = form === "block" ? "block" : "loop";
  const entered =
    form === "body-first" || endless ? [] : [circumstance(`in ${is === "block" ? "the block of " : ""}\`${header}\``)];
  const body = follow(
    loop.body,
    inside({ ...loop, is }, { ...context, conditions: [...context.conditions, ...entered] }),
  );
  const reachesTest = form !== "body-first" || body.completes || body.escapes.some(({ to }) => to === "continue");
  const ended = ends(is, line);
  const otherwise = under([ended], loop.otherwise, context);
  const { completes, escapes } = withoutBreaks(
    {
      completes: !endless && reachesTest && otherwise.completes,
      escapes: body.escapes.filter(({ to }) => to !== "continue"),
    },
    loop,
  );
  // A test inside a loop held for some rounds and not for others, so all that is known after it is that it ended.
  return {
    completes,
    escapes: [...escapes.map((each) => ({ ...each, conditions: [negate(ended)] })), ...otherwise.escapes],
  };
}

function followTry({ body, handlers, otherwise, finalizer }: Try, context: Context): Outcome {
  const tried = follow(body, { ...context, handlers: [...handlers, ...context.handlers] });
  const rest = follow(otherwise, {
    ...context,
    conditions: [...tried.conditionsAfter(), ...handlers.map((each) => negate(caught(each.types)))],
  });
  const entry = ({ types, filter }: Handler): Condition[] => [caught(types), ...(filter ? [filter] : [])];
  const handled = handlers.map((handler) => under(entry(handler), handler.body, { ...context, handling: handler }));
  const last = follow(finalizer, context);
  if (!last.completes) return last;

  const completes = tried.completes && rest.completes;
  const survivors = handlers.filter((_, index) => handled[index]?.completes);
  const own = [...tried.escapes, ...rest.escapes].filter(({ to }) => to !== "handler" || handlers.length === 0);
  // When a handler carries on, the body's escapes say only that nothing was thrown on the way to them.
  const noneCaught = negate(
    caught(survivors.some(({ types }) => types.length === 0) ? [] : survivors.flatMap(({ types }) => types)),
  );
  const escapes =
    survivors.length === 0
      ? own
      : own.map((each) => ({ ...each, conditions: completes ? [noneCaught, ...each.conditions] : [noneCaught] }));
  return anyOf([{ completes, escapes }, ...handled, { ...last, completes: false }]);
}

/** A block that runs once has an empty label, and `continue` in it ends it. */
function followLabelled({ label, body }: Labelled, context: Context): Outcome {
  const { completes, escapes } = follow(body, label ? context : inside({ is: "block" }, context));
  const endsHere = (each: Escape): boolean =>
    label ? each.to === "break" && each.label === label : each.to === "continue" && each.label !== undefined;
  return { completes: completes || escapes.some(endsHere), escapes: escapes.filter((each) => !endsHere(each)) };
}
