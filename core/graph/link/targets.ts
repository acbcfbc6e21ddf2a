// From what a callee may be, to the nodes that an edge can lead to.
import { NEW } from "../../languages/facts.ts";
import type { Call } from "./arguments.ts";
import { calleesOf, constructorsOf, functionsCalled } from "./calls.ts";
import { additionsTo, classOfMethod, inherits } from "./hierarchy.ts";
import { builtWith, libraryMember } from "./members.ts";
import { sameParameters } from "./overloads.ts";
import { standingOf } from "./traits.ts";
import type { Declared, Entity, Unit, Value, Values } from "./unit.ts";
import { isClass, isFunction } from "./values.ts";
import type { World } from "./world.ts";

export const EXTERNAL = "external:";

export interface Target {
  id: string;
  /** Absent for a library name that the notation does not list. */
  value?: Declared;
}

export interface Outcome {
  /** The declaration that a compiler would bind, when exactly one is proven. */
  bound?: Target;
  /** What else may run. */
  possible: Target[];
  /** They are what a function pointer is given. */
  isStored?: true;
  /** It only looks like a call: a conversion, or an enum's variant. */
  runsNothing?: true;
}

/** The node of a definition. An overload signature has that of the function it describes. */
export function nodeOf({ unit, definition, id }: Entity): string | undefined {
  if (unit.isLibrary) {
    const owner = unit.entity(definition.parent)?.definition.name;
    const name = /^@\w+$/.test(definition.name) ? "" : definition.name;
    return name ? EXTERNAL + (owner ? `${owner}.${name}` : name) : undefined;
  }
  if (id !== undefined || definition.role !== "overload") return id;
  const { parent, name } = definition;
  const shared = unit.facts.definitions.findIndex(
    (it) => it.name === name && it.parent === parent && it.id !== undefined && it.kind === definition.kind,
  );
  return unit.entity(shared)?.id;
}

export function targetOf(value: Value): Target[] {
  if (value.kind === "qualified") return value.name ? [{ id: EXTERNAL + value.name }] : [];
  const id = value.kind === "declared" ? nodeOf(value.entity) : undefined;
  return id === undefined || value.kind !== "declared" ? [] : [{ id, value }];
}

/** A construction binds to the class, from where a constructor runs; among overloads, to the class's own constructor. */
function construction(world: World, type: Declared, call: Call): Outcome {
  const constructors =
    type.entity.unit.isLibrary && !call.unit.rules.labels
      ? []
      : constructorsOf(world, type, call).filter(({ entity }) => !entity.unit.isLibrary);
  const holders = [type.entity, ...additionsTo(world, type.entity, NEW)];
  const isOwn = ({ entity }: Declared): boolean =>
    holders.some((holder) => holder === entity.unit.entity(entity.definition.parent));
  const [only] = constructors;
  if (only && call.unit.rules.overloads && constructors.length === 1 && isOwn(only))
    return { bound: targetOf(only)[0] ?? targetOf(type)[0], possible: [] };
  return { bound: targetOf(type)[0], possible: constructors.flatMap(targetOf) };
}

/** Drops a method that overrides another of the list, and a prototype whose definition is in it. */
function withoutRedundant(world: World, targets: Target[]): Target[] {
  const classes = targets.map(({ value }) =>
    value?.entity.definition.kind === "method" ? classOfMethod(world, value.entity) : undefined,
  );
  const isPrototype = ({ value }: Target): boolean => value?.entity.definition.role === "prototype";
  const hasBody = targets.some((target) => !isPrototype(target));
  return targets.filter((target, index) => {
    const own = classes[index];
    const overrides = (base: Entity | undefined, at: number): boolean =>
      own !== undefined &&
      base !== undefined &&
      base !== own &&
      !base.unit.isLibrary &&
      targets[at]?.value?.entity.definition.name === target.value?.entity.definition.name &&
      inherits(world, own, base);
    return (
      !(hasBody && isPrototype(target)) &&
      (target.value?.entity.unit.rules.overloads !== undefined || !classes.some(overrides))
    );
  });
}

/** Several definitions of one name in one scope, as under `if` and `else`: the last stands for them. */
function isRedefinition(targets: Target[]): boolean {
  const [first] = targets;
  const plain = (id: string): string => id.replace(/~\d+/g, "");
  return first !== undefined && targets.every(({ id }) => plain(id) === plain(first.id));
}

