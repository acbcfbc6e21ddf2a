// Methods, constructors, properties and their parameters.
import { CONVERTS, EACH, extensionName, INDEX, NEW, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerArguments } from "./calls.ts";
import { declareParameters, parametersOf } from "./parameters.ts";
import { declareTypeParameters, lastSegment, lowerType, nameOf, typeParametersOf } from "./types.ts";
import { declareVariables } from "./variables.ts";

/** An attribute, under its class's name, as a call that is never made. */
function lowerAttribute(node: Syntax, out: Lowering): Ref {
  const [name, list] = node.children;
  const written = name?.text.replace(/<[\s\S]*|\s|global::/g, "") ?? "";
  const [head = "", ...rest] = `${written.replace(/Attribute$/, "")}Attribute`.split(".");
  const target = out.members(rest.length ? out.add(["namespace", head]) : out.lookup(head), rest);
  if (!list) return target;
  const pairs = list.children.map(({ children }) => {
    const parts = children[0]?.kind === "assignment_expression" ? children[0].children : children;
    return { key: parts.length > 1 ? nameOf(parts[0]) : "", value: out.visit(parts.at(-1)) };
  });
  return out.result(
    target,
    pairs.map(({ value }) => value),
    { names: pairs.map(({ key }) => key) },
  );
}

function lowerAttributes(node: Syntax, out: Lowering): Ref[] | undefined {
  const attributes = node.childrenOf("attribute_list").flatMap((list) => list.childrenOf("attribute"));
  return attributes.length ? attributes.map((attribute) => lowerAttribute(attribute, out)) : undefined;
}

export const modifiersOf = (node: Syntax): string[] => node.childrenOf("modifier").map(({ text }) => text);

/** Reads attributes and modifiers into the definition, and returns the modifiers. */
export function describe(open: Open, node: Syntax, body: Syntax | undefined, out: Lowering): string[] {
  const { definition, outer } = open;
  const words = modifiersOf(node);
  const stated = (["public", "protected", "internal", "private"] as const).find((word) => words.includes(word));
  definition.visibility =
    stated ?? (!outer ? "internal" : outer.definition.role === "interface" ? "public" : "private");
  if (!outer && stated === "public") definition.exported = true;
  if (words.includes("async")) definition.async = true;
  const decorators = lowerAttributes(node, out);
  if (decorators) definition.decorators = decorators;
  const start = node.tokens.find(({ kind }) => kind !== "attribute_list" && !kind.startsWith("preproc"));
  out.sign(open, start ?? node, body?.start ?? node.end);
  return words;
}

/** Lowers a block or an `=> value`, whose results are expected to have the type. */
function lowerBody(open: Open, body: Syntax | undefined, type: Ref, out: Lowering): void {
  const value = body?.kind === "arrow_expression_clause" ? body.children[0] : undefined;
  if (value) out.leave(value, out.visit(value));
  else out.visitChildren(body);
  for (const result of open.results.splice(0)) out.expect(result, () => type);
  for (const item of open.yields.splice(0)) out.expect(item, () => out.member(type, EACH));
}

function overloadSuffix(node: Syntax): string {
  const generics = typeParametersOf(node);
  const types = parametersOf(node.field("parameters")).map(({ type }) => type?.text.replace(/\s/g, "") ?? "");
  return `${generics.length ? `<${generics.join(",")}>` : ""}(${types.join(",")})`;
}

function needsTypes(node: Syntax): boolean {
  const generics = typeParametersOf(node);
  const words = generics.length ? (node.field("parameters")?.text.split(/\W+/) ?? []) : [];
  return generics.some((name) => !words.includes(name));
}

/** `void IDisposable.Dispose()` is reached only through the interface. */
const interfaceOf = (node: Syntax): string | undefined =>
  node.child("explicit_interface_specifier")?.text.replace(/<[\s\S]*|\.$/, "");

function lowerFunction(node: Syntax, name: string, at: Syntax | undefined, out: Lowering): Open {
  const kind = node.kind === "local_function_statement" ? "function" : "method";
  const open = out.define(kind, node, { name, at, overload: overloadSuffix(node), qualifier: interfaceOf(node) });
  const { definition } = open;
  const [body, initializer] = [node.field("body"), node.child("constructor_initializer")];
  const words = describe(open, node, initializer ?? body, out);
  if (kind === "method" && words.includes("static")) definition.role = "static";
  if (words.includes("partial") && !body) definition.role = "prototype";
  if (kind === "method" && !words.includes("override")) definition.hides = true;
  if (needsTypes(node)) definition.needsTypes = true;
  out.inside(open, () => {
    declareTypeParameters(node, out);
    declareParameters(node.field("parameters"), out);
    const returns = lowerType(node.field("returns") ?? node.field("type"), out);
    if (returns) definition.returns = returns;
    if (initializer) initialise(/^:\s*this/.test(initializer.text) ? "this" : "base", initializer, out);
    lowerBody(open, body, definition.async ? out.awaited(returns) : returns, out);
  });
  return open;
}

