// Constants live in shared namespaces, so they are found in any file without a `require`, as Rails finds them.
import { type Binding, qualify, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { contextOf } from "./context.ts";

const PATH = /^(?:::)?\p{Lu}[\p{L}\p{N}_]*(?:::\p{Lu}[\p{L}\p{N}_]*)*$/u;

export const isConstant = (node: Syntax | undefined): node is Syntax & { kind: "constant" | "scope_resolution" } =>
  (node?.kind === "constant" || node?.kind === "scope_resolution") && PATH.test(node.text);

export const looksLikeClass = (node: Syntax | undefined): boolean => isConstant(node) && /[a-z]\w*$/.test(node.text);

interface Search {
  /** A class's own ancestors cannot be searched for one of them. */
  skipsAncestors?: boolean;
  /** The full name of a class whose superclass is sought, which is never the class itself. */
  except?: string;
}

/** The lexical nesting from the inside out, then the ancestors of the innermost class, then the top level. */
function placesOf(name: string, { skipsAncestors, except }: Search, out: Lowering): Ref[] {
  const { globals, frame } = contextOf(out);
  const lexical = frame.nesting.filter((namespace) => qualify(namespace, name) !== except);
  const searchesAncestors = !skipsAncestors && lexical.length === frame.nesting.length;
  return [
    ...lexical.map((namespace) => globals.find(namespace, name)),
    searchesAncestors ? out.known(frame.lexicalClass, name) : UNKNOWN,
  ];
}

/** `A::B::C`. What the repository lacks is a library's, even under a module that the repository reopens. */
export function constantNamed(written: string, out: Lowering, search: Search = {}): Ref {
  const isAbsolute = written.startsWith("::");
  const [head = "", ...rest] = written.split("::").filter(Boolean);
  const nearer = isAbsolute ? [] : placesOf(head, rest.length ? { ...search, except: undefined } : search, out);
  let value = out.first([...nearer, contextOf(out).globals.findOrLibrary("", head)]);
  let path = head;
  for (const name of rest) {
    value = out.first([out.known(value, name), out.member(out.add(["namespace", path]), name)]);
    path = qualify(path, name);
  }
  return value;
}

/** A constant that a convention names: it counts only if the repository has it. */
export function conventionalConstant(written: string, out: Lowering): Ref {
  const [head = "", ...rest] = written.split("::").filter(Boolean);
  const start = out.first([...placesOf(head, {}, out), contextOf(out).globals.find("", head)]);
  return rest.reduce((value, name) => out.known(value, name), start);
}

/** Where a definition of `A::B` goes. One file cannot show which `A` is meant: an enclosing one, or else a child. */
export function homeOf(written: string, out: Lowering): { namespace: string; name: string } {
  const { nesting } = contextOf(out).frame;
  const path = written.split("::").filter(Boolean);
  const name = path.pop() ?? "";
  const around = (nesting[0] ?? "").split(".").filter(Boolean);
  const enclosing = around.lastIndexOf(path[0] ?? "");
  const start = written.startsWith("::") ? [] : enclosing < 0 ? around : around.slice(0, enclosing);
  return { namespace: [...start, ...path].join("."), name };
}

export function defineConstant(written: string, binding: Omit<Binding, "name">, out: Lowering): void {
  const { namespace, name } = homeOf(written, out);
  contextOf(out).globals.bind(namespace, { name, ...binding });
}

/** A constant of unknown value must still end the search for its name, so it gets a value that has no members. */
export const orOpaque = (value: Ref, out: Lowering): Ref => out.first([value, out.fresh(["typeParameter", UNKNOWN])]);
