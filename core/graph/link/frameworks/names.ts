// Which library names a value answers to.
import { expand } from "../../../frameworks/names.ts";
import { type Expression, qualify, type Ref } from "../../../languages/facts.ts";
import { lineageOf } from "../hierarchy.ts";
import { EXTERNAL, nodeOf } from "../targets.ts";
import type { Entity, Lineage, Unit, Value } from "../unit.ts";
import type { World } from "../world.ts";

const names = new WeakMap<Entity, string | undefined>();
const namesInLineage = new WeakMap<Lineage, string[]>();

function nameOfEntity(entity: Entity): string | undefined {
  if (!entity.unit.isLibrary) return undefined;
  if (!names.has(entity)) names.set(entity, nodeOf(entity)?.slice(EXTERNAL.length));
  return names.get(entity);
}

export function libraryName(value: Value): string | undefined {
  return value.kind === "qualified" ? value.name : value.kind === "declared" ? nameOfEntity(value.entity) : undefined;
}

/** Its own library name, or those of the library classes that it inherits from. */
export function ancestorNames(world: World, value: Value): string[] {
  if (value.kind === "qualified") return [value.name];
  if (value.kind !== "instance" && value.kind !== "declared") return [];
  const lineage = lineageOf(world, value.entity);
  const known = namesInLineage.get(lineage);
  if (known) return known;
  const found = lineage.classes.flatMap(({ entity }) => nameOfEntity(entity) ?? []);
  namesInLineage.set(lineage, found);
  return found;
}

/** What a name would be in each package that a wildcard opens, for when more than one could supply it. */
export function namesThroughOpens(world: World, unit: Unit, ref: Ref): string[] {
  const it = unit.expression(ref);
  if (it[0] !== "name") return [];
  const opens: Ref[] = [];
  for (let scope = unit.facts.scopes[it[1]]; scope; scope = unit.facts.scopes[scope.parent ?? -1])
    opens.push(...(scope.opens ?? []));
  return opens
    .flatMap((open) => world.evaluate(unit, open))
    .flatMap((value) => (value.kind === "qualified" ? qualify(value.name, it[2]) : []));
}

/** The parameter that an expression reads, typed or not. */
export function parameterAt(unit: Unit, it: Expression): { owner: Entity; position: number } | undefined {
  if (it[0] === "parameter") {
    const owner = unit.entity(it[1]);
    return owner && { owner, position: it[2] };
  }
  if (it[0] !== "name") return undefined;
  let isBound = false;
  for (let index: number | undefined = it[1]; index !== undefined; index = unit.facts.scopes[index]?.parent) {
    isBound ||= unit.bindings(index, it[2]) !== undefined;
    const owner = isBound ? unit.entity(unit.facts.scopes[index]?.function) : undefined;
    if (!owner) continue;
    const position = owner.definition.parameters?.findIndex(({ name }) => name === it[2]) ?? -1;
    return position < 0 ? undefined : { owner, position };
  }
  return undefined;
}

export const isAmong = (names: string[], patterns: string): boolean => names.some((name) => expand(patterns).has(name));
