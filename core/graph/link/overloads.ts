// Chooses among functions of one name by the number and types of the arguments.
import { CALL, CONVERTS, NULL_TYPE, type Ref, UNKNOWN } from "../../languages/facts.ts";
import { type Call, pairArgumentsWith } from "./arguments.ts";
import { differInArity, lacksArity } from "./arity.ts";
import { argumentsAs, classOfMethod, inherits, lineageOf } from "./hierarchy.ts";
import { boundOf, protocol } from "./members.ts";
import type { Declared, Entity, Instance, Unit, Value, Values } from "./unit.ts";
import { substituteOutermost } from "./values.ts";
import type { World } from "./world.ts";

/** How well an argument suits a parameter, from worst to best. */
const NO = 0;
const MAYBE = 1;
const CONVERTED = 2;
const YES = 3;

export type Standing = "proven" | "possible" | "no";

export const isUndeclared = ({ unit, definition }: Entity): boolean =>
  unit.isLibrary && definition.members === undefined;

const isPrimitive = ({ unit, definition }: Entity): boolean =>
  unit.isLibrary && (unit.rules.overloads?.primitives.includes(definition.name) ?? false);

const isFinal = ({ unit, definition }: Entity): boolean =>
  unit.rules.overloads?.final.includes(definition.name) ?? false;

/** `int[]` is no `char[]`. Other type arguments do not decide between overloads. */
function holdOtherPrimitives({ args: [a] }: Instance, { args: [b] }: Instance): boolean {
  const [ours, theirs] = [a?.[0], b?.[0]];
  if (ours?.kind !== "instance" || theirs?.kind !== "instance") return false;
  return ours.entity !== theirs.entity && (isPrimitive(ours.entity) || isPrimitive(theirs.entity));
}

const converts = ({ unit, definition }: Entity): boolean => unit.bindings(definition.members, CONVERTS) !== undefined;

/** A class can be written as a literal of another type when it inherits from that type's `literals` entry. */
function takesLiteral(world: World, given: Entity, wanted: Entity): boolean {
  const { rules, isLibrary } = given.unit;
  const name = isLibrary ? rules.overloads?.literals?.[given.definition.name] : undefined;
  return name !== undefined && inherits(world, wanted, world.libraryClass(rules, name));
}

function classFit(world: World, given: Entity, wanted: Entity): number {
  const { overloads, rootClass } = wanted.unit.rules;
  const conversions = given.unit.isLibrary ? overloads?.conversions[given.definition.name] : undefined;
  if (given.definition.name === NULL_TYPE) return isPrimitive(wanted) ? NO : YES;
  const isRoot = wanted.definition.name === rootClass;
  if (inherits(world, given, wanted)) return isRoot && isPrimitive(given) ? CONVERTED : YES;
  if (conversions?.some((name) => inherits(world, world.libraryClass(given.unit.rules, name), wanted)))
    return CONVERTED;
  if (takesLiteral(world, given, wanted)) return CONVERTED;
  const { classes, isComplete } = lineageOf(world, given);
  if (!isComplete || converts(given) || converts(wanted)) return MAYBE;
  if (!wanted.unit.isLibrary) return wanted.definition.role === "interface" && !overloads ? MAYBE : NO;
  if (isFinal(wanted) || isFinal(given)) return isUndeclared(wanted) && !isPrimitive(given) ? MAYBE : NO;
  const fromLibrary = classes.filter(({ entity }) => entity.unit.isLibrary && entity.definition.name !== rootClass);
  return fromLibrary.some(({ entity }) => isUndeclared(entity) || isUndeclared(wanted)) ? MAYBE : NO;
}

