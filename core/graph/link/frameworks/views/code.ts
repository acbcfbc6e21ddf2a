import type { Call, Code, Declaration } from "../../../../frameworks/framework.ts";
import { frameworksOf } from "../../../../frameworks/registry.ts";
import { writtenName } from "../../../../frameworks/share.ts";
import { type Expression, type Ref, UNKNOWN } from "../../../../languages/facts.ts";
import { declaredResult } from "../../generics.ts";
import { argumentsAs } from "../../hierarchy.ts";
import { findMember, memberOf } from "../../members.ts";
import type { Unit, Values } from "../../unit.ts";
import { gather, instanceOf, isFunction, NOTHING, withOrigin } from "../../values.ts";
import type { World } from "../../world.ts";
import { ancestorNames, isAmong, parameterAt } from "../names.ts";
import { passedTo } from "../shared.ts";
import type { LinkedCode, LinkedDeclaration, Views } from "./linked.ts";

export class CodeView implements LinkedCode {
  constructor(
    private readonly views: Views,
    readonly unit: Unit,
    readonly ref: Ref,
    private readonly known?: Values,
  ) {}

  private get world(): World {
    return this.views.world;
  }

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
    return kind === "call" || kind === "new" ? this.views.call(this.unit, this.ref) : undefined;
  }

  get module(): string | undefined {
    return this.values.find((it) => it.kind === "module")?.path;
  }

  get holder(): LinkedCode | undefined {
    const it = this.expression;
    const ref = it[0] === "member" || it[0] === "known" ? it[1] : it[0] === "select" ? it[3] : UNKNOWN;
    return ref ? this.at(ref) : undefined;
  }

  get declarations(): LinkedDeclaration[] {
    return this.values.flatMap((it) => (it.kind === "declared" ? this.views.declarationOf(it.entity) : []));
  }

  get type(): Declaration | undefined {
    const instances = this.values.filter((it) => it.kind === "instance");
    return instances.flatMap(({ entity }) =>
      entity.definition.kind === "class" ? this.views.declarationOf(entity) : [],
    )[0];
  }

  get origins(): Call[] {
    return (this.call ? this.received : this.values).flatMap((it) =>
      it.kind === "instance" && it.origin ? this.views.call(it.origin.unit, it.origin.ref) : [],
    );
  }

  get parameterOf(): Declaration | undefined {
    const owner = parameterAt(this.unit, this.expression)?.owner;
    return owner && this.views.declaration(owner);
  }

  get passed(): LinkedCode[] {
    const parameter = parameterAt(this.unit, this.expression);
    if (!parameter) return [];
    const args = passedTo(this.world, parameter.owner, parameter.position);
    return args.map(({ unit, ref }) => this.views.code(unit, ref));
  }

  /** Its values; for an untyped parameter, the framework objects that it is given. */
  get received(): Values {
    const { world, unit, values } = this;
    if (!values.length && this.call)
      return world.remember(`received:${this.call.key}`, () => this.chained()) ?? NOTHING;
    const parameter = values.every(({ kind }) => kind === "variable") ? parameterAt(unit, this.expression) : undefined;
    if (!parameter) return values;
    const owner = this.views.declaration(parameter.owner);
    const compute = (): Values => {
      const repo = this.views.repository(unit);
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
    if (object && written?.value && !again) return this.views.code(object.unit, written.value);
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
    return isAmong(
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
    const { holder, name = "" } = this.views.call(unit, ref).callee;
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
  private get pairs(): Map<string, LinkedCode> | undefined {
    const it = this.expression;
    if (it[0] !== "collection" || !it[3]) return undefined;
    return new Map(it[3].map((key, position) => [this.at(key).text ?? "", this.at(it[2][position] ?? UNKNOWN)]));
  }

  private get expression(): Expression {
    return this.unit.expression(this.ref);
  }

  private at(ref: Ref): LinkedCode {
    return this.views.code(this.unit, ref);
  }

  private of(values: Values): LinkedCode {
    return this.views.code(this.unit, UNKNOWN, values);
  }
}
