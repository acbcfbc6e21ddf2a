// A file's facts with the tables that the linker builds over them, and the values that its expressions have.
import {
  type Binding,
  type Definition,
  type Expression,
  type FileFacts,
  isTopLevel,
  type Ref,
} from "../../languages/facts.ts";
import type { LinkRules } from "../../languages/language.ts";
import { groupBy } from "../../support/collections.ts";
import type { Table } from "./memo.ts";

/** All that an expression may be. Empty when unknown. */
export type Values = readonly Value[];

export type Value = Declared | Instance | Module | Qualified | Variable;

/** What type parameters, untyped parameters and `self` stand for. */
export type Substitution = ReadonlyMap<Expression | "self", Values>;

/** A class, function or alias itself. */
export interface Declared {
  kind: "declared";
  entity: Entity;
  closure?: Substitution;
  /** What an extension function has been selected on. */
  receiver?: Values;
  /** The class of whatever the receiver turns out to be. */
  isSelf?: boolean;
}

export interface Instance {
  kind: "instance";
  entity: Entity;
  args: readonly Values[];
  /** For an object, which has no type parameters of its own. */
  closure?: Substitution;
  isSelf?: boolean;
  /** Seen through `super`: lookups start above its class. */
  isSuper?: boolean;
  /** In a lineage: it is there as a mixin, or as the ancestor of one. */
  isMixin?: boolean;
  literal?: string;
  /** For a built string, its text with holes. */
  template?: string;
  /** For an instance of a framework's class, the call that made it. */
  origin?: { unit: Unit; ref: Ref };
  /** What a tuple or a small literal holds at each position or key. */
  items?: ReadonlyMap<string, Values>;
}

export interface Module {
  kind: "module";
  path: string;
  isWildcard?: boolean;
  /** For a module inside the file, the scope that holds its members. */
  scope?: number;
}

/** A dotted name that no definition has been found for: a namespace, or something in a library. */
export interface Qualified {
  kind: "qualified";
  name: string;
  /** A `namespace` may have members in the repository. What a library object's `member` holds is unknown. */
  origin: "namespace" | "library" | "member";
}

/** A type parameter or an untyped parameter, until a use says what it is. */
export interface Variable {
  kind: "variable";
  unit: Unit;
  expression: Expression;
  /** It stands for the class, not an instance. */
  isClass?: boolean;
}

/** Where a name stands, which in some languages decides what it can mean. `getter` sees accessors, not values. */
export type Space = "value" | "type" | "call" | "getter";

export interface Lookup {
  name: string;
  space: Space;
  /** The file that asks. */
  from: Unit;
  /** How many pointers have been followed, which may lead in a circle. */
  derefs?: number;
  /** Under `rules.inclusion`: only what the file or its includes declare counts. */
  isDeclaredOnly?: boolean;
}

export interface Lineage {
  /** The class, then its ancestors in the order searched, in terms of the class's own type parameters. */
  classes: readonly Instance[];
  /** No base was unknown. */
  isComplete: boolean;
}

export class Entity {
  /** The id of its node, if it has one. */
  readonly id: string | undefined;
  readonly isFunction: boolean;
  private tables: { members: Table<string, Values | undefined>; lineage: Table<0, Lineage> } | undefined;

  constructor(
    readonly unit: Unit,
    readonly definition: Definition,
    /** Its position among the definitions of its file. */
    readonly index = -1,
  ) {
    this.id = definition.id === undefined ? undefined : `${unit.path}#${definition.id}`;
    this.isFunction = definition.kind === "function" || definition.kind === "method";
  }

  get memo(): NonNullable<Entity["tables"]> {
    this.tables ??= { members: new Map(), lineage: new Map() };
    return this.tables;
  }
}

/** In `Unit.extensions`, the key of those that add bases. */
export const WITH_BASES = "";

/** Searching so few is cheaper than indexing them. */
const FEW_BINDINGS = 8;

export class Unit {
  readonly values: Table<number, Values> = new Map();
  readonly names: Table<string, Values | undefined> = new Map();
  private readonly entities: (Entity | undefined)[];
  private readonly scopes = new Map<number, Map<string, Binding[]>>();
  private scopesByNamespace: Map<string, number[]> | undefined;
  private extensionsByMember: Map<string, Entity[]> | undefined;

  constructor(
    readonly path: string,
    readonly facts: FileFacts,
    readonly rules: LinkRules,
    readonly isLibrary = false,
    /** Hears of each name that is looked for at the top level in vain. */
    private readonly onMiss?: (name: string) => void,
  ) {
    this.entities = facts.definitions.map(() => undefined);
  }

  expression(ref: Ref): Expression {
    return this.facts.expressions[ref] ?? ["unknown"];
  }

  entity(index: number | undefined): Entity | undefined {
    if (index === undefined) return undefined;
    const definition = this.facts.definitions[index];
    if (definition) this.entities[index] ??= new Entity(this, definition, index);
    return this.entities[index];
  }

  bindings(scope: number | undefined, written: string): Binding[] | undefined {
    const all = scope === undefined ? undefined : this.facts.scopes[scope]?.bindings;
    if (scope === undefined || !all?.length) return undefined;
    const name = this.isLibrary ? written : (this.rules.foldName?.(written) ?? written);
    const found = this.search(scope, all, name);
    if (!found && isTopLevel(this.facts, scope)) this.onMiss?.(name);
    return found;
  }

  private search(scope: number, all: Binding[], name: string): Binding[] | undefined {
    if (all.length < FEW_BINDINGS)
      return all.some((it) => it.name === name) ? all.filter((it) => it.name === name) : undefined;
    const table = this.scopes.get(scope) ?? groupBy(all, (binding) => binding.name);
    this.scopes.set(scope, table);
    return table.get(name);
  }

  /** The scopes whose bindings belong to a namespace. */
  namespaceScopes(namespace: string): number[] {
    const { scopes } = this.facts;
    this.scopesByNamespace ??= groupBy(
      [...scopes.keys()].filter((index) => scopes[index]?.namespace !== undefined),
      (index) => scopes[index]?.namespace ?? "",
    );
    return this.scopesByNamespace.get(namespace) ?? [];
  }

  /** The extensions and class parts here that bind a member of this name. */
  extensions(member: string): Entity[] {
    this.extensionsByMember ??= this.indexExtensions();
    return this.extensionsByMember.get(member) ?? [];
  }

  private indexExtensions(): Map<string, Entity[]> {
    const index = new Map<string, Entity[]>();
    this.facts.definitions.forEach(({ target, part, members, bases, mixins }, position) => {
      const entity = target || part ? this.entity(position) : undefined;
      if (!entity) return;
      const names = this.facts.scopes[members ?? -1]?.bindings.map(({ name }) => name) ?? [];
      for (const name of new Set(bases?.length || mixins ? [...names, WITH_BASES] : names))
        index.get(name)?.push(entity) ?? index.set(name, [entity]);
    });
    return index;
  }
}