/** A lambda without a result suits only a signature without one. One with a result prefers a signature that has one. */
function resultFit(world: World, { entity: { unit, definition } }: Declared, signature: Declared): number {
  const nothing = unit.rules.overloads?.nothing;
  if (nothing === undefined) return YES;
  const isNothing = ([value]: Values): boolean =>
    value?.kind === "instance" && value.entity.definition.name === nothing;
  const [kind] = unit.expression(definition.returns ?? UNKNOWN);
  // A result that may depend on the parameters must wait for the overload to be chosen.
  const isKnowable = kind === "type" || kind === "literal" || !definition.parameters?.length;
  const given = isKnowable ? world.evaluate(unit, definition.returns) : [];
  const wanted = substituteOutermost(
    world.evaluate(signature.entity.unit, signature.entity.definition.returns),
    signature.closure,
  );
  if (!given.length) return isNothing(wanted) && kind !== "call" && kind !== "await" ? CONVERTED : YES;
  if (isNothing(given)) return isNothing(wanted) ? YES : NO;
  if (isNothing(wanted)) return CONVERTED;
  return fit(world, given, wanted) === NO ? NO : YES;
}

function lambdaFit(world: World, given: Declared, wanted: Instance): number {
  const { unit, definition } = given.entity;
  const [signature] = protocol(world, wanted, CALL, unit);
  if (signature?.kind !== "declared") {
    if (wanted.entity.definition.name === unit.rules.rootClass) return CONVERTED;
    return isUndeclared(wanted.entity) ? MAYBE : NO;
  }
  // An object that can be called is not thereby something that a lambda can be.
  const { unit: holder, definition: type } = wanted.entity;
  if (!holder.isLibrary && type.kind === "class" && type.role !== "interface" && signature.entity.definition.name)
    return NO;
  if (definition.name) return YES;
  const { parameters = [] } = definition;
  const count = signature.entity.definition.parameters?.length ?? 0;
  const takesCount = count <= parameters.length && parameters.slice(count).every(({ optional }) => optional);
  return takesCount ? resultFit(world, given, signature) : NO;
}

function valueFit(world: World, given: Value, wanted: Value): number {
  if (wanted.kind === "variable") {
    const bound = boundOf(world, wanted);
    return bound.length
      ? fit(world, [given], bound)
      : given.kind === "instance" && isPrimitive(given.entity)
        ? CONVERTED
        : YES;
  }
  if (given.kind === "variable") {
    const bound = boundOf(world, given);
    if (bound.length || given.expression[0] === "parameter" || wanted.kind !== "instance")
      return fit(world, bound, [wanted]);
    return wanted.entity.definition.name === given.unit.rules.rootClass ? YES : MAYBE;
  }
  if (wanted.kind === "declared" && wanted.entity.unit.rules.overloads?.byArity && differInArity(given, wanted))
    return NO;
  if (wanted.kind === "declared")
    return given.kind === "declared" ? YES : given.kind === "instance" && given.literal !== undefined ? NO : MAYBE;
  if (wanted.kind !== "instance") return MAYBE;
  if (given.kind === "declared") return given.entity.isFunction ? lambdaFit(world, given, wanted) : MAYBE;
  if (
    given.kind !== "instance" ||
    wanted.entity.definition.kind === "object" ||
    given.entity.definition.kind === "object"
  )
    return MAYBE;
  const isLiteralType = wanted.literal !== undefined && !wanted.entity.unit.rules.overloads;
  if (isLiteralType && wanted.literal !== given.literal) return NO;
  if (given.entity === wanted.entity && isFinal(wanted.entity) && holdOtherPrimitives(given, wanted)) return NO;
  return classFit(world, given.entity, wanted.entity);
}

/** Every possible argument must suit some member of the parameter's type. */
function fit(world: World, given: Values, wanted: Values): number {
  if (!given.length || !wanted.length) return MAYBE;
  return Math.min(...given.map((value) => Math.max(...wanted.map((type) => valueFit(world, value, type)))));
}

