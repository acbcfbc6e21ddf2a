// Type syntax. An optional is taken for the type that it wraps.
import { INDEX, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { classOf, nameOf, selfType } from "./context.ts";
import { ROOT } from "./library.ts";

export const isType = ({ kind }: Syntax): boolean => kind.endsWith("_type") || kind === "metatype";

export const lowerType = (node: Syntax | undefined, out: Lowering): Ref => out.lower(node, TYPES);

/** The last type among a node's children. */
export const typeIn = (node: Syntax | undefined, out: Lowering): Ref => lowerType(node?.children.findLast(isType), out);

const eachType = (node: Syntax | undefined, out: Lowering): Ref[] =>
  node?.children.filter(isType).map((type) => lowerType(type, out)) ?? [];

export const typeArguments = (node: Syntax, out: Lowering): Ref[] =>
  eachType(node.childrenOf("type_arguments").at(-1), out);

export const namesIn = (type: Syntax): string[] => type.childrenOf("type_identifier").map(nameOf);

/** A tuple with labels has members, so it is an object. */
export function tuple(node: Syntax, items: Ref[], labels: string[], out: Lowering): Ref {
  if (items.length === 1) return items[0] ?? UNKNOWN;
  if (!labels.some(Boolean)) return out.collection("tuple", items);
  const { definition, ref } = out.define("object", node);
  items.forEach((type, position) => {
    for (const name of [labels[position], INDEX + position])
      if (name) out.bind(definition.members ?? -1, { name, type });
  });
  return ref;
}

function named([first = "", ...rest]: string[], args: Ref[], out: Lowering): Ref {
  if (rest.at(-1) === "Type") return classOf(named([first, ...rest.slice(0, -1)], args, out), out);
  if (rest.length) return out.type(out.members(first === "Self" ? selfType(out) : out.lookup(first), rest), args);
  // Conformance to it is implied, so it rules nothing out.
  if (first === "Sendable") return UNKNOWN;
  if (first === "Self") return selfType(out);
  if (first === "Optional" && args[0]) return args[0];
  return first === "Any" || first === "AnyObject" ? out.libraryType(ROOT) : out.type(out.lookup(first), args);
}

const TYPES: Handlers = {
  user_type: (node, out) => named(namesIn(node), typeArguments(node, out), out),
  optional_type: typeIn,
  opaque_type: typeIn,
  existential_type: typeIn,
  metatype: (node, out) => classOf(typeIn(node, out), out),
  array_type: (node, out) => out.libraryType("Array", typeIn(node, out)),
  dictionary_type: (node, out) => out.libraryType("Dictionary", ...eachType(node, out)),
  protocol_composition_type: (node, out) => out.either(eachType(node, out)),

  tuple_type(node, out) {
    if (!node.children.length) return out.libraryType("Void");
    const items = node.children.map((item) => (isType(item) ? lowerType(item, out) : typeIn(item, out)));
    const labels = node.children.map((item) => nameOf(item.child("simple_identifier")));
    return tuple(node, items, labels, out);
  },

  function_type(node, out) {
    const [list] = node.children;
    const parameters = list?.childrenOf("tuple_type_item").map((item) => typeIn(item, out)) ?? [];
    return out.signature(parameters, typeIn(node, out));
  },
} satisfies Record<string, Handler>;

/** What a `where` clause says of each type that it names. */
export function constraintsOf(node: Syntax): { name: string; type: Syntax | undefined }[] {
  const constraints = node.child("type_constraints")?.childrenOf("type_constraint") ?? [];
  return constraints
    .flatMap(({ children }) => children)
    .map((it) => ({ name: it.child("identifier")?.text ?? "", type: it.children.findLast(isType) }));
}

/** Declares those that the node lists, after the `implied` ones, and returns their values. */
export function declareTypeParameters(node: Syntax, out: Lowering, implied: string[] = []): Ref[] {
  const constraints = constraintsOf(node);
  const listed = node.child("type_parameters")?.childrenOf("type_parameter") ?? [];
  const parameters = [
    ...implied.map((name) => ({ name, bound: UNKNOWN })),
    ...listed.map((it) => ({ name: nameOf(it.children[0]), bound: typeIn(it, out) })),
  ];
  return parameters.map(({ name, bound }) => {
    const more = constraints.filter((it) => it.name === name).map(({ type }) => lowerType(type, out));
    out.typeParameter(name, out.either([bound, ...more]));
    const value = out.enclosing?.definition.typeParameters?.at(-1) ?? UNKNOWN;
    out.bind(out.scope, { name, value: classOf(value, out) });
    return value;
  });
}
