import { classOfMethod, lineageOf } from "./hierarchy.ts";
import { sameSignature } from "./inclusion/signatures.ts";
import { isInExtension } from "./labels.ts";
import { ownMember } from "./members.ts";
import { sameParameters } from "./overloads.ts";
import { nodeOf } from "./targets.ts";
import type { Entity } from "./unit.ts";
import { declared, isFunction } from "./values.ts";
import type { World } from "./world.ts";

/** The ids of the inherited methods in the repository that this one replaces. */
export function overriddenBy(world: World, method: Entity): string[] {
  const { unit, definition } = method;
  const owner = classOfMethod(world, method);
  if (
    !owner ||
    definition.role === "constructor" ||
    (definition.role === "static" && unit.rules.overloads && !unit.rules.staticsApart)
  )
    return [];
  const space = unit.rules.spaces === "types-and-methods" ? "call" : "value";
  const side = definition.role === "static" ? "static" : "instance";
  const isRanked = unit.rules.overloads?.ranked !== undefined;
  const matches = isRanked ? sameSignature : sameParameters;
  const { labels } = unit.rules;
  const isDefault = labels && owner.definition.role === "interface" && isInExtension(method);
  const bases = lineageOf(world, owner)
    .classes.slice(isDefault ? 0 : 1)
    .filter(({ entity }) => !entity.unit.isLibrary)
    .filter(({ entity }) => !(unit.rules.structural || definition.hides) || entity.definition.role === "interface")
    .flatMap((ancestor) => ownMember(world, ancestor, definition.name, space, side) ?? [])
    .filter(isFunction)
    .filter(
      ({ entity }) =>
        !labels || !isInExtension(entity) || classOfMethod(world, entity)?.definition.role !== "interface",
    )
    .filter(
      (base) =>
        base.entity.definition.kind === "method" && (!unit.rules.overloads || matches(world, declared(method), base)),
    );
  if (isRanked && !bases.some(({ entity }) => entity.definition.virtual)) return [];
  return [...new Set(bases.flatMap(({ entity }) => nodeOf(entity) ?? []))].filter((id) => id !== method.id);
}
