// The part of a file's facts that other files' links can depend on.
import { groupBy } from "../support/collections.ts";
import { hashOf } from "../support/hash.ts";
import {
  type Binding,
  type CallOptions,
  type Definition,
  type Expression,
  extensionName,
  type FileFacts,
  isTopLevel,
  type Parameter,
  type Ref,
  type Scope,
} from "./facts.ts";

/** How each field shows from outside. All must be listed: one that was forgotten would leave a refreshed index stale. */
type Spellings<Shape> = { [Key in keyof Shape]-?: Spelling<NonNullable<Shape[Key]>> };
type Spelling<Value> = (value: Value, view: OutwardView) => unknown;

const plain = (value: unknown): unknown => value;
const hidden = (): undefined => undefined;
const ref = (value: Ref, view: OutwardView): number => view.ref(value);
const refs = (values: Ref[], view: OutwardView): number[] => values.map(view.ref);

const BINDING: Spellings<Binding> = {
  name: plain,
  role: plain,
  static: plain,
  value: ref,
  type: ref,
  decorators: refs,
};

const PARAMETER: Spellings<Parameter> = {
  name: plain,
  type: ref,
  optional: plain,
  rest: plain,
  isReceiver: plain,
  takesBlock: plain,
  access: plain,
  // It shows through the parameter's own expression, where it matters.
  default: hidden,
  marks: hidden,
};

const CALL_OPTIONS: Spellings<CallOptions> = {
  names: plain,
  isAwaited: plain,
  members: plain,
  readonly: plain,
  byArguments: plain,
  yields: ref,
  types: refs,
};

const DEFINITION: Spellings<Definition> = {
  kind: plain,
  name: plain,
  id: plain,
  role: plain,
  part: plain,
  visibility: plain,
  async: plain,
  virtual: plain,
  readonly: plain,
  explicit: plain,
  isTracked: plain,
  namespace: plain,
  needsTypes: plain,
  hides: plain,
  isLastResort: plain,
  returns: ref,
  proves: ref,
  target: ref,
  decorated: ref,
  typeParameters: refs,
  bases: refs,
  decorators: refs,
  members: (scope, view) => view.scope(scope),
  parameters: (parameters, view) => parameters.map((parameter) => view.fields(PARAMETER, parameter)),
  mixins: (mixins, view) => mixins.map(({ type, place }) => [view.ref(type), place]),
  constraints: (constraints, view) => refs(constraints.flat(), view),
  arm: ({ rarity }) => rarity,
  parent: hidden,
  line: hidden,
  endLine: hidden,
  signature: hidden,
  exported: hidden,
  results: hidden,
  context: hidden,
};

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
      JSON.stringify(this.facts.config, (key, value) => (key === "line" && typeof value === "number" ? 0 : value)),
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

  readonly ref = (ref: Ref | undefined): number =>
    ref ? this.number(`e${ref}`, () => this.expression(this.facts.expressions[ref] ?? ["unknown"])) : -1;

  private binding = (binding: Binding): unknown => this.fields(BINDING, binding);

  fields<Shape extends object>(spellings: Spellings<Shape>, shape: Shape): unknown[] {
    const spelled: unknown[] = [];
    for (const key in shape) {
      const value = shape[key];
      const shown = value === undefined ? undefined : (spellings[key] as Spelling<unknown>)(value, this);
      if (shown !== undefined) spelled.push(key, shown);
    }
    return spelled;
  }

  scope(index: number | undefined): number {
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
    const owner = (): unknown => (it.kind === "method" ? this.definition(it.parent ?? -1) : it.parent === undefined);
    return this.number(`d${index}`, () => [this.fields(DEFINITION, it), owner()]);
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
        return [it[0], this.ref(it[1]), it[2].map(this.ref), it[3] && this.fields(CALL_OPTIONS, it[3])];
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
