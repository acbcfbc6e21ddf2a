// `value.name`, for every kind of value.
import {
  ANY_MEMBER,
  type Binding,
  CALL,
  DEREF,
  NEW,
  NULL_TYPE,
  OWNER,
  providerKey,
  qualify,
  withoutArity,
} from "../../languages/facts.ts";
import { boundInScope, boundValues } from "./bindings.ts";
import { additionsTo, argumentsOf, genericInstance, lineageOf, mixinsOf, pairArguments } from "./hierarchy.ts";
import { inIncluded } from "./inclusion/lookup.ts";
import { closeness, inReach, sharedFolders } from "./reach.ts";
import type {
  Declared,
  Entity,
  Instance,
  Lookup,
  Module,
  Qualified,
  Space,
  Unit,
  Value,
  Values,
  Variable,
} from "./unit.ts";
import { classOf, declared, gather, instanceOf, isFunction, isOpen, NOTHING, substitute, union } from "./values.ts";
import type { World } from "./world.ts";

type Side = "instance" | "static" | "super";

/** What a class declares itself under the name, in its body or else in its parts and extensions. */
export function ownMember(
  world: World,
  ancestor: Instance,
  name: string,
  space: Space,
  side: Side,
): Values | undefined {
  const { entity, args, closure } = ancestor;
  const { staticsApart, overloads, labels } = entity.unit.rules;
  const hasSides =
    staticsApart && (labels || !entity.unit.isLibrary) && entity.definition.kind !== "object" && name !== NEW;
  const onSide = (binding: Binding): boolean => !hasSides || (side === "static") === (binding.static === true);
  const declaredIn = (holder: Entity): Values | undefined => {
    const bindings = holder.unit
      .bindings(holder.definition.members, name)
      ?.filter((it) => holder.unit.isLibrary || onSide(it));
    const values = boundValues(world, holder.unit, bindings, space);
    return values && substitute(values, pairArguments(world, holder, args, closure));
  };
  const own = declaredIn(entity);
  // Without overloads, parts that declare one name replace each other in an order that only running would show.
  const mayHaveMore = overloads ? own?.every(isFunction) : entity.definition.part !== undefined;
  if (own?.length && !mayHaveMore) return own;
  const additions = additionsTo(world, entity, name);
  const inherent = entity.unit.rules.traits ? additions.filter(({ definition }) => !definition.bases) : [];
  const added = (inherent.length ? inherent : additions).map(declaredIn).filter((values) => values !== undefined);
  return added.length ? union(own ?? NOTHING, ...added) : own;
}

/** What one class of a lineage supplies: its own member, or one that it mixes in ahead of that or as static. */
function suppliedBy(world: World, ancestor: Instance, name: string, space: Space, side: Side): Values | undefined {
  const { entity } = ancestor;
  const { unit, definition } = entity;
  if (!definition.part) return ownMember(world, ancestor, name, space, side);
  if (unit.rules.isInNamespace?.(name)) {
    const nested = inNamespace(world, definition.part, { name, space, from: unit });
    if (nested) return nested;
  }
  const mixedIn = (place: "front" | "static"): Values | undefined =>
    mixinsOf(world, entity, place).reduce<Values | undefined>(
      (found, mixin) => found ?? lineageMember(world, mixin.entity, name, space, "instance"),
      undefined,
    );
  const own = ownMember(world, ancestor, name, space, side);
  return side === "static" ? (own ?? mixedIn("static")) : (mixedIn("front") ?? own);
}

function searchLineage(world: World, entity: Entity, name: string, space: Space, side: Side): Values | undefined {
  const mergesOverloads = entity.unit.rules.overloads && !entity.unit.rules.overloads.ranked && name !== NEW;
  const isSettled = (values: Values): boolean => values.length > 0 && !(mergesOverloads && values.every(isFunction));
  // A base may mention a member of the class itself, so its own members must not wait for its lineage.
  let found = side === "super" ? undefined : suppliedBy(world, genericInstance(world, entity), name, space, side);
  if (found && isSettled(found)) return found;
  for (const ancestor of lineageOf(world, entity).classes.slice(1)) {
    const values = suppliedBy(world, ancestor, name, space, side);
    if (!values) continue;
    if (space === "getter") return found ?? values;
    if (!found) found = values;
    else if (found.length)
      found = [...found, ...values.filter((it) => isFunction(it) && it.entity.definition.visibility !== "private")];
    // An assignment of something unknown does not undo the type that a base declares for the field.
    else if (!values.some(isFunction)) found = values;
    if (isSettled(found)) break;
  }
  return found;
}

