// What an extractor works with: it walks syntax, and records definitions and sites.
import { oneLine, shorten } from "../support/text.ts";
import { BodyBuilder } from "./body.ts";
import {
  type CallOptions,
  type Definition,
  extensionName,
  type FileFacts,
  isReference,
  type Parameter,
  providerKey,
  type Ref,
  type SiteKind,
  UNKNOWN,
} from "./facts.ts";
import { assignIds, type Naming } from "./ids.ts";
import { isStringKind, SqlStrings } from "./sql/strings.ts";
import type { Syntax } from "./syntax.ts";

/** Lowers one kind of node. An expression's handler returns its value. */
export type Handler = (node: Syntax, out: Lowering) => Ref | undefined;
export type Handlers = Record<string, Handler>;

/** A definition while it is being extracted. */
export interface Open {
  index: number;
  definition: Definition;
  /** The expression that stands for it. */
  ref: Ref;
  outer: Open | undefined;
  /** The nearest definition that is a node. */
  owner: number;
  /** The nearest function within the owner, which is therefore anonymous. */
  lambda: number | undefined;
  /** What `this` is inside it. It is inherited unless set. */
  self: Ref;
  /** The scope that its own declarations go to, once `inside` has opened it. */
  home: number;
  /** The values of its `return` and `yield` statements. */
  results: Ref[];
  yields: Ref[];
}

export interface Header extends Partial<Naming> {
  /** A definition with a name is a node unless `isNode` is false or it is an object, alias or extension. */
  name?: string;
  /** Where the name stands; by default, where the definition starts. */
  at?: Syntax;
}

/** Leaves room on the stack for the deepest handler, even on the main thread. */
const DEEPEST_NESTING = 400;
const LONGEST_SIGNATURE = 200;
const DEEPEST_EXPECTATION = 3;
const LONGEST_CALLEE = 40;
const NODE_KINDS = new Set(["class", "function", "method"]);

export class Lowering extends BodyBuilder {
  /** The innermost definition being extracted. */
  enclosing: Open | undefined;
  private handlers: Handlers = {};
  private readonly namings: Naming[] = [];
  /** A function's first read of a property is enough to show that it depends on the getter. */
  private readonly lastReader = new Map<Ref, number>();
  private readonly callees = new Set<Ref>();
  private readonly awaitingType = new Map<Ref, Ref[]>();
  private readonly sql = new SqlStrings();
  private depth = 0;

  constructor(
    readonly path: string,
    language: string,
    family: string,
    /** Parses a piece of the file that the grammar leaves as tokens, and that starts on `line`. */
    readonly parse: (code: string, line: number) => Syntax,
  ) {
    super(language, family);
  }

  get self(): Ref {
    return this.enclosing?.self ?? UNKNOWN;
  }

  /** Lowers a file. A node without a handler has its children lowered, and is unknown as a value. */
  walk(root: Syntax, handlers: Handlers): void {
    this.handlers = handlers;
    const handler = handlers[root.kind];
    if (handler) handler(root, this);
    else this.visitChildren(root);
  }

  visit(node: Syntax | undefined): Ref {
    return this.lower(node, this.handlers);
  }

  /** Like `visit`, with another table of handlers, as for types or patterns. */
  lower(node: Syntax | undefined, handlers: Handlers): Ref {
    if (!node) return UNKNOWN;
    if (isStringKind(node.kind)) this.sql.note(node, this.enclosing?.owner ?? -1, this.enclosing?.lambda);
    return this.nested(node, () => {
      const handler = handlers[node.kind];
      if (handler) return handler(node, this);
      return handlers === this.handlers ? this.visitChildren(node) : UNKNOWN;
    });
  }

  /** Any recursion over syntax that does not pass through `visit` or `lower` must pass through here. */
  nested(node: Syntax, body: () => Ref | undefined): Ref {
    if (this.depth >= DEEPEST_NESTING) {
      this.facts.partial ??= `code nested more than ${DEEPEST_NESTING} deep at line ${node.line} was left out`;
      return UNKNOWN;
    }
    this.depth++;
    const ref = body();
    this.depth--;
    return ref ?? UNKNOWN;
  }

  visitChildren(node: Syntax | undefined): Ref {
    for (const child of node?.children ?? []) this.visit(child);
    return UNKNOWN;
  }

