// How far an argument is from a parameter's type, in the ranks of C++'s implicit conversions.
import { CALL, CONVERTS_TO, NEW, NULL_TYPE } from "../../../languages/facts.ts";
import { lineageOf } from "../hierarchy.ts";
import { protocol } from "../members.ts";
import type { Entity, Instance, Unit, Value, Values } from "../unit.ts";
import { isFunction } from "../values.ts";
import type { World } from "../world.ts";
import { mayBeSame, parameterTypes } from "./signatures.ts";

/** Lower is better; undefined when it is not known. A base class lies between the first two, by its distance. */
export type Rank = number | undefined;

export const EXACT = 0;
export const PROMOTED = 1;
const CONVERTED = 2;
const USER_DEFINED = 3;
export const ELLIPSIS = 4;
export const IMPOSSIBLE = 5;
const BASE_STEP = 0.001;

const libraryName = ({ unit, definition }: Entity): string => (unit.isLibrary ? definition.name : "");
const isOpaque = ({ unit, definition }: Entity): boolean => unit.isLibrary && definition.members === undefined;

/** Only the declaration in the class says whether a constructor is `explicit`. */
const isConverting = ({ unit, definition }: Entity, type: Entity): boolean =>
  unit.entity(definition.parent) === type &&
  !definition.explicit &&
  (definition.parameters?.slice(1).every(({ optional }) => optional) ?? false);

function best(ranks: Rank[]): Rank {
  const known = Math.min(IMPOSSIBLE, ...ranks.filter((rank) => rank !== undefined));
  return known === IMPOSSIBLE && ranks.includes(undefined) ? undefined : known;
}

export class Conversions {
  constructor(
    private readonly world: World,
    private readonly from: Unit,
  ) {}

  /** An argument that may have several types has a rank only if they agree. */
  rank(given: Values, wanted: Values, mayConstruct = true): Rank {
    if (!given.length || !wanted.length) return wanted[0]?.kind === "variable" ? EXACT : undefined;
    const [first, ...others] = this.commonType(given).map((value) =>
      best(wanted.map((type) => this.convert(value, type, mayConstruct))),
    );
    return others.every((rank) => rank === first) ? first : undefined;
  }

  /** The operands of `a + b` or `a ? b : c` meet in the class, else the pointer, else the widest number. */
  private commonType(types: Values): Values {
    const { primitives = [], ranked } = this.from.rules.overloads ?? {};
    const order = [...primitives, ranked?.pointer];
    const width = (type: Value): number => (type.kind === "instance" ? order.indexOf(libraryName(type.entity)) : -1);
    const others = types.filter((type) => width(type) < 0);
    return others.length ? others : types.filter((type) => width(type) === Math.max(...types.map(width)));
  }

  private convert(given: Value, wanted: Value, mayConstruct: boolean): Rank {
    if (wanted.kind === "variable") return EXACT;
    if (wanted.kind !== "instance") return undefined;
    if (isFunction(given)) return this.isNumber(wanted) ? IMPOSSIBLE : undefined;
    if (given.kind !== "instance") return undefined;
    const standard = this.standard(given, wanted);
    return standard === IMPOSSIBLE && mayConstruct ? this.userDefined(given, wanted) : standard;
  }

  private isNumber({ entity }: Instance): boolean {
    return this.from.rules.overloads?.primitives.includes(libraryName(entity)) ?? false;
  }

  private standard(given: Instance, wanted: Instance): Rank {
    const { pointer, promotions, truth, anything } = this.from.rules.overloads?.ranked ?? {};
    const [ours, theirs] = [libraryName(given.entity), libraryName(wanted.entity)];
    if (ours === pointer && theirs === pointer) {
      const [target] = wanted.args[0] ?? [];
      const isToAny = target?.kind === "instance" && libraryName(target.entity) === anything;
      return isToAny && !mayBeSame([given], [wanted]) ? CONVERTED : this.pointees(given, wanted);
    }
    if (given.entity === wanted.entity) return this.pointees(given, wanted);
    if (this.isNumber(given) && this.isNumber(wanted)) return promotions?.[ours] === theirs ? PROMOTED : CONVERTED;
    const isNull = ours === NULL_TYPE || given.literal === "0";
    if (isNull && (theirs === pointer || protocol(this.world, wanted, CALL, this.from).length)) return CONVERTED;
    if (ours === pointer && theirs === truth) return CONVERTED + BASE_STEP;
    const number =
      this.isNumber(wanted) && given.entity.definition.role === "enum" ? this.operators(given, wanted) : IMPOSSIBLE;
    if (number === IMPOSSIBLE) return this.toBase(given.entity, wanted.entity);
    return number === EXACT ? PROMOTED : CONVERTED;
  }

  private toBase(given: Entity, wanted: Entity): Rank {
    const { classes, isComplete } = lineageOf(this.world, given);
    const distance = classes.findIndex(({ entity }) => entity === wanted);
    if (distance >= 0) return distance * BASE_STEP;
    const mayBeAlias = isOpaque(wanted) && given.unit.isLibrary;
    const mayDerive =
      wanted.unit.isLibrary &&
      (isOpaque(given) || (isOpaque(wanted) && classes.some(({ entity }) => isOpaque(entity))));
    return !isComplete || mayBeAlias || mayDerive ? undefined : IMPOSSIBLE;
  }

  /** Pointers, smart or not, convert as their first arguments do, but only to a base. */
  private pointees({ args: [ours = []] }: Instance, { args: [theirs = []], entity }: Instance): Rank {
    const [[given], [wanted]] = [ours, theirs];
    if (!entity.definition.typeParameters?.length || wanted?.kind === "variable") return EXACT;
    if (given?.kind !== "instance" || wanted?.kind !== "instance") return undefined;
    if (given.entity !== wanted.entity) return this.toBase(given.entity, wanted.entity);
    return mayBeSame(ours, theirs) ? EXACT : IMPOSSIBLE;
  }

  private operators(given: Instance, wanted: Instance): Rank {
    return best(protocol(this.world, given, CONVERTS_TO, this.from).map((type) => this.convert(type, wanted, false)));
  }

  private userDefined(given: Instance, wanted: Instance): Rank {
    const { world, from } = this;
    if (from.rules.overloads?.conversions[libraryName(given.entity)]?.includes(libraryName(wanted.entity)))
      return USER_DEFINED;
    const constructors = protocol(world, wanted, NEW, from)
      .filter(isFunction)
      .filter(({ entity }) => isConverting(entity, wanted.entity))
      .map((it) => this.rank([given], parameterTypes(world, it)[0] ?? [], false));
    const rank = best([...constructors, this.operators(given, wanted)]);
    return rank === undefined || rank === IMPOSSIBLE ? rank : USER_DEFINED;
  }
}
