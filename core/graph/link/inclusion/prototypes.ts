import { NEW } from "../../../languages/facts.ts";
import type { GraphNode } from "../../model.ts";
import { genericInstance, targetsOf } from "../hierarchy.ts";
import { ownMember } from "../members.ts";
import type { Entity } from "../unit.ts";
import { declared, isFunction } from "../values.ts";
import type { World } from "../world.ts";
import { isPrototype, sameSignature } from "./signatures.ts";

/** What a definition such as `A::f` cannot say of itself: its visibility in the class `A`, or that `A` is a namespace. */
export function describedByPrototype(world: World, method: Entity): Partial<GraphNode> {
  const { unit, definition } = method;
  const extension = unit.entity(definition.parent);
  if (!extension) return {};
  const [holder] = world.evaluate(unit, extension.definition.target, "type");
  if (holder?.kind === "qualified" && holder.origin === "namespace")
    return { kind: "function", visibility: "public", exported: true };
  const [owner] = targetsOf(world, extension);
  const name = definition.role === "constructor" ? NEW : definition.name;
  const members = owner && ownMember(world, genericInstance(world, owner), name, "value", "instance");
  const prototype = members
    ?.filter(isFunction)
    .find((it) => isPrototype(it) && sameSignature(world, it, declared(method)));
  const visibility = prototype?.entity.definition.visibility;
  return visibility ? { visibility } : {};
}
