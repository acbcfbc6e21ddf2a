// Whether a receiver is `const`, as far as its own function shows. It only decides between `f()` and `f() const`.
import type { Binding } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { localScope } from "./names.ts";

const constants = new WeakSet<Binding>();

export function markConstant(name: string, out: Lowering): void {
  const binding = out.declaration(out.scope, name);
  if (binding) constants.add(binding);
}

export const isInConstMethod = (out: Lowering): boolean => out.nearest("method")?.definition.readonly === true;

/** Of the object whose member a field expression selects. What a field points to is not constant because its holder is. */
export function hasConstReceiver(selection: Syntax, out: Lowering): boolean {
  for (let node = selection; ; ) {
    const [object, member] = node.children;
    if (!object || !member) return false;
    if (object.kind === "call_expression") return /^\w+_cast\s*<\s*const\b/.test(object.text);
    if (object.kind === "this") return isInConstMethod(out);
    const scope = object.kind === "identifier" ? localScope(object.text, out) : undefined;
    const binding = scope === undefined ? undefined : out.declaration(scope, object.text);
    if (binding) return constants.has(binding);
    if (object.textUntil(member) === "->") return false;
    if (object.kind !== "field_expression" && object.kind !== "subscript_expression")
      return object.kind === "identifier" && isInConstMethod(out);
    node = object;
  }
}
