// Argument lists, and the strings and arrays that PHP takes for functions.
import { type Ref, SPREAD, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { namesOf } from "./names.ts";

export function lowerArguments(list: Syntax | undefined, out: Lowering): { args: Ref[]; names?: string[] } {
  const args: Ref[] = [];
  const names: string[] = [];
  for (const argument of list?.childrenOf("argument") ?? []) {
    const value = argument.children.at(-1);
    const keyword = argument.children.length > 1 ? argument.field("name")?.text : undefined;
    names.push(value?.kind === "variadic_unpacking" ? SPREAD : keyword ? `$${keyword}` : "");
    args.push(out.visit(value));
  }
  return names.some(Boolean) ? { args, names } : { args };
}

/** The text of a string literal that could be a name. */
export function nameIn(value: Ref, out: Lowering): string | undefined {
  const text = out.literalText(value);
  return text !== undefined && /^[\p{L}_\\][\p{L}\p{N}_\\]*(?:::\w+)?$/u.test(text) ? text : undefined;
}

/** A class given by a value: an object, `A::class`, or a string that names it. */
export function classIn(value: Ref, out: Lowering): Ref {
  const name = nameIn(value, out);
  return name === undefined ? value : namesOf(out).inString(name);
}

/** What `'trim'` or `'Mailer::send'` means where a function is wanted. */
export function functionNamedBy(value: Ref, out: Lowering): Ref {
  const [name, method] = nameIn(value, out)?.split("::") ?? [];
  if (name === undefined) return UNKNOWN;
  const named = namesOf(out).inString(name);
  return out.add(["callable", method ? out.known(named, method) : named]);
}

/** What `[$object, 'send']` or `[Mailer::class, 'send']` means as a function. */
export function methodNamedBy([holder = UNKNOWN, second = UNKNOWN, ...more]: Ref[], out: Lowering): Ref {
  const method = more.length ? undefined : nameIn(second, out);
  // `['id', 'name']` is far more often data than a class and its method.
  if (method === undefined || /^[a-z]/.test(out.literalText(holder) ?? "")) return UNKNOWN;
  const member = out.known(classIn(holder, out), method);
  return member && out.add(["callable", member]);
}
