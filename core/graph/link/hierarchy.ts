// Where a class's members are declared: in its parts and extensions, and in its ancestors.
import { type Mixin, providerKey, UNKNOWN } from "../../languages/facts.ts";
import {
  type Entity,
  type Instance,
  type Lineage,
  type Substitution,
  type Value,
  type Values,
  WITH_BASES,
} from "./unit.ts";
import { instanceOf, NOTHING, substitute } from "./values.ts";
import type { World } from "./world.ts";

const MOST_ANCESTORS = 100;

export const lastName = (dotted: string): string => dotted.slice(dotted.lastIndexOf(".") + 1);

/** The one that stands for all parts of a class: the first that every build has, in the order of their files. */
export function wholeOf(world: World, entity: Entity): Entity {
  const { part } = entity.definition;
  if (!part) return entity;
  const key = providerKey.part(entity.unit.rules.family, part);
  const first = world.unit(world.providers(key)[0] ?? "");
  const unit = (first?.facts.build && world.providingUnits(key).find(({ facts }) => !facts.build)) || first;
  return unit?.entity(unit.facts.definitions.findIndex((definition) => definition.part === part)) ?? entity;
}

/** The classes and objects that an extension adds to. */
export function targetsOf(world: World, { unit, definition }: Entity): Entity[] {
  const space = unit.rules.staticsApart ? "value" : "type";
  const isType = unit.expression(definition.target ?? UNKNOWN)[0] === "type";
  return world.evaluate(unit, definition.target, space).flatMap((value) => {
    if (value.kind === "qualified") return [world.libraryClass(unit.rules, value.name)];
    // Adding to one instance does not add to its class.
    if (value.kind === "instance") return isType || value.entity.definition.kind === "object" ? [value.entity] : [];
    return value.kind === "declared" ? [value.entity] : [];
  });
}

/** The class that a method belongs to, wherever it is declared. */
export function classOfMethod(world: World, { unit, definition }: Entity): Entity | undefined {
  const parent = unit.entity(definition.parent);
  return parent?.definition.kind === "extension" ? targetsOf(world, parent)[0] : parent;
}

/** Assigning to `console.log`, or to a built-in prototype from inside a function, patches it only for a while. */
function isPatch({ unit, definition }: Entity): boolean {
  const owner = unit.entity(definition.parent);
  const isStatic = unit.facts.scopes[definition.members ?? -1]?.bindings.some((binding) => binding.static);
  // A mixin cannot be taken out again.
  return (
    unit.rules.staticsApart === true &&
    !unit.rules.overloads &&
    !definition.mixins &&
    (isStatic || owner?.isFunction === true)
  );
}

/** The names under which a class may be extended: its own, and perhaps those of the aliases in files that mention it. */
function namesOf(world: World, { unit: { rules }, definition }: Entity): string[] {
  const name = lastName(definition.name);
  if (!rules.labels) return [name];
  const holders = world.providingUnits(providerKey.alias(rules.family, name));
  const aliases = holders.flatMap(({ facts }) =>
    facts.definitions.filter(({ kind, role }) => kind === "alias" && !role),
  );
  return [name, ...aliases.map((alias) => alias.name)];
}

/** The other parts and the extensions of a class that bind this member. */
export function additionsTo(world: World, entity: Entity, member: string): Entity[] {
  const { unit, definition } = entity;
  const { part, name } = definition;
  const { family, openTypes } = unit.rules;
  if (!openTypes && !part) return [];
  const units = new Set([
    unit,
    ...(part ? world.providingUnits(providerKey.part(family, part)) : []),
    ...(openTypes && name ? namesOf(world, entity) : []).flatMap((it) =>
      world.providingUnits(providerKey.extension(family, it)),
    ),
  ]);
  const belongs = (other: Entity): boolean =>
    other.definition.part
      ? other.definition.part === part
      : !(unit.isLibrary && isPatch(other)) && targetsOf(world, other).includes(entity);
  return [...units].flatMap((holder) =>
    holder.extensions(member).filter((other) => other !== entity && belongs(other)),
  );
}

/** An instance as its own methods see it, with type parameters for arguments. */
export function genericInstance(world: World, entity: Entity): Instance {
  const { typeParameters = [], kind } = entity.definition;
  return instanceOf(entity, kind === "class" ? typeParameters.map((ref) => world.evaluate(entity.unit, ref)) : []);
}

/** Pairs the type parameters of `holder` with type arguments. */
export function pairArguments(
  world: World,
  holder: Entity,
  args: readonly Values[],
  closure?: Substitution,
): Substitution | undefined {
  const { typeParameters } = holder.definition;
  if (!typeParameters?.length || !args.length) return closure;
  const pairs = new Map(closure);
  typeParameters.forEach((ref, position) => {
    const [variable] = world.evaluate(holder.unit, ref);
    const arg = args[position];
    if (variable?.kind === "variable" && arg?.length) pairs.set(variable.expression, arg);
  });
  return pairs;
}

