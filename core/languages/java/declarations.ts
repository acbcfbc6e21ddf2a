// Types and their members.
import { CALL, NEW, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { declareAccessor, declareLombokMembers } from "./accessors.ts";
import { arrayOf, classNamed, declareTypeParameters, dimensionsOf, lowerType, simpleName } from "./types.ts";

const OBJECT_METHODS = new Set(["equals", "hashCode", "toString"]);

/** An annotation, as a call that is never made. */
function lowerAnnotation(node: Syntax, out: Lowering): Ref {
  const [name, list] = node.children;
  const target = name ? classNamed(name, out) : UNKNOWN;
  if (!list) return target;
  const pairs = list.children.map((item) => (item.kind === "element_value_pair" ? item.children : [undefined, item]));
  return out.result(
    target,
    pairs.map(([, value]) => out.visit(value)),
    { names: pairs.map(([key]) => key?.text ?? "") },
  );
}

/** Reads the modifiers into the definition, and returns their keywords. */
function describe(open: Open, node: Syntax, end: number, out: Lowering): string[] {
  const { definition, outer } = open;
  const tokens = node.child("modifiers")?.tokens ?? [];
  const annotations = tokens.filter(({ kind }) => kind.endsWith("annotation"));
  const keywords = tokens.filter((token) => !annotations.includes(token));
  const words = keywords.map(({ kind }) => kind);
  const stated = (["public", "protected", "private"] as const).find((word) => words.includes(word));
  definition.visibility = stated ?? (outer?.definition.role === "interface" ? "public" : "internal");
  if (!outer && definition.visibility === "public") definition.exported = true;
  if (annotations.length) definition.decorators = annotations.map((annotation) => lowerAnnotation(annotation, out));
  out.sign(open, keywords[0] ?? node.tokens[tokens.length ? 1 : 0] ?? node, end);
  return words;
}

export function declareParameters(list: Syntax | undefined, out: Lowering): void {
  for (const node of list?.children ?? []) {
    if (node.kind === "formal_parameter") {
      const name = node.field("name")?.text ?? "";
      const type = arrayOf(lowerType(node.field("type"), out), dimensionsOf(node.child("dimensions")), out);
      out.declare(name, { type: out.parameter(name, { type }) });
    } else if (node.kind === "spread_parameter") {
      const name = node.children.at(-1)?.text ?? "";
      const type = lowerType(
        node.children.find(({ kind }) => kind !== "modifiers"),
        out,
      );
      out.declare(name, { type: arrayOf(out.parameter(name, { type, rest: true }), 1, out) });
    } else if (node.kind === "identifier") out.declare(node.text, { value: out.parameter(node.text) });
  }
}

function overloadSuffix(list: Syntax | undefined): string {
  const types = list?.children.map((parameter) => {
    const type = parameter.children.find(({ kind }) => kind !== "modifiers");
    return (type ? simpleName(type) : "") + (parameter.kind === "spread_parameter" ? "..." : "");
  });
  return `(${types?.join(",") ?? ""})`;
}

function lowerMethod(node: Syntax, out: Lowering, list = node.child("formal_parameters")): Ref {
  const at = node.field("name");
  if (!at) return UNKNOWN;
  const body = node.field("body");
  const isConstructor = node.kind.endsWith("constructor_declaration");
  const open = out.define("method", node, { name: at.text, at, overload: overloadSuffix(list) });
  const { definition } = open;
  const isStatic = describe(open, node, body?.start ?? node.end, out).includes("static");
  if (isConstructor || isStatic) definition.role = isConstructor ? "constructor" : "static";
  out.bind(out.home, { name: isConstructor ? NEW : at.text, role: "function", value: open.ref });
  out.inside(open, () => {
    declareTypeParameters(node, out);
    declareParameters(list, out);
    const returns = lowerType(node.field("type"), out);
    if (returns) definition.returns = returns;
    out.visitChildren(body);
    for (const result of open.results) out.expect(result, () => returns);
  });
  return body || OBJECT_METHODS.has(at.text) ? UNKNOWN : open.ref;
}

/** A record's component is a field, and an accessor unless the record spells one out. */
function declareComponents(record: Syntax, out: Lowering): void {
  for (const component of record.child("formal_parameters")?.childrenOf("formal_parameter") ?? []) {
    const at = component.field("name");
    if (!at) continue;
    const type = lowerType(component.field("type"), out);
    out.bind(out.home, { name: at.text, type });
    declareAccessor(at.text, at, { returns: type }, out);
  }
}

/** Members see one another without a qualifier. The bases do not, so they are lowered before this. */
function lowerMembers(node: Syntax, body: Syntax | undefined, out: Lowering): void {
  const lower = (): void => {
    out.open(out.self);
    const components = node.child("formal_parameters");
    const abstractMethods = (body?.children ?? [])
      .map((member) =>
        member.kind === "compact_constructor_declaration" ? lowerMethod(member, out, components) : out.visit(member),
      )
      .filter(Boolean);
    const [only] = abstractMethods;
    if (node.kind === "interface_declaration" && abstractMethods.length === 1)
      out.bind(out.home, { name: CALL, role: "function", value: only });
    if (components) declareComponents(node, out);
    else if (body) declareLombokMembers(node, body, out);
  };
  out.block(lower, out.newScope(out.scope), out.home);
}

/** The class that a body after `new T()` or after an enum constant declares. */
export function lowerAnonymousClass(at: Syntax, name: string, base: Ref, body: Syntax, out: Lowering): Ref {
  const open = out.define("class", body, { name, at });
  open.definition.bases = [base];
  out.inside(open, () => lowerMembers(body, body, out));
  return out.type(open.ref);
}

const superclasses = new WeakMap<Open, Ref>();

/** The class that `super(…)` constructs. */
export function superclassOf(owner: Open, out: Lowering): Ref {
  return superclasses.get(owner) ?? out.add(["library", "java.lang.Object"]);
}

function basesOf(node: Syntax, out: Lowering): Ref[] {
  const interfaces = (node.child("super_interfaces") ?? node.child("extends_interfaces"))?.children[0]?.children ?? [];
  const [superclass] = node.child("superclass")?.children ?? [];
  if (superclass && out.enclosing) superclasses.set(out.enclosing, classNamed(superclass, out));
  const listed = [...(superclass ? [superclass] : []), ...interfaces].map((type) => lowerType(type, out));
  return node.kind === "enum_declaration"
    ? [out.libraryType("java.lang.Enum", out.type(out.enclosing?.ref ?? UNKNOWN)), ...listed]
    : listed;
}

const lowerClass: Handler = (node, out) => {
  const at = node.field("name");
  if (!at) return UNKNOWN;
  const body = node.field("body");
  const open = out.define("class", node, { name: at.text, at });
  describe(open, node, body?.start ?? node.end, out);
  if (node.kind === "interface_declaration" || node.kind === "annotation_type_declaration")
    open.definition.role = "interface";
  out.bind(out.home, { name: at.text, role: "class", value: open.ref });
  out.inside(open, () => {
    declareTypeParameters(node, out);
    open.definition.bases = basesOf(node, out);
    lowerMembers(node, body, out);
  });
  return UNKNOWN;
};

const lowerVariables: Handler = (node, out) => {
  const declared = lowerType(node.field("type"), out);
  const modifiers = node.child("modifiers");
  const isFinal = /\bfinal\b/.test(modifiers?.text ?? "");
  const annotations = modifiers?.children ?? [];
  for (const declarator of node.childrenOf("variable_declarator")) {
    const type = arrayOf(declared, dimensionsOf(declarator.child("dimensions")), out);
    const value = out.visit(declarator.field("value"));
    out.expect(value, () => type);
    const name = declarator.children[0]?.text ?? "";
    // A string that is set once keeps its text, which routes and statements are made of.
    const isConstant = (isFinal || node.kind === "constant_declaration") && out.isText(value, "java.lang.String");
    out.declare(name, { type: isConstant ? value : type || value });
    const field = annotations.length ? out.declaration(out.home, name) : undefined;
    if (field) field.decorators = annotations.map((annotation) => lowerAnnotation(annotation, out));
  }
  return UNKNOWN;
};

export const DECLARATIONS: Handlers = {
  class_declaration: lowerClass,
  interface_declaration: lowerClass,
  enum_declaration: lowerClass,
  record_declaration: lowerClass,
  annotation_type_declaration: lowerClass,
  /** Yields the method when it is abstract. */
  method_declaration: (node, out) => lowerMethod(node, out),
  constructor_declaration: (node, out) => lowerMethod(node, out),
  annotation_type_element_declaration: (node, out) => lowerMethod(node, out),
  field_declaration: lowerVariables,
  constant_declaration: lowerVariables,
  local_variable_declaration: lowerVariables,
  annotation: lowerAnnotation,

  enum_constant(node, out) {
    const at = node.field("name");
    const owner = out.nearest("class");
    if (!at || !owner) return UNKNOWN;
    const args = node.field("arguments")?.children.map((arg) => out.visit(arg));
    if (args) out.call(owner.ref, args, { name: owner.definition.name, line: at.line, isNew: true });
    const body = node.field("body");
    if (body) lowerAnonymousClass(at, at.text, out.type(owner.ref), body, out);
    out.bind(out.home, { name: at.text, type: out.type(owner.ref) });
    return UNKNOWN;
  },
};
