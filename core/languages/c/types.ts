// Types, and the declarators that derive a name's type from them.
import { type Parameter, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { FUNCTION, POINTER, primitiveNamed } from "./library.ts";
import { type Path, pathOf, refer, specialisation } from "./names.ts";

export const pointerTo = (type: Ref, out: Lowering): Ref => out.libraryType(POINTER, type);

const primitive: Handler = (node, out) => out.libraryType(primitiveNamed(node.text) ?? node.text);

export function typeArguments(list: Syntax | undefined, out: Lowering): Ref[] {
  return list?.children.map((argument) => lowerType(argument, out)) ?? [];
}

/** `vector<Job>::iterator` is whatever that container's `begin` yields. */
function iteratorOf(path: Path, out: Lowering): Ref {
  const container = path.qualifiers.at(-1);
  if (!container || !/^(?:const_)?(?:reverse_)?iterator$/.test(path.last.name)) return UNKNOWN;
  const target = refer({ ...path, qualifiers: path.qualifiers.slice(0, -1), last: container }, out);
  return out.result(out.member(out.type(target, typeArguments(container.list, out)), "begin"));
}

const named: Handler = (node, out) => {
  const path = pathOf(node);
  const { name, list } = path.last;
  const builtIn = primitiveNamed(name);
  if (builtIn) return out.libraryType(builtIn);
  const general = refer(path, out);
  const target = list ? out.first([specialisation(path, out), general]) : general;
  return out.first([iteratorOf(path, out), out.type(target, typeArguments(list, out))]);
};

/** With a body it defines the class, which the main handlers do. */
const tagged: Handler = (node, out) => (node.field("body") ? out.visit(node) : lowerType(node.field("name"), out));

const TYPES: Handlers = {
  primitive_type: primitive,
  sized_type_specifier: primitive,
  identifier: named,
  field_identifier: named,
  type_identifier: named,
  qualified_identifier: named,
  template_type: named,
  template_function: named,
  template_method: named,
  struct_specifier: tagged,
  class_specifier: tagged,
  union_specifier: tagged,
  enum_specifier: tagged,
  dependent_type: (node, out) => lowerType(node.children[0], out),
  decltype: (node, out) => out.visit(node.children[0]),
  type_descriptor: (node, out) =>
    derive(lowerType(node.field("type"), out), readDeclarator(node.field("declarator")).layers, out),
};

export const lowerType = (node: Syntax | undefined, out: Lowering): Ref => out.lower(node, TYPES);

export interface Declarator {
  name?: Syntax;
  /** The pointers, references, arrays and parameter lists around the name, the outermost first. */
  layers: Syntax[];
  value?: Syntax;
}

const isLayer = ({ kind }: Syntax): boolean => /(?:pointer|reference|array|function)_declarator$/.test(kind);

export const isFunctionLayer = (layer: Syntax | undefined): boolean =>
  layer?.kind.endsWith("function_declarator") ?? false;

function innerOf(node: Syntax): Syntax | undefined {
  if (node.kind === "attributed_declarator") return node.children[0];
  const hasNoField = /(?:reference|parenthesized|variadic)_declarator$/.test(node.kind);
  return hasNoField ? node.children.at(-1) : node.field("declarator");
}

export function readDeclarator(outermost: Syntax | undefined): Declarator {
  const value = outermost?.kind === "init_declarator" ? outermost.field("value") : undefined;
  const layers: Syntax[] = [];
  let node = outermost;
  for (; node?.kind.endsWith("_declarator") && node.kind !== "structured_binding_declarator"; node = innerOf(node))
    if (isLayer(node)) layers.push(node);
  return { name: node, layers, value };
}

/** A reference is what it refers to, an array a pointer, and a pointer to a function that function. */
export function derive(base: Ref, layers: Syntax[], out: Lowering): Ref {
  return layers.reduce((type, layer, index) => {
    if (isFunctionLayer(layer)) return out.libraryType(FUNCTION, type);
    return layer.kind.endsWith("reference_declarator") || isFunctionLayer(layers[index - 1])
      ? type
      : pointerTo(type, out);
  }, base);
}

export const isConst = (node: Syntax): boolean =>
  node.childrenOf("type_qualifier").some(({ text }) => text === "const");

/** What a reference or pointer parameter may do to its argument. */
export function accessOf(node: Syntax, [layer]: Syntax[]): Parameter["access"] {
  if (!layer || isFunctionLayer(layer)) return undefined;
  return layer.text.startsWith("&&") ? "move" : isConst(node) ? "read" : "write";
}

/** Declares the parameters of the `template <…>` heads on the enclosing definition. */
export function declareTemplateParameters(lists: Syntax[], out: Lowering): void {
  for (const parameter of lists.flatMap(({ children }) => children)) {
    const isType = parameter.kind.includes("type_parameter");
    const name = (isType ? parameter.child("type_identifier") : readDeclarator(parameter.field("declarator")).name)
      ?.text;
    out.typeParameter((isType && name) || "");
    // `T()` and `N` are values too, and hide their namesakes.
    if (name) out.bind(out.scope, { name, value: isType ? out.add(["classOf", out.type(out.lookup(name))]) : UNKNOWN });
  }
}