/** `List<A>` is no `List<B>`, unless one of the two classes inherits from the other. */
function differInArguments(world: World, [given, other]: Values, [wanted]: Values): boolean {
  if (given?.kind !== "instance" || wanted?.kind !== "instance" || other) return false;
  const differ = (ours: Values, theirs: Values = []): boolean =>
    [...ours, ...theirs].every(({ kind }) => kind === "instance") &&
    fit(world, ours, theirs) === NO &&
    fit(world, theirs, ours) === NO;
  return argumentsAs(world, given, wanted.entity)?.some((arg, position) => differ(arg, wanted.args[position])) ?? false;
}

function argumentFit(world: World, given: Values, wanted: Values, from: Unit): number {
  const { byTypeArguments, byArity } = from.rules.overloads ?? {};
  if (byTypeArguments && differInArguments(world, given, wanted)) return NO;
  return byArity && lacksArity(world, given, wanted) ? NO : fit(world, given, wanted);
}

const receiverType = (world: World, { entity: { unit, definition } }: Declared): Values =>
  world.evaluate(unit, definition.parameters?.[0]?.type);

/** Whether an extension function takes the receiver that it was selected on. No number is widened for it. */
export function receiverFit(world: World, extension: Declared, from: Unit): Standing {
  const { receiver = [] } = extension;
  const wanted = receiverType(world, extension);
  const [[ours], [theirs]] = [receiver, wanted];
  if (ours?.kind === "instance" && theirs?.kind === "instance" && ours.entity !== theirs.entity) {
    if (ours.entity.unit.isLibrary && !ours.entity.definition.name)
      return theirs.entity.unit.isLibrary ? "possible" : "no";
    const isOpaque = ours.entity.definition.kind === "object" && theirs.entity.definition.name !== from.rules.rootClass;
    const isConverted = converts(ours.entity) || converts(theirs.entity);
    const isWidened = isPrimitive(ours.entity) && isPrimitive(theirs.entity) && !extension.entity.unit.isLibrary;
    if (isWidened || isOpaque || (isConverted && !inherits(world, ours.entity, theirs.entity))) return "no";
  }
  const suits = argumentFit(world, receiver, wanted, from);
  return suits > MAYBE ? "proven" : suits === MAYBE ? "possible" : "no";
}

interface Candidate {
  callee: Declared;
  /** The declared type that each argument meets. */
  types: Values[];
  fits: number[];
  usesRest: boolean;
  /** It is compiled only for a platform that the caller is not. */
  isForeign: boolean;
}

function assess(world: World, callee: Declared, call: Call): Candidate {
  const { pairs } = pairArgumentsWith(callee, call);
  const { unit, definition } = callee.entity;
  const types = pairs.map(({ parameter }) => substituteOutermost(world.evaluate(unit, parameter.type), callee.closure));
  const fits = pairs.map(({ arg, parameter }, position) => {
    const suits = argumentFit(world, world.evaluate(call.unit, arg), types[position] ?? [], call.unit);
    // The argument may be the whole array that a rest parameter collects.
    return parameter.rest && pairs.length + (callee.receiver ? 1 : 0) === definition.parameters?.length
      ? Math.max(suits, MAYBE)
      : suits;
  });
  if (callee.receiver) {
    types.push(receiverType(world, callee));
    fits.push(receiverFit(world, callee, call.unit) === "proven" ? YES : MAYBE);
  }
  const isForeign = unit.facts.build !== undefined && unit.facts.build !== call.unit.facts.build;
  return { callee, types, fits, isForeign, usesRest: definition.parameters?.some(({ rest }) => rest) ?? false };
}

/** Whether the call gives the function the right number of arguments and type arguments. */
function isCounted(callee: Declared, call: Call): boolean {
  const { unit, definition } = callee.entity;
  const given = call.expression[3]?.types?.length;
  const isOpen =
    unit.isLibrary ||
    !call.unit.rules.overloads?.byTypeArguments ||
    definition.role === "constructor" ||
    !definition.name;
  const hasTypes = isOpen || (given ? given === definition.typeParameters?.length : !definition.needsTypes);
  return hasTypes && pairArgumentsWith(callee, call).fits;
}

