// Follows a function's steps to every way out of it, with the conditions on the way.
import { type Condition, caught, circumstance, matches, negate, notAll, spell } from "./conditions.ts";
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

interface Context extends ThrowContext {
  conditions: Condition[];
  breakGivesValue: boolean;
  returns: ReturnPath[];
  throws: Throw[];
  /** The labels that a `goto` has named so far. */
  jumpedTo: Set<string | undefined>;
}

const COMPLETES: Outcome = { completes: true, escapes: [] };

export function findPaths(
  steps: Step[],
  endLine: number,
  rules: Pick<ThrowContext, "catchAll" | "recovers">,
): { returns: ReturnPath[]; throws: Throw[] } {
  const context: Context = {
    ...rules,
    conditions: [],
    handlers: [],
    breakGivesValue: false,
    returns: [],
    throws: [],
    jumpedTo: new Set(),
  };
  const { completes, conditions } = follow(steps, context);
  if (completes) context.returns.push({ kind: "end", line: endLine, value: "", condition: spell(conditions) });
  const byLine = (a: { line: number }, b: { line: number }): number => a.line - b.line;
  return { returns: context.returns.sort(byLine), throws: context.throws.sort(byLine) };
}

/** Also gives the conditions that hold after the last step. */
function follow(steps: Step[], context: Context): Outcome & { conditions: Condition[] } {
  let passed: Condition[] = [];
  let completes = true;
  const escapes: Escape[] = [];
  for (const step of steps) {
    if (step.step === "label" && context.jumpedTo.has(step.label)) {
      passed = [circumstance(`${completes ? "at" : "after a jump to"} label ${step.label}`)];
      completes = true;
    }
    const outcome = followStep(step, { ...context, conditions: [...context.conditions, ...passed] });
    if (!completes) continue;
    // A guard that leaves the function is an escape itself, so later escapes need not repeat it.
    const onTheWay = passed.filter((condition) => condition.passed !== "exit");
    escapes.push(...outcome.escapes.map((each) => ({ ...each, conditions: [...onTheWay, ...each.conditions] })));
    completes = outcome.completes;
    passed = completes ? withGuardsPassed(passed, outcome.escapes) : [UNREACHED];
  }
  return { completes, escapes, conditions: [...context.conditions, ...passed] };
}

/** The code after a step runs only when none of its escapes was taken. */
function withGuardsPassed(known: Condition[], escapes: Escape[]): Condition[] {
  const result = [...known];
  for (const { to, conditions } of escapes) {
    const open = conditions.filter(({ holds }) => !result.some((other) => other.holds === holds));
    const guard: Condition = { ...notAll(open), passed: to === "caller" || to === "handler" ? "exit" : "jump" };
    if (open.length > 0 && !result.some(({ holds }) => holds === guard.holds)) result.push(guard);
  }
  return result;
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
  const kind = exit.kind === "break" && value && context.breakGivesValue ? "implicit" : exit.kind;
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

function followBranch({ condition, body, otherwise = [] }: Branch, context: Context): Outcome {
  return anyOf([under([condition], body, context), under([negate(condition)], otherwise, context)]);
}

function followSwitch(step: Switch, outer: Context): Outcome {
  const { subject, cases, breakable, exhaustive } = step;
  const context = breakable ? { ...outer, breakGivesValue: step.givesValue } : outer;
  const labels = cases.flatMap(({ label }) => label ?? []);
  const outcomes: Outcome[] = [];
  let reaching: (string | undefined)[] = [];
  for (const [index, { label, test, body, fallsThrough }] of cases.entries()) {
    reaching.push(label);
    follow(test, context);
    const others = labels.filter((other) => !reaching.includes(other));
    const listed = reaching.flatMap((each) => each ?? []);
    // Without a subject the cases are tests that may overlap, like those of an if chain.
    const earlier = subject
      ? []
      : labels.slice(0, labels.indexOf(listed[0] ?? "")).map((each) => negate(matches("", [each])));
    const unmatched = subject ? [negate(matches(subject, others))] : others.map((each) => negate(matches("", [each])));
    const conditions =
      listed.length === reaching.length ? [...earlier, matches(subject, listed)] : others.length > 0 ? unmatched : [];
    const outcome = under(conditions, body, context);
    const runsOn = fallsThrough && outcome.completes && index < cases.length - 1;
    outcomes.push({ ...outcome, completes: outcome.completes && !runsOn });
    if (!runsOn) reaching = [];
  }
  if (!exhaustive && labels.length === cases.length) outcomes.push(COMPLETES);
  return breakable ? withoutBreaks(anyOf(outcomes), step) : anyOf(outcomes);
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
  const inside = circumstance(form === "block" ? `in the block of \`${header}\`` : `in \`${header}\``);
  const body = follow(loop.body, {
    ...context,
    conditions: [...context.conditions, ...(form === "body-first" || endless ? [] : [inside])],
    breakGivesValue: loop.givesValue,
  });
  const reachesTest = form !== "body-first" || body.completes || body.escapes.some(({ to }) => to === "continue");
  const ended = circumstance(`the ${form === "block" ? "block" : "loop"} at line ${line} ends`);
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
    conditions: [...tried.conditions, ...handlers.map((each) => negate(caught(each.types)))],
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
  const { completes, escapes } = follow(body, context);
  const endsHere = (each: Escape): boolean =>
    label ? each.to === "break" && each.label === label : each.to === "continue" && each.label !== undefined;
  return { completes: completes || escapes.some(endsHere), escapes: escapes.filter((each) => !endsHere(each)) };
}
