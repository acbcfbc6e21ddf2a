// The shared form as frameworks see it. The three views lead to one another, so they share a file.
import type { Call, Code, Declaration, Field, Repository } from "../../../frameworks/framework.ts";
import { expand } from "../../../frameworks/names.ts";
import { frameworksOf } from "../../../frameworks/registry.ts";
import { writtenName } from "../../../frameworks/share.ts";
import type { Config } from "../../../languages/config/model.ts";
import {
  BLOCK,
  type CallExpression,
  type Expression,
  NEW,
  type Ref,
  SPREAD,
  UNKNOWN,
} from "../../../languages/facts.ts";
import { calleesOf } from "../calls.ts";
import { declaredResult } from "../generics.ts";
import { argumentsAs, classOfMethod, genericInstance, lastName, lineageOf } from "../hierarchy.ts";
import { findMember, inNamespace, memberOf } from "../members.ts";
import type { Entity, Unit, Values } from "../unit.ts";
import { gather, instanceOf, isFunction, NOTHING, withOrigin } from "../values.ts";
import type { World } from "../world.ts";
import { ancestorNames, libraryName, namesThroughOpens, parameterAt } from "./names.ts";
import { keyOf, passedTo, sharedIn } from "./shared.ts";
import { surroundingsOf } from "./surroundings.ts";

const isKeyword = (name: string): boolean => name !== "" && name !== SPREAD && name !== BLOCK;

const matches = (names: string[], patterns: string): boolean => names.some((name) => expand(patterns).has(name));

export class CodeView implements Code {
  /** `known` is for a value that no single expression gives. */
  constructor(
    private readonly world: World,
    readonly unit: Unit,
    readonly ref: Ref,
    private readonly known?: Values,
  ) {}

  get values(): Values {
    return this.known ?? this.world.evaluate(this.unit, this.ref);
  }

  get name(): string | undefined {
    const it = this.expression;
    if (it[0] === "parameter") return this.unit.facts.definitions[it[1]]?.parameters?.[it[2]]?.name;
    return this.call ? undefined : writtenName(this.unit.facts, this.ref);
  }

  get text(): string | undefined {
    const [value, other] = this.values;
    return value?.kind === "instance" && !other ? value.literal : undefined;
  }

  get template(): string | undefined {
    const [value, other] = this.values;
    return value?.kind === "instance" && !other ? (value.literal ?? value.template) : undefined;
  }

  get items(): Code[] {
    const it = this.expression;
    if (it[0] === "collection" && !it[3]) return it[2].map((ref) => this.at(ref));
    const [value] = this.values;
    const items = value?.kind === "instance" && value.items?.has("0") ? [...value.items.values()] : undefined;
    return items?.map((values) => this.of(values)) ?? [this];
  }

  get rows(): Code[] {
    return this.values.map((value) => this.of([value]));
  }

  get keys(): string[] {
    if (this.pairs) return [...this.pairs.keys()];
    const [value] = this.values;
    const facts = value?.kind === "module" && this.world.isLinking(this.unit) ? this.unit.facts : undefined;
    if (value?.kind !== "instance") return facts?.scopes[facts.exports]?.bindings.map(({ name }) => name) ?? [];
    const { unit, definition } = value.entity;
    const bindings = definition.kind === "object" ? unit.facts.scopes[definition.members ?? -1]?.bindings : undefined;
    return [...(bindings?.map(({ name }) => name) ?? value.items?.keys() ?? [])];
  }

  get call(): Call | undefined {
    const kind = this.expression[0];
    return kind === "call" || kind === "new" ? new CallView(this.world, this.unit, this.ref) : undefined;
  }

  get module(): string | undefined {
    return this.values.find((it) => it.kind === "module")?.path;
  }

  get holder(): CodeView | undefined {
    const it = this.expression;
    const ref = it[0] === "member" || it[0] === "known" ? it[1] : it[0] === "select" ? it[3] : UNKNOWN;
    return ref ? this.at(ref) : undefined;
  }

  get declarations(): DeclarationView[] {
    return this.values.flatMap((it) => (it.kind === "declared" ? declarationOf(this.world, it.entity) : []));
  }

  get type(): Declaration | undefined {
    const instances = this.values.filter((it) => it.kind === "instance");
    return instances.flatMap(({ entity }) =>
      entity.definition.kind === "class" ? declarationOf(this.world, entity) : [],
    )[0];
  }

