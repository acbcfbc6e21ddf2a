import type { Call, Code, Declaration, Field } from "../../../../frameworks/framework.ts";
import { NEW, type Ref, UNKNOWN } from "../../../../languages/facts.ts";
import { classOfMethod, genericInstance, lineageOf } from "../../hierarchy.ts";
import type { Entity, Unit } from "../../unit.ts";
import type { World } from "../../world.ts";
import { keyOf } from "../shared.ts";
import type { LinkedCode, LinkedDeclaration, Views } from "./linked.ts";

const decoratorIn = (views: Views, unit: Unit, refs: Ref[] | undefined, libraryNames: string): Call | undefined =>
  refs?.map((ref) => views.call(unit, ref, true)).find((call) => call.is(libraryNames));

export class DeclarationView implements LinkedDeclaration {
  constructor(
    private readonly views: Views,
    readonly entity: Entity,
  ) {}

  private get world(): World {
    return this.views.world;
  }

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
    return owner && this.views.declarationOf(owner)[0];
  }

  get ancestors(): Declaration[] {
    return lineageOf(this.world, this.entity)
      .classes.slice(1)
      .flatMap(({ entity }) => this.views.declarationOf(entity));
  }

  get methods(): Declaration[] {
    return this.functions((name) => !name.startsWith("@"));
  }

  get constructors(): Declaration[] {
    return this.functions((name) => name === NEW);
  }

  get fields(): Field[] {
    const { entity } = this;
    const fields = entity.unit.facts.scopes[entity.definition.members ?? -1]?.bindings.filter(
      ({ role, name }) => !role && !name.startsWith("@"),
    );
    return (fields ?? []).map(({ name, type, value, decorators }) => ({
      name,
      value: this.code(type || value),
      decorator: (libraryNames) => decoratorIn(this.views, entity.unit, decorators, libraryNames),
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
    return this.views.code(this.entity.unit, UNKNOWN, [genericInstance(this.world, this.entity)]);
  }

  decorator(libraryNames: string): Call | undefined {
    return decoratorIn(this.views, this.entity.unit, this.entity.definition.decorators, libraryNames);
  }

  decorators(libraryNames: string): Call[] {
    const { unit, definition } = this.entity;
    return (definition.decorators ?? []).flatMap((ref) => decoratorIn(this.views, unit, [ref], libraryNames) ?? []);
  }

  private code(ref: Ref | undefined): LinkedCode {
    return this.views.code(this.entity.unit, ref ?? UNKNOWN);
  }

  private functions(isWanted: (name: string) => boolean): Declaration[] {
    const { unit, definition } = this.entity;
    const bindings = unit.facts.scopes[definition.members ?? -1]?.bindings ?? [];
    return bindings.flatMap(({ name, role, value }) =>
      role === "function" && isWanted(name) ? this.code(value).declarations : [],
    );
  }
}
