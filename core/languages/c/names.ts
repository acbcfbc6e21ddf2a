// Qualified names, and the scopes that they are declared in.
import { type Binding, providerKey, qualify, type Ref } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";

export interface Segment {
  name: string;
  /** Where the name stands. */
  at: Syntax;
  /** Its template arguments. */
  list?: Syntax;
}

export interface Path {
  qualifiers: Segment[];
  last: Segment;
  /** It starts with `::`. */
  isGlobal: boolean;
}

export const isCpp = (out: Lowering): boolean => out.facts.language === "cpp";

export const squeeze = (text: string): string => text.replace(/\s+/g, " ").replace(/ (?!\w)|(?<!\w) /g, "");

function segmentOf(node: Syntax): Segment {
  const inner = (node.kind === "dependent_name" && node.children[0]) || node;
  const [name, list] = inner.kind.startsWith("template_") ? inner.children : [];
  const at = name ?? inner;
  if (at.kind === "operator_cast") return { name: squeeze(at.text.replace(/\(.*/s, "")), at };
  return { name: at.kind.endsWith("_name") ? squeeze(at.text) : at.text, at, list };
}

export function pathOf(node: Syntax): Path {
  const qualifiers: Segment[] = [];
  let rest = node;
  while (rest.kind === "qualified_identifier" || rest.kind === "nested_namespace_specifier") {
    const [first, second] = rest.children;
    if (!first) break;
    if (second) qualifiers.push(segmentOf(first));
    rest = second ?? first;
  }
  return { qualifiers, last: segmentOf(rest), isGlobal: rest !== node && node.text.startsWith("::") };
}

/** A specialisation is declared under its name with its arguments. */
export const specialisedName = ({ name, list }: Segment): string => name + squeeze(list?.text ?? "");

const within = (holder: Ref | undefined, name: string, out: Lowering): Ref =>
  holder === undefined ? out.lookup(name) : out.member(holder, name);

/** The class or namespace that each of the qualifiers names, given those before it. */
export function prefixesOf(segments: Segment[], isGlobal: boolean, out: Lowering): Ref[] {
  let holder = isGlobal ? out.add(["namespace", ""]) : undefined;
  return segments.map(({ name }) => {
    const isStandard = holder === undefined && name === "std";
    holder = isStandard ? out.add(["namespace", name]) : out.add(["qualifier", within(holder, name, out)]);
    return holder;
  });
}

export function refer({ qualifiers, last, isGlobal }: Path, out: Lowering, name = last.name): Ref {
  const root = isGlobal ? out.add(["namespace", ""]) : undefined;
  return within(prefixesOf(qualifiers, isGlobal, out).at(-1) ?? root, name, out);
}

/** The class that is specialised for exactly the arguments written, if there is one. */
export function specialisation(path: Path, out: Lowering): Ref {
  const name = specialisedName(path.last);
  const holder = prefixesOf(path.qualifiers, path.isGlobal, out).at(-1);
  return holder === undefined ? out.lookup(name) : out.known(holder, name);
}

/** The innermost scope that is a namespace; the file's own is the global one. */
export function namespaceScope(out: Lowering): number {
  let index = out.scope;
  while (out.scopeAt(index).namespace === undefined) index = out.scopeAt(index).parent ?? 0;
  return index;
}

export const currentNamespace = (out: Lowering): string => out.scopeAt(namespaceScope(out)).namespace ?? "";

/** Whether a namespace without a name lies around this point. Its scope repeats the name of its parent's. */
export function isInUnnamedNamespace(out: Lowering): boolean {
  for (let scope = out.scopeAt(namespaceScope(out)); scope.parent !== undefined; scope = out.scopeAt(scope.parent))
    if (scope.namespace === out.scopeAt(scope.parent).namespace) return true;
  return false;
}

/** Binds a name. In a namespace, other files can reach it unless its linkage is internal. */
export function declare(binding: Binding, out: Lowering, scope = out.home): void {
  const { namespace } = out.scopeAt(scope);
  const isInternal =
    namespace !== undefined && (isInUnnamedNamespace(out) || out.declaration(scope, binding.name)?.static);
  out.bind(scope, isInternal ? { ...binding, static: true } : binding);
  if (namespace !== undefined) out.provide(providerKey.member(out.family, qualify(namespace, binding.name)));
}

/** The scope of a parameter or a local variable of this name. */
export function localScope(name: string, out: Lowering): number | undefined {
  const scope = out.scopeOf(name);
  return scope === undefined || out.scopeAt(scope).namespace !== undefined ? undefined : scope;
}