  get origins(): Call[] {
    return (this.call ? this.received : this.values).flatMap((it) =>
      it.kind === "instance" && it.origin ? new CallView(this.world, it.origin.unit, it.origin.ref) : [],
    );
  }

  get parameterOf(): Declaration | undefined {
    const owner = parameterAt(this.unit, this.expression)?.owner;
    return owner && new DeclarationView(this.world, owner);
  }

  get passed(): CodeView[] {
    const parameter = parameterAt(this.unit, this.expression);
    if (!parameter) return [];
    const args = passedTo(this.world, parameter.owner, parameter.position);
    return args.map(({ unit, ref }) => new CodeView(this.world, unit, ref));
  }

  /** Its values; for an untyped parameter, the framework objects that it is given. */
  get received(): Values {
    const { world, unit, values } = this;
    if (!values.length && this.call)
      return world.remember(`received:${this.call.key}`, () => this.chained()) ?? NOTHING;
    const parameter = values.every(({ kind }) => kind === "variable") ? parameterAt(unit, this.expression) : undefined;
    if (!parameter) return values;
    const owner = new DeclarationView(world, parameter.owner);
    const compute = (): Values => {
      const repo = new RepositoryView(world, unit);
      const name = frameworksOf(unit.rules.family)
        .map((it) => it.parameter?.(owner, parameter.position, repo))
        .find(Boolean);
      return name ? [instanceOf(world.libraryClass(unit.rules, name))] : gather(this.passed, (it) => it.received);
    };
    return world.remember(`received:${owner.key} ${parameter.position}`, compute) ?? NOTHING;
  }

  get(name: string): Code | undefined {
    if (this.pairs) return this.pairs.get(name);
    const { world, unit } = this;
    const [value, other] = this.values;
    const object =
      value?.kind === "instance" && !other && value.entity.definition.kind === "object" ? value.entity : undefined;
    const [written, again] = object?.unit.bindings(object.definition.members, name) ?? [];
    if (object && written?.value && !again) return new CodeView(world, object.unit, written.value);
    const found = gather(this.values, (it) => {
      const item = it.kind === "instance" ? it.items?.get(name) : undefined;
      return (
        item ??
        (it.kind === "instance" && it.entity.unit.isLibrary
          ? NOTHING
          : (findMember(world, it, { name, space: "value", from: unit }) ??
            findMember(world, it, { name, space: "call", from: unit })))
      );
    });
    return found.length ? this.of(found) : undefined;
  }

  is(libraryNames: string): boolean {
    return matches(
      this.received.flatMap((value) => ancestorNames(this.world, value)),
      libraryNames,
    );
  }

  typeArguments(libraryClass: string): Code[] {
    const [value] = this.values;
    const ancestor = this.world.libraryClass(this.unit.rules, libraryClass);
    const args = value?.kind === "instance" ? argumentsAs(this.world, value, ancestor) : undefined;
    return args?.map((values) => this.of(values)) ?? [];
  }

  /** The result of a method of such an object. */
  private chained(): Values {
    const { world, unit, ref } = this;
    const { holder, name = "" } = new CallView(world, unit, ref).callee;
    const methods = gather(holder?.received ?? NOTHING, (it) =>
      memberOf(world, it, { name, space: "call", from: unit }),
    );
    return withOrigin(
      gather(methods.filter(isFunction), (method) => declaredResult(world, method)),
      unit,
      ref,
    );
  }

  /** A map as written, which may be too large to keep as a value. */
  private get pairs(): Map<string, CodeView> | undefined {
    const it = this.expression;
    if (it[0] !== "collection" || !it[3]) return undefined;
    return new Map(it[3].map((key, position) => [this.at(key).text ?? "", this.at(it[2][position] ?? UNKNOWN)]));
  }

  private get expression(): Expression {
    return this.unit.expression(this.ref);
  }

  private at(ref: Ref): CodeView {
    return new CodeView(this.world, this.unit, ref);
  }

  private of(values: Values): CodeView {
    return new CodeView(this.world, this.unit, UNKNOWN, values);
  }
}

export class CallView implements Call {
  private readonly expression: CallExpression;

  constructor(
    private readonly world: World,
    private readonly unit: Unit,
    private readonly ref: Ref,
    private readonly isDecorator = false,
  ) {
    const it = unit.expression(ref);
    this.expression = it[0] === "call" || it[0] === "new" ? it : ["call", ref, []];
  }

  get key(): string {
    return `${this.unit.path}@${this.ref}`;
  }

