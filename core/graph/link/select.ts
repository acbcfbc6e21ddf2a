// A name in a language with extension functions. Its meanings come in tiers, nearest first: a receiver's members, then
// the extensions of each scope around. A call takes the first tier that accepts its arguments.
import { COMPANION, type Expression, extensionName, providerKey, type Ref } from "../../languages/facts.ts";
import type { Call } from "./arguments.ts";
import { constructorsOf, propertyResult } from "./calls.ts";
import { signaturesOf } from "./generics.ts";
import { boundOf, findMember, inOpened, libraryMember, ownOrShared, protocol } from "./members.ts";
import { beyondScopes } from "./names.ts";
import { accepts, isUndeclared, receiverFit } from "./overloads.ts";
import type { Declared, Space, Unit, Value, Values } from "./unit.ts";
import { declared, FROM_LIBRARY, gather, instanceOf, isClass, isFunction, NOTHING, union } from "./values.ts";
import type { World } from "./world.ts";

type Select = Extract<Expression, { 0: "select" }>;
/** Undefined where the name is not declared, and empty where it is unknown what it holds. */
type Tier = Values | undefined;

function joined(tiers: Tier[]): Tier {
  const found = tiers.filter((tier) => tier !== undefined);
  return found.length ? union(...found) : undefined;
}

function* scopesFrom({ facts: { scopes } }: Unit, start: number): Generator<number> {
  for (let index: number | undefined = start; index !== undefined; index = scopes[index]?.parent) yield index;
}

class Selection {
  private readonly scope: number;
  private readonly name: string;
  private readonly call: Call | undefined;
  /** A call may be of a variable or a class too. */
  private readonly spaces: Space[];
  private hasPassedUnknown = false;

  constructor(
    private readonly world: World,
    private readonly from: Unit,
    [, scope, name, , callRef]: Select,
    private readonly space: Space,
  ) {
    const expression = from.expression(callRef);
    this.scope = scope;
    this.name = name;
    this.call = expression[0] === "call" ? { unit: from, expression } : undefined;
    this.spaces = space === "call" ? ["call", "value"] : [space];
  }

  qualified(object: Ref): Values {
    const values = this.world.evaluate(this.from, object);
    return this.choose(this.onReceiver(values), () => gather(values, (value) => this.fromLibrary(value)));
  }

  unqualified(): Values {
    const { world, from, name, space } = this;
    return this.choose(this.throughScopes(), () =>
      beyondScopes(world, [...scopesFrom(from, this.scope)], { name, space, from }),
    );
  }

  private fromLibrary(value: Value): Values {
    const { world, from, name, space } = this;
    const lookup = { name, space, from };
    if (value.kind === "qualified" && value.origin === "member" && from.rules.extendsLibraryValues) return FROM_LIBRARY;
    if (value.kind !== "variable") return libraryMember(world, value, lookup);
    const bounds = boundOf(world, value);
    if (bounds.length || value.unit !== from || !isObject(value)) return gather(bounds, (it) => this.fromLibrary(it));
    return findMember(world, declared(world.libraryClass(from.rules, from.rules.rootClass ?? "")), lookup) ?? NOTHING;
  }

  /** Where no tier accepts the call, it is a library's, unless the nearest tier has members to decide that. */
  private choose(tiers: Iterable<Tier>, otherwise: () => Values): Values {
    let nearest: Values | undefined;
    for (const tier of tiers) {
      if (!tier) continue;
      const accepted = this.call ? this.accepting(tier, this.call) : tier;
      if (!tier.length || (accepted.length && !this.isUnlikely(accepted))) return accepted;
      if (tier.some((it) => it.kind === "declared")) nearest ??= tier;
    }
    const { world, from, name } = this;
    const isGlobal =
      from.rules.labels && nearest?.every((it) => isFunction(it) && it.entity.definition.kind === "function");
    const standard = isGlobal ? world.inLibrary(from.rules, name).map(declared) : NOTHING;
    if (standard.length) return standard;
    if (nearest?.some((it) => it.kind === "declared" && !it.receiver)) return nearest;
    const library = this.hasPassedUnknown ? NOTHING : otherwise();
    return library.length ? library : (nearest ?? NOTHING);
  }

