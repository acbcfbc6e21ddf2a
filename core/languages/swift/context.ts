// Where extraction stands in a file: its scopes, and the local variables in sight.
import { type Binding, type Ref, UNKNOWN } from "../facts.ts";
import { type Lowering, perFile } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";

/** A file's three outer scopes, each inside the one before. */
export const IMPORTS = 0;
export const MODULE = 1;
export const FILE = 2;

export const contextOf = perFile(() => ({
  /** A local's type is settled where it is declared, so its uses are answered here and never by the linker. */
  locals: new Map<string, Ref | undefined>(),
  hidden: [] as [name: string, before: Ref | undefined][],
  isAwaited: false,
}));

export const nameOf = (node: Syntax | undefined): string => node?.text.replaceAll("`", "") ?? "";

/** With `undefined`, the name is left to the scopes again. */
export function declareLocal(name: string, value: Ref | undefined, out: Lowering): void {
  const { locals, hidden } = contextOf(out);
  hidden.push([name, locals.get(name)]);
  locals.set(name, value);
}

/** The locals that `body` declares end with it. */
export function withLocals<Result>(out: Lowering, body: () => Result): Result {
  const { locals, hidden } = contextOf(out);
  const mark = hidden.length;
  const result = body();
  for (const [name, before] of hidden.splice(mark).reverse()) locals.set(name, before);
  return result;
}

export function awaiting<Result>(isAwaited: boolean, out: Lowering, body: () => Result): Result {
  const context = contextOf(out);
  const before = context.isAwaited;
  context.isAwaited = isAwaited;
  const result = body();
  context.isAwaited = before;
  return result;
}

export const classOf = (instance: Ref, out: Lowering): Ref => instance && out.add(["classOf", instance]);

/** What `Self` stands for. */
export const selfType = (out: Lowering): Ref => out.nearest("class", "extension")?.self ?? UNKNOWN;

export const isInType = (out: Lowering): boolean => out.enclosing?.definition.members === out.home;

/** A private declaration at the top of a file is kept out of the module. */
export function bindDeclared(binding: Binding, isPrivate: boolean, out: Lowering): void {
  out.bind(out.home === FILE && !isPrivate ? MODULE : out.home, binding);
}

/** A nested type is reached through the type around it, and by its bare name from that type's instances. */
export function bindType(binding: Binding, isPrivate: boolean, out: Lowering): void {
  bindDeclared(binding, isPrivate, out);
  if (isInType(out)) out.bind(out.home, { ...binding, static: true });
}