  /** Starts a definition inside the enclosing one. Bind it with `bind`, and fill it with `inside`. */
  define(kind: Definition["kind"], node: Syntax, { name = "", at = node, ...naming }: Header = {}): Open {
    const outer = this.enclosing;
    const definition: Definition = { kind, name, line: at.line, endLine: node.endLine };
    if (outer) definition.parent = outer.index;
    if (kind === "class" || kind === "object" || kind === "extension") definition.members = this.newScope();
    const index = this.facts.definitions.push(definition) - 1;
    const isNode = naming.isNode ?? (name !== "" && NODE_KINDS.has(kind));
    this.namings[index] = { ...naming, isNode };
    const ref = this.fresh(["definition", index]);
    const owner = isNode ? index : (outer?.owner ?? -1);
    const self = kind === "class" ? this.add(["self", index]) : this.self;
    const lambda = isNode ? undefined : kind === "function" || kind === "method" ? index : outer?.lambda;
    return { index, definition, ref, outer, owner, lambda, self, home: this.home, results: [], yields: [] };
  }

  /** Starts a holder for members declared away from `target`, a name or a type. With `typeName`, other files see them too. */
  extend(node: Syntax, target: Ref, typeName?: string, qualifier?: string): Open {
    const extension = this.define("extension", node, { qualifier });
    extension.definition.target = target;
    extension.self = this.expression(target)[0] === "type" ? target : this.type(target);
    if (typeName) this.provide(providerKey.extension(this.family, typeName));
    return extension;
  }

  /** Makes a class one with all others that have the same key, as partial and reopened classes are. */
  joinParts(definition: Definition, part: string): void {
    definition.part = part;
    this.provide(providerKey.part(this.family, part));
  }

  /** Runs `body` within a definition, in a new scope. In a class, declarations go to its members. */
  inside(open: Open, body: () => unknown): void {
    const { enclosing, flow } = this;
    const { members, kind } = open.definition;
    this.enclosing = open;
    if (kind === "function" || kind === "method") this.flow = this.newFlow(open.definition.name ? undefined : flow);
    const scope = this.newScope(this.scope);
    open.home = members ?? scope;
    if (kind === "function" || kind === "method") this.scopeAt(scope).function = open.index;
    this.block(body, scope, open.home);
    if ((open.definition.decorators || open.outer?.definition.decorators) && open.results.length)
      open.definition.results = open.results;
    this.enclosing = enclosing;
    this.flow = flow;
  }

  /** The nearest enclosing definition of one of these kinds. */
  nearest(...kinds: Definition["kind"][]): Open | undefined {
    let open = this.enclosing;
    while (open && !kinds.includes(open.definition.kind)) open = open.outer;
    return open;
  }

