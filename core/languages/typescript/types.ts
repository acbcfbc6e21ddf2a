// Types, and the parameter lists and member signatures that they share with code.
import { ANY_MEMBER, CALL, INDEX, NEW, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { docOf, documentedParameter, documentedType } from "./jsdoc.ts";
import { PRIMITIVES } from "./library.ts";
import { declarePattern, keyOf } from "./patterns.ts";

/** Utility types that keep the members of their first argument, as far as a call can tell. */
const TRANSPARENT = new Set([
  "Partial",
  "Required",
  "Readonly",
  "NonNullable",
  "Pick",
  "Omit",
  "Exclude",
  "Extract",
  "NoInfer",
]);

/** A mapped type that only changes modifiers, such as `{ -readonly [K in keyof T]?: T[K] }`. */
const COPYING_MAP = /^\{\s*(?:[-+]?readonly\s)?\[(\w+) in keyof (\w+)\][-+?]*:\s*\2\[\1\];?\s*\}$/;

export function lowerType(node: Syntax | undefined, out: Lowering): Ref {
  return out.lower(node, TYPES);
}

/** The type that a variable or field declares, in an annotation or a comment. */
export function declaredType(node: Syntax, out: Lowering): Ref {
  return lowerType(node.child("type_annotation"), out) || documentedType(docOf(node, out), "type", out);
}

export function typeArguments(node: Syntax | undefined, out: Lowering): Ref[] | undefined {
  return node?.child("type_arguments")?.children.map((argument) => lowerType(argument, out));
}

export function declareTypeParameters(node: Syntax, out: Lowering): void {
  for (const parameter of node.child("type_parameters")?.children ?? []) {
    const bound = parameter.child("constraint") ?? parameter.child("default_type");
    out.typeParameter(parameter.child("type_identifier")?.text ?? "", lowerType(bound?.children[0], out));
  }
}

function declareParameter(node: Syntax, open: Open, doc: string, out: Lowering): void {
  const isTyped = node.kind.endsWith("_parameter");
  const [pattern, fallbackNode] = isTyped
    ? [node.field("pattern"), node.field("value")]
    : node.kind === "assignment_pattern"
      ? node.children
      : [node];
  if (!pattern) return;
  const declared = isTyped
    ? lowerType(node.child("type_annotation"), out)
    : documentedParameter(doc, pattern.text, out);
  if (pattern.kind === "this") {
    open.self = declared;
    return;
  }
  const fallback = out.visit(fallbackNode);
  const name = pattern.kind === "identifier" ? pattern.text : "";
  if (pattern.kind === "rest_pattern") {
    const element = out.parameter(name, { type: out.member(declared, INDEX), rest: true });
    declarePattern(pattern.children[0], { type: declared || out.libraryType("Array", element) }, out);
    return;
  }
  const isOptional = fallbackNode !== undefined || node.kind === "optional_parameter";
  const value = out.parameter(name, isOptional ? { type: declared, optional: true } : { type: declared });
  declarePattern(pattern, declared ? { type: declared } : { value: out.either([value, fallback]) }, out);
  const isProperty =
    open.definition.name === "constructor" &&
    /\b(?:public|protected|private|readonly)\s+$/.test(node.textBefore(pattern));
  if (isProperty && open.outer) out.bind(open.outer.home, { name, type: declared || fallback });
  for (const decorator of isTyped ? node.childrenOf("decorator") : []) out.visitChildren(decorator);
}

/** Declares a function's type parameters and parameters, and returns its declared result, if it has one. */
export function lowerSignature(node: Syntax, open: Open, out: Lowering): Ref | undefined {
  const doc = open.definition.name ? docOf(node, out) : "";
  declareTypeParameters(node, out);
  open.definition.parameters = [];
  const single = node.kind === "arrow_function" ? node.field("parameter") : undefined;
  for (const parameter of single ? [single] : (node.child("formal_parameters")?.children ?? []))
    declareParameter(parameter, open, doc, out);
  const result =
    node.kind === "construct_signature" || node.kind === "constructor_type"
      ? node.field("type")
      : node.field("return_type");
  const predicate = result?.child("type_predicate")?.children;
  if (predicate && predicate[0]?.text === open.definition.parameters[0]?.name)
    open.definition.proves = lowerType(predicate[1], out);
  return result ? lowerType(result, out) : documentedType(doc, "returns", out) || undefined;
}

/** A function without a body: a type, an abstract method, an overload. */
export function lowerBodiless(node: Syntax, out: Lowering, at?: Syntax): Open {
  const kind = at && node.kind !== "function_signature" ? "method" : "function";
  const open = out.define(kind, node, { name: at && keyOf(at), at, isNode: false });
  open.definition.role = /^(?:\w+\s+)*get\s+$/.test(at ? node.textBefore(at) : "") ? "getter" : "overload";
  if (at) out.sign(open, node, node.end);
  out.inside(open, () => {
    open.definition.returns = lowerSignature(node, open, out);
  });
  return open;
}

/** One member of an interface or a type literal. */
export function lowerMemberSignature(member: Syntax, out: Lowering): void {
  const { kind } = member;
  const at = member.field("name");
  const type = (): Ref => lowerType(member.field("type"), out);
  if (kind === "property_signature" && at) out.bind(out.home, { name: keyOf(at), type: type() });
  else if (kind === "index_signature") {
    const value = type();
    for (const name of [INDEX, ANY_MEMBER]) out.bind(out.home, { name, type: value });
  } else if (kind.endsWith("_signature")) {
    const name = at ? keyOf(at) : kind === "call_signature" ? CALL : NEW;
    out.bind(out.home, { name, role: "function", value: lowerBodiless(member, out, at).ref });
  }
}

function dotted(node: Syntax | undefined, out: Lowering): Ref {
  const [head = "", ...rest] = node?.text.split(/\s*\.\s*/) ?? [];
  return out.members(head === "this" ? out.self : out.lookup(head), rest);
}

const generic: Handler = (node, out) => {
  const [target] = node.children;
  const name = target && out.scopeOf(target.text) === undefined ? target.text : "";
  const args = typeArguments(node, out) ?? [];
  const [first = UNKNOWN] = args;
  if (TRANSPARENT.has(name)) return first;
  if (name === "Awaited") return out.awaited(first);
  if (name === "ReturnType" || name === "InstanceType")
    return out.result(first, [], undefined, name === "ReturnType" ? "call" : "new");
  return out.type(dotted(target, out), args);
};

function lowerTypeLiteral(node: Syntax, out: Lowering): Ref {
  const copied = COPYING_MAP.exec(node.text)?.[2];
  if (copied) return out.type(out.lookup(copied));
  const open = out.define("object", node);
  out.inside(open, () => {
    for (const member of node.children) lowerMemberSignature(member, out);
  });
  return open.ref;
}

const inner: Handler = (node, out) => lowerType(node.children.at(-1), out);
const named: Handler = (node, out) => out.type(dotted(node, out));
const functionType: Handler = (node, out) => lowerBodiless(node, out).ref;

/** The grammar nests a long union to the left, one level for each member. */
const anyOf: Handler = (node, out) => {
  const members: Syntax[] = [];
  let left: Syntax | undefined = node;
  for (; left?.kind === node.kind; left = left.children[0]) members.push(...left.children.slice(1));
  return out.either([left, ...members.reverse()].map((member) => lowerType(member, out)));
};

const TYPES: Handlers = {
  type_annotation: inner,
  parenthesized_type: inner,
  readonly_type: inner,
  optional_type: inner,
  required_parameter: inner,
  optional_parameter: inner,
  type_identifier: named,
  nested_type_identifier: named,
  generic_type: generic,
  union_type: anyOf,
  intersection_type: anyOf,
  function_type: functionType,
  constructor_type: functionType,
  object_type: lowerTypeLiteral,
  this_type: (_, out) => out.self,
  template_literal_type: (_, out) => out.literal("String"),
  array_type: (node, out) => out.libraryType("Array", lowerType(node.children[0], out)),
  tuple_type: (node, out) =>
    out.collection(
      "Array",
      node.children.map((item) => lowerType(item, out)),
    ),
  type_query: (node, out) => dotted(node.children[0], out),
  conditional_type: (node, out) => out.either(node.children.map((part) => lowerType(part, out)).slice(2)),
  literal_type: (node, out) => (/^(?:null|undefined)$/.test(node.text) ? UNKNOWN : out.visit(node.children[0])),

  predefined_type(node, out) {
    const name = PRIMITIVES.get(node.text);
    return name ? out.libraryType(name) : UNKNOWN;
  },

  lookup_type(node, out) {
    const [object, key] = node.children;
    const holder = lowerType(object, out);
    return out.member(holder, key && /^["']/.test(key.text) ? keyOf(key) : INDEX);
  },
};

/** Under a type from a package, a value stays the object that it is: frameworks tell routers apart by where they were made. */
export function keepingOrigin(type: Ref, value: Ref, out: Lowering): Ref {
  const it = out.expression(type);
  let named = it[0] === "type" && !it[2].length ? out.expression(it[1]) : undefined;
  if (named?.[0] === "member") named = out.expression(named[1]);
  const binding = named?.[0] === "name" ? out.declaration(0, named[2]) : undefined;
  let source = binding?.role === "import" ? out.expression(binding.value ?? UNKNOWN) : undefined;
  if (source?.[0] === "member") source = out.expression(source[1]);
  return source?.[0] === "module" && /^(?:\w|@\w)/.test(source[1]) ? out.narrow(value, type) : type;
}
