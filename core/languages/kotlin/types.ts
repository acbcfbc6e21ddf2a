import { type Ref, UNKNOWN } from "../facts.ts";
import { BOXES } from "../java/library.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { BUILT_IN_TYPES } from "./built-ins.ts";

const BOX_OF: Record<string, string> = BOXES;

/** A name in backticks is the name without them. */
export const nameOf = (node: Syntax | undefined): string => node?.text.replace(/^`|`$/g, "") ?? "";

export const packageOf = (out: Lowering): string => out.scopeAt(0).namespace ?? "";

/** The JVM class behind one of Kotlin's own, unless the file or its package has a namesake. */
export function builtInClass(name: string, out: Lowering, boxed = false): Ref {
  const mapped = BUILT_IN_TYPES.get(name);
  if (!mapped || out.scopeOf(name) !== undefined) return UNKNOWN;
  const own = out.known(out.add(["namespace", packageOf(out)]), name);
  return out.first([own, out.add(["library", (boxed && BOX_OF[mapped]) || mapped])]);
}

/** The class that a `user_type` names, without its arguments. */
export function classNamed(node: Syntax, out: Lowering, boxed = false): Ref {
  const [head = "", ...rest] = (node.kind === "user_type" ? node.childrenOf("type_identifier") : [node]).flatMap(
    (part) => nameOf(part).split("."),
  );
  const inPackage = rest.length > 0 && /^[a-z]/.test(head);
  if (inPackage) return out.members(out.add(["namespace", head]), rest);
  // What the repository does not declare is a library's, though several wildcard imports may not say which.
  const mayBeLibrary = out.scopeOf(head) === undefined;
  const named = (): Ref => out.first([out.lookupAbove(head), mayBeLibrary ? out.add(["library", head]) : UNKNOWN]);
  return out.members(builtInClass(head, out, boxed) || named(), rest);
}

export function typeArguments(node: Syntax | undefined, out: Lowering): Ref[] {
  const list = node?.childrenOf("type_arguments").at(-1);
  return list?.children.map(({ children }) => lowerType(children.at(-1), out)) ?? [];
}

export const isType = ({ kind }: Syntax): boolean => kind.endsWith("_type");

const inner: Handler = (node, out) => lowerType(node.children.find(isType), out);

const TYPES: Handlers = {
  user_type: (node, out) => out.type(classNamed(node, out), typeArguments(node, out)),
  type_identifier: (node, out) => out.type(classNamed(node, out)),
  parenthesized_type: inner,
  not_nullable_type: inner,
  parameter: inner,

  nullable_type(node, out) {
    const type = node.children.find(isType);
    return type?.kind === "user_type"
      ? out.type(classNamed(type, out, true), typeArguments(type, out))
      : inner(node, out);
  },

  function_type(node, out) {
    const { children } = node;
    const at = children.findIndex(({ kind }) => kind === "function_type_parameters");
    const parameters = children[at]?.children.filter(({ kind }) => kind !== "type_modifiers") ?? [];
    // The grammar gives the parts of the receiver's name to the function type itself.
    const [head, ...rest] = children.slice(0, at).filter(({ kind }) => kind !== "type_arguments");
    const named = head?.kind === "type_identifier" && out.members(classNamed(head, out), rest.map(nameOf));
    const receiver = named ? out.type(named, typeArguments(node, out)) : head && lowerType(head, out);
    return out.signature(
      parameters.map((parameter) => lowerType(parameter, out)),
      lowerType(children.at(-1), out),
      receiver,
    );
  },
};

export function lowerType(node: Syntax | undefined, out: Lowering): Ref {
  return out.lower(node, TYPES);
}

/** The type after the colon of a variable or parameter. */
export const declaredType = (node: Syntax, out: Lowering): Ref => lowerType(node.children.find(isType), out);

export function declareTypeParameters(node: Syntax, out: Lowering): void {
  const parameters = node.child("type_parameters")?.children ?? [];
  const constraints = node.child("type_constraints")?.children ?? [];
  const nameIn = (holder: Syntax): string => nameOf(holder.child("type_identifier"));
  for (const parameter of parameters) out.bind(out.scope, { name: nameIn(parameter), role: "type" });
  for (const parameter of parameters) {
    const bounds = [parameter, ...constraints.filter((it) => nameIn(it) === nameIn(parameter))];
    // Every type is an `Any`, so that bound proves nothing.
    const telling = bounds.filter(({ text }) => !/:\s*Any\??$/.test(text));
    out.typeParameter(nameIn(parameter), out.either(telling.map((it) => declaredType(it, out))));
  }
}