/** A trailing lambda tells a library's functions apart by its number of parameters. */
function fillsLambdas(callee: Declared, call: Call): boolean {
  const countOf = (unit: Unit, ref: Ref): number | undefined => {
    const expression = unit.expression(ref);
    const parameters = expression[0] === "definition" ? unit.facts.definitions[expression[1]]?.parameters : undefined;
    return parameters?.filter(({ isReceiver }) => !isReceiver).length;
  };
  const last = call.unit.rules.trailingLambdas ? pairArgumentsWith(callee, call).pairs.at(-1) : undefined;
  return (
    !last ||
    (countOf(call.unit, last.arg) ?? Number.POSITIVE_INFINITY) >=
      (countOf(callee.entity.unit, last.parameter.type) ?? 0)
  );
}

/** Whether nothing that is known of the call rules the function out. */
export function accepts(world: World, callee: Declared, call: Call): boolean {
  const { unit, definition } = callee.entity;
  const isHidden =
    definition.visibility === "private" && unit !== call.unit && !unit.entity(definition.parent)?.definition.part;
  return (
    !isHidden &&
    isCounted(callee, call) &&
    (unit.isLibrary ? fillsLambdas(callee, call) : !assess(world, callee, call).fits.includes(NO))
  );
}

/** Whether every argument is known to suit its parameter. */
export const isProven = (world: World, callee: Declared, call: Call): boolean =>
  assess(world, callee, call).fits.every((suits) => suits > MAYBE);

/** A type parameter may still turn out to fit. */
export function typeFit(world: World, given: Values, wanted: Values): Standing {
  const suits = fit(world, given, wanted);
  if (suits > MAYBE) return "proven";
  return suits === MAYBE || given.some(({ kind }) => kind === "variable") ? "possible" : "no";
}

/** Between functions that take the arguments alike: one that is not generic, needs fewer defaults, is built with the caller, has a body. */
function effort({ callee: { entity }, isForeign }: Candidate): number {
  const { typeParameters, parameters = [], role } = entity.definition;
  return (typeParameters ? 1000 : 0) + parameters.length + (isForeign ? 0.75 : role === "prototype" ? 0.5 : 0);
}

/** Whatever `a` accepts, `b` accepts too. */
function isAsSpecific(world: World, a: Candidate, b: Candidate): boolean {
  return a.types.every((type, position) => {
    const other = b.types[position] ?? [];
    return type.length && other.length ? fit(world, type, other) === YES : type.length >= other.length;
  });
}

/** The candidates that the compiler's phases leave: as given, then converted, then through a rest parameter. */
function bestPhase(candidates: Candidate[]): Candidate[] {
  const phase = ({ usesRest, fits }: Candidate): number => (usesRest ? 2 : fits.includes(CONVERTED) ? 1 : 0);
  const best = Math.min(...candidates.map(phase));
  return candidates.filter((candidate) => phase(candidate) === best);
}

/** With labels, one class may declare two that differ only in their result, or in the build that they are for. */
const areRivals = (world: World, { callee: a }: Candidate, { callee: b }: Candidate): boolean =>
  a.entity.unit.rules.labels === true && classOfMethod(world, a.entity) === classOfMethod(world, b.entity);

function mostSpecific(world: World, candidates: Candidate[]): Candidate[] {
  const beats = (a: Candidate, b: Candidate): boolean => {
    const isSame = isAsSpecific(world, b, a);
    if (!isAsSpecific(world, a, b)) return false;
    // Of two with the same parameters, the earlier overrides the later.
    if (isSame && areRivals(world, a, b)) return effort(a) < effort(b);
    if (isSame) return (effort(a) - effort(b) || candidates.indexOf(a) - candidates.indexOf(b)) < 0;
    return a.fits.every((suits, position) => suits !== MAYBE || isSameAt(world, a, b, position));
  };
  return candidates.filter((b) => !candidates.some((a) => a !== b && (beats(a, b) || isExactOver(a, b))));
}

