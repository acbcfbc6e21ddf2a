// Joins a prototype to its definition.
import { providerKey } from "../../../languages/facts.ts";
import { nearestTo } from "../../../languages/folders.ts";
import type { Declared, Unit, Value, Values } from "../unit.ts";
import { substitute } from "../values.ts";
import type { World } from "../world.ts";
import { viewOf } from "./view.ts";

export const isPrototype = ({ entity }: Declared): boolean => entity.definition.role === "prototype";

/** How unlikely a build without options is to have the definition. */
export const rarityOf = (value: Value | undefined): number =>
  (value?.kind === "declared" && value.entity.definition.arm?.rarity) || 0;

export function mostUsual<Item>(items: readonly Item[], valueOfItem: (item: Item) => Value | undefined): Item[] {
  const least = Math.min(...items.map((item) => rarityOf(valueOfItem(item))));
  return items.filter((item) => rarityOf(valueOfItem(item)) === least);
}

/** Its language has no overloads, so a name alone identifies a function. */
export const isPlain = ({ facts, rules }: Unit): boolean => facts.language === rules.overloads?.ranked?.plainLanguage;

export function parameterTypes(world: World, { entity, closure }: Declared): Values[] {
  return (entity.definition.parameters ?? []).map(({ type }) => substitute(world.evaluate(entity.unit, type), closure));
}

function sameType(a: Value, b: Value): boolean {
  if (a.kind !== "instance" || b.kind !== "instance") return a.kind === b.kind;
  return a.entity === b.entity && a.args.every((arg, position) => mayBeSame(arg, b.args[position] ?? []));
}

/** A type that is unknown may be any. */
export const mayBeSame = (a: Values, b: Values): boolean =>
  !a.length || !b.length || a.some((ours) => b.some((theirs) => sameType(ours, theirs)));

export function sameSignature(world: World, a: Declared, b: Declared): boolean {
  if (isPlain(a.entity.unit) || isPlain(b.entity.unit)) return true;
  const [ours, theirs] = [a.entity.definition, b.entity.definition];
  const [mine, yours] = [ours.parameters ?? [], theirs.parameters ?? []];
  if (ours.readonly !== theirs.readonly || mine.length !== yours.length) return false;
  // An alias may hide the `*` or `&` of one of them.
  const clash = mine.some(({ access }, at) => access && (yours[at]?.access ?? access) !== access);
  if (clash) return false;
  const types = parameterTypes(world, b);
  return parameterTypes(world, a).every((type, position) => mayBeSame(type, types[position] ?? []));
}

const stemOf = (path: string): string => path.replace(/^.*\/|\.[^.]*$/g, "");

function preferring(definitions: Declared[], test: (unit: Unit) => boolean): Declared[] {
  const kept = definitions.length > 1 ? definitions.filter(({ entity }) => test(entity.unit)) : [];
  return kept.length ? kept : definitions;
}

/**
 * Programs in one repository may each define a name. The caller's is in its own text, or else includes the same
 * prototype, is not beside another program's entry point, lies nearest, and is named as the header is.
 * Where several remain, the build chooses.
 */
export function inSameProgram(world: World, definitions: Declared[], prototypes: Declared[], from: Unit): Declared[] {
  if (definitions.length < 2) return definitions;
  const { family, inclusion } = from.rules;
  const programs = world.providers(providerKey.member(family, inclusion?.entry ?? ""));
  const tests = [
    ({ path }: Unit): boolean => path === from.path,
    ({ path }: Unit): boolean => viewOf(world, from).paths.has(path),
    (unit: Unit): boolean => prototypes.some(({ entity }) => viewOf(world, unit).paths.has(entity.unit.path)),
    ({ path }: Unit): boolean => !programs.includes(path),
  ];
  const pathOf = ({ entity }: Declared): string => entity.unit.path;
  const near = nearestTo(from.path, tests.reduce(preferring, definitions), pathOf);
  const header = prototypes[0]?.entity.unit.path ?? from.path;
  return preferring(nearestTo(header, near, pathOf), ({ path }) => stemOf(path) === stemOf(header));
}