  private accepting(tier: Values, call: Call): Values {
    const { world, from } = this;
    const functions = tier.filter((it) => isFunction(it) && accepts(world, it, call));
    if (functions.length) return functions;
    return gather(tier, (it) => {
      if (it.kind !== "declared")
        return it.kind !== "instance" || signaturesOf(world, it, from).length ? [it] : NOTHING;
      const { unit, definition, isFunction } = it.entity;
      if (definition.kind === "class" && !unit.isLibrary) return this.makersOf(it, call);
      return isFunction && definition.name ? NOTHING : [it];
    });
  }

  /** The class if a constructor takes the arguments, or else what calling its companion runs. */
  private makersOf(type: Declared, call: Call): Values {
    const { world, from } = this;
    const takes = (it: Declared): boolean => accepts(world, it, call);
    if (constructorsOf(world, type, call).some(takes)) return [type];
    const invoked = protocol(world, type, COMPANION, from).flatMap((it) => signaturesOf(world, it, from).filter(takes));
    const hasDefault = call.expression[2].length === 0 || type.entity.definition.role === "interface";
    return invoked.length || !hasDefault ? invoked : [type];
  }

  /** A library member whose parameters are not listed yields to an extension, when given one of the repository's classes. */
  private isUnlikely([only]: Values): boolean {
    if (!only || !isFunction(only) || !only.entity.unit.isLibrary || only.entity.definition.parameters?.length)
      return false;
    const given = this.call?.expression[2].flatMap((arg) => this.world.evaluate(this.from, arg)) ?? [];
    return (
      given.some((it) => it.kind === "instance" && it.entity.id !== undefined) && this.extensionsInScope().length > 0
    );
  }

  private find(search: (lookup: { name: string; space: Space; from: Unit }) => Tier): Tier {
    const { name, from } = this;
    const found = joined(this.spaces.map((space) => this.withoutGuesses(search({ name, space, from }))));
    return found ?? (from.rules.labels && this.space === "value" ? search({ name, space: "call", from }) : undefined);
  }

  /** An import is put down to a library in each space where the repository lacks the name, though it has it in another. */
  private withoutGuesses(tier: Tier): Tier {
    const [only] = tier ?? NOTHING;
    if (only?.kind !== "qualified" || only.origin !== "namespace") return tier;
    const { family } = this.from.rules;
    const names = [only.name, only.name.replace(/[^.]*$/, extensionName)];
    return names.some((name) => this.world.providers(providerKey.member(family, name)).length) ? undefined : tier;
  }

  private *throughScopes(): Generator<Tier> {
    const { world, from } = this;
    for (const index of scopesFrom(from, this.scope)) {
      const { bindings, namespace, opens = [] } = from.facts.scopes[index] ?? {};
      if (bindings?.length || namespace !== undefined) yield this.find((it) => ownOrShared(world, from, index, it));
      for (const ref of opens) yield* this.onReceiver(world.evaluate(from, ref));
    }
    if (from.rules.extendsLibraryValues && this.isInUntypedLambda())
      yield* this.extensionsOf([this.someLibraryObject()]);
  }

  /** A library may have given such a lambda any receiver. */
  private isInUntypedLambda(): boolean {
    const { world, from } = this;
    const isUntyped = (ref: Ref): boolean => {
      const opened = from.expression(ref);
      return opened[0] === "receiver" && !world.evaluate(from, from.facts.definitions[opened[1]]?.context).length;
    };
    return [...scopesFrom(from, this.scope)].some((index) => from.facts.scopes[index]?.opens?.some(isUntyped));
  }

