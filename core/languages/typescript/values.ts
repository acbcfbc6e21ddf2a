// Functions, classes and objects as values, which take their name from where they stand.
import { type Binding, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { bindMember, lowerClass } from "./classes.ts";
import { FUNCTIONS, lowerFunction, type Place } from "./functions.ts";
import { keyOf } from "./patterns.ts";
import { declaredType, keepingOrigin, lowerType } from "./types.ts";

/** Calls that hand back their function with the same behaviour, so that it deserves the variable's name. */
const WRAPPER = /^(?:\w+\.)?(?:memo|forwardRef|useCallback|observer|debounce|throttle|memoize|once)$/;
/** The same for a request handler: `catchAsync`, `asyncHandler`, `withAuth`. */
const HANDLER_WRAPPER = /^(?:\w*[aA]sync\w*|(?:catch|wrap|with)[A-Z]\w*|wrap|\w+Handler)$/;
const TRANSPARENT = new Set(["parenthesized_expression", "satisfies_expression", "as_expression"]);

function lowerProperty(property: Syntax, self: Ref, out: Lowering): void {
  const { kind } = property;
  if (kind === "shorthand_property_identifier") {
    const value = out.read(property.text);
    out.bind(out.home, { name: property.text, value });
    out.handOn("table", property, value);
    return;
  }
  const at = kind === "pair" ? property.children[0] : kind === "method_definition" ? property.field("name") : undefined;
  if (!at) {
    const spread = kind === "spread_element" ? out.visit(property.children[0]) : out.visit(property);
    if (out.enclosing) out.enclosing.definition.bases = [spread, ...(out.enclosing.definition.bases ?? [])];
    return;
  }
  if (at.kind === "computed_property_name") out.visitChildren(at);
  const place = { name: keyOf(at), at, self, isMember: true };
  if (kind === "pair") {
    const value = lowerValue(property.children[1], place, out);
    out.bind(out.home, { name: place.name, value });
    if (!out.definitionAt(value)) out.handOn("table", property, value);
    return;
  }
  const { definition, ref } = lowerFunction(property, place, out);
  const accessor = /^[gs]et\b/.exec(property.textBefore(at))?.[0];
  if (accessor === "get") definition.role = "getter";
  if (accessor !== "set") out.bind(out.home, { name: place.name, role: "function", value: ref });
}

/** `prototypeOf` is what `this` means in the methods, when that is not the object itself. */
export function lowerObject(node: Syntax, { name, qualifier }: Place, out: Lowering, prototypeOf?: Ref): Ref {
  const open = out.define("object", node, { name, qualifier });
  const self = prototypeOf ?? out.add(["self", open.index]);
  out.inside(open, () => {
    for (const property of node.children) lowerProperty(property, self, out);
  });
  return open.ref;
}

/** The function inside parentheses and casts, if that is all there is. */
function bareFunction(node: Syntax): Syntax | undefined {
  let inner: Syntax | undefined = node;
  while (inner && TRANSPARENT.has(inner.kind)) inner = inner.children[0];
  return inner && FUNCTIONS.has(inner.kind) ? inner : undefined;
}

function lowerWrapped(call: Syntax, place: Place, out: Lowering): Ref | undefined {
  const [callee] = call.children;
  const [first, ...others] = call.child("arguments")?.children ?? [];
  if (!callee || !first || !FUNCTIONS.has(first.kind)) return undefined;
  const wrapsHandler =
    HANDLER_WRAPPER.test(callee.text) && !out.nearest("function", "method") && !/^[\w\s]*\(\)/.test(first.text);
  if (!wrapsHandler && !WRAPPER.test(callee.text)) return undefined;
  const { ref } = lowerFunction(first, place, out);
  const name = callee.text.replace(/.*\./, "");
  out.call(out.visit(callee), [ref, ...others.map((arg) => out.visit(arg))], { name, line: callee.line });
  return ref;
}

/** In scripts, every `App = App || {}` means the same object. */
function lowerSharedObject(node: Syntax, place: Place, out: Lowering): Ref | undefined {
  const [existing, object] = node.children;
  if (!place.name || !existing?.text.endsWith(place.name) || object?.kind !== "object") return undefined;
  const before = out.visit(existing);
  const ref = lowerObject(object, place, out);
  const definition = out.definitionAt(ref);
  if (!definition || out.scopeAt(0).namespace === undefined) return out.first([before, ref]);
  out.joinParts(definition, existing.text.replace(/^(?:window|this)\./, ""));
  return ref;
}

export function lowerValue(node: Syntax | undefined, place: Place, out: Lowering): Ref {
  if (!node) return UNKNOWN;
  return out.nested(node, () => {
    const { kind, children } = node;
    const bare = bareFunction(node);
    if (bare) {
      const type =
        place.type ||
        (kind === "as_expression" || kind === "satisfies_expression" ? lowerType(children[1], out) : UNKNOWN);
      const { ref } = lowerFunction(bare, { ...place, type }, out);
      if (type) out.expect(ref, () => type);
      return ref;
    }
    if (kind === "class") return lowerClass(node, place, out);
    if (kind === "object") return lowerObject(node, place, out);
    if (kind === "as_expression" && children.length === 1) return lowerValue(children[0], place, out);
    if (kind === "binary_expression") return lowerSharedObject(node, place, out) ?? out.visit(node);
    return (kind === "call_expression" && lowerWrapped(node, place, out)) || out.visit(node);
  });
}

/** How a named place is bound: a function written there is its target whatever type the place declares. */
export function bindingFor(name: string, value: Ref, type: Ref, out: Lowering): Binding {
  if (type) out.expect(value, () => type);
  const kind = out.definitionAt(value)?.kind;
  if (kind === "function" || kind === "method") return { name, role: "function", value };
  return type ? { name, type: keepingOrigin(type, value, out) } : { name, value };
}

function lowerField(field: Syntax, self: Ref, out: Lowering): Binding | undefined {
  const at = field.field("name") ?? field.field("property");
  if (!at) return undefined;
  const type = declaredType(field, out);
  const value = lowerValue(field.field("value"), { name: keyOf(at), at, self, type, isMember: true }, out);
  return bindingFor(keyOf(at), value, type, out);
}

const anonymous: Handler = (node, out) => lowerFunction(node, {}, out).ref;

const declaration: Handler = (node, out) => {
  const { definition, ref } = lowerFunction(node, {}, out);
  out.bind(out.home, { name: definition.name, role: "function", value: ref });
  return ref;
};

export const VALUES: Handlers = {
  arrow_function: anonymous,
  function_expression: anonymous,
  generator_function: anonymous,
  function_declaration: declaration,
  generator_function_declaration: declaration,
  object: (node, out) => lowerObject(node, {}, out),
  field_definition: field,
  public_field_definition: field,
};

function field(node: Syntax, out: Lowering): Ref {
  bindMember(node, (self) => lowerField(node, self, out), out);
  return UNKNOWN;
}
