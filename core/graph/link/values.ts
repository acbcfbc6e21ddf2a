// Unions and substitution. Every value is held to a size, so no chain of generic calls can grow one without end.
import type { Ref } from "../../languages/facts.ts";
import type { Declared, Entity, Instance, Substitution, Unit, Value, Values } from "./unit.ts";

export const NOTHING: Values = [];

/** Something that a library has yielded, of which not even a name is known. */
export const FROM_LIBRARY: Values = [{ kind: "qualified", name: "", origin: "member" }];

/** A wider union says too little to link by. */
const WIDEST_UNION = 32;
const MOST_OVERLOADS = 256;
const LARGEST_VALUE = 160;

export const declared = (entity: Entity): Declared => ({ kind: "declared", entity });

export const instanceOf = (entity: Entity, args: readonly Values[] = []): Instance =>
  limited({ kind: "instance", entity, args });

export const isFunction = (value: Value): value is Declared => value.kind === "declared" && value.entity.isFunction;

export const isClass = (value: Value): value is Declared =>
  value.kind === "declared" && value.entity.definition.kind === "class";

const isPlain = (value: Declared | Instance): boolean =>
  !value.closure && (value.kind === "declared" || (!value.args.length && !value.items));

/** Whether `test` holds for any of the values that this one is built from. */
function hasPart(value: Value, test: (part: Value) => boolean): boolean {
  if ((value.kind !== "declared" && value.kind !== "instance") || isPlain(value)) return false;
  if (value.closure) for (const values of value.closure.values()) if (values.some(test)) return true;
  if (value.kind === "declared") return false;
  if (value.items) for (const values of value.items.values()) if (values.some(test)) return true;
  return value.args.some((values) => values.some(test));
}

function isTooLarge(value: Value): boolean {
  let size = 0;
  const count = (part: Value): boolean => ++size > LARGEST_VALUE || hasPart(part, count);
  return count(value);
}

/** The value, or when it is too large its bare class or function. */
export function limited<Kept extends Declared | Instance>(value: Kept): Kept {
  if (isPlain(value) || !isTooLarge(value)) return value;
  return { ...value, closure: undefined, ...(value.kind === "instance" && { args: [], items: undefined }) };
}

const sameValues = (a: Values, b: Values | undefined): boolean =>
  a === b || (a.length === b?.length && a.every((value, index) => same(value, b[index])));

function same(a: Value, b: Value | undefined): boolean {
  if (a === b) return true;
  if (a.kind === "module") return b?.kind === a.kind && a.path === b.path && a.scope === b.scope;
  if (a.kind === "qualified") return b?.kind === a.kind && a.name === b.name;
  if (a.kind === "variable") return b?.kind === a.kind && a.expression === b.expression && a.isClass === b.isClass;
  if (b?.kind !== a.kind || a.entity !== b.entity) return false;
  if (!sameEntries(a.closure, b.closure)) return false;
  if (a.kind === "declared" || b.kind === "declared") return true;
  if (a.origin?.ref !== b.origin?.ref || a.origin?.unit !== b.origin?.unit) return false;
  return (
    sameEntries(a.items, b.items) &&
    a.args.length === b.args.length &&
    a.args.every((arg, index) => sameValues(arg, b.args[index]))
  );
}

function sameEntries<Key>(a: ReadonlyMap<Key, Values> | undefined, b: ReadonlyMap<Key, Values> | undefined): boolean {
  if (a === b || !a || a.size !== b?.size) return a === b;
  for (const [key, values] of a) if (!sameValues(values, b.get(key))) return false;
  return true;
}

const isOverload = (value: Value): boolean =>
  isFunction(value) && (value.entity.unit.rules.overloads !== undefined || value.entity.definition.role === "overload");

/** The union of what `each` yields for the items. */
export function gather<Item>(items: readonly Item[], each: (item: Item) => Values | undefined): Values {
  const only = items[0];
  if (items.length < 2) return (only !== undefined && each(only)) || NOTHING;
  const union: Value[] = [];
  for (const item of items) {
    for (const value of each(item) ?? NOTHING) {
      const at = union.findIndex((other) => same(value, other));
      const other = union[at];
      if (!other) union.push(value);
      else if (
        other.kind === "instance" &&
        value.kind === "instance" &&
        (other.literal !== value.literal || other.template !== value.template)
      )
        union[at] = { ...other, literal: undefined, template: undefined };
      if (union.length > WIDEST_UNION && (union.length > MOST_OVERLOADS || !isOverload(value))) return NOTHING;
    }
  }
  return union;
}

export const union = (...all: Values[]): Values => gather(all, (values) => values);

export function classOf(value: Value): Values {
  if (value.kind === "instance") return [{ kind: "declared", entity: value.entity, isSelf: value.isSelf }];
  return value.kind === "variable" ? [{ ...value, isClass: true }] : value.kind === "declared" ? [value] : NOTHING;
}

/** Whether a substitution could change it. */
export function isOpen(value: Value): boolean {
  if (value.kind === "variable") return true;
  if (value.kind !== "declared" && value.kind !== "instance") return false;
  return value.isSelf || captures(value.entity) || hasPart(value, isOpen);
}

/** A nested function or object can mention the type parameters and parameters around it. */
const captures = ({ definition, isFunction }: Entity): boolean =>
  definition.parent !== undefined && (isFunction || definition.kind === "object");

export function substitute(values: Values, by: Substitution | undefined): Values {
  if (!by?.size || !values.some(isOpen)) return values;
  return gather(values, (value) => substituteOne(value, by));
}

/** Enough to tell the classes of the values, without rebuilding their type arguments. */
export function substituteOutermost(values: Values, by: Substitution | undefined): Values {
  return by ? gather(values, (value) => (value.kind === "variable" ? substituteOne(value, by) : [value])) : values;
}

function substituteOne(value: Value, by: Substitution): Values {
  if (value.kind === "variable") {
    const known = by.get(value.expression);
    return known && value.isClass ? gather(known, classOf) : (known ?? [value]);
  }
  if (value.kind !== "declared" && value.kind !== "instance") return [value];
  const receiver = value.isSelf ? by.get("self") : undefined;
  if (receiver) return value.kind === "declared" ? gather(receiver, classOf) : gather(receiver, asInstance);
  const closure = captures(value.entity) ? compose(value.closure, by) : undefined;
  if (value.kind === "declared")
    return [closure ? limited({ kind: "declared", entity: value.entity, closure }) : value];
  const args = value.args.map((arg) => substitute(arg, by));
  const items = value.items && new Map([...value.items].map(([key, item]) => [key, substitute(item, by)]));
  return [limited({ ...value, args, items, closure })];
}

function asInstance(value: Value): Values {
  return value.kind === "declared" ? [{ ...instanceOf(value.entity), isSelf: value.isSelf }] : [value];
}

function compose(inner: Substitution | undefined, outer: Substitution): Substitution {
  if (!inner) return outer;
  const composed = new Map(outer);
  for (const [key, values] of inner) composed.set(key, substitute(values, outer));
  return composed;
}

const isUntraced = (value: Value): value is Instance =>
  value.kind === "instance" && value.entity.definition.isTracked === true && !value.origin;

/** Notes on a framework's new objects which call made them. */
export function withOrigin(values: Values, unit: Unit, ref: Ref): Values {
  if (!values.some(isUntraced)) return values;
  return values.map((value) => (isUntraced(value) ? { ...value, origin: { unit, ref } } : value));
}
