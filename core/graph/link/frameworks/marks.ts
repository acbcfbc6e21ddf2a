import { type Parameter, type Ref, UNKNOWN } from "../../../languages/facts.ts";
import type { Unit } from "../unit.ts";
import type { World } from "../world.ts";
import type { LinkedCall } from "./views/linked.ts";
import { viewsOf } from "./views/views.ts";

const callsAmong = (world: World, unit: Unit, refs: Ref[] = []): LinkedCall[] =>
  refs.filter((ref) => unit.expression(ref)[0] === "call").map((ref) => viewsOf(world).call(unit, ref));

/** The calls that describe a parameter: its default, and those in its annotation or in the alias that this names. */
export function marksOf(world: World, unit: Unit, parameter: Parameter): LinkedCall[] {
  const type = unit.expression(parameter.type);
  const [named] = type[0] === "type" ? world.evaluate(unit, type[1], "type") : [];
  const alias = named?.kind === "declared" && named.entity.definition.kind === "alias" ? named.entity : undefined;
  return [
    ...callsAmong(world, unit, [parameter.default ?? UNKNOWN, ...(parameter.marks ?? [])]),
    ...(alias ? callsAmong(world, alias.unit, alias.definition.decorators) : []),
  ];
}
