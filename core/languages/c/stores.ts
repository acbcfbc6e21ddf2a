// What is put into variables, fields and tables, so that a call through a function pointer can be followed.
import { INDEX, positionalField, providerKey, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { localScope, pathOf, refer } from "./names.ts";

const WRAPPERS = new Set(["parenthesized_expression", "cast_expression", "pointer_expression"]);
const NEVER_FUNCTIONS = /literal$|^(?:null|true|false|concatenated_string|(?:binary|unary|sizeof|new)_expression)$/;

function unwrap(node: Syntax): Syntax {
  let inner = node;
  for (let next: Syntax | undefined = node; next; next = WRAPPERS.has(next.kind) ? next.children.at(-1) : undefined)
    inner = next;
  return inner;
}

/** The function that `f`, `&f` or `(handler) f` would name. */
export function functionNamed(node: Syntax, out: Lowering): Ref {
  const inner = unwrap(node);
  if (inner.kind === "identifier") return localScope(inner.text, out) === undefined ? out.lookup(inner.text) : UNKNOWN;
  return inner.kind === "qualified_identifier" ? refer(pathOf(inner), out) : UNKNOWN;
}

/** The name of the variable or field that a place is, or is an element of. */
function placeName(place: Ref, out: Lowering): { name: string; isVariable: boolean } | undefined {
  let it = out.expression(place);
  while (it[0] === "member" && it[2] === INDEX) it = out.expression(it[1]);
  return it[0] === "name" || it[0] === "member" ? { name: it[2], isVariable: it[0] === "name" } : undefined;
}

function record(place: Ref, value: Ref, shared: string, out: Lowering): void {
  out.facts.stores ??= [];
  out.facts.stores.push([shared, place, value]);
  if (shared) out.provide(providerKey.store(out.family, shared));
}

/** A parameter holds whatever its callers pass. */
export const storeUnknown = (name: string, out: Lowering): void => record(out.lookup(name), UNKNOWN, "", out);

/** Notes that `node`, already lowered to `value`, is put into `place`. */
export function store(place: Ref, node: Syntax, value: Ref, out: Lowering): void {
  const { name, isVariable } = placeName(place, out) ?? {};
  if (NEVER_FUNCTIONS.test(unwrap(node).kind)) return;
  const named = functionNamed(node, out);
  if (named) out.handOn("table", node, named);
  if (!name) return;
  if (isVariable && localScope(name, out) !== undefined) record(place, named || value, "", out);
  // That a variable is also given something unknown matters: it no longer holds one function for certain.
  else if (named || isVariable) record(place, named, name, out);
}

/** A local variable that is never called needs no record. */
export function dropIdleStores(out: Lowering): void {
  const called = new Set(out.facts.sites.map(([, , , , name]) => /^\w*/.exec(name)?.[0]));
  const kept = out.facts.stores?.filter(([shared, place]) => shared || called.has(placeName(place, out)?.name));
  out.facts.stores = kept?.length ? kept : undefined;
}

function designated(holder: Ref, designators: Syntax[], out: Lowering): Ref {
  return designators.reduce(
    (place, { kind, text }) => out.member(place, kind.startsWith("subscript") ? INDEX : text.replace(/^\.\s*/, "")),
    holder,
  );
}

/** A braced list for `holder`, a place or a type, whose first `dimensions` levels are arrays. Returns its items. */
export function initialise(holder: Ref, list: Syntax, dimensions: number, out: Lowering): Ref[] {
  return list.children.map((item, position) => {
    const parts = item.kind === "initializer_pair" ? item.children : [item];
    const node = parts.at(-1) ?? item;
    if (node.kind.endsWith("_literal")) return out.visit(node);
    const place =
      parts.length > 1
        ? designated(holder, parts.slice(0, -1), out)
        : out.member(holder, dimensions > 0 ? INDEX : positionalField(position));
    return out.nested(node, () => {
      if (node.kind === "initializer_list") {
        initialise(place, node, dimensions - 1, out);
        return UNKNOWN;
      }
      const value = out.visit(node);
      store(place, node, value, out);
      return value;
    });
  });
}
