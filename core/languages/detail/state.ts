// Finds writes to state that outlives a call and belongs to no one object. Scopes are whole functions and types,
// so a local hides a global throughout its function: a write may be missed, but is not invented.
import { headerOf, isInline } from "./functions.ts";
import type { StateWrite } from "./model.ts";
import { type Found, findKinds, type ParsedFile, quote, textOf, topLevel } from "./parsed.ts";

const NAMES = /[\p{L}_$][\p{L}\p{N}_$]*/gu;
const ROOT_NAME = /^[(*\s]*([\p{L}_$][\p{L}\p{N}_$]*)/u;
/** Modifiers stand within so many characters of a declaration's start. */
const MAX_OPENING = 300;
const NOT_VARIABLES = new Set(["_", "this", "self", "super", "base", "it", "arguments"]);
/** Methods of the standard collections and atomics that change their receiver. */
const MUTATORS =
  "[aA]dd|[aA]ppend|[cC]lear|[dD]elete|[iI]nsert|[rR]emove|[sS]tore|TryAdd|TryRemove|GetOrAdd|AddOrUpdate|addAll|put|putAll|putIfAbsent|computeIfAbsent|set|setdefault|update|extend|discard|pop|push|push_back|shift|unshift|splice|erase|emplace|emplace_back|incrementAndGet|getAndIncrement|fetch_add";
const MUTATING_CALL = new RegExp(`^([^()]+?)\\s*(?:\\??\\.|->)\\s*(${MUTATORS})\\s*$`);

/** For each name declared in a scope, whether it is shared. The file's own scope has the key `undefined`. */
type Scopes = Map<Found | undefined, Map<string, boolean>>;

/** The writes of each function, by its start offset. */
export function findStateWrites(file: ParsedFile): Map<number, StateWrite[]> {
  const { functions, only, state } = file.syntax;
  const kinds = [
    ...[functions, state.assignments, state.declarations].flatMap(Object.keys),
    ...(state.types?.kinds ?? []),
  ];
  const calls = state.calls ? { [state.calls]: { regex: `^[^()]+(\\.|->)\\s*(${MUTATORS})\\s*\\(` } } : {};
  const all = findKinds(file.root, [...kinds, ...Object.keys(calls)], { ...only, ...calls });
  const scopes = collectScopes(file, all);
  const writes = new Map<number, StateWrite[]>();
  for (const found of all) {
    if (functions[found.kind]) writes.set(found.start, []);
    const owners = ownersOf(file, found);
    for (const target of owners.length > 0 ? sharedTargets(file, found, scopes) : []) {
      for (const { start } of owners) writes.get(start)?.push({ target: quote(target), line: found.line });
    }
  }
  return writes;
}

/** The functions and types around a node, nearest first. */
function scopesAround({ syntax }: ParsedFile, found: Found): Found[] {
  const scopes: Found[] = [];
  for (let outer = found.parent; outer; outer = outer.parent) {
    if (syntax.functions[outer.kind] || syntax.state.types?.kinds.includes(outer.kind)) scopes.push(outer);
  }
  return scopes;
}

/** The nearest function, and those that it runs as part of. */
function ownersOf(file: ParsedFile, found: Found): Found[] {
  const functions = scopesAround(file, found).filter(({ kind }) => file.syntax.functions[kind]);
  return functions.slice(0, functions.findIndex((each) => !isInline(file, each)) + 1 || undefined);
}

function assignedBy(file: ParsedFile, { node, kind }: Found): string[] {
  return file.syntax.state.assignments[kind]?.(node).map((target) => textOf(file, [target]).trim()) ?? [];
}

function collectScopes(file: ParsedFile, all: Found[]): Scopes {
  const { functions, state } = file.syntax;
  const scopes: Scopes = new Map();
  const declare = (scope: Found | undefined, names: string[], isShared: boolean): void => {
    const known = scopes.get(scope) ?? new Map<string, boolean>();
    for (const name of names) known.set(name, isShared || (known.get(name) ?? false));
    scopes.set(scope, known);
  };
  for (const found of all) {
    const [scope, outer] = scopesAround(file, found);
    if (functions[found.kind]) declare(found, headerOf(file, found).match(NAMES) ?? [], false);
    if (state.assignmentDeclares) declare(scope, assignedBy(file, found), !scope);
    const names = state.declarations[found.kind]?.(found.node).flatMap((node) => node.text().match(NAMES) ?? []) ?? [];
    if (names.length > 0) declare(scope, names, !scope || declaresShared(file, found, scope));
    if (scope && scope.kind === state.types?.companion) declare(outer, names, true);
  }
  return scopes;
}

function declaresShared({ code, syntax: { state } }: ParsedFile, declaration: Found, scope: Found): boolean {
  const opening = ({ start, end }: Found): string =>
    /^[^={]*/.exec(topLevel(code.slice(start, Math.min(end, start + MAX_OPENING))))?.[0] ?? "";
  if (state.types?.kinds.includes(scope.kind) && state.types.singleton?.test(opening(scope))) return true;
  return (state.sharedDeclaration ?? /\bstatic\b/).test(opening(declaration));
}

function sharedTargets(file: ParsedFile, found: Found, scopes: Scopes): string[] {
  const { calls, sharedTarget, outerNames } = file.syntax.state;
  const isShared = (target: string, whenUndeclared: boolean): boolean => {
    const name = ROOT_NAME.exec(target)?.[1] ?? "_";
    if (NOT_VARIABLES.has(name)) return false;
    const enclosing = [...scopesAround(file, found), ...(outerNames ? [undefined] : [])];
    return (
      enclosing.map((scope) => scopes.get(scope)?.get(name)).find((shared) => shared !== undefined) ?? whenUndeclared
    );
  };
  if (found.kind !== calls) {
    // What a call returns may be anybody's.
    const targets = assignedBy(file, found).filter((target) => !/^[^[]*\w\(/.test(target));
    return targets.filter((target) => sharedTarget?.test(target) || isShared(target, outerNames === "any"));
  }
  // An imported module may have a function of the same name, so the receiver must be a variable of this file.
  const [, receiver, method] = MUTATING_CALL.exec(textOf(file, found.node.children().slice(0, -1))) ?? [];
  return receiver && isShared(receiver, false) ? [`${receiver}.${method}()`] : [];
}
