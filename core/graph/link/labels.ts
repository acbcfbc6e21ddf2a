// Chooses among functions in a language with argument labels, extensions of protocols, and `async` overloads.
import type { Ref } from "../../languages/facts.ts";
import { type Call, pairArgumentsWith } from "./arguments.ts";
import { classOfMethod } from "./hierarchy.ts";
import { inOpened } from "./members.ts";
import { chooseOverload, isProven, type Standing, sameParameters, typeFit } from "./overloads.ts";
import { closeness } from "./reach.ts";
import type { Declared, Entity, Value, Values } from "./unit.ts";
import { classOf, gather, isFunction, substitute } from "./values.ts";
import type { World } from "./world.ts";

const holderOf = ({ unit, definition }: Entity): Entity | undefined => unit.entity(definition.parent);

export const isInExtension = (method: Entity): boolean => holderOf(method)?.definition.kind === "extension";

/** How the receiver stands to each constraint of the extension that declares the method. */
function standings(world: World, { entity, closure }: Declared): Standing[] {
  const [receiver] = closure?.get("self") ?? [];
  // In `.name` where a protocol is expected, the clause itself says which type is meant.
  if (receiver?.kind === "declared" && receiver.entity.definition.role === "interface") return [];
  const typeOf = (ref: Ref): Values => substitute(world.evaluate(entity.unit, ref), closure);
  const { constraints = [] } = holderOf(entity)?.definition ?? {};
  return constraints.map(([subject, bound]) => typeFit(world, typeOf(subject), typeOf(bound)));
}

/** Constraints that the receiver may meet count only while it is not proven to meet another extension's. */
function applicable(world: World, functions: Declared[]): Declared[] {
  const rated = functions.map((callee) => ({ callee, met: standings(world, callee) }));
  const hasProven = rated.some(({ met }) => met.length > 0 && met.every((it) => it === "proven"));
  return rated
    .filter(({ met }) => met.every((it) => (hasProven ? it === "proven" : it !== "no")))
    .map(({ callee }) => callee);
}

/** Orders functions of one type that take the same arguments. The first difference decides, and higher is better. */
function merits(world: World, { entity, closure }: Declared, { unit, expression }: Call): number[] {
  const holder = holderOf(entity)?.definition;
  const [receiver] = closure?.get("self") ?? [];
  const isConcrete = receiver && "entity" in receiver && receiver.entity.definition.role !== "interface";
  // A call on a protocol binds to its requirement, and one on a conforming type to the default.
  const asRequirement = holder?.role === "interface" ? (isConcrete ? -1 : 1) : 0;
  return [
    Number(entity.definition.async === expression[3]?.isAwaited),
    asRequirement,
    holder?.constraints?.length ?? 0,
    closeness(world, unit, entity.unit),
  ];
}

const areEquallyGeneric = (a: Declared, b: Declared): boolean =>
  a.entity.definition.typeParameters?.length === b.entity.definition.typeParameters?.length;

function withoutLesserTwins(world: World, functions: Declared[], call: Call): Declared[] {
  if (functions.length < 2) return functions;
  const rated = functions.map((callee) => ({
    callee,
    owner: classOfMethod(world, callee.entity),
    merit: merits(world, callee, call),
  }));
  type Rated = (typeof rated)[number];
  const beats = (a: Rated, b: Rated): boolean => {
    const at = a.merit.findIndex((merit, index) => merit !== b.merit[index]);
    const isBetter = (a.merit[at] ?? 0) > (b.merit[at] ?? 0) && (at === 0 || a.owner === b.owner);
    return isBetter && sameParameters(world, a.callee, b.callee) && areEquallyGeneric(a.callee, b.callee);
  };
  return rated.filter((b) => !rated.some((a) => beats(a, b))).map(({ callee }) => callee);
}

/** The functions that pass a test, unless none does. */
function preferring(functions: Declared[], test: (callee: Declared) => boolean): Declared[] {
  const passed = functions.length > 1 ? functions.filter(test) : [];
  return passed.length ? passed : functions;
}

/** Whether each argument written as `.name` finds that member in its parameter's type. */
function hasMembers(world: World, callee: Declared, call: Call): boolean {
  return pairArgumentsWith(callee, call).pairs.every(({ parameter, position }) => {
    const name = call.expression[3]?.members?.[position];
    if (!name) return true;
    const types = gather(substitute(world.evaluate(callee.entity.unit, parameter.type), callee.closure), classOf);
    return types.some((type) =>
      (["value", "call"] as const).some((space) => inOpened(world, type, { name, space, from: call.unit })),
    );
  });
}

function yieldsExpected(world: World, { entity, closure }: Declared, { unit, expression }: Call): boolean {
  if (!expression[3]?.yields) return true;
  const returned = substitute(world.evaluate(entity.unit, entity.definition.returns), closure);
  return typeFit(world, returned, world.evaluate(unit, expression[3].yields)) !== "no";
}

/** Whether each lambda meets a function type with as many parameters. */
function takesLambdas(world: World, callee: Declared, call: Call): boolean {
  return pairArgumentsWith(callee, call).pairs.every(({ parameter, arg }) => {
    const written = call.unit.expression(arg);
    const count = written[0] === "definition" ? call.unit.entity(written[1])?.definition.parameters?.length : undefined;
    const suits = (type: Value): boolean => isFunction(type) && type.entity.definition.parameters?.length === count;
    return count === undefined || world.evaluate(callee.entity.unit, parameter.type).some(suits);
  });
}

const PREFERENCES = [hasMembers, takesLambdas, yieldsExpected];

export function chooseByLabels(world: World, functions: Declared[], call: Call): Declared[] {
  const library = functions.filter(({ entity }) => entity.unit.isLibrary);
  const [, , args, options] = call.expression;
  const isUnlabelled = args.length > 0 && !options?.names?.some((name) => /\w/.test(name));
  const isPossible = (callee: Declared): boolean => {
    const { unit, definition } = callee.entity;
    if (unit.isLibrary || (definition.visibility === "private" && unit !== call.unit)) return false;
    if (!pairArgumentsWith(callee, call).fits) return false;
    // Only the types tell `String(x)` from what an extension adds to the library's own overloads.
    const isAdded = classOfMethod(world, callee.entity)?.unit.isLibrary;
    const hasRival = isAdded && isUnlabelled && (library.length > 0 || definition.role === "constructor");
    return !hasRival || isProven(world, callee, call);
  };
  const possible = withoutLesserTwins(world, applicable(world, functions.filter(isPossible)), call);
  // Labels that only one function has prove more than types that are known in part.
  if (possible.length === 1 && !library.length && !isUnlabelled) return possible;
  const own = PREFERENCES.reduce((left, test) => preferring(left, (it) => test(world, it, call)), possible);
  const chosen = chooseOverload(world, [...own, ...library], call);
  return preferring(chosen, ({ entity }) => !entity.definition.isLastResort);
}