  get file(): string {
    return this.unit.path;
  }

  get name(): string {
    return /[\w$?!]*$/.exec(this.libraryNames[0] ?? "")?.[0] || (writtenName(this.unit.facts, this.ref) ?? "");
  }

  get callee(): CodeView {
    const { world, unit, expression } = this;
    const named = calleesOf(world, { unit, expression });
    // An annotation is a class, which a call cannot name in every language.
    const values = this.isDecorator && !named.length ? world.evaluate(unit, expression[1], "type") : named;
    return new CodeView(world, unit, expression[1], values);
  }

  get receiver(): CodeView | undefined {
    const { holder, values } = this.callee;
    const self = values[0]?.kind === "declared" ? values[0].closure?.get("self") : undefined;
    return holder ?? (self && new CodeView(this.world, this.unit, UNKNOWN, self));
  }

  get args(): CodeView[] {
    const [, , args, options] = this.expression;
    return args
      .filter((_, position) => !isKeyword(options?.names?.[position] ?? ""))
      .map((ref) => new CodeView(this.world, this.unit, ref));
  }

  get keywords(): string[] {
    return this.expression[3]?.names?.filter(isKeyword) ?? [];
  }

  get enclosing(): Call | undefined {
    return this.beside("enclosing");
  }

  get next(): Call | undefined {
    return this.beside("next");
  }

  get types(): Code[] {
    return this.expression[3]?.types?.map((ref) => new CodeView(this.world, this.unit, ref)) ?? [];
  }

  get result(): Code {
    return new CodeView(this.world, this.unit, this.ref);
  }

  /** The names in a library that the callee may have. */
  get libraryNames(): string[] {
    const { world, unit, callee } = this;
    const { holder, name } = callee;
    const lookup = { name: name ?? "", space: "call", from: unit } as const;
    const values =
      callee.values.length || !holder ? callee.values : gather(holder.received, (it) => memberOf(world, it, lookup));
    const names = values.flatMap((value) => libraryName(value) ?? []);
    return values.length || !this.isDecorator ? names : namesThroughOpens(world, unit, callee.ref);
  }

  option(name: string): Code | undefined {
    const [, , args, options] = this.expression;
    const keyword = args[options?.names?.indexOf(name) ?? -1];
    if (keyword !== undefined) return new CodeView(this.world, this.unit, keyword);
    return this.args.find(({ keys }) => keys.includes(name))?.get(name);
  }

  is(libraryNames: string): boolean {
    return matches(this.libraryNames, libraryNames);
  }

  private beside(relation: "enclosing" | "next"): Call | undefined {
    const { world, unit } = this;
    const ref = world.isLinking(unit) ? surroundingsOf(unit)[relation].get(this.ref) : undefined;
    return ref ? new CallView(world, unit, ref) : undefined;
  }
}

const declarationOf = (world: World, entity: Entity): DeclarationView[] =>
  entity.unit.isLibrary ? [] : [new DeclarationView(world, entity)];

const decoratorIn = (world: World, unit: Unit, refs: Ref[] | undefined, libraryNames: string): Call | undefined =>
  refs?.map((ref) => new CallView(world, unit, ref, true)).find((call) => call.is(libraryNames));

export class DeclarationView implements Declaration {
  constructor(
    private readonly world: World,
    readonly entity: Entity,
  ) {}

  get key(): string {
    return keyOf(this.entity);
  }

  get name(): string {
    return this.entity.definition.name;
  }

  get file(): string {
    return this.entity.unit.path;
  }

  get isPublic(): boolean {
    const { visibility, role } = this.entity.definition;
    return visibility === "public" && role !== "static";
  }

  get isClass(): boolean {
    return this.entity.definition.kind === "class";
  }

  get isAbstract(): boolean {
    const { role, signature = "" } = this.entity.definition;
    return role === "abstract" || /^(?:\w+ )*abstract /.test(signature);
  }

  get parent(): Declaration | undefined {
    const owner = this.entity.definition.kind === "method" ? classOfMethod(this.world, this.entity) : undefined;
    return owner && declarationOf(this.world, owner)[0];
  }

  get ancestors(): Declaration[] {
    return lineageOf(this.world, this.entity)
      .classes.slice(1)
      .flatMap(({ entity }) => declarationOf(this.world, entity));
  }

  get methods(): Declaration[] {
    return this.functions((name) => !name.startsWith("@"));
  }