function lineageMember(world: World, entity: Entity, name: string, space: Space, side: Side): Values | undefined {
  const key = side === "instance" && space === "value" ? name : `${side} ${space} ${name}`;
  return world.memo.remember(entity.memo.members, key, NOTHING, () => searchLineage(world, entity, name, space, side));
}

/** Programs that are run apart may each reopen a class and define one method; each sees its own. */
function nearestDefinitions(found: Values, from: Unit): Values {
  if (found.length < 2 || !found.every(isFunction)) return found;
  const nearness = found.map(({ entity }) => sharedFolders(entity.unit.path, from.path));
  const nearest = Math.max(...nearness);
  return found.filter((_, index) => nearness[index] === nearest);
}

function classMember(world: World, receiver: Instance | Declared, { name, space, from }: Lookup): Values | undefined {
  const { entity } = receiver;
  const side = receiver.kind === "declared" ? "static" : receiver.isSuper ? "super" : "instance";
  if (entity.isFunction && name === from.rules.callMethod) return [receiver];
  const all = lineageMember(world, entity, name, space, side);
  const found = all && entity.definition.part && !from.rules.overloads ? nearestDefinitions(all, from) : all;
  if (!found?.some(isOpen)) return found;
  const by = new Map(receiver.kind === "instance" ? argumentsOf(world, receiver) : undefined);
  // `this` in an object's method is that object; in its other values, the `this` around it.
  if (entity.definition.kind !== "object") by.set("self", [receiver]);
  return substitute(found, by);
}

function ownedBy(world: World, value: Value, { entity }: Declared): Value {
  if (value.kind !== "instance") return value;
  const [slot] = lineageMember(world, value.entity, OWNER, "value", "instance") ?? NOTHING;
  return slot?.kind === "variable" ? { ...value, closure: new Map([[slot.expression, [instanceOf(entity)]]]) } : value;
}

const MOST_DEREFS = 8;

/** A member of what the value points to. Undefined when it points to nothing. */
function memberBehind(world: World, value: Instance, lookup: Lookup): Values | undefined {
  const { derefs = 0, from } = lookup;
  if (!from.rules.derefs || derefs >= MOST_DEREFS) return undefined;
  const targets = classMember(world, value, { name: DEREF, space: "value", from });
  return targets && gather(targets, (target) => memberOf(world, target, { ...lookup, derefs: derefs + 1 }));
}

/** What one scope of a file binds under a name, or else the namespace that it shares. */
export function ownOrShared(world: World, unit: Unit, index: number, lookup: Lookup): Values | undefined {
  const namespace = unit.facts.scopes[index]?.namespace;
  if (namespace !== undefined && unit.rules.inclusion) return inIncluded(world, namespace, lookup);
  const own = boundInScope(world, unit, index, lookup.name, lookup.space);
  // Overloads of a namespace's function may be spread over files, and so may its definition and its prototype.
  const isSpread = own?.length && unit.rules.overloads && own.every(isFunction);
  if (own && !isSpread) return own;
  const shared = namespace === undefined ? undefined : inNamespace(world, namespace, lookup);
  return own || shared ? union(own ?? NOTHING, shared ?? NOTHING) : undefined;
}

/** Like `findMember`, except that a type parameter has only the members that its bounds declare. */
export function inOpened(world: World, value: Value, lookup: Lookup): Values | undefined {
  if (value.kind !== "variable") return findMember(world, value, lookup);
  return boundOf(world, value).reduce<Values | undefined>(
    (found, it) => found ?? findMember(world, it, lookup),
    undefined,
  );
}

/** A name in one scope of a file: what is bound there, or else what the scope opens, where a namespace comes last. */
export function inScope(world: World, unit: Unit, index: number, lookup: Lookup): Values | undefined {
  const own = ownOrShared(world, unit, index, lookup);
  if (own) return own;
  let namespace: Values | undefined;
  for (const ref of unit.facts.scopes[index]?.opens ?? []) {
    for (const opened of world.evaluate(unit, ref)) {
      const found = inOpened(world, opened, lookup);
      if (found?.[0]?.kind === "qualified" && found[0].origin === "namespace") namespace ??= found;
      else if (found) return found;
    }
  }
  return namespace;
}

