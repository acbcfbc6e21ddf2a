// Adding methods, instance variables and mixins to the class that is open.
import { type Binding, type Mixin, NEW, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { classOf, contextOf, frameOf } from "./context.ts";

/** Names with `@` are the linker's own, so `@size` is bound as `%size`. */
export const variableKey = (name: string): string => `%${name.replace(/^@/, "")}`;

export function bindMember(binding: Binding, isStatic: boolean | undefined, out: Lowering): void {
  const { members, target } = frameOf(out).owner?.definition ?? {};
  // The library notation does not tell a class's methods from its instances'.
  const hasSides = out.expression(target ?? UNKNOWN)[0] !== "library";
  if (members !== undefined) out.bind(members, isStatic && hasSides ? { ...binding, static: true } : binding);
}

/** The methods of this name that the open class has declared so far, on the side that is being defined. */
export function declaredMethods(name: string, isStatic: boolean | undefined, out: Lowering): Binding[] {
  const { bindings } = out.scopeAt(frameOf(out).owner?.definition.members ?? -1);
  return bindings.filter((it) => it.name === name && Boolean(it.static) === Boolean(isStatic));
}

/** What `self` is in a method of the open class. */
export function receiverOf(isStatic: boolean | undefined, out: Lowering): Ref {
  const instance = frameOf(out).owner?.self ?? UNKNOWN;
  return isStatic ? classOf(instance, out) : instance;
}

/** Starts a method of the open class, or at the top of a file a function that all code can call. */
export function defineMethod(
  name: string,
  node: Syntax,
  at: Syntax,
  out: Lowering,
  isStatic = frameOf(out).isSingleton,
): Open {
  const { globals, frame } = contextOf(out);
  const isFunction = frame.place === "top" && !isStatic;
  const open = out.define(isFunction ? "function" : "method", node, { name, at });
  const binding: Binding = { name, role: "function", value: open.ref };
  const mode = isStatic && !frame.isSingleton ? undefined : frame.mode;
  open.definition.visibility = mode === "private" || mode === "protected" ? mode : "public";
  if (isStatic) open.definition.role = "static";
  if (isFunction) {
    open.definition.exported = true;
    globals.bind("", binding);
  } else bindMember(binding, isStatic, out);
  if (mode === "module_function") bindMember(binding, true, out);
  if (name === "initialize" && !isFunction) {
    open.definition.role = "constructor";
    bindMember({ ...binding, name: NEW }, false, out);
  }
  return open;
}

/** A method that a macro writes. `result` is lowered inside it. */
export function generateMethod(name: string, at: Syntax, macro: string, out: Lowering, result?: () => Ref): void {
  const open = defineMethod(name, at, at, out);
  open.definition.signature = `${macro} ${at.text}`;
  out.inside(open, () => {
    const returns = result?.();
    if (returns) open.definition.returns = returns;
  });
}

export function generateReader(name: string, at: Syntax, macro: string, out: Lowering): void {
  const self = receiverOf(frameOf(out).isSingleton, out);
  generateMethod(name, at, macro, out, () => out.known(self, variableKey(name)));
}

/** What is mixed in later is searched earlier. */
export function mixIn(open: Open | undefined, modules: Ref[], place: Mixin["place"], out: Lowering): void {
  const mixins = modules.filter(Boolean).map((module) => ({ type: out.instance(module), place }));
  if (open && mixins.length) open.definition.mixins = [...mixins, ...(open.definition.mixins ?? [])];
}
