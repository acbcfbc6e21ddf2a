// Variables. A `let` hides the earlier one from there on, so a variable is resolved while the file is walked.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";

/** Keeps variables out of the linker's sight: it looks up only items, which are visible in their whole block. */
const keyOf = (name: string): string => `let ${name}`;

export function declareLocal(name: string, value: Ref, out: Lowering, scope = out.scope): void {
  out.bind(scope, { name: keyOf(name), type: value || out.add(["unknown"]) });
}

/** Undefined when no variable has this name. */
export function localValue(name: string, out: Lowering): Ref | undefined {
  const scope = out.scopeOf(keyOf(name));
  const value = scope === undefined ? undefined : out.declaration(scope, keyOf(name))?.type;
  return value && out.expression(value)[0] === "unknown" ? UNKNOWN : value;
}

/** Adds what a later statement tells of a variable. It is certain to run if it stands in the same block. */
export function reviseLocal(name: string, revise: (known: Ref, isCertain: boolean) => Ref, out: Lowering): void {
  const known = localValue(name, out);
  const scope = out.scopeOf(keyOf(name));
  if (known !== undefined) declareLocal(name, revise(known, scope === out.scope), out, scope);
}

/** A field and a method may have one name. */
export const fieldKey = (name: string): string => `@.${name}`;

/** The member of an enum that holds a field of one of its variants. */
export const variantFieldKey = (variant: string, field: string): string => `@${variant}.${field}`;

/** A method as `<T as Trait>::method` asks for it, past an inherent method or another trait's of that name. */
export const traitMethodKey = (trait: string, method: string): string => `@${trait}::${method}`;
