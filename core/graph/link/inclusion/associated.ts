// Argument-dependent lookup: a function is also found in the namespaces of its arguments' classes.
import type { Call } from "../arguments.ts";
import { lineageOf } from "../hierarchy.ts";
import type { Lookup, Value, Values } from "../unit.ts";
import { gather, isFunction, union } from "../values.ts";
import type { World } from "../world.ts";
import { inIncluded } from "./lookup.ts";

function namespacesOf(world: World, values: Values): string[] {
  const namespaces = new Set<string>();
  const pending = [...values];
  for (const value of pending) {
    if (value.kind !== "instance") continue;
    pending.push(...value.args.flat());
    for (const { entity } of lineageOf(world, value.entity).classes)
      if (entity.definition.namespace) namespaces.add(entity.definition.namespace);
  }
  return [...namespaces];
}

const isFree = (value: Value): boolean =>
  value.kind === "qualified" || (isFunction(value) && value.entity.definition.kind === "function");

/** A name that means a method, a class or a variable is not looked for further. */
export function withAssociated(world: World, named: Values, { unit, expression }: Call): Values {
  const [, callee, args, options] = expression;
  const name = unit.expression(callee);
  if (name[0] !== "name" || !(options?.byArguments === "operator" || named.every(isFree))) return named;
  const lookup: Lookup = { name: name[2], space: "value", from: unit, isDeclaredOnly: true };
  const given = args.flatMap((arg) => world.evaluate(unit, arg));
  const associated = gather(namespacesOf(world, given), (namespace) =>
    inIncluded(world, namespace, lookup)?.filter(isFunction),
  );
  return associated.length ? union(named.filter(isFunction), associated) : named;
}
