// Functions, lambdas and classes.
import { CALL, type Definition, EACH, INDEX, NEW, type Ref, UNKNOWN } from "../facts.ts";
import type { Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { annotation, guardedType, marksIn, typeVariablesIn } from "./annotations.ts";

interface Decorator {
  name: string;
  value: Ref;
  line: number;
}

const ROLES = new Map<string, Definition["role"]>([
  ["property", "getter"],
  ["cached_property", "getter"],
  ["classproperty", "getter"],
  ["abstractproperty", "getter"],
  ["staticmethod", "static"],
  ["classmethod", "static"],
  ["overload", "overload"],
]);
const GUARD = /^[\w.]*(?:TypeGuard|TypeIs)\[/;
const ACCESSORS = new Set(["setter", "deleter"]);
const TAKES_CLASS = new Set(["classmethod", "classproperty", "__new__", "__init_subclass__", "__class_getitem__"]);

function roleOf(name: string, decorators: Decorator[]): Definition["role"] {
  const roles = decorators.flatMap((decorator) => ROLES.get(decorator.name) ?? []);
  return roles.includes("overload") ? "overload" : name === "__init__" ? "constructor" : roles[0];
}

function describe({ definition, outer }: Open, decorators: Decorator[]): void {
  const { name } = definition;
  const isPrivate = name.startsWith("_") && !name.endsWith("__");
  definition.visibility = isPrivate ? "private" : "public";
  if (!outer && !isPrivate) definition.exported = true;
  if (decorators.length) definition.decorators = decorators.map(({ value }) => value);
}

/** Applies the decorators, the innermost first, and returns what they make of the definition. */
function decorate(open: Open, decorators: Decorator[], out: Lowering): Ref {
  return decorators.reduceRight((decorated, { name, value, line }) => {
    if (ROLES.has(name) || ACCESSORS.has(name)) return decorated;
    const call = out.result(value, [decorated]);
    // A decorator with arguments is a site already; what it returns is rarely worth listing as unresolved.
    out.site(out.expression(value)[0] === "call" ? "implicit" : "call", call, line, name);
    return call;
  }, open.ref);
}

function lowerTypeParameters(list: Syntax | undefined, out: Lowering): void {
  for (const parameter of list?.children ?? []) {
    const bound = parameter.child("constrained_type")?.children[1];
    out.typeParameter(/[\p{L}\p{N}_]+/u.exec(parameter.text)?.[0] ?? "", annotation(bound, out));
  }
}

interface Declared {
  /** With its stars. */
  spelling: string;
  type?: Syntax;
  marks?: Ref[];
  fallback?: Ref;
}

/** Defaults are evaluated where the function is defined, so this runs outside it. */
function readParameters(list: Syntax | undefined, out: Lowering): Declared[] {
  if (!list) return [];
  if (!/[:=#\\]|.\(/s.test(list.text))
    return (list.text.match(/\*{0,2}[\p{L}\p{N}_]+/gu) ?? []).map((spelling) => ({ spelling }));
  return list.children.flatMap((node): Declared[] => {
    if (node.kind.endsWith("_separator")) return [];
    if (node.kind === "tuple_pattern") return (node.text.match(/\w+/g) ?? []).map((spelling) => ({ spelling }));
    const spelling = /^[^\s:=]*/.exec(node.text)?.[0] ?? "";
    const type = node.kind.startsWith("typed_") ? node.field("type") : undefined;
    return [
      {
        spelling,
        type,
        marks: marksIn(type, out),
        fallback: node.kind.endsWith("default_parameter") ? out.visit(node.field("value")) : undefined,
      },
    ];
  });
}

function declareParameter({ spelling, marks, fallback }: Declared, type: Ref, out: Lowering): void {
  const name = spelling.replace(/^\*+/, "");
  if (name !== spelling) {
    out.parameter(name, { type, rest: true });
    const isKeywords = spelling.startsWith("**");
    out.declare(name, {
      value: isKeywords ? out.libraryType("dict", out.literal("str"), type) : out.libraryType("tuple", type),
    });
    return;
  }
  const traits = { type, ...(marks && { marks }) };
  const value = out.parameter(name, fallback === undefined ? traits : { ...traits, optional: true, default: fallback });
  out.declare(name, type ? { type } : { value });
}

function resultOf(
  { results, yields, definition }: Open,
  declared: Ref | undefined,
  decorators: Decorator[],
  out: Lowering,
): Ref {
  const value =
    declared ?? (yields.length ? out.libraryType("typing.Generator", out.either(yields)) : out.either(results));
  if (decorators.some(({ name }) => name.endsWith("contextmanager")))
    return out.libraryType("typing.ContextManager", out.member(value, EACH));
  return definition.async && !yields.length ? out.libraryType("typing.Awaitable", value) : value;
}

/** Special methods say what calling, indexing or looping over an instance yields. */
function bindProtocol(name: string, method: Ref, out: Lowering): void {
  const result = (): Ref => out.result(method);
  if (name === "__init__") out.bind(out.home, { name: NEW, role: "function", value: method });
  else if (name === "__call__") out.bind(out.home, { name: CALL, role: "function", value: method });
  else if (name === "__getitem__") out.bind(out.home, { name: INDEX, value: result() });
  else if (name === "__next__" || name === "__anext__")
    out.bind(out.home, { name: EACH, value: out.awaited(result()) });
  else if (name === "__iter__" || name === "__aiter__") {
    const next = out.result(out.member(result(), "__next__"));
    out.bind(out.home, { name: EACH, value: out.first([next, out.member(result(), EACH)]) });
  }
}

function lowerFunction(node: Syntax, decorators: Decorator[], out: Lowering): Ref {
  const [at] = node.children;
  const body = node.children.at(-1);
  if (!at || !body) return UNKNOWN;
  const name = at.text;
  const isMethod = out.enclosing?.definition.kind === "class";
  const role = roleOf(name, decorators);
  const list = node.child("parameters");
  const returnType = node.child("type");
  const parameters = readParameters(list, out);
  const open = out.define(isMethod ? "method" : "function", node, { name, at, isNode: role !== "overload" });
  const { definition, ref } = open;
  if (role) definition.role = role;
  if (node.text.startsWith("async")) definition.async = true;
  describe(open, decorators);
  out.sign(open, node, (returnType ?? list ?? at).end);

  out.inside(open, () => {
    lowerTypeParameters(node.child("type_parameter"), out);
    const hasReceiver =
      isMethod && !decorators.some((it) => it.name === "staticmethod") && !parameters[0]?.spelling.startsWith("*");
    const receiver = hasReceiver ? parameters.shift() : undefined;
    const takesClass = TAKES_CLASS.has(name) || decorators.some((it) => TAKES_CLASS.has(it.name));
    const types = parameters.map(({ type }) => annotation(type, out));
    const declared = returnType && annotation(returnType, out);
    if (returnType && GUARD.test(returnType.text)) definition.proves = guardedType(returnType, out);
    const lowerBody = (): void => {
      if (receiver) out.declare(receiver.spelling, { value: takesClass ? out.add(["classOf", out.self]) : out.self });
      for (const [position, parameter] of parameters.entries())
        declareParameter(parameter, types[position] ?? UNKNOWN, out);
      out.visitChildren(body);
    };
    // In `date: date`, the parameter must not hide its own annotation.
    if (declared || types.some(Boolean)) out.block(lowerBody);
    else lowerBody();
    const returns = resultOf(open, declared, decorators, out);
    if (returns) definition.returns = returns;
  });

  const decorated = decorate(open, decorators, out);
  if (decorated !== ref) definition.decorated = decorated;
  if (decorators.some((it) => ACCESSORS.has(it.name))) return UNKNOWN;
  const isOverloaded =
    role === "overload" || out.definitionAt(out.declaration(out.home, name)?.value ?? UNKNOWN)?.role === "overload";
  out.bind(out.home, { name, role: "function", value: ref });
  out.track(name, isOverloaded ? out.lookup(name, out.home) : ref);
  if (isMethod) bindProtocol(name, ref, out);
  return UNKNOWN;
}

/** A lambda that is assigned to a name is a function of that name. */
export function lowerLambda(node: Syntax, out: Lowering, at?: Syntax): Ref {
  const parameters = readParameters(node.field("parameters"), out);
  const open = out.define("function", node, { name: at?.text, at });
  const body = node.field("body");
  if (at && body) out.sign(open, node, body.start);
  out.inside(open, () => {
    for (const parameter of parameters) declareParameter(parameter, UNKNOWN, out);
    open.definition.returns = out.visit(body);
  });
  return open.ref;
}

/** A named tuple's fields are also its items. */
function bindPositions(out: Lowering): void {
  const fields = out.scopeAt(out.home).bindings.filter(({ role, name }) => !role && !name.startsWith("@"));
  for (const [position, field] of fields.entries()) out.bind(out.home, { ...field, name: `${INDEX}${position}` });
}

function lowerClass(node: Syntax, decorators: Decorator[], out: Lowering): Ref {
  const [at] = node.children;
  const body = node.children.at(-1);
  if (!at || !body) return UNKNOWN;
  const list = node.child("argument_list");
  const listed = (list?.children ?? []).map((base) => ({
    base,
    value: out.visit(base.kind === "keyword_argument" ? base.field("value") : base),
  }));
  const open = out.define("class", node, { name: at.text, at });
  const { definition, ref } = open;
  describe(open, decorators);
  out.sign(open, node, (list ?? at).end);
  out.inside(open, () => {
    lowerTypeParameters(node.child("type_parameter"), out);
    const variables = typeVariablesIn(list?.text ?? "", out);
    if (variables.length) definition.typeParameters ??= variables;
    definition.bases = listed
      .filter(
        ({ base }) =>
          base.kind !== "keyword_argument" && !/^(?:\w+\.)?(?:object|Generic|Protocol|ABC)\b(?!\.)/.test(base.text),
      )
      .map(({ base, value }) => (base.kind === "subscript" ? annotation(base, out) : out.type(value)));
    out.visitChildren(body);
    if (/\bNamedTuple\b/.test(list?.text ?? "")) bindPositions(out);
    // A keyword of the class is kept as a field that no code can name, such as `table=`.
    for (const { base, value } of listed)
      if (base.kind === "keyword_argument") out.bind(out.home, { name: `${base.children[0]?.text}=`, value });
  });
  decorate(open, decorators, out);
  out.bind(out.home, { name: at.text, role: "class", value: ref });
  out.track(at.text, ref);
  return UNKNOWN;
}

export const DEFINITIONS: Handlers = {
  function_definition: (node, out) => lowerFunction(node, [], out),
  class_definition: (node, out) => lowerClass(node, [], out),
  lambda: (node, out) => lowerLambda(node, out),

  decorated_definition(node, out) {
    const decorators = node.childrenOf("decorator").map((decorator) => ({
      name: /^@\s*(?:[^\s.(]+\.)*([^\s.(]*)/.exec(decorator.text)?.[1] ?? "",
      value: out.visit(decorator.children[0]),
      line: decorator.line,
    }));
    const definition = node.children.at(-1);
    if (definition?.kind === "class_definition") return lowerClass(definition, decorators, out);
    return definition?.kind === "function_definition"
      ? lowerFunction(definition, decorators, out)
      : out.visit(definition);
  },
};
