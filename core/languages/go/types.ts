// Type syntax. A pointer is lowered as what it points to, since both have the same members.
import { providerKey, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { named, qualifierNamed } from "./scopes.ts";

/** The name of a type without its package, pointer and arguments: `List` for `*pkg.List[T]`. */
export function simpleName(type: Syntax | undefined): string {
  return /([^\s.*()]+)[\s)]*$/.exec(type?.text.replace(/\[[\s\S]*/, "") ?? "")?.[1] ?? "";
}

export function lowerType(node: Syntax | undefined, out: Lowering): Ref {
  return out.lower(node, TYPES);
}

/** The class or function that a possibly qualified name stands for. */
export function targetNamed(node: Syntax | undefined, out: Lowering): Ref {
  const [head = "", member] = node?.text.split(/\s*\.\s*/) ?? [];
  return member ? out.member(qualifierNamed(head, out), member) : named(head, out);
}

export function typeArguments(node: Syntax, out: Lowering): Ref[] {
  return node.field("type_arguments")?.children.map((argument) => lowerType(argument, out)) ?? [];
}

/** One entry for each value of a parameter or result list: `a, b int` gives two. */
export function entriesOf(list: Syntax | undefined, out: Lowering): { name: string; type: Ref; isRest: boolean }[] {
  return (list?.children ?? []).flatMap((entry) => {
    const type = lowerType(entry.field("type"), out);
    const names = entry.fields("name").map(({ text }) => text);
    const isRest = entry.kind === "variadic_parameter_declaration";
    return (names.length ? names : [""]).map((name) => ({ name, type, isRest }));
  });
}

/** Several results are a tuple. */
export function resultOf(node: Syntax, out: Lowering): Ref {
  const result = node.field("result");
  if (result?.kind !== "parameter_list") return lowerType(result, out);
  const types = entriesOf(result, out).map(({ type }) => type);
  return types.length > 1 ? out.collection("tuple", types) : (types[0] ?? UNKNOWN);
}

export function declareTypeParameters(node: Syntax, out: Lowering): void {
  for (const parameter of node.field("type_parameters")?.children ?? []) {
    // A constraint may mention the parameters that follow it, so their names must be in scope already.
    for (const { text: name } of parameter.fields("name")) out.bind(out.scope, { name, role: "type" });
  }
  for (const parameter of node.field("type_parameters")?.children ?? []) {
    const bound = lowerType(parameter.field("type"), out);
    for (const { text } of parameter.fields("name")) out.typeParameter(text, bound);
  }
}

function addBase(type: Syntax | undefined, out: Lowering): Ref {
  const base = lowerType(type, out);
  const definition = out.enclosing?.definition;
  if (definition) definition.bases = [...(definition.bases ?? []), base];
  return base;
}

/** Within the struct's class. An embedded type is a base, and a field of its own name. */
export function declareFields(struct: Syntax, out: Lowering): void {
  for (const field of struct.children[0]?.childrenOf("field_declaration") ?? []) {
    const [names, written] = [field.fields("name"), field.field("type")];
    const type = names.length ? lowerType(written, out) : addBase(written, out);
    for (const name of names.length ? names.map(({ text }) => text) : [simpleName(written)])
      out.bind(out.home, { name, type });
  }
}

/** Within the interface's class. */
export function declareRequirements(node: Syntax, out: Lowering): void {
  for (const element of node.children) {
    const [first, alternative] = element.children;
    if (element.kind === "method_elem") out.visit(element);
    else if (element.kind === "type_elem" && !alternative && first?.kind !== "negated_type") addBase(first, out);
    else continue;
    out.provide(providerKey.requirement(out.family, simpleName(first)));
  }
}

const anonymous =
  (declareMembers: (node: Syntax, out: Lowering) => void): Handler =>
  (node, out) => {
    const open = out.define("class", node);
    out.inside(open, () => declareMembers(node, out));
    return out.type(open.ref);
  };

const inner: Handler = (node, out) => lowerType(node.children[0], out);
const byName: Handler = (node, out) => out.type(targetNamed(node, out));
const slice: Handler = (node, out) => out.libraryType("@slice", lowerType(node.field("element"), out));

export const TYPES: Handlers = {
  type_identifier: byName,
  qualified_type: byName,
  // Where a type is an argument, as of `new`, the grammar may read it as an expression.
  identifier: byName,
  selector_expression: byName,
  pointer_type: inner,
  parenthesized_type: inner,
  negated_type: inner,
  type_elem: (node, out) => (node.children.length === 1 ? inner(node, out) : UNKNOWN),
  type_constraint: (node, out) => (node.children.length === 1 ? inner(node, out) : UNKNOWN),
  generic_type: (node, out) => out.type(targetNamed(node.field("type"), out), typeArguments(node, out)),
  slice_type: slice,
  array_type: slice,
  implicit_length_array_type: slice,
  map_type: (node, out) => out.libraryType("@map", ...node.children.map((type) => lowerType(type, out))),
  channel_type: (node, out) => out.libraryType("@chan", lowerType(node.field("value"), out)),
  struct_type: anonymous(declareFields),
  interface_type: (node, out) =>
    node.children.length ? anonymous(declareRequirements)(node, out) : out.libraryType("any"),

  function_type(node, out) {
    const parameters = entriesOf(node.field("parameters"), out).map(({ type }) => type);
    return out.signature(parameters, resultOf(node, out));
  },
};
