// Follows a call through a function pointer to the functions that are stored where it points.
import { INDEX, providerKey, type Ref, type Scope } from "../../../languages/facts.ts";
import { lineageOf } from "../hierarchy.ts";
import type { Declared, Entity, Unit, Values } from "../unit.ts";
import { isFunction } from "../values.ts";
import type { World } from "../world.ts";
import { isPrototype } from "./signatures.ts";

const MOST_PLACES = 20;

/** A variable or a field. The elements of an array are one place with it. */
interface Place {
  /** The class of a field, the scope of a local, the file of a `static` variable; none for a global one. */
  holder?: Entity | Scope | string;
  /** Its name, then any other that it goes by. */
  names: string[];
  isSingle: boolean;
}

function fieldOf(world: World, objects: Values, name: string): Place | undefined {
  const [object] = objects;
  if (object?.kind !== "instance" && object?.kind !== "declared") return undefined;
  for (const { entity } of lineageOf(world, object.entity).classes) {
    const { unit, definition } = entity;
    if (unit.isLibrary || !unit.bindings(definition.members, name)) continue;
    const aliases = (unit.facts.scopes[definition.members ?? -1]?.bindings ?? []).flatMap((binding) => {
      const meant = unit.expression(binding.value ?? 0);
      return binding.role === "import" && meant[0] === "name" ? [[meant[2], binding.name]] : [];
    });
    return { holder: entity, names: aliases.find((pair) => pair.includes(name)) ?? [name], isSingle: false };
  }
  return undefined;
}

function variableOf(world: World, unit: Unit, start: number, name: string): Place {
  for (let index = start, scope = unit.facts.scopes[index]; scope; scope = unit.facts.scopes[index]) {
    const bindings = unit.bindings(index, name);
    if (bindings && scope.namespace === undefined) return { holder: scope, names: [name], isSingle: true };
    if (bindings?.some((it) => it.static)) return { holder: unit.path, names: [name], isSingle: true };
    const field = fieldOf(world, world.evaluate(unit, scope.opens?.[0]), name);
    if (field) return field;
    index = scope.parent ?? -1;
  }
  return { names: [name], isSingle: true };
}

function placeOf(world: World, unit: Unit, ref: Ref): Place | undefined {
  let it = unit.expression(ref);
  const isElement = it[0] === "member" && it[2] === INDEX;
  while (it[0] === "member" && it[2] === INDEX) it = unit.expression(it[1]);
  if (it[0] === "member") return fieldOf(world, world.evaluate(unit, it[1]), it[2]);
  const variable = it[0] === "name" ? variableOf(world, unit, it[1], it[2]) : undefined;
  return variable && isElement ? { ...variable, isSingle: false } : variable;
}

function storesInto(world: World, from: Unit, { holder, names }: Place): [Unit, Ref][] {
  const isLocal = typeof holder === "object" && "bindings" in holder;
  const keys = isLocal ? [""] : names;
  const units = isLocal
    ? [from]
    : keys.flatMap((key) => world.providingUnits(providerKey.store(from.rules.family, key)));
  return [...new Set(units)].flatMap((unit) =>
    (unit.facts.stores ?? []).flatMap(([key, target, value]): [Unit, Ref][] => {
      const place = keys.includes(key) ? placeOf(world, unit, target) : undefined;
      return place && place.holder === holder && place.names[0] === names[0] ? [[unit, value]] : [];
    }),
  );
}

export interface Stored {
  functions: Declared[];
  /** The callee is a variable that is given nothing else. */
  isCertain: boolean;
}

export function storedFunctions(world: World, unit: Unit, callee: Ref): Stored {
  const functions = new Map<Entity, Declared>();
  const pending: [Unit, Ref][] = [[unit, callee]];
  let [isCertain, placesLeft] = [true, MOST_PLACES];
  for (const [from, ref] of pending) {
    const named = world.evaluate(from, ref).filter(isFunction);
    for (const it of named) if (it.entity.id !== undefined) functions.set(it.entity, it);
    if (named.some((it) => !isPrototype(it))) continue;
    const place = placesLeft-- > 0 ? placeOf(world, from, ref) : undefined;
    const stores = place ? storesInto(world, from, place) : [];
    isCertain &&= stores.length === 1 && place?.isSingle === true;
    pending.push(...stores);
  }
  return { functions: [...functions.values()], isCertain: isCertain && functions.size === 1 };
}
