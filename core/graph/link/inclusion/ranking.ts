// Overload resolution as C++ does it: the function whose every argument converts at least as well as any other's.
import { type Parameter, SPREAD } from "../../../languages/facts.ts";
import { type Call, pairArgumentsWith } from "../arguments.ts";
import type { Declared, Values } from "../unit.ts";
import type { World } from "../world.ts";
import { Conversions, ELLIPSIS, EXACT, IMPOSSIBLE, PROMOTED, type Rank } from "./conversions.ts";
import { inSameProgram, isPlain, isPrototype, mayBeSame, parameterTypes, sameSignature } from "./signatures.ts";

interface Match {
  parameter: Parameter;
  type: Values;
  given: Values;
  rank: Rank;
  isTemporary: boolean;
}

interface Candidate {
  callee: Declared;
  matches: Match[];
}

/** Two definitions in one file are one function only when written alike, as under `#if` and `#else`. */
function areRivals(a: Declared, b: Declared): boolean {
  const spelled = ({ entity }: Declared): string => entity.id?.replace(/~\d+$/, "") ?? "";
  return a.entity.unit === b.entity.unit && !isPrototype(a) && !isPrototype(b) && spelled(a) !== spelled(b);
}

function assess(world: World, callee: Declared, call: Call): Candidate[] {
  const { pairs, fits } = pairArgumentsWith(callee, call);
  if (!fits) return [];
  const conversions = new Conversions(world, call.unit);
  const types = parameterTypes(world, callee);
  const matches = pairs.map(({ parameter, arg }): Match => {
    const type = types[callee.entity.definition.parameters?.indexOf(parameter) ?? -1] ?? [];
    const given = world.evaluate(call.unit, arg);
    const isEllipsis = parameter.rest && callee.entity.unit.expression(parameter.type)[0] === "parameter";
    const kind = call.unit.expression(arg)[0];
    const rank = isEllipsis ? ELLIPSIS : conversions.rank(given, type);
    return { parameter, type, given, rank, isTemporary: kind !== "name" && kind !== "member" };
  });
  return matches.some(({ rank }) => rank === IMPOSSIBLE) ? [] : [{ callee, matches }];
}

/** Negative when `a` takes the argument better, and undefined when that cannot be told. */
function compare(a: Match, b: Match): number | undefined {
  if (a.rank !== undefined && b.rank !== undefined) return a.rank - b.rank;
  if (a.type.length && b.type.length ? mayBeSame(a.type, b.type) : a.type.length === b.type.length) return 0;
  const isProven = ({ rank, given, type }: Match): boolean =>
    rank === EXACT && given.length > 0 && type[0]?.kind === "instance";
  return isProven(a) ? -1 : isProven(b) ? 1 : undefined;
}

/** What decides between equal conversions, the weightiest first. Lower is better. */
function tieBreakers({ callee: { entity }, matches }: Candidate, call: Call): number[] {
  const { readonly, typeParameters } = entity.definition;
  const count = (test: (match: Match) => boolean): number => matches.filter(test).length;
  return [
    Number(Boolean(readonly) !== Boolean(call.expression[3]?.readonly)),
    Number(typeParameters !== undefined),
    count(({ type }) => type[0]?.kind === "variable"),
    count(({ parameter, isTemporary }) => (parameter.access === "move") !== isTemporary),
    count(({ parameter }) => parameter.rest === true),
  ];
}

function beats(a: Candidate, b: Candidate, call: Call): boolean {
  const orders = a.matches.map((match, position) => compare(match, b.matches[position] ?? match));
  if (orders.some((order) => order === undefined || order > 0)) return false;
  if (orders.some(Boolean)) return true;
  const theirs = tieBreakers(b, call);
  return (
    (tieBreakers(a, call)
      .map((weight, index) => weight - (theirs[index] ?? 0))
      .find(Boolean) ?? 0) < 0
  );
}

/** A free operator is considered for every expression, so it needs an operand that is known to be of its class. */
const takesOwnClass = ({ matches }: Candidate): boolean =>
  matches.some(
    ({ rank = IMPOSSIBLE, type: [type] }) =>
      rank < PROMOTED && type?.kind === "instance" && !type.entity.unit.isLibrary,
  );

/** `family` holds the prototypes and definitions of one function. */
function definitionsOf(world: World, family: Declared[], call: Call): Declared[] {
  const prototypes = family.filter(isPrototype);
  const definitions = family.filter((member) => !isPrototype(member));
  return definitions.length ? inSameProgram(world, definitions, prototypes, call.unit) : prototypes.slice(0, 1);
}

export function chooseByRank(world: World, functions: Declared[], call: Call): Declared[] {
  const own = functions.filter(({ entity }) => !entity.unit.isLibrary);
  const library = functions.filter(({ entity }) => entity.unit.isLibrary).slice(0, 1);
  if (!own.length) return library;
  if (isPlain(call.unit) || own.every(({ entity }) => entity.definition.role === "macro"))
    return definitionsOf(world, own, call);
  // Explicit template arguments leave only templates, unless they are a class's.
  const templates = call.expression[3]?.types ? own.filter(({ entity }) => entity.definition.typeParameters) : [];
  const isOperator = call.expression[3]?.byArguments === "operator";
  const viable = (templates.length ? templates : own)
    .flatMap((callee) => assess(world, callee, call))
    .filter((it) => !isOperator || takesOwnClass(it));
  // How many arguments a pack stands for is not known, so nothing rules an overload out.
  const hasPack = call.expression[3]?.names?.includes(SPREAD);
  const unbeaten = viable.filter((b) => hasPack || !viable.some((a) => a !== b && beats(a, b, call)));
  // The winner may be a prototype, which alone has the default arguments.
  const familyOf = (one: Declared): Declared[] =>
    own.filter((it) => it === one || (!areRivals(one, it) && sameSignature(world, one, it)));
  if (unbeaten.length)
    return [...new Set(unbeaten.flatMap(({ callee }) => definitionsOf(world, familyOf(callee), call)))];
  // Macros can hide arguments and change types. A free function has no rivals that the compiler adds, as constructors have.
  const [first] = own;
  const isAlone =
    !library.length &&
    !isOperator &&
    first?.entity.definition.kind === "function" &&
    familyOf(first).length === own.length;
  return isAlone ? definitionsOf(world, own, call) : library;
}
