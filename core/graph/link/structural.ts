// The interfaces that a class implements without saying so, by having their methods.
import { providerKey } from "../../languages/facts.ts";
import type { FileLinks } from "../link-contract.ts";
import { genericInstance, inherits, lineageOf, targetsOf } from "./hierarchy.ts";
import { findMember } from "./members.ts";
import { sameParameters } from "./overloads.ts";
import type { Declared, Entity } from "./unit.ts";
import { declared, isFunction } from "./values.ts";
import type { World } from "./world.ts";

type Match = [method: Declared, required: Entity];

const isInterface = ({ definition }: Entity): boolean => definition.role === "interface";

/** The methods in a class's body and in its extensions. */
function methodsOf(world: World, type: Entity): Entity[] {
  const key = providerKey.extension(type.unit.rules.family, type.definition.name);
  const units = isInterface(type) ? [] : world.providingUnits(key);
  const extensions = units.flatMap((unit) =>
    unit.facts.definitions.flatMap(({ target }, index) => (target && unit.entity(index)) || []),
  );
  const holders = [type, ...extensions.filter((it) => targetsOf(world, it).includes(type))];
  return holders.flatMap(({ unit, definition }) =>
    (unit.facts.scopes[definition.members ?? -1]?.bindings ?? []).flatMap(({ role, value = 0 }) => {
      const expression = unit.expression(value);
      return (role === "function" && expression[0] === "definition" && unit.entity(expression[1])) || [];
    }),
  );
}

const allMethodsOf = (world: World, type: Entity): Entity[] =>
  lineageOf(world, type).classes.flatMap(({ entity }) => methodsOf(world, entity));

/** The interfaces in the files that have one which lists this method or interface. */
function interfacesNear(world: World, { unit, definition }: Entity): Entity[] {
  return world
    .providingUnits(providerKey.requirement(unit.rules.family, definition.name))
    .flatMap((holder) => holder.facts.definitions.flatMap((it, index) => (it.id && holder.entity(index)) || []))
    .filter((it) => isInterface(it) && it.definition.parent === undefined);
}

function sameResult(world: World, { unit, definition }: Entity, required: Entity): boolean {
  if (!definition.returns !== !required.definition.returns) return false;
  const [ours] = world.evaluate(unit, definition.returns);
  const [theirs] = world.evaluate(required.unit, required.definition.returns);
  return ours?.kind !== "instance" || theirs?.kind !== "instance" || ours.entity === theirs.entity;
}

/** The class's method for each one that the interface requires. Empty when one is missing. */
function matchMethods(world: World, type: Entity, wanted: Entity): Match[] {
  const matches: Match[] = [];
  for (const required of allMethodsOf(world, wanted)) {
    const lookup = { name: required.definition.name, space: "call" as const, from: type.unit };
    const method = findMember(world, genericInstance(world, type), lookup)?.find(isFunction);
    if (method?.entity.definition.kind !== "method") return [];
    // The library's notation leaves parameters out.
    const isComparable = !method.entity.unit.isLibrary && !required.unit.isLibrary;
    const fits = (): boolean =>
      sameParameters(world, method, declared(required)) && sameResult(world, method.entity, required);
    if (isComparable && !fits()) return [];
    matches.push([method, required]);
  }
  return matches;
}

/** The ids of the repository's interfaces that the class satisfies, and which of its methods stands for which. */
export function satisfiedBy(world: World, type: Entity): { interfaces: string[]; overrides: FileLinks["overrides"] } {
  const interfaces: string[] = [];
  const overrides = new Map<string, FileLinks["overrides"][number]>();
  const methods = isInterface(type) ? [] : allMethodsOf(world, type);
  const candidates = new Set(methods.flatMap((method) => interfacesNear(world, method)));
  for (const candidate of candidates) {
    const matches = matchMethods(world, type, candidate);
    if (!matches.length || !candidate.id) continue;
    if (!inherits(world, type, candidate)) interfaces.push(candidate.id);
    for (const embedder of interfacesNear(world, candidate)) candidates.add(embedder);
    for (const [{ entity }, { id: base }] of matches)
      if (entity.id && base && entity.id !== base) overrides.set(`${entity.id} ${base}`, { method: entity.id, base });
  }
  return { interfaces, overrides: [...overrides.values()] };
}
