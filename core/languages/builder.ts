// Collects one file's facts. It knows the shared form and no syntax.
import {
  type Binding,
  type CallOptions,
  type Definition,
  type Expression,
  type FileFacts,
  isReference,
  providerKey,
  qualify,
  type Ref,
  type Scope,
  UNKNOWN,
} from "./facts.ts";
import { STARTS_SQL } from "./sql/strings.ts";

const STARTS_ROUTE = /^(?:GET|POST|PUT|PATCH|DELETE) $/;
const LONGEST_LITERAL = 200;
const LONGEST_STATEMENT = 4000;
const MOST_PARTS = 24;
/** Beyond this many items a collection is data, and its positions say nothing. */
const MOST_ITEMS = 32;

export class FactsBuilder {
  readonly facts: FileFacts;
  /** The scope in which names are looked up. */
  scope = 0;
  private readonly interned = new Map<string, Ref>();
  private readonly provided = new Set<string>();
  /** For each scope, the binding that declares each name: the one with a type, or else the first. */
  private readonly declarations: Map<string, Binding>[] = [new Map()];

  constructor(
    language: string,
    readonly family: string,
  ) {
    this.facts = {
      language,
      provides: [],
      lines: 1,
      expressions: [["unknown"]],
      scopes: [{ bindings: [] }],
      definitions: [],
      sites: [],
      exports: 0,
    };
  }

  /** Adds an expression that is distinct from any other, however alike they look. */
  fresh(expression: Expression): Ref {
    return this.facts.expressions.push(expression) - 1;
  }

  add(expression: Expression): Ref {
    const key = expression.join("\n");
    let ref = this.interned.get(key);
    if (ref === undefined) {
      ref = this.fresh(expression);
      this.interned.set(key, ref);
    }
    return ref;
  }

  expression(ref: Ref): Expression {
    return this.facts.expressions[ref] ?? ["unknown"];
  }

  /** The definition that an expression is, as a lambda or an object literal is. */
  definitionAt(ref: Ref): Definition | undefined {
    const expression = this.expression(ref);
    return expression[0] === "definition" ? this.facts.definitions[expression[1]] : undefined;
  }

  /** A name as its scope declares it, whatever was assigned since: for types and for methods called by name. */
  lookup(name: string, scope = this.scope): Ref {
    return this.add(["name", scope, name]);
  }

  /** Like `lookup`, in a language where a local is not visible above its declaration. */
  lookupAbove(name: string): Ref {
    let index = this.scope;
    for (let scope = this.scopeAt(index); scope.parent !== undefined; scope = this.scopeAt(index)) {
      if (scope.opens || scope.namespace !== undefined || this.declaration(index, name)) break;
      index = scope.parent;
    }
    return this.lookup(name, index);
  }

  member(object: Ref, name: string): Ref {
    return object && this.add(["member", object, name]);
  }

  /** The member if it is declared, and else unknown: for trying several places with `first`. */
  known(object: Ref, name: string): Ref {
    return object && this.add(["known", object, name]);
  }

  /** A member or extension of `object`, or without one an unqualified name. Each use needs its own. */
  select(name: string, object?: Ref): Ref {
    return object === UNKNOWN ? UNKNOWN : this.fresh(["select", this.scope, name, object ?? UNKNOWN, UNKNOWN]);
  }

  /** `a.b.c`, given its first part and the names that follow. */
  members(object: Ref, names: string[]): Ref {
    return names.reduce((ref, name) => this.member(ref, name), object);
  }

  /** An instance of the class that `target` names. */
  type(target: Ref, args: Ref[] = []): Ref {
    return target && this.add(["type", target, args]);
  }

  /** An instance of the class that is the value of `target`. */
  instance(target: Ref, args: Ref[] = []): Ref {
    return target && this.add(["instance", target, args]);
  }

  libraryType(name: string, ...args: Ref[]): Ref {
    return this.type(this.add(["library", name]), args);
  }

  literal(libraryType: string, text?: string): Ref {
    const isKept =
      text !== undefined &&
      (text.length <= LONGEST_LITERAL || (text.length <= LONGEST_STATEMENT && STARTS_SQL.test(text)));
    return this.add(isKept ? ["literal", libraryType, text] : ["literal", libraryType]);
  }

  literalText(ref: Ref): string | undefined {
    const expression = this.expression(ref);
    return expression[0] === "literal" ? expression[2] : undefined;
  }

  /** A string built from parts. They are kept only where they could make a constant, a path, an address or a statement. */
  text(libraryType: string, parts: Ref[]): Ref {
    const flat = parts.flatMap((part) => {
      const it = this.expression(part);
      return it[0] === "text" ? it[2] : it[0] === "literal" || isReference(it) ? part : UNKNOWN;
    });
    const texts = flat.map((part) => this.expression(part)).map((it) => (it[0] === "literal" ? it[2] : undefined));
    if (texts.every((text) => text !== undefined)) return this.literal(libraryType, texts.join(""));
    const isConstant = (it: Expression): boolean =>
      it[0] === "literal" || ((it[0] === "name" || it[0] === "member" || it[0] === "select") && /^[A-Z]/.test(it[2]));
    const isTelling =
      flat.every((part) => isConstant(this.expression(part))) ||
      texts.some((text) => text?.includes("/")) ||
      STARTS_ROUTE.test(texts[0] ?? "") ||
      STARTS_SQL.test(texts[0] ?? "");
    return isTelling && flat.length <= MOST_PARTS ? this.add(["text", libraryType, flat]) : this.literal(libraryType);
  }

