import { BLOCK, type CallExpression, type Parameter, type Ref, SPREAD } from "../../languages/facts.ts";
import type { Declared, Unit } from "./unit.ts";

/** A call as written, with the file that it stands in. */
export interface Call {
  unit: Unit;
  expression: CallExpression;
}

interface Pairing {
  /** The parameter that receives each argument. */
  pairs: { parameter: Parameter; arg: Ref; position: number }[];
  /** No argument is left over, and no required parameter goes without one. */
  fits: boolean;
}

function takesReceiverFirst({ entity: { unit, definition }, closure }: Declared): boolean {
  if (!unit.rules.explicitReceiver || definition.kind !== "method" || definition.role === "static") return false;
  return closure?.get("self")?.[0]?.kind === "declared";
}

/** A function that is called through a variable has lost its labels. */
function isCalledByName(
  { entity: { definition } }: Declared,
  { unit, expression: [, callee, , options] }: Call,
): boolean {
  const written = unit.expression(callee);
  if (definition.role === "constructor" || options?.names?.some((name) => name && name !== BLOCK)) return true;
  return written[0] === "member" || (written[0] === "select" && written[2] === definition.name);
}

/** Of the parameters left, the first that needs an argument, or else the first function, or else the last. */
function blockPosition(parameters: Parameter[], start: number, nextLabel: string | undefined): number {
  const end = parameters.findIndex(({ name }, at) => at >= start && name === nextLabel);
  const left = parameters.slice(start, end < 0 ? undefined : end);
  const taker = left.find((it) => !it.optional && !it.rest) ?? left.find((it) => it.takesBlock) ?? left.at(-1);
  return taker ? parameters.indexOf(taker) : -1;
}

/** The library notation has no labels, and lists a function once for all its overloads. */
function pairByLabels(callee: Declared, call: Call): Pairing {
  const { unit, definition } = callee.entity;
  const { parameters = [] } = definition;
  const [, , args, { names = [] } = {}] = call.expression;
  const hasLabels = !unit.isLibrary && isCalledByName(callee, call);
  const pairs: Pairing["pairs"] = [];
  let next = 0;
  const positionOf = (label: string, nextLabel: string | undefined): number => {
    if (label === BLOCK) return unit.isLibrary ? parameters.length - 1 : blockPosition(parameters, next, nextLabel);
    if (!label && parameters[next - 1]?.rest) return next - 1;
    return parameters.findIndex(({ name }, at) => at >= next && (!hasLabels || name === label));
  };
  args.forEach((arg, position) => {
    const at = positionOf(names[position] ?? "", names[position + 1]);
    const parameter = parameters[at];
    if (!parameter) return;
    pairs.push({ parameter, arg, position });
    next = at + 1;
  });
  const isGiven = (it: Parameter): boolean => it.optional || it.rest || pairs.some(({ parameter }) => parameter === it);
  return { pairs, fits: unit.isLibrary || (pairs.length === args.length && parameters.every(isGiven)) };
}

export const pairArgumentsWith = (callee: Declared, call: Call): Pairing =>
  call.unit.rules.labels ? pairByLabels(callee, call) : pairByPosition(callee, call);

function pairByPosition(callee: Declared, { unit, expression: [, , args, options] }: Call): Pairing {
  const { parameters: declared = [] } = callee.entity.definition;
  const parameters = callee.receiver ? declared.slice(1) : declared;
  const rest = parameters.find((parameter) => parameter.rest);
  const restAt = rest ? parameters.indexOf(rest) : parameters.length;
  const pairs: Pairing["pairs"] = [];
  let next = takesReceiverFirst(callee) ? -1 : 0;
  let [hasSpread, hasExtra] = [false, false];
  args.forEach((arg, position) => {
    const name = options?.names?.[position];
    if (name === BLOCK) {
      const last = parameters.at(-1);
      const { trailingLambdas } = unit.rules;
      const isTaken = trailingLambdas && !last?.rest && pairs.some(({ parameter }) => parameter === last);
      if (last && !isTaken && (trailingLambdas || last.name === BLOCK || callee.entity.unit.isLibrary))
        pairs.push({ parameter: last, arg, position });
      else if (trailingLambdas) hasExtra = true;
      return;
    }
    hasSpread ||= name === SPREAD;
    if (name ? name === SPREAD : hasSpread || ++next === 0) return;
    const parameter =
      (name ? parameters.find((it) => it.name === name) : next <= restAt && parameters[next - 1]) || undefined;
    const receiver = parameter ?? (name ? parameters.findLast((it) => it.rest) : rest);
    if (receiver) pairs.push({ parameter: receiver, arg, position });
    else hasExtra = true;
  });
  const isGiven = (parameter: Parameter): boolean =>
    parameter.optional || parameter.rest || pairs.some((pair) => pair.parameter === parameter);
  const takesAny = callee.entity.unit.isLibrary && !parameters.length;
  return { pairs, fits: takesAny || (!hasExtra && (hasSpread || parameters.every(isGiven))) };
}
