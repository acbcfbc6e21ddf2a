import { INDEX, type Ref, UNKNOWN, withArity } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { ARRAY, KEYWORD_TYPES, NULLABLE, PRIMITIVES } from "./library.ts";

/** One part of a dotted name. */
export interface Segment {
  name: string;
  types: Ref[];
  line: number;
}

/** `@class` is the name `class`. */
export const nameOf = (node: Syntax | undefined): string => node?.text.replace(/^@/, "") ?? "";

export function segmentOf(node: Syntax, out: Lowering): Segment {
  if (node.kind !== "generic_name") return { name: nameOf(node), types: [], line: node.line };
  const [name, list] = node.children;
  return { name: nameOf(name), types: list?.children.map((type) => lowerType(type, out)) ?? [], line: node.line };
}

export function lastSegment(node: Syntax): Syntax {
  const isDotted = node.kind === "qualified_name" || node.kind === "alias_qualified_name";
  return (isDotted && node.children.at(-1)) || node;
}

export const boundName = ({ name, types }: Segment): string => withArity(name, types.length);

/** The head of a dotted name. What the repository does not declare is a library's, though no `using` says which. */
export function headNamed(segment: Segment, out: Lowering): Ref {
  const declared = out.lookupAbove(boundName(segment));
  const mayBeLibrary = /^[A-Z]/.test(segment.name) && out.scopeOf(segment.name) === undefined;
  return mayBeLibrary ? out.first([declared, out.add(["library", segment.name])]) : declared;
}

/** The class or namespace that a name stands for, and the type arguments of its last part. */
export function lowerName(node: Syntax, out: Lowering, head = headNamed): { target: Ref; types: Ref[] } {
  const last = lastSegment(node);
  const segment = segmentOf(last, out);
  const [qualifier] = node.children;
  if (last === node || !qualifier) return { target: head(segment, out), types: segment.types };
  const holder =
    node.kind === "alias_qualified_name"
      ? out.add(["namespace", ""])
      : out.nested(qualifier, () => lowerName(qualifier, out, head).target);
  return { target: out.member(holder, boundName(segment)), types: segment.types };
}

export const keywordType = (keyword: string, out: Lowering): Ref =>
  out.libraryType(KEYWORD_TYPES[keyword] ?? "System.Object");

/** An object that has these members, by name and by position: a tuple, or an instance of an anonymous type. */
export function shapeOf(node: Syntax, members: { name?: string; type: Ref }[], out: Lowering): Ref {
  const { definition, ref } = out.define("object", node);
  members.forEach(({ name, type }, position) => {
    for (const key of [name, `Item${position + 1}`, INDEX + position])
      if (key) out.bind(definition.members ?? 0, { name: key, type });
  });
  return ref;
}

const named: Handler = (node, out) => {
  const { target, types } = lowerName(node, out);
  // An expression tree takes the same lambdas as its delegate.
  const isTree = types.length === 1 && /^Expression</.test(lastSegment(node).text);
  return isTree ? types[0] : out.type(target, types);
};

const inner: Handler = (node, out) => lowerType(node.children[0], out);

const TYPES: Handlers = {
  identifier: named,
  generic_name: named,
  qualified_name: named,
  alias_qualified_name: named,
  ref_type: inner,
  scoped_type: inner,
  pointer_type: inner,
  predefined_type: (node, out) => keywordType(node.text, out),
  array_type: (node, out) => out.libraryType(ARRAY, lowerType(node.children[0], out)),

  nullable_type(node, out) {
    const type = lowerType(node.children[0], out);
    return PRIMITIVES.includes(KEYWORD_TYPES[node.text.slice(0, -1)] ?? "") ? out.libraryType(NULLABLE, type) : type;
  },

  tuple_type(node, out) {
    const members = node.children.map(({ children: [type, name] }) => ({
      name: name?.text,
      type: lowerType(type, out),
    }));
    return shapeOf(node, members, out);
  },
};

/** Unknown for `var` and `dynamic`. */
export function lowerType(node: Syntax | undefined, out: Lowering): Ref {
  return node?.text === "dynamic" ? UNKNOWN : out.lower(node, TYPES);
}

export const typeParametersOf = (node: Syntax): string[] =>
  node.child("type_parameter_list")?.children.map((parameter) => nameOf(parameter.children.at(-1))) ?? [];

export function declareTypeParameters(node: Syntax, out: Lowering): void {
  const clauses = node.childrenOf("type_parameter_constraints_clause");
  const names = typeParametersOf(node);
  for (const name of names) out.bind(out.scope, { name, role: "type" });
  for (const name of names) {
    const constraints = clauses.find(({ children }) => children[0]?.text === name)?.children.slice(1) ?? [];
    out.typeParameter(name, out.either(constraints.map((it) => lowerType(it.field("type"), out))));
  }
}