function decide(world: World, found: Target[], isDoubtful: boolean): Outcome {
  if (found.length < 2 && !isDoubtful) return { bound: found[0], possible: [] };
  const distinct = found.filter(({ id }, index) => found.findIndex((other) => other.id === id) === index);
  const own = withoutRedundant(
    world,
    distinct.filter(({ id }) => !id.startsWith(EXTERNAL)),
  );
  if (isDoubtful) return { possible: own };
  if (!own.length) return { bound: distinct[0], possible: [] };
  return own.length === 1 || isRedefinition(own)
    ? { bound: own.at(-1), possible: own.slice(0, -1) }
    : { possible: own };
}

/** No overload in the repository takes these arguments, so one that a library base declares must. */
function inheritedOverload(world: World, [callee]: Values, call: Call): Target[] {
  const receiver = callee && isFunction(callee) ? callee.closure?.get("self")?.[0] : undefined;
  if (!receiver || callee?.kind !== "declared") return [];
  return libraryMember(world, receiver, {
    name: callee.entity.definition.name,
    space: "call",
    from: call.unit,
  }).flatMap(targetOf);
}

/** Of a function's twins in files for different builds, the one that the caller is compiled with. */
function inSameBuild(world: World, targets: Target[], from: Unit): Outcome | undefined {
  if (targets.length < 2 || new Set(targets.map(({ value }) => value?.entity.definition.id)).size > 1) return undefined;
  const twins = targets.map((target) => ({ target, build: target.value && world.buildOf(target.value.entity.unit) }));
  const [only, other] = builtWith(world.buildOf(from), twins);
  return only && !other ? { bound: only.target, possible: targets.filter((it) => it !== only.target) } : undefined;
}

function isConversion(callee: Value, { unit: { rules } }: Call): boolean {
  if (callee.kind === "variable") return rules.castsByCall === true && callee.expression[0] === "typeParameter";
  if (callee.kind !== "declared") return false;
  const { kind, role } = callee.entity.definition;
  return kind === "alias" ? role === "constructor" || !!rules.castsByCall : kind === "class" && !!rules.castsByCall;
}

/** What each platform runs in place of a function that common code only declares. */
function actualsOf(world: World, expected: Declared | undefined, callees: Values): Target[] {
  if (expected?.entity.definition.role !== "prototype") return [];
  const isActual = (it: Declared): boolean =>
    it.entity !== expected.entity && it.entity.unit.facts.build !== undefined && sameParameters(world, it, expected);
  return callees.filter(isFunction).filter(isActual).flatMap(targetOf);
}

const UNBOUND: Outcome = { possible: [] };

function amongImplementations(world: World, callees: Declared[], call: Call): Outcome {
  const chosen = functionsCalled(world, callees, call);
  const standings = chosen.map((callee) => standingOf(world, callee, call));
  const left = chosen.filter((_, index) => standings[index] !== "excluded").flatMap(targetOf);
  const found = standings.every((it) => it === "excluded") ? inheritedOverload(world, callees, call) : left;
  return inSameBuild(world, found, call.unit) ?? decide(world, found, standings.includes("unproven"));
}

export function bindCall(world: World, call: Call): Outcome {
  const callees = calleesOf(world, call);
  const only = callees.length === 1 ? callees[0] : undefined;
  if (!callees.length) return UNBOUND;
  if (call.unit.rules.traits && callees.every(isFunction)) return amongImplementations(world, [...callees], call);
  if (only && (only.kind === "qualified" || (isFunction(only) && !call.unit.rules.overloads)))
    return { bound: targetOf(only)[0], possible: [] };
  if (callees.length && callees.every((it) => isConversion(it, call))) return { possible: [], runsNothing: true };
  const classes = callees.filter(isClass);
  const [onlyClass] = classes;
  if (onlyClass && classes.length === 1) return construction(world, onlyClass, call);
  const functions = functionsCalled(world, callees, call);
  const libraryNames = callees.filter(({ kind }) => kind === "qualified");
  const found = [...functions, ...classes, ...libraryNames].flatMap(targetOf);
  if (!found.length && !functions.length) return decide(world, inheritedOverload(world, callees, call), false);
  const actuals = functions.length === 1 ? actualsOf(world, functions[0], callees) : [];
  if (actuals.length) return { bound: found[0], possible: actuals };
  const twin = inSameBuild(world, found, call.unit);
  if (twin) return twin;
  const isDoubtful = callees.some((it) => it.kind === "variable" && it.expression[0] === "parameter");
  return decide(world, found, isDoubtful);
}

/** The functions of the repository that decorators have put in this one's place. */
export function wrappersOf(world: World, { entity }: Declared): Target[] {
  const decorated = world.evaluate(entity.unit, entity.definition.decorated).filter(isFunction);
  return decorated.filter((it) => it.entity !== entity && !it.entity.unit.isLibrary).flatMap(targetOf);
}