  private *onReceiver(values: Values): Generator<Tier> {
    const { world, from } = this;
    const companions = gather(values, (it) => (isClass(it) ? protocol(world, it, COMPANION, from) : NOTHING));
    for (const holders of [companions, values]) {
      const tier = joined(
        holders.map((holder) => this.find((it) => inOpened(world, holder, it)) ?? this.viaGetter(holder)),
      );
      // In `val name = name()` the property's type is not known yet, and it is not what is called.
      if (this.call && tier?.length === 0) this.hasPassedUnknown = true;
      else yield tier;
    }
    const receiver = companions.length
      ? companions
      : values.map((it) => (isBareName(it) ? this.someLibraryObject() : it));
    if (receiver.length && receiver.every(isObject)) yield* this.extensionsOf(receiver);
  }

  private someLibraryObject(): Value {
    return instanceOf(this.world.libraryClass(this.from.rules, ""));
  }

  /** A property that another language spells as a method. */
  private viaGetter(holder: Value): Tier {
    const { world, from } = this;
    const name = this.space === "value" && holder.kind === "instance" ? from.rules.getterOf?.(this.name) : undefined;
    const methods = name === undefined ? undefined : findMember(world, holder, { name, space: "call", from });
    const getter = methods?.filter(isFunction).find(({ entity }) => !entity.definition.parameters?.length);
    return getter && propertyResult(world, getter, from);
  }

  /** Those that merely cannot be ruled out for the receiver come last, and only if the library has none such. */
  private *extensionsOf(receiver: Values): Generator<Tier> {
    const { world, from } = this;
    const asTier = (functions: Declared[]): Tier => {
      if (!functions.length) return undefined;
      const isRead = !this.call && this.space === "value";
      return isRead ? gather(functions.slice(0, 1), (it) => propertyResult(world, it, from)) : functions;
    };
    const possible: Declared[] = [];
    for (const functions of [...this.extensionsInScope(), this.libraryExtensions()]) {
      const applied = functions.map((it) => ({ ...it, receiver }));
      const fits = applied.map((it) => receiverFit(world, it, from));
      yield asTier(applied.filter((_, index) => fits[index] === "proven"));
      possible.push(...applied.filter((_, index) => fits[index] === "possible"));
    }
    if (!possible.some(({ entity }) => entity.unit.isLibrary)) yield asTier(possible);
  }

  private libraryExtensions(): Declared[] {
    const isProperty = (it: Declared): boolean => it.entity.definition.parameters?.length === 1;
    const all = this.world.inLibrary(this.from.rules, extensionName(this.name)).map(declared);
    return this.call ? all : this.space === "value" ? all.filter(isProperty) : [];
  }

  private extensionsInScope(): Declared[][] {
    const { world, from } = this;
    const space = this.call || this.space === "call" ? this.space : "getter";
    const lookup = { name: extensionName(this.name), space, from };
    const opened = (ref: Ref): Values => gather(world.evaluate(from, ref), (it) => inOpened(world, it, lookup));
    const tiers: Tier[] = [];
    for (const index of scopesFrom(from, this.scope)) {
      const { bindings, namespace, opens } = from.facts.scopes[index] ?? {};
      if (!bindings?.length && namespace === undefined && !opens) continue;
      const search = (): Values =>
        union(ownOrShared(world, from, index, lookup) ?? NOTHING, gather(opens ?? [], opened));
      tiers.push(world.memo.remember(from.names, `in ${index} ${space} ${lookup.name}`, undefined, search));
    }
    return tiers.map((tier) => tier?.filter(isFunction) ?? []).filter((tier) => tier.length);
  }
}

/** Something of a library, of which only the name is known. */
const isBareName = (value: Value): boolean =>
  (value.kind === "qualified" && value.origin !== "namespace") ||
  (value.kind === "declared" && isUndeclared(value.entity));

const isObject = (value: Value): boolean =>
  value.kind === "instance" ||
  isFunction(value) ||
  (value.kind === "variable" && value.expression[0] === "typeParameter");

export function select(world: World, unit: Unit, expression: Select, space: Space): Values {
  const selection = new Selection(world, unit, expression, space);
  return expression[3] ? selection.qualified(expression[3]) : selection.unqualified();
}
