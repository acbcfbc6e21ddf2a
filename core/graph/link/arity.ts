// Tells function types apart by how many parameters they have.
import { NEW, type Parameter } from "../../languages/facts.ts";
import { boundValues } from "./bindings.ts";
import type { Declared, Value, Values } from "./unit.ts";
import { isFunction } from "./values.ts";
import type { World } from "./world.ts";

const parametersOf = (value: Value): Parameter[] => (isFunction(value) && value.entity.definition.parameters) || [];

/** A function type stands on no line. */
const isSignature = (value: Value): boolean =>
  isFunction(value) && value.entity.definition.line === 0 && !value.entity.definition.name;

export const differInArity = (given: Value, wanted: Value): boolean =>
  isSignature(given) && isSignature(wanted) && parametersOf(given).length !== parametersOf(wanted).length;

function takes(given: Declared, wanted: Value): boolean {
  const { kind, name, role } = given.entity.definition;
  const own = parametersOf(given);
  // A lambda does not list its receiver, and a reference may or may not have one bound already.
  const count = parametersOf(wanted).filter(({ isReceiver }) => name || kind === "method" || !isReceiver).length;
  const least = own.filter(({ optional, rest, isReceiver }) => !optional && !rest && !isReceiver).length;
  return (
    count >= least &&
    (count <= own.length + (kind === "method" && role !== "constructor" ? 1 : 0) || own.some(({ rest }) => rest))
  );
}

/** Whether a lambda, a function or a constructor is given where a function type of another arity is wanted. */
export function lacksArity(world: World, given: Values, [wanted]: Values): boolean {
  if (!wanted || !isSignature(wanted) || !given.length) return false;
  return given.every((it) => {
    if (it.kind !== "declared" || it.entity.unit.isLibrary || isSignature(it)) return false;
    if (it.entity.isFunction) return !takes(it, wanted);
    const { unit, definition } = it.entity;
    const constructors = (boundValues(world, unit, unit.bindings(definition.members, NEW), "call") ?? []).filter(
      isFunction,
    );
    return constructors.length ? !constructors.some((own) => takes(own, wanted)) : parametersOf(wanted).length > 0;
  });
}