function isSameAt(world: World, a: Candidate, b: Candidate, position: number): boolean {
  const [ours, theirs] = [a.types[position] ?? [], b.types[position] ?? []];
  return ours.length + theirs.length === 0 || fit(world, theirs, ours) === YES;
}

/** A proven match on a real type is not given up for one that merely cannot be ruled out. */
function isExactOver(a: Candidate, b: Candidate): boolean {
  const isReal = (type: Values | undefined): boolean =>
    type?.some((it) => it.kind === "instance" && it.entity.definition.name !== it.entity.unit.rules.rootClass) ?? false;
  const isProven = (position: number): boolean => a.fits[position] === YES && isReal(a.types[position]);
  const doubts = b.fits.flatMap((suits, position) => (suits === MAYBE && a.fits[position] !== MAYBE ? [position] : []));
  return (
    doubts.length > 0 && doubts.every(isProven) && a.fits.every((suits, position) => suits >= (b.fits[position] ?? NO))
  );
}

/** An argument of unknown value must not pick the signature that is meant for one literal. */
function isSafe({ types, fits }: Candidate): boolean {
  const isLiteral = (it: Value): boolean => it.kind === "instance" && it.literal !== undefined;
  return types.every((type, position) => fits[position] !== MAYBE || !type.length || !type.every(isLiteral));
}

/**
 * The functions that the call may bind to: one, unless the argument types are too unknown to choose.
 * Without typed overloads the first signature that fits is taken, as TypeScript and Python do.
 */
export function chooseOverload(world: World, functions: Declared[], call: Call): Declared[] {
  const isTyped = call.unit.rules.overloads !== undefined;
  if (functions.length === 1 && !isTyped) return functions;
  const counted = functions.filter((callee) => isCounted(callee, call));
  const own = counted.filter(({ entity }) => !entity.unit.isLibrary);
  if (own.length === 1 && !(isTyped && inheritsLibrary(world, own[0]))) return own;
  const suitable: Candidate[] = [];
  for (const callee of own) {
    const candidate = assess(world, callee, call);
    if (candidate.fits.includes(NO)) continue;
    if (!isTyped && isSafe(candidate)) return [callee];
    suitable.push(candidate);
  }
  if (!suitable.length) return counted.filter(({ entity }) => entity.unit.isLibrary).slice(0, 1);
  return (isTyped ? mostSpecific(world, bestPhase(suitable)) : suitable.slice(0, 1)).map(({ callee }) => callee);
}

/** A library base may have an overload that the notation does not list. */
function inheritsLibrary(world: World, callee: Declared | undefined): boolean {
  const receiver = callee?.closure?.get("self")?.[0];
  if (receiver?.kind !== "instance" || callee?.entity.definition.role === "constructor") return false;
  const { rootClass } = receiver.entity.unit.rules;
  return lineageOf(world, receiver.entity).classes.some(
    ({ entity }) => entity.unit.isLibrary && entity.definition.name !== rootClass,
  );
}

/** Whether one method takes the same arguments as another, as an override must. */
export function sameParameters(world: World, method: Declared, base: Declared): boolean {
  const typesOf = ({ entity, closure }: Declared): Values[] =>
    (entity.definition.parameters ?? []).map(({ type }) =>
      substituteOutermost(world.evaluate(entity.unit, type), closure),
    );
  const [ours, theirs] = [typesOf(method), typesOf(base)];
  const agree = (a: Value | undefined, b: Value | undefined): boolean =>
    a?.kind !== "instance" || b?.kind !== "instance" || a.entity === b.entity;
  const labelsOf = ({ entity: { unit, definition } }: Declared): string | undefined =>
    unit.rules.labels ? definition.parameters?.map(({ name }) => name).join() : undefined;
  return (
    ours.length === theirs.length &&
    labelsOf(method) === labelsOf(base) &&
    ours.every((type, position) => agree(type[0], theirs[position]?.[0]))
  );
}