  /** Sets the signature to the source from `start` up to the body. */
  sign({ definition }: Open, start: Syntax, end: number): void {
    const text = start.source.text.slice(start.start, Math.min(end, start.start + 8 * LONGEST_SIGNATURE));
    const tidy = oneLine(text).replace(/\( /g, "(").replace(/,? \)/g, ")");
    definition.signature = shorten(tidy.replace(/ ?(?:=>|[:;{])$/, ""), LONGEST_SIGNATURE);
  }

  /** Adds a parameter to the enclosing function and returns its value. The caller declares the variable. */
  parameter(name: string, { type, ...traits }: Partial<Parameter> = {}): Ref {
    if (!this.enclosing) return UNKNOWN;
    const { definition, index } = this.enclosing;
    definition.parameters ??= [];
    const value = type || this.add(["parameter", index, definition.parameters.length]);
    definition.parameters.push({ name, type: value, ...traits });
    return value;
  }

  /** Adds a type parameter to the enclosing definition. */
  typeParameter(name: string, bound: Ref = UNKNOWN): void {
    if (!this.enclosing) return;
    const value = this.fresh(["typeParameter", bound]);
    this.enclosing.definition.typeParameters ??= [];
    this.enclosing.definition.typeParameters.push(value);
    this.bind(this.scope, { name, role: "type", value });
  }

  /** A `return` statement. */
  leave(node: Syntax, value: Ref): void {
    this.nearest("function", "method")?.results.push(value);
    this.handOn("returned", node, value);
    this.exit();
  }

  site(kind: SiteKind, expression: Ref, line: number, name = ""): void {
    const { owner = -1, lambda } = this.enclosing ?? {};
    this.facts.sites.push(
      lambda === undefined ? [kind, expression, owner, line, name] : [kind, expression, owner, line, name, lambda],
    );
  }

  /** Like `readMember`, in a language where reading a member can run a getter. */
  readProperty(object: Ref, name: string, line: number): Ref {
    const holder = this.expression(object);
    const role = holder[0] === "name" ? this.declaration(this.scopeOf(holder[2]) ?? 0, holder[2])?.role : undefined;
    if (!role) this.noteRead(this.member(object, name), line);
    return this.readMember(object, name);
  }

  /** Reading `place` runs its getter, if it has one. */
  noteRead(place: Ref, line: number): void {
    const owner = this.enclosing?.lambda ?? this.enclosing?.owner ?? -1;
    if (!place || this.lastReader.get(place) === owner) return;
    this.lastReader.set(place, owner);
    this.site("read", place, line);
  }

  /** Like `readIndex`. A key read from something named like the environment is a site. */
  readKey(object: Ref, key: Ref, line: number): Ref {
    const holder = this.expression(object);
    const isEnvironment = (holder[0] === "name" || holder[0] === "member") && /^env(?:iron)?$/i.test(holder[2]);
    if (isEnvironment && key) this.site("read", this.add(["index", object, key]), line);
    return this.readIndex(object, key);
  }

  /** A call that, should it be of a type guard, narrows its first argument. */
  guard(call: Ref, [subject = UNKNOWN]: Ref[]): Ref {
    return this.typeTest(subject, this.add(["proven", call]), call) || call;
  }

  /** Notes that `value`, should it be a function, is passed, stored or returned here. */
  handOn(kind: "callback" | "table" | "returned", node: Syntax, value: Ref): void {
    if (!isReference(this.expression(value)) || this.definitionAt(value)?.name === "") return;
    this.site(kind, value, node.line);
  }

  /** A call site. `name` and `line` are those of the callee's name. Lambdas among `args` learn what is expected. */
  call(
    callee: Ref,
    args: Ref[],
    { name, line, isNew, ...options }: CallOptions & { name: string; line: number; isNew?: boolean },
  ): Ref {
    const call = this.result(callee, args, options, isNew ? "new" : "call");
    args.forEach((arg, position) => {
      this.expect(arg, () => this.add(["expected", call, position]));
    });
    this.site("call", call, line, name);
    this.callees.add(callee);
    return call;
  }

  /** A `value` that says nothing of itself, and the `type` that `expect` will give it: `new()` in an assignment. */
  inferred(): { value: Ref; type: Ref } {
    const value = this.fresh(["unknown"]);
    return { value, type: this.typeExpectedOf(value) };
  }

  /** The type that `expect` will give a value, as to a lambda whose body needs to know its result's. */
  typeExpectedOf(value: Ref): Ref {
    const options: Ref[] = [];
    this.awaitingType.set(value, options);
    return this.fresh(["first", options]);
  }

  /** Tells a lambda, or those in an object or list literal, the type that is expected of it. */
  expect(value: Ref, type: () => Ref, depth = 0): void {
    if (!value || depth > DEEPEST_EXPECTATION) return;
    const expression = this.expression(value);
    const definition = this.definitionAt(value);
    this.awaitingType.get(value)?.push(type());
    if (expression[0] === "either") for (const option of expression[1]) this.expect(option, type, depth + 1);
    else if (expression[0] === "collection") {
      expression[2].forEach((item, position) => {
        this.expect(item, () => this.item(type(), position), depth + 1);
      });
    } else if (definition?.kind === "object") {
      for (const { name, value: member } of this.scopeAt(definition.members ?? -1).bindings)
        this.expect(member ?? UNKNOWN, () => this.member(type(), name), depth + 1);
    } else if (definition?.parameters) definition.context ||= type();
  }

  /** A callee without a name is listed by its source, such as `handlers[kind]`. */
  calleeText(callee: Syntax): string {
    return shorten(oneLine(callee.text.slice(0, LONGEST_SIGNATURE)), LONGEST_CALLEE);
  }

  finish(): FileFacts {
    this.bindAssignments();
    this.dropUnreadLocals();
    const tables = this.sql.tables();
    if (tables.length) this.facts.tables = tables;
    this.facts.sites = this.facts.sites.filter((site) => site[0] !== "read" || !this.callees.has(site[1]));
    assignIds(this.facts.definitions, this.namings);
    return this.facts;
  }

  /** Most reads of a local were answered on the spot, which leaves its bindings as dead weight. */
  private dropUnreadLocals(): void {
    const read = new Set<string>();
    for (const expression of this.facts.expressions) {
      if (expression[0] === "name") read.add(expression[2]);
      else if (expression[0] === "select") read.add(expression[2]).add(extensionName(expression[2]));
    }
    const modules = new Set(this.facts.expressions.filter((it) => it[0] === "inlineModule").map((it) => it[1]));
    for (const [index, scope] of this.facts.scopes.entries()) {
      const isLocal = scope.parent !== undefined && scope.namespace === undefined && !modules.has(index);
      if (isLocal && scope.bindings.length) scope.bindings = scope.bindings.filter(({ name }) => read.has(name));
    }
  }
}

/** Gives handlers a state of their own for each file, made when it is first asked for. */
export function perFile<State>(create: (out: Lowering) => State): (out: Lowering) => State {
  const states = new WeakMap<Lowering, State>();
  return (out) => {
    const state = states.get(out) ?? create(out);
    states.set(out, state);
    return state;
  };
}