/** Calls a constructor of the enclosing class, or of its base. `holder` is or holds the arguments. */
export function initialise(which: "this" | "base", holder: Syntax, out: Lowering): void {
  const owner = out.nearest("class");
  if (!owner) return;
  // A partial class may name its base in another part, so the constructors are found through `super`.
  const inherited = out.known(out.add(["super", owner.index]), NEW);
  const base = out.add(["classOf", owner.definition.bases?.[0] ?? out.libraryType("System.Object")]);
  const isElsewhere = owner.definition.part !== undefined && !owner.definition.bases?.length;
  const target = which === "this" ? owner.ref : isElsewhere ? inherited : base;
  const list = holder.child("argument_list") ?? holder;
  lowerArguments(list, target, { name: which, line: holder.line, isNew: target !== inherited }, out);
}

const lowerMethod: Handler = (node, out) => {
  const at = node.field("name");
  if (!at) return UNKNOWN;
  const { definition, ref: value } = lowerFunction(node, nameOf(at), at, out);
  if (!interfaceOf(node)) out.bind(out.home, { name: definition.name, role: "function", value });
  if (!definition.parameters?.[0]?.isReceiver) return UNKNOWN;
  // `using static` opens the class; `using` opens the namespace around it.
  let namespace = out.scope;
  while (out.scopeAt(namespace).namespace === undefined) namespace = out.scopeAt(namespace).parent ?? 0;
  for (const scope of [out.home, namespace])
    out.bind(scope, { name: extensionName(definition.name), role: "function", value });
  return UNKNOWN;
};

/** A property is a node only when an accessor has code. */
function lowerAccessors(node: Syntax, name: string, type: Ref, out: Lowering): Ref | undefined {
  const [arrow, list] = [node.child("arrow_expression_clause"), node.field("accessors")];
  const bodies = arrow ? [arrow] : (list?.children.flatMap((accessor) => accessor.field("body") ?? []) ?? []);
  if (!bodies.length) return undefined;
  const at = node.field("name") ?? node.field("parameters");
  const open = out.define("method", node, { name, at, overload: overloadSuffix(node), qualifier: interfaceOf(node) });
  describe(open, node, arrow ?? list, out);
  open.definition.role = "getter";
  out.inside(open, () => {
    declareParameters(node.field("parameters"), out);
    for (const body of bodies) {
      out.block(() => {
        if (body !== arrow && !/\bget\s*$/.test(list?.textBefore(body) ?? "")) out.declare("value", { type });
        lowerBody(open, body, type, out);
      });
    }
  });
  return open.ref;
}

const lowerProperty: Handler = (node, out) => {
  const name = nameOf(node.field("name"));
  const type = lowerType(node.field("type"), out);
  const getter = lowerAccessors(node, name, type, out);
  if (!interfaceOf(node))
    out.bind(out.home, { name, type, value: type ? getter : undefined, decorators: lowerAttributes(node, out) });
  const initial = node.field("value");
  if (initial && initial.kind !== "arrow_expression_clause") {
    const value = out.visit(initial);
    out.expect(value, () => type);
    out.handOn("table", initial, value);
  }
  return UNKNOWN;
};

export const MEMBERS: Handlers = {
  method_declaration: lowerMethod,
  local_function_statement: lowerMethod,
  property_declaration: lowerProperty,
  field_declaration(node, out) {
    const declaration = node.child("variable_declaration");
    const isFixed = modifiersOf(node).some((word) => word === "const" || word === "readonly");
    const { bindings } = out.scopeAt(out.home);
    const known = bindings.length;
    if (declaration) declareVariables(declaration, out, isFixed);
    for (const field of bindings.slice(known)) field.decorators = lowerAttributes(node, out);
    return UNKNOWN;
  },
  event_declaration: lowerProperty,

  constructor_declaration(node, out) {
    const at = node.field("name");
    const { definition, ref } = lowerFunction(node, nameOf(at), at, out);
    if (definition.role === "static") return UNKNOWN;
    definition.role = "constructor";
    out.bind(out.home, { name: NEW, role: "function", value: ref });
    return UNKNOWN;
  },

  destructor_declaration(node, out) {
    lowerFunction(node, `~${nameOf(node.field("name"))}`, node.field("name"), out);
    return UNKNOWN;
  },

  operator_declaration(node, out) {
    const at = node.field("operator");
    lowerFunction(node, `operator${at?.text ?? ""}`, at, out);
    return UNKNOWN;
  },

  conversion_operator_declaration(node, out) {
    const at = node.field("type");
    lowerFunction(node, `operator ${at ? lastSegment(at).text : ""}`, at, out);
    if (/\bimplicit\b/.test(node.textBefore(at))) out.bind(out.home, { name: CONVERTS });
    return UNKNOWN;
  },

  /** Of several indexers, none is proven to be the one used. */
  indexer_declaration(node, out) {
    const type = lowerType(node.field("type"), out);
    const getter = lowerAccessors(node, "this[]", type, out);
    if (interfaceOf(node) || !type) return UNKNOWN;
    const earlier = out.declaration(out.home, INDEX);
    if (earlier) Object.assign(earlier, { type: out.either([earlier.type ?? UNKNOWN, type]), value: undefined });
    else out.bind(out.home, { name: INDEX, type, value: getter });
    return UNKNOWN;
  },
};
