// What a name means: a local declared so far, else the package's, else an import.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";

/** The scopes that every Go file starts with. The package's lies inside the one of the imports. */
export const IMPORTS = 0;
export const PACKAGE = 1;

/** Bound among the imports: those whose package cannot be named as its path suggests. */
export const UNCLAIMED = "@unclaimed";

const isLocal = (name: string, out: Lowering): boolean => (out.scopeOf(name) ?? IMPORTS) > PACKAGE;

/** A local is visible only after its declaration, so `retry := retry()` calls the package's function. */
export function named(name: string, out: Lowering): Ref {
  if (name === "_") return UNKNOWN;
  const scope = Math.max(out.scopeOf(name) ?? PACKAGE, PACKAGE);
  // A parameter is read by name, so that what callers pass to it can be followed.
  const parameters = out.facts.definitions[out.scopeAt(scope).function ?? -1]?.parameters;
  const isVariable = scope > PACKAGE && !parameters?.some((parameter) => parameter.name === name);
  return (isVariable && out.declaration(scope, name)?.type) || out.lookup(name, scope);
}

/** A local keeps its type, and has for its `value` the function that it was last given. */
export function heldBy(name: string, out: Lowering): Ref | undefined {
  const local = isLocal(name, out) ? out.declaration(out.scopeOf(name) ?? PACKAGE, name) : undefined;
  return local?.role ? undefined : local?.value;
}

/** The left side of a selector. A name that nothing declares may be the real name of an imported package. */
export function qualifierNamed(name: string, out: Lowering): Ref {
  const unclaimed = out.expression(out.declaration(IMPORTS, UNCLAIMED)?.type ?? UNKNOWN);
  if (unclaimed[0] === "module" && out.scopeOf(name) === undefined)
    out.bind(IMPORTS, { name, role: "import", value: out.add(["module", `${name} ${unclaimed[1]}`]) });
  return named(name, out);
}