  get constructors(): Declaration[] {
    return this.functions((name) => name === NEW);
  }

  get fields(): Field[] {
    const { world, entity } = this;
    const fields = entity.unit.facts.scopes[entity.definition.members ?? -1]?.bindings.filter(
      ({ role, name }) => !role && !name.startsWith("@"),
    );
    return (fields ?? []).map(({ name, type, value, decorators }) => ({
      name,
      value: this.code(type || value),
      decorator: (libraryNames) => decoratorIn(world, entity.unit, decorators, libraryNames),
    }));
  }

  get parameters(): Code[] {
    return this.entity.definition.parameters?.map(({ type }) => this.code(type)) ?? [];
  }

  get results(): Code[] {
    const { unit, definition } = this.entity;
    const written = this.world.isLinking(unit) ? definition.results : undefined;
    const options = (ref: Ref): Ref[] => {
      const it = unit.expression(ref);
      return it[0] === "either" ? it[1] : [ref];
    };
    return (written ?? [definition.returns ?? UNKNOWN]).flatMap(options).map((ref) => this.code(ref));
  }

  get instance(): Code {
    return new CodeView(this.world, this.entity.unit, UNKNOWN, [genericInstance(this.world, this.entity)]);
  }

  decorator(libraryNames: string): Call | undefined {
    return decoratorIn(this.world, this.entity.unit, this.entity.definition.decorators, libraryNames);
  }

  decorators(libraryNames: string): Call[] {
    const { unit, definition } = this.entity;
    return (definition.decorators ?? []).flatMap((ref) => decoratorIn(this.world, unit, [ref], libraryNames) ?? []);
  }

  private code(ref: Ref | undefined): CodeView {
    return new CodeView(this.world, this.entity.unit, ref ?? UNKNOWN);
  }

  private functions(isWanted: (name: string) => boolean): Declaration[] {
    const { unit, definition } = this.entity;
    const bindings = unit.facts.scopes[definition.members ?? -1]?.bindings ?? [];
    return bindings.flatMap(({ name, role, value }) =>
      role === "function" && isWanted(name) ? this.code(value).declarations : [],
    );
  }
}

export class RepositoryView implements Repository {
  constructor(
    private readonly world: World,
    private readonly unit: Unit,
  ) {}

  has = (path: string): boolean => this.world.has(path);
  text = (path: string): string | undefined => this.world.text(path);
  providers = (key: string): readonly string[] => this.world.providers(key);
  config = (path: string): Config | undefined => this.world.unit(path)?.facts.config;
  named = (baseName: string): readonly string[] => this.world.named(baseName);

  module(path: string): Code {
    const unit = this.world.unit(path);
    const values: Values = unit ? [{ kind: "module", path }, ...this.world.evaluate(unit, unit.facts.value)] : NOTHING;
    return new CodeView(this.world, unit ?? this.unit, UNKNOWN, values);
  }

  classes(path: string): Declaration[] {
    const unit = this.world.unit(path);
    const bindings = unit?.facts.scopes[unit.facts.exports]?.bindings.filter(({ role }) => role === "class") ?? [];
    return bindings.flatMap(({ value = UNKNOWN }) => (unit ? new CodeView(this.world, unit, value).declarations : []));
  }

  global(name: string, from?: string): Code {
    const { world } = this;
    const unit = (from && world.unit(from)) || this.unit;
    const lookup = { name: lastName(name), space: "value", from: unit } as const;
    const namespace = name.slice(0, Math.max(0, name.lastIndexOf(".")));
    return new CodeView(world, unit, UNKNOWN, inNamespace(world, namespace, lookup) ?? NOTHING);
  }

  resolve(specifier: string, from: string): string | undefined {
    const resolved = this.unit.rules.resolveModule?.(specifier, from, this.world);
    return resolved && "path" in resolved ? resolved.path : undefined;
  }

  calls(name: string): Call[] {
    return this.shared(name).flatMap(({ call }) => call ?? []);
  }

  decorated(name: string): Declaration[] {
    return this.shared(name).flatMap((code) => (code.call ? [] : code.declarations));
  }

  remember<Answer>(key: string, compute: () => Answer): Answer | undefined {
    return this.world.remember(`framework:${key}`, compute);
  }

  private shared(name: string): CodeView[] {
    return sharedIn(this.world, this.unit.rules.family, name).map(
      ({ unit, ref }) => new CodeView(this.world, unit, ref),
    );
  }
}