function moduleMember(world: World, { path, scope, isWildcard }: Module, lookup: Lookup): Values | undefined {
  const unit = world.unit(path);
  const { name, space } = lookup;
  if (isWildcard && !(unit?.facts.wildcardNames?.includes(name) ?? !name.startsWith("_"))) return undefined;
  const exported =
    unit &&
    world.memo.remember(unit.names, `${scope} ${space} ${name}`, undefined, () =>
      inScope(world, unit, scope ?? unit.facts.exports, { name, space, from: unit }),
    );
  if (exported?.length) return exported;
  const submodule = lookup.from.rules.submodule?.(path, name, world);
  return submodule === undefined ? exported : [{ kind: "module", path: submodule }];
}

/** Of twins for different builds, those that are compiled with a file, or else those of the usual build. */
export function builtWith<Twin extends { build?: string }>(ours: string | undefined, twins: Twin[]): Twin[] {
  const build = twins.some((twin) => twin.build === ours) ? ours : undefined;
  const chosen = twins.filter((twin) => twin.build === build);
  return chosen.length ? chosen : twins;
}

export function inNamespace(world: World, namespace: string, { name, space, from }: Lookup): Values | undefined {
  const { family, overloads, foldName } = from.rules;
  const shared = foldName?.(namespace) ?? namespace;
  // One question about a library's namespace saves one for each name.
  if (shared && !world.providers(providerKey.namespace(family, shared)).length) return undefined;
  const full = qualify(shared, foldName?.(name) ?? name);
  const found: { values: Values; nearness: number; build?: string }[] = [];
  for (const unit of world.providingUnits(providerKey.member(family, full))) {
    unit.facts.scopes.forEach((scope, index) => {
      const bindings =
        scope.namespace === shared ? unit.bindings(index, name)?.filter(({ role }) => role !== "import") : [];
      const values = inReach(world, from, unit, boundValues(world, unit, bindings, space));
      if (values) found.push({ values, nearness: closeness(world, from, unit), build: world.buildOf(unit) });
    });
  }
  if (!found.length) {
    const isNamespace = space !== "call" && world.providers(providerKey.namespace(family, full)).length > 0;
    return isNamespace ? [{ kind: "qualified", name: qualify(namespace, name), origin: "namespace" }] : undefined;
  }
  // Modules that are built apart may use one name; each sees its own.
  const nearest = Math.max(...found.map(({ nearness }) => nearness));
  // Twins of a function stay, as candidates. Those of a type or variable would only blur what follows.
  const together = found.every(({ values }) => values.every(isFunction))
    ? found
    : builtWith(world.buildOf(from), found);
  if (overloads) together.sort((a, b) => b.nearness - a.nearness);
  return gather(together, ({ values, nearness }) =>
    nearness === nearest || (overloads && values.every(isFunction)) ? values : NOTHING,
  );
}

export function boundOf(world: World, { unit, expression, isClass }: Variable): Values {
  const bound = expression[0] === "typeParameter" ? world.evaluate(unit, expression[1]) : NOTHING;
  const known = bound.filter(({ kind }) => kind !== "variable");
  return isClass ? gather(known, classOf) : known;
}

/** What the library notation says of a name, or else the bare name. */
export function libraryValue(world: World, from: Unit, name: string, origin: Qualified["origin"]): Values {
  const entities = world.inLibrary(from.rules, name);
  return entities.length ? entities.map(declared) : [{ kind: "qualified", name: withoutArity(name), origin }];
}

