import { type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";

/** Packages that a qualified name may start with, when the repository has none of that name. */
const PACKAGE_ROOTS = new Set(["java", "javax", "jakarta", "com", "org"]);

export function nameOrPackage(name: string, out: Lowering): Ref {
  const isPackage = PACKAGE_ROOTS.has(name) && out.scopeOf(name) === undefined;
  return isPackage ? out.first([out.lookupAbove(name), out.add(["namespace", name])]) : out.lookupAbove(name);
}

/** The class that a type names, without its arguments. */
export function classNamed(node: Syntax, out: Lowering): Ref {
  const [head = "", ...rest] = simpleName(node).split(".");
  const isPackage = rest.length > 0 && /^[a-z]/.test(head);
  return out.members(isPackage ? out.add(["namespace", head]) : out.lookupAbove(head), rest);
}

/** `Map.Entry` for `Map.Entry<K, V>`. */
export function simpleName(node: Syntax): string {
  return node.text.replace(/<[\s\S]*>|@[\w.]+|\s/g, "");
}

export function typeArguments(node: Syntax | undefined, out: Lowering): Ref[] {
  return node?.child("type_arguments")?.children.map((argument) => lowerType(argument, out)) ?? [];
}

export function arrayOf(element: Ref, dimensions: number, out: Lowering): Ref {
  let type = element;
  for (let level = 0; level < Math.min(dimensions, 4); level++) type = out.libraryType("array", type);
  return type;
}

export const dimensionsOf = (node: Syntax | undefined): number => node?.text.match(/\[/g)?.length ?? 0;

const primitive: Handler = (node, out) => out.libraryType(node.text);
const named: Handler = (node, out) => (node.text === "var" ? UNKNOWN : out.type(classNamed(node, out)));

const TYPES: Handlers = {
  integral_type: primitive,
  floating_point_type: primitive,
  boolean_type: primitive,
  type_identifier: named,
  scoped_type_identifier: named,
  generic_type: (node, out) => out.type(classNamed(node, out), typeArguments(node, out)),
  array_type: (node, out) => arrayOf(lowerType(node.children[0], out), dimensionsOf(node.children[1]), out),
  annotated_type: (node, out) => lowerType(node.children.at(-1), out),
  wildcard: (node, out) => lowerType(node.children.at(-1), out),
  catch_type: (node, out) => out.either(node.children.map((type) => lowerType(type, out))),
  type_bound: (node, out) => out.either(node.children.map((type) => lowerType(type, out))),
};

export function lowerType(node: Syntax | undefined, out: Lowering): Ref {
  return out.lower(node, TYPES);
}

export function declareTypeParameters(node: Syntax, out: Lowering): void {
  const parameters = node.child("type_parameters")?.children ?? [];
  const nameOf = (parameter: Syntax): string => parameter.child("type_identifier")?.text ?? "";
  // A bound may mention any parameter of the list, so all are in scope before the first is read.
  for (const parameter of parameters) out.bind(out.scope, { name: nameOf(parameter), role: "type" });
  for (const parameter of parameters)
    out.typeParameter(nameOf(parameter), lowerType(parameter.child("type_bound"), out));
}
