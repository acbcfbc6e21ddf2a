// What a name or a member means where it is read, with what smart casts have proven of it.
import { type Ref, UNKNOWN } from "../facts.ts";
import { type Lowering, perFile } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { builtInClass, declaredType, nameOf } from "./types.ts";

/** Packages that a qualified name may start with, when the repository has none of that name. */
const PACKAGE_ROOTS = new Set(["java", "javax", "jakarta", "kotlin", "kotlinx", "android", "androidx", "com", "org"]);

/** The scope after the imports. Scopes below it belong to declarations. */
export const IMPORTS = 1;

/** The properties that a type test has been about, by object and name. */
const tested = perFile(() => new Map<string, Ref>());

export function localScopeOf(name: string, out: Lowering): number | undefined {
  const scope = out.scopeOf(name);
  return scope !== undefined && scope > IMPORTS ? scope : undefined;
}

/** A local is visible only below its declaration, so each starts a scope. */
export function startScope(out: Lowering): void {
  out.scope = out.home = out.newScope(out.scope);
}

/** Declares `x`, `x: T` or `(x, y)` with this value. */
export function declareVariable(node: Syntax, value: Ref, out: Lowering): void {
  if (node.kind !== "multi_variable_declaration")
    out.bind(out.home, { name: nameOf(node.child("simple_identifier")), type: declaredType(node, out) || value });
  else for (const [position, part] of node.children.entries()) declareVariable(part, out.item(value, position), out);
}

/** A property of `object`, or without one of whatever is in scope. Reading it may run a getter. */
export function readProperty(at: Syntax, object: Ref | undefined, out: Lowering): Ref {
  if (object === UNKNOWN) return UNKNOWN;
  const name = nameOf(at);
  const earlier = tested(out).get(`${object ?? UNKNOWN} ${name}`) ?? UNKNOWN;
  if (out.current(earlier) !== earlier) return out.current(earlier);
  const above = out.expression(out.lookupAbove(name));
  const property = out.add(["select", above[0] === "name" ? above[1] : out.scope, name, object ?? UNKNOWN, UNKNOWN]);
  if (!/^[A-Z]/.test(name)) out.noteRead(property, at.line);
  return property;
}

export function readName(node: Syntax, out: Lowering): Ref {
  const name = nameOf(node);
  const scope = localScopeOf(name, out);
  if (scope !== undefined && !out.declaration(scope, name)?.role) return out.current(out.lookup(name, scope));
  const value = builtInClass(name, out) || readProperty(node, undefined, out);
  return PACKAGE_ROOTS.has(name) ? out.first([value, out.add(["namespace", name])]) : value;
}

/** The condition `value is type`. */
export function typeTest(value: Ref, type: Ref, out: Lowering): Ref {
  const subject = out.expression(value);
  if (subject[0] === "select") tested(out).set(`${subject[3]} ${subject[2]}`, value);
  return out.typeTest(value, type, out.literal("boolean"));
}

/** Runs `body` in a scope where the members of a smart-cast `this` need no qualifier. */
export function withNarrowedThis(body: () => Ref, out: Lowering): Ref {
  return out.block(() => {
    const narrowed = out.current(out.self);
    if (narrowed !== out.self) out.open(narrowed);
    return out.block(body);
  });
}
