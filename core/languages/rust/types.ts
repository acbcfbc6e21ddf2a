// Type syntax. A reference is lowered as what it refers to, and `dyn T` or `impl T` as an instance of the trait.
import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { pathValue, segmentsOf } from "./paths.ts";

/** Bounds that supply no method. */
const MARKER = /^(?:'|\?|(?:\w+::)*(?:Send|Sync|Sized|Unpin|Copy|UnwindSafe|RefUnwindSafe)$)/;

export function lowerType(node: Syntax | undefined, out: Lowering): Ref {
  return out.lower(node, TYPES);
}

/** `Map` for `&mut a::Map<K, V>`; empty for a type without a name. */
export function simpleName(type: Syntax | undefined): string {
  const bare = type?.text.replace(/^(?:&|\*const\b|\*mut\b|'\w+|mut\b|dyn\b|\s)+/, "") ?? "";
  return bare.startsWith("[") ? "slice" : (/^(?:\w*\s*::\s*)*(\w+)/.exec(bare)?.[1] ?? "");
}

/** Lifetimes take no position. An associated type, as in `Iterator<Item = T>`, counts as an argument. */
export function argumentNodes(generic: Syntax | undefined): Syntax[] {
  return generic?.field("type_arguments")?.children.filter(({ kind }) => kind !== "lifetime") ?? [];
}

const typeArguments = (generic: Syntax, out: Lowering): Ref[] =>
  argumentNodes(generic).map((argument) => lowerType(argument, out));

/** A type with `_` in it, completed by the value that has it. `collect` may also turn results inside out. */
export function completeType(written: Syntax, value: Ref, out: Lowering): Ref {
  const type = lowerType(written, out);
  if (!/\b_\b/.test(written.text)) return type || value;
  const turned = /^(?:\w+::)*(?:Result|(Option))<\s*Vec<_>/.exec(written.text);
  if (!turned) return out.narrow(value, type);
  const items = out.libraryType("std.vec.Vec", out.member(out.member(value, EACH), "@try"));
  return out.libraryType(turned[1] ? "std.option.Option" : "std.result.Result", items);
}

export function lowerBounds(bounds: Syntax[], out: Lowering): Ref[] {
  return bounds.filter(({ text }) => !MARKER.test(text)).map((bound) => lowerType(bound, out));
}

/** Another name for a type. */
export function defineAlias(node: Syntax, name: string, lowerTarget: () => Ref, out: Lowering): Open {
  const open = out.define("alias", node, { name });
  out.inside(open, () => {
    open.definition.returns = lowerTarget();
  });
  return open;
}

/** Each parameter with the bounds written at it and in `where` clauses, which an `impl` block's methods may add to. */
export function typeParametersOf(item: Syntax): { name: string; bounds: Syntax[] }[] {
  const parameters = item.field("type_parameters")?.children ?? [];
  const methods = item.kind === "impl_item" && parameters.length ? (item.field("body")?.children ?? []) : [];
  const predicates = [item, ...methods].flatMap((it) => it.child("where_clause")?.children ?? []);
  return parameters.flatMap((parameter) => {
    const name = /^(?:const\s+)?(\w+)/.exec(parameter.text)?.[1];
    const own = parameter.kind === "optional_type_parameter" ? parameter.field("name") : parameter;
    const holders = [own, ...predicates.filter((it) => it.field("left")?.text === name)];
    return name ? { name, bounds: holders.flatMap((it) => it?.field("bounds")?.children ?? []) } : [];
  });
}

/** A function's `F: Fn(A) -> B` stands for the signature itself, so that a closure passed as `F` learns `A` and tells `B`. */
export function declareTypeParameters(item: Syntax, out: Lowering): void {
  for (const { name, bounds } of typeParametersOf(item)) {
    const signature = item.kind.startsWith("function") && bounds.find(({ kind }) => kind === "function_type");
    if (!signature) out.typeParameter(name, out.either(lowerBounds(bounds, out)));
    else {
      const alias = defineAlias(signature, name, () => lowerType(signature, out), out);
      out.typeParameter(`@${name}`);
      out.bind(out.scope, { name, role: "type", value: alias.ref });
    }
  }
}

/** The class or alias that a type's path names. In `<T as Trait>::Item`, that is `T`'s. */
function targetOf(node: Syntax | undefined, out: Lowering): Ref {
  const path = node?.kind.startsWith("scoped") ? node.field("path") : undefined;
  if (path?.kind !== "bracketed_type") return pathValue(segmentsOf(node?.text ?? ""), out);
  return out.member(out.add(["classOf", lowerType(path, out)]), node?.field("name")?.text ?? "");
}

const named: Handler = (node, out) => {
  if (node.text === "_") return UNKNOWN;
  return node.text === "Self" ? out.self : out.type(targetOf(node, out));
};
/** A pointer to a function is called like the function. */
const generic: Handler = (node, out) => {
  const args = typeArguments(node, out);
  const [only = UNKNOWN] = args;
  const isCallable = out.definitionAt(only) && /^(?:Box|Rc|Arc)$/.test(simpleName(node));
  return isCallable ? only : out.type(targetOf(node.field("type"), out), args);
};
const inner: Handler = (node, out) => lowerType(node.field("type") ?? node.field("trait") ?? node.children[0], out);

const TYPES: Handlers = {
  type_identifier: named,
  scoped_type_identifier: named,
  identifier: named,
  scoped_identifier: named,
  primitive_type: (node, out) => out.libraryType(node.text),
  generic_type: generic,
  generic_type_with_turbofish: generic,
  reference_type: inner,
  pointer_type: inner,
  dynamic_type: inner,
  abstract_type: inner,
  bracketed_type: inner,
  qualified_type: inner,
  type_binding: inner,
  higher_ranked_trait_bound: inner,
  bounded_type: (node, out) => out.either(lowerBounds(node.children, out)),
  array_type: (node, out) => out.libraryType("slice", lowerType(node.field("element"), out)),

  tuple_type(node, out) {
    const items = node.children.map((item) => lowerType(item, out));
    return items.length === 1 && !/,\s*\)$/.test(node.text) ? items[0] : out.collection("tuple", items);
  },

  function_type(node, out) {
    const parameters = node.field("parameters")?.children ?? [];
    const types = parameters.map((it) => lowerType(it.kind === "parameter" ? it.field("type") : it, out));
    return out.signature(types, lowerType(node.field("return_type"), out));
  },
};
