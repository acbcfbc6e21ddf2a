// Calls and constructions, written or implied.
import { type CallOptions, NEW, type Ref, SPREAD, UNKNOWN } from "../facts.ts";
import type { Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { hasConstReceiver, isInConstMethod } from "./constness.ts";
import { DESTROY, POINTEE, primitiveNamed } from "./library.ts";
import { isCpp, localScope, pathOf, type Segment } from "./names.ts";
import { functionNamed, initialise } from "./stores.ts";
import { lowerType, pointerTo, typeArguments } from "./types.ts";

const CAST = /^(?:static|dynamic|const|reinterpret|bit)_cast$/;
const MAKERS = /^(?:std::)?make_(?:unique|shared)\b/;
const NAMES = new Set(["identifier", "qualified_identifier", "template_function"]);

export function lowerArguments(list: Syntax | undefined, out: Lowering): Ref[] {
  return (list?.children ?? []).map((argument) => {
    // The linker finds a function that is passed by its plain name.
    if (!NAMES.has(argument.kind)) out.handOn("callback", argument, functionNamed(argument, out));
    return out.visit(argument);
  });
}

function spreadOf(list: Syntax | undefined): CallOptions {
  const names = list?.children.map(({ kind }) => (kind === "parameter_pack_expansion" ? SPREAD : ""));
  return names?.includes(SPREAD) ? { names } : {};
}

/** Runs the constructor of `type` that takes these arguments, if the repository has one. */
export function constructImplicitly(type: Ref, args: Ref[], line: number, out: Lowering): void {
  if (type) out.site("implicit", out.result(out.member(type, NEW), args), line);
}

/** A construction that names its class. */
export function construct(typeNode: Syntax, type: Ref, args: Ref[], out: Lowering, line?: number): void {
  const { name, at } = pathOf(typeNode).last;
  if (!type || primitiveNamed(name) || typeNode.kind.endsWith("_specifier")) return;
  out.call(out.add(["classOf", type]), args, { name, line: line ?? at.line, isNew: true });
}

/** `(*handler)(x)` calls what `handler(x)` does. */
function bareCallee(node: Syntax): Syntax {
  let callee = node;
  for (;;) {
    const isWrapped = callee.kind === "parenthesized_expression" || callee.kind === "pointer_expression";
    const inner = isWrapped ? callee.children[0] : undefined;
    if (!inner) return callee;
    callee = inner;
  }
}

function calledSegment(callee: Syntax): Segment | undefined {
  const name = callee.kind === "field_expression" ? callee.children[1] : NAMES.has(callee.kind) ? callee : undefined;
  return name && pathOf(name).last;
}

/** A local `using std::swap` is none. */
function isLocalVariable(name: string, out: Lowering): boolean {
  const scope = localScope(name, out);
  return scope !== undefined && out.declaration(scope, name)?.role !== "import";
}

function optionsFor(callee: Syntax, segment: Segment | undefined, out: Lowering): CallOptions {
  if (!isCpp(out)) return {};
  const isMember = callee.kind === "field_expression";
  const isUnqualified = segment && !isMember && callee.kind !== "qualified_identifier";
  return {
    ...(segment?.list && { types: typeArguments(segment.list, out) }),
    ...((isMember ? hasConstReceiver(callee, out) : isInConstMethod(out)) && { readonly: true }),
    ...(isUnqualified && !isLocalVariable(segment.name, out) && { byArguments: "function" }),
  };
}

function lowerCall(node: Syntax, out: Lowering): Ref {
  const [written, list] = node.children;
  if (!written) return UNKNOWN;
  const callee = bareCallee(written);
  const segment = calledSegment(callee);
  const isConversion = callee.kind === "primitive_type" || primitiveNamed(segment?.name ?? "");
  if (isConversion || CAST.test(segment?.name ?? "")) {
    lowerArguments(list, out);
    return lowerType(isConversion ? callee : segment?.list?.children[0], out);
  }
  const target = out.visit(callee);
  const args = lowerArguments(list, out);
  const line = (segment?.at ?? callee).line;
  const options = { ...optionsFor(callee, segment, out), ...spreadOf(list) };
  if (options.types && MAKERS.test(callee.text)) constructImplicitly(options.types[0] ?? UNKNOWN, args, line, out);
  // `(size)(x)` may as well be a cast, and `(*functor)(x)` calls what is pointed to.
  const isCast =
    written.children[0]?.kind === "identifier" && callee !== written && localScope(callee.text, out) === undefined;
  if (isCast) {
    out.site("implicit", out.result(target, args), line);
    return UNKNOWN;
  }
  return out.call(target, args, { name: segment?.name ?? out.calleeText(callee), line, ...options });
}

export const CALLS: Handlers = {
  call_expression: lowerCall,

  new_expression(node, out) {
    const typeNode = node.field("type");
    const type = lowerType(typeNode, out);
    out.visit(node.field("placement"));
    const size = node.field("declarator");
    const args = lowerArguments(node.field("arguments"), out);
    if (size) constructImplicitly(type, [], node.line, out);
    else if (typeNode) construct(typeNode, type, args, out);
    out.visit(size);
    return pointerTo(type, out);
  },

  delete_expression(node, out) {
    const destructor = out.members(out.visit(node.children[0]), [POINTEE, DESTROY]);
    if (destructor) out.site("implicit", out.result(destructor), node.line);
    return UNKNOWN;
  },

  compound_literal_expression(node, out) {
    const [typeNode, list] = node.children;
    const type = lowerType(typeNode, out);
    if (!typeNode || !list) return type;
    if (typeNode.kind === "type_descriptor") initialise(type, list, 0, out);
    else construct(typeNode, type, lowerArguments(list, out), out);
    return type;
  },

  /** It names a field, a base, or the class itself. */
  field_initializer(node, out) {
    const [name] = node.children;
    const args = lowerArguments(node.children.at(-1), out);
    if (!name) return UNKNOWN;
    const field = name.kind === "field_identifier" ? out.member(out.self, name.text) : UNKNOWN;
    const constructors = [field, lowerType(name, out)].map((holder) => out.member(holder, NEW));
    out.site("implicit", out.result(out.first(constructors), args), node.line);
    return UNKNOWN;
  },
};