/** A member that is proven to exist. Undefined when there is none, and empty when it is unknown what it holds. */
export function findMember(world: World, value: Value, lookup: Lookup): Values | undefined {
  switch (value.kind) {
    case "instance":
      return classMember(world, value, lookup) ?? memberBehind(world, value, lookup);
    case "declared": {
      const found = classMember(world, value, lookup);
      const mayBeOwned = lookup.from.rules.explicitReceiver && found?.[0]?.kind === "instance";
      return mayBeOwned ? found.map((it) => ownedBy(world, it, value)) : found;
    }
    case "module":
      return moduleMember(world, value, lookup);
    case "variable":
      return gather(boundOf(world, value), (bound) => memberOf(world, bound, lookup));
    case "qualified": {
      const search = lookup.from.rules.inclusion ? inIncluded : inNamespace;
      const own = value.origin === "namespace" ? search(world, value.name, lookup) : undefined;
      const known = own ?? world.inLibrary(lookup.from.rules, qualify(value.name, lookup.name)).map(declared);
      return own || known.length ? known : undefined;
    }
  }
}

/** The library member that a name must be, given that the repository has no member of that name for the value. */
export function libraryMember(world: World, value: Value, { name, from }: Lookup): Values {
  if (name.startsWith("@")) return NOTHING;
  if (name === from.rules.defaultExport && (value.kind === "module" || value.kind === "qualified")) {
    const unit = value.kind === "module" ? world.unit(value.path) : undefined;
    return unit ? union([value], world.evaluate(unit, unit.facts.value)) : [value];
  }
  // A macro may have declared it in the repository's own namespace.
  if (
    value.kind === "qualified" &&
    from.rules.inclusion &&
    world.providers(providerKey.namespace(from.rules.family, value.name)).length
  )
    return NOTHING;
  if (value.kind === "qualified")
    return value.origin === "member" ? NOTHING : [{ ...value, name: qualify(value.name, withoutArity(name)) }];
  if (value.kind !== "instance" && value.kind !== "declared") return NOTHING;
  // A library's module keeps its functions when the repository reopens it.
  const { part } = value.entity.definition;
  const kept = part && value.kind === "declared" ? world.inLibrary(from.rules, qualify(part, name)) : [];
  if (kept.length) return kept.map(declared);
  const { classes, isComplete } = lineageOf(world, value.entity);
  const bases = classes.filter(
    ({ entity }) =>
      entity.unit.isLibrary &&
      entity.definition.name !== from.rules.rootClass &&
      (entity === value.entity || !from.rules.listedInFull?.includes(entity.definition.name)),
  );
  // A mixin that the notation describes has no members besides those.
  const base = bases.find(({ isMixin }) => !isMixin) ?? bases.find(({ entity }) => !entity.definition.members);
  const baseName = base?.entity.definition.name;
  if (!base || !isComplete || !baseName || baseName === NULL_TYPE || base.entity.isFunction) return NOTHING;
  if (from.rules.traits && base.entity !== value.entity) return NOTHING;
  const isDirect = value.kind === "declared" && base.entity === value.entity;
  return libraryValue(world, from, qualify(baseName, name), isDirect ? "library" : "member");
}

/** `{ ...namespace }` has the exports of that module. */
function fromSpreadModules(world: World, value: Value, lookup: Lookup): Values | undefined {
  if (value.kind !== "instance" || value.entity.definition.kind !== "object") return undefined;
  const { unit, definition } = value.entity;
  const modules = (definition.bases ?? [])
    .flatMap((ref) => world.evaluate(unit, ref))
    .filter((it) => it.kind === "module");
  return modules.map((module) => moduleMember(world, module, lookup)).find(Boolean);
}

export function memberOf(world: World, value: Value, lookup: Lookup): Values {
  const found = findMember(world, value, lookup) ?? fromSpreadModules(world, value, lookup);
  if (found) return found;
  const decorated = isFunction(value) ? world.evaluate(value.entity.unit, value.entity.definition.decorated) : NOTHING;
  if (decorated.length) return gather(decorated, (result) => findMember(world, result, lookup));
  const isOrdinary = value.kind === "instance" && !lookup.name.startsWith("@");
  return (
    (isOrdinary && findMember(world, value, { ...lookup, name: ANY_MEMBER })) || libraryMember(world, value, lookup)
  );
}

/** One of the `@` members, which say what a use of the value yields. */
export function protocol(world: World, value: Value, name: string, from: Unit): Values {
  const isCalled = name === NEW || name === CALL;
  const space = isCalled && from.rules.spaces === "types-and-methods" ? "call" : "value";
  return findMember(world, value, { name, space, from }) ?? NOTHING;
}