export const argumentsOf = (world: World, { entity, args, closure }: Instance): Substitution | undefined =>
  pairArguments(world, entity, args, closure);

const isInstance = (value: Value): value is Instance => value.kind === "instance";

/** C3, as Python defines it. Where no order satisfies every base, the earlier base wins. */
function linearise(lists: Instance[][]): Instance[] {
  const order: Instance[] = [];
  let rest = lists.filter((list) => list.length);
  while (order.length < MOST_ANCESTORS) {
    const heads = rest.flatMap((list) => list.slice(0, 1));
    const waits = ({ entity }: Instance): boolean =>
      rest.some((list) => list.findIndex((it) => it.entity === entity) > 0);
    const next = heads.find((head) => !waits(head)) ?? heads[0];
    if (!next) break;
    order.push(next);
    rest = rest.map((list) => list.filter(({ entity }) => entity !== next.entity)).filter((list) => list.length);
  }
  return order;
}

/** What a class, with its parts and extensions, mixes in at one place. */
export function mixinsOf(world: World, entity: Entity, place: Mixin["place"]): Instance[] {
  return [entity, ...additionsTo(world, entity, WITH_BASES)].flatMap(({ unit, definition: { mixins = [] } }) =>
    mixins.flatMap((mixin) => (mixin.place === place ? world.evaluate(unit, mixin.type).filter(isInstance) : [])),
  );
}

/** How many steps of embedding lead to each ancestor. */
function depthsBelow(world: World, entity: Entity): Map<Entity, number> {
  const depths = new Map([[entity, 0]]);
  for (const [{ unit, definition }, depth] of depths) {
    const bases = definition.bases?.flatMap((ref) => world.evaluate(unit, ref).filter(isInstance)) ?? [];
    for (const base of bases) if (!depths.has(base.entity)) depths.set(base.entity, depth + 1);
  }
  return depths;
}

function computeLineage(world: World, entity: Entity): Lineage {
  let isComplete = true;
  const lists = mixinsOf(world, entity, "behind").map((mixin) =>
    lineageOf(world, mixin.entity).classes.flatMap((it): Instance[] =>
      it.entity === entity ? [] : [{ ...it, isMixin: true }],
    ),
  );
  for (const holder of [entity, ...additionsTo(world, entity, WITH_BASES)]) {
    for (const ref of holder.definition.bases ?? []) {
      const bases = world.evaluate(holder.unit, ref).filter(isInstance);
      if (!bases.length) isComplete = false;
      for (const base of bases) {
        const above = lineageOf(world, base.entity);
        const by = argumentsOf(world, base);
        const inherited = substituteEach(above.classes.slice(1), by);
        isComplete &&= above.isComplete;
        lists.push([{ ...base, isSelf: false }, ...inherited].filter((it) => it.entity !== entity));
      }
    }
  }
  const { rootClass } = entity.unit.rules;
  const root = rootClass === undefined ? undefined : world.libraryClass(entity.unit.rules, rootClass);
  const depths = entity.unit.rules.structural ? depthsBelow(world, entity) : undefined;
  const rank = (it: Instance): number => depths?.get(it.entity) ?? Number(it.entity.definition.role === "interface");
  const ancestors = linearise(lists)
    .filter((it) => it.entity !== root)
    .sort((a, b) => rank(a) - rank(b));
  const last = root && root !== entity ? [instanceOf(root)] : [];
  return { classes: [genericInstance(world, entity), ...ancestors, ...last], isComplete };
}

const substituteEach = (classes: Instance[], by: Substitution | undefined): Instance[] =>
  classes.flatMap((it) => substitute([it], by).filter(isInstance));

const IN_CYCLE: Lineage = { classes: [], isComplete: false };

export function lineageOf(world: World, entity: Entity): Lineage {
  return world.memo.remember(entity.memo.lineage, 0, IN_CYCLE, () => computeLineage(world, entity));
}

export function inherits(world: World, entity: Entity, ancestor: Entity): boolean {
  return entity === ancestor || lineageOf(world, entity).classes.some((it) => it.entity === ancestor);
}

/** The type arguments that an instance has when seen as one of its ancestors. */
export function argumentsAs(world: World, instance: Instance, ancestor: Entity): readonly Values[] | undefined {
  if (instance.entity === ancestor) return instance.args;
  const seen = lineageOf(world, instance.entity).classes.find((it) => it.entity === ancestor);
  const by = argumentsOf(world, instance);
  return seen?.args.map((arg) =>
    by ? substitute(arg, by) : arg.some(({ kind }) => kind === "variable") ? NOTHING : arg,
  );
}
