import type { Code, Handler } from "../framework.ts";

const DEEPEST_WRAPPER = 6;

/** A function, or the `ServeHTTP` method of a value. A function's type is no function. */
function directly(code: Code): Handler[] {
  const named = [code, code.get("ServeHTTP")].flatMap((it) => it?.declarations ?? []).filter(({ name }) => name);
  const isLiteral = !code.call && code.name === undefined && code.declarations.length > 0;
  return named.length ? named : isLiteral ? [code] : [];
}

/** What middleware or a conversion wraps, however deep. */
function wrappedBy(code: Code, depth = 0): Handler[] {
  const args = depth < DEEPEST_WRAPPER ? (code.call?.args ?? []) : [];
  const inner = args.flatMap((arg) => wrappedBy(arg, depth + 1));
  return inner.length ? inner : directly(code);
}

/** A handler that a function makes, as in `metrics(store)` or `logged(log)(metrics(store))`, is written inside it. */
function makersOf({ call }: Code, depth = 0): Handler[] {
  if (!call || depth > DEEPEST_WRAPPER) return [];
  const makers = call.callee.declarations.filter(({ name, isClass }) => name && !isClass);
  return makers.length ? makers : call.args.flatMap((arg) => makersOf(arg, depth + 1));
}

export function handlersOf(code: Code): Handler[] {
  const found = wrappedBy(code);
  return found.length ? found : makersOf(code);
}
