// The part of a file's facts that other files' links can depend on.
import { groupBy } from "../support/collections.ts";
import { hashOf } from "../support/hash.ts";
import {
  type Binding,
  type Expression,
  extensionName,
  type FileFacts,
  isTopLevel,
  type Ref,
  type Scope,
} from "./facts.ts";

/** Spells out what can be reached from outside a file, numbered in the order met, so that positions do not show. */
class OutwardView {
  private readonly numbers = new Map<string | object, number>();
  private readonly pending: (() => unknown)[] = [];
  private readonly byName = new Map<Scope, Map<string, Binding[]>>();

  constructor(
    private readonly facts: FileFacts,
    private readonly leftOut: string[],
  ) {}

  spell(): string {
    const { language, scopes, definitions, exports, value, build } = this.facts;
    const rows: unknown[] = [language, build, this.scope(exports), this.ref(value), this.facts.wildcardNames];
    const shared = this.facts.stores?.filter(([key]) => key);
    rows.push(
      this.facts.includes,
      this.facts.shared?.map(([name, ref]) => [name, this.ref(ref)]),
      shared?.map(([key, place, stored]) => [key, this.ref(place), this.ref(stored)]),
    );
    scopes.forEach((scope, index) => {
      if (scope.namespace !== undefined) rows.push(this.scope(index));
    });
    definitions.forEach(({ target, part }, index) => {
      if (target || part) rows.push(this.definition(index));
    });
    for (const describe of this.pending) rows.push(describe());
    return JSON.stringify(rows);
  }

  private number(key: string | object, describe: () => unknown): number {
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    this.numbers.set(key, this.pending.length);
    return this.pending.push(describe) - 1;
  }

  private ref = (ref: Ref | undefined): number =>
    ref ? this.number(`e${ref}`, () => this.expression(this.facts.expressions[ref] ?? ["unknown"])) : -1;

  private binding = ({ name, role, value, type, static: isStatic, decorators }: Binding): unknown => [
    decorators?.map(this.ref),
    name,
    role,
    isStatic,
    this.ref(value),
    this.ref(type),
  ];

  private scope(index: number | undefined): number {
    const scope = this.facts.scopes[index ?? -1];
    if (!scope) return -1;
    // A type always shows: it can be found without its name, as an interface that others happen to satisfy.
    const isShown = ({ name, role }: Binding): boolean =>
      role === "class" || role === "type" || !this.leftOut.includes(name);
    return this.number(`s${index}`, () => [
      (isTopLevel(this.facts, index) ? scope.bindings.filter(isShown) : scope.bindings).map(this.binding),
      scope.bindings.length > 0,
      scope.namespace,
      scope.opens?.map(this.ref),
    ]);
  }

  private definition(index: number): number {
    const it = this.facts.definitions[index];
    if (!it) return -1;
    return this.number(`d${index}`, () => [
      [
        it.kind,
        it.name,
        it.id,
        it.role,
        it.part,
        it.needsTypes,
        it.visibility,
        it.parent === undefined,
        this.scope(it.members),
      ],
      [it.virtual, it.readonly, it.explicit, it.namespace, it.arm?.rarity, it.parameters?.map(({ access }) => access)],
      [it.returns, it.proves, it.target, it.decorated].map(this.ref),
      it.kind === "method" ? this.definition(it.parent ?? -1) : -1,
      [it.typeParameters, it.bases, it.decorators].map((refs) => refs?.map(this.ref)),
      [
        it.async,
        it.isLastResort,
        it.constraints?.flat().map(this.ref),
        it.parameters?.map(({ takesBlock }) => takesBlock),
      ],
      it.mixins?.map(({ type, place }) => [this.ref(type), place]),
      it.parameters?.map(({ name, type, optional, rest, isReceiver }) => [
        name,
        this.ref(type),
        optional,
        rest,
        isReceiver,
      ]),
    ]);
  }

  /** Everything that a lookup of the name can meet on its way out. */
  private name(start: number, name: string): unknown {
    const met: unknown[] = [name];
    for (let scope = this.facts.scopes[start]; scope; scope = this.facts.scopes[scope.parent ?? -1]) {
      const table = this.byName.get(scope) ?? groupBy(scope.bindings, (binding) => binding.name);
      this.byName.set(scope, table);
      const bindings = table.get(name);
      if (bindings) met.push(this.number(bindings, () => bindings.map(this.binding)));
      if (met.length > 1 && scope.function !== undefined) met.push(this.definition(scope.function));
      if (scope.opens || scope.namespace !== undefined)
        met.push(this.number(scope, () => [scope.namespace, scope.opens?.map(this.ref)]));
    }
    return met;
  }

  /** What an untyped parameter takes its value from. */
  private given(index: number, position: number): number[] {
    const { context, parameters } = this.facts.definitions[index] ?? {};
    return [this.ref(context), this.ref(context && parameters?.[position]?.default)];
  }

  private expression(it: Expression): unknown {
    switch (it[0]) {
      case "name":
        return this.name(it[1], it[2]);
      case "select":
        return [this.name(it[1], it[2]), this.name(it[1], extensionName(it[2])), this.ref(it[3]), this.ref(it[4])];
      case "receiver":
        return [it[0], this.ref(this.facts.definitions[it[1]]?.context)];
      case "inlineModule":
        return [it[0], it[1], this.scope(it[1])];
      case "definition":
      case "self":
      case "super":
        return [it[0], this.definition(it[1])];
      case "parameter":
        return [it[0], it[2], this.definition(it[1]), ...this.given(it[1], it[2])];
      case "expected":
        return [it[0], it[2], this.ref(it[1])];
      case "call":
      case "new":
        return [
          it[0],
          this.ref(it[1]),
          it[2].map(this.ref),
          it[3]?.names,
          [it[3]?.isAwaited, it[3]?.members, this.ref(it[3]?.yields)],
          it[3]?.readonly,
          it[3]?.byArguments,
          it[3]?.types?.map(this.ref),
        ];
      default:
        return it.map((slot) =>
          Array.isArray(slot) ? slot.map(this.ref) : typeof slot === "number" ? this.ref(slot) : slot,
        );
    }
  }
}

/** Changes when something changes that another file's links could depend on: not with lines, nor with most bodies. */
export function outwardHash(facts: FileFacts, leftOutNames: string[] = []): string {
  return hashOf(facts.member ? JSON.stringify(facts.member) : new OutwardView(facts, leftOutNames).spell());
}
