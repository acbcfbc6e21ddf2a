// Chooses among the `impl` blocks of a type by what they are for: `From<A>` or `From<B>`, `Box<A>` or `Box<B>`.
import { type Call, pairArgumentsWith } from "./arguments.ts";
import { inherits } from "./hierarchy.ts";
import type { Declared, Instance, Value, Values } from "./unit.ts";
import type { World } from "./world.ts";

/** How well what is known of a call agrees with an implementation, from worst to best. */
const [NO, UNPROVEN, INHERITED, EXACT] = [0, 1, 2, 3];

const isInstance = (value: Value | undefined): value is Instance => value?.kind === "instance";

function agreement(world: World, [wanted]: Values, given: Values): number {
  if (!isInstance(wanted)) return INHERITED;
  if (!given.length || !given.every(isInstance)) return UNPROVEN;
  if (given.some(({ entity }) => entity === wanted.entity)) return EXACT;
  return given.some(({ entity }) => inherits(world, entity, wanted.entity)) ? INHERITED : NO;
}

/** The type and the trait of the block that declares a method. */
function blockOf(world: World, { entity: { unit, definition } }: Declared): (Instance | undefined)[] {
  const block = unit.entity(definition.parent)?.definition;
  if (!block?.target) return [];
  return [block.target, block.bases?.[0]].map((ref) => world.evaluate(unit, ref).find(isInstance));
}

function fitOf(world: World, callee: Declared, call: Call): number {
  const [type, trait] = blockOf(world, callee);
  const [receiver] = callee.closure?.get("self") ?? [];
  const held = isInstance(receiver) && receiver.entity === type?.entity ? receiver.args : [];
  const byReceiver = held.map((given, position) => agreement(world, type?.args[position] ?? [], given));
  const byArguments = (trait?.args.length ? pairArgumentsWith(callee, call).pairs : []).map(({ parameter, arg }) =>
    agreement(world, world.evaluate(callee.entity.unit, parameter.type), world.evaluate(call.unit, arg)),
  );
  return Math.min(EXACT, ...byReceiver, ...byArguments);
}

/** Those that fit best. One that may fit is never beaten, since what is unknown could be just what it takes. */
export function chooseImplementation(world: World, functions: Declared[], call: Call): Declared[] {
  if (functions.length < 2) return functions;
  const fits = functions.map((callee) => fitOf(world, callee, call));
  const best = Math.max(...fits);
  return functions.filter((_, index) => fits[index] === best || fits[index] === UNPROVEN);
}

/**
 * A library's type has implementations that we cannot see: `impl From<Id> for String` is one `String::from` of many.
 * Ours is `excluded` or `unproven` unless the call is known to fit it.
 */
export function standingOf(world: World, callee: Declared, call: Call): "fits" | "unproven" | "excluded" {
  const fit = blockOf(world, callee)[0]?.entity.unit.isLibrary ? fitOf(world, callee, call) : EXACT;
  return fit === NO ? "excluded" : fit === UNPROVEN ? "unproven" : "fits";
}
