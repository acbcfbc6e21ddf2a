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

export function pairArgumentsWith(callee: Declared, { unit, expression: [, , args, options] }: Call): Pairing {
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