  /** A string made from a format and the values for its placeholders, in order. */
  formatted(libraryType: string, [format = UNKNOWN, ...values]: Ref[], placeholder: RegExp): Ref {
    const written = this.expression(format);
    const pieces = written[0] === "literal" ? written[2]?.split(placeholder) : undefined;
    if (!pieces) return this.literal(libraryType);
    const parts = pieces.flatMap((piece, at) => [values[at - 1] ?? UNKNOWN, this.literal(libraryType, piece)]);
    return this.text(libraryType, parts.slice(1));
  }

  /** Whether it is a string as written: a literal or built from some. */
  isText(ref: Ref, libraryType: string): boolean {
    const it = this.expression(ref);
    return (it[0] === "literal" || it[0] === "text") && it[1] === libraryType;
  }

  collection(libraryType: string, items: Ref[], keys?: Ref[]): Ref {
    if (items.length > MOST_ITEMS) {
      const sample = (refs: Ref[]): Ref => this.either(refs.slice(0, MOST_ITEMS));
      return this.libraryType(libraryType, ...(keys ? [sample(keys)] : []), sample(items));
    }
    return this.fresh(keys ? ["collection", libraryType, items, keys] : ["collection", libraryType, items]);
  }

  /** The value at a position of a tuple or list, as destructuring takes it. */
  item(object: Ref, position: number): Ref {
    return object && this.add(["index", object, this.literal("", String(position))]);
  }

  awaited(value: Ref): Ref {
    return value && this.add(["await", value]);
  }

  either(options: Ref[]): Ref {
    return this.choice("either", options);
  }

  first(options: Ref[]): Ref {
    return this.choice("first", options);
  }

  /** What a call yields. It is not a site, so it gives no edge. */
  result(callee: Ref, args: Ref[] = [], options?: CallOptions, kind: "call" | "new" = "call"): Ref {
    const call = this.fresh(
      options && Object.values(options).some(Boolean) ? [kind, callee, args, options] : [kind, callee, args],
    );
    const selected = this.expression(callee);
    if (selected[0] === "select") selected[4] ||= call;
    return call;
  }

  /** The type of a function with parameters of these types. */
  signature(parameters: Ref[], returns = UNKNOWN, receiver?: Ref): Ref {
    const definition: Definition = { kind: "function", name: "", line: 0, endLine: 0, returns };
    // It may mention the type parameters around it, which only a nested definition keeps.
    definition.parent = -1;
    definition.parameters = parameters.map((type) => ({ name: "", type }));
    if (receiver !== undefined) definition.parameters.unshift({ name: "", type: receiver, isReceiver: true });
    return this.fresh(["definition", this.facts.definitions.push(definition) - 1]);
  }

  newScope(parent?: number): number {
    this.declarations.push(new Map());
    return this.facts.scopes.push(parent === undefined ? { bindings: [] } : { parent, bindings: [] }) - 1;
  }

  scopeAt(index: number): Scope {
    return this.facts.scopes[index] ?? { bindings: [] };
  }

  bind(scope: number, binding: Binding): void {
    const { bindings, namespace } = this.scopeAt(scope);
    bindings.push(binding);
    if (binding.type || !this.declaration(scope, binding.name)) this.declarations[scope]?.set(binding.name, binding);
    if (namespace !== undefined && binding.role !== "import")
      this.provide(providerKey.member(this.family, qualify(namespace, binding.name)));
  }

  declaration(scope: number, name: string): Binding | undefined {
    return this.declarations[scope]?.get(name);
  }

  /** The nearest scope that has declared the name so far. */
  scopeOf(name: string, from = this.scope): number | undefined {
    let scope: number | undefined = from;
    while (scope !== undefined && !this.declaration(scope, name)) scope = this.scopeAt(scope).parent;
    return scope;
  }

  /** Makes the members of `value` visible in a scope without a qualifier. */
  open(value: Ref, index = this.scope): void {
    const scope = this.scopeAt(index);
    scope.opens ??= [];
    scope.opens.push(value);
  }

  /** From here on, what is bound in the scope is a member of a namespace that other files share. */
  share(scope: number, namespace: string): void {
    this.scopeAt(scope).namespace = namespace;
    for (let name = namespace; name; name = name.slice(0, Math.max(0, name.lastIndexOf("."))))
      this.provide(providerKey.namespace(this.family, name));
  }

  provide(key: string): void {
    if (this.provided.has(key)) return;
    this.provided.add(key);
    this.facts.provides.push(key);
  }

  private choice(kind: "either" | "first", options: Ref[]): Ref {
    const known = [...new Set(options)].filter(Boolean);
    return known.length > 1 ? this.add([kind, known]) : (known[0] ?? UNKNOWN);
  }
}
