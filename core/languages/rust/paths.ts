// What a path such as `super::a::B` means where it stands.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import { placeOf, specifier } from "./module-tree.ts";

/** The scope around every module of a file. It holds the crates, which are visible everywhere. */
export const CRATES = 0;

// Names that no identifier can be, bound in each module's scope.
export const SELF_MODULE = "@self";
export const SUPER_MODULE = "@super";
/** What a glob from outside sees of the module. */
export const PUBLIC_VIEW = "@public";
/** In a file: the inline module that declares the child at this place. */
export const holderOf = (place: string): string => `@holder ${place}`;

/** Says that the module declares this name further down. */
export const announced = (name: string): string => `@below ${name}`;

const PRIMITIVE = /^(?:[iu](?:8|16|32|64|128|size)|f32|f64|bool|char|str)$/;

/** The names of a path, without its type arguments. A leading `::` gives an empty first name. */
export function segmentsOf(path: string): string[] {
  return path
    .replace(/(?:::\s*)?<[\s\S]*>|\s|\br#/g, "")
    .replace(/^\$crate/, "crate")
    .split("::");
}

/** What the innermost module has bound under one of the names above. */
export function ofModule(name: string, out: Lowering): Ref {
  return out.declaration(out.scopeOf(name) ?? CRATES, name)?.value ?? UNKNOWN;
}

export function parentOfFile(out: Lowering): Ref {
  const file = out.add(["module", specifier("super", 1)]);
  return out.first([out.member(file, holderOf(placeOf(out.path))), file]);
}

const crateRoot = (out: Lowering): Ref => out.add(["module", specifier("crate")]);

/** In the 2015 edition, and after `extern crate … as`, a path may also start with a name in the crate's root. */
export function crateNamed(name: string, out: Lowering): Ref {
  const inRoot = out.member(crateRoot(out), name);
  const [declared, presumed] = [specifier("declared", name), specifier("presumed", name)];
  return out.first([out.add(["module", declared]), inRoot, out.add(["module", presumed])]);
}

function startOf(name: string, isQualifier: boolean, out: Lowering): Ref {
  if (name === "self") return ofModule(SELF_MODULE, out);
  if (name === "super") return ofModule(SUPER_MODULE, out);
  if (name === "crate") return crateRoot(out);
  if (name === "Self") return out.add(["classOf", out.self]);
  if (isQualifier && /^[a-z_]/.test(name) && !PRIMITIVE.test(name) && !out.declaration(CRATES, name))
    out.bind(CRATES, { name, role: "import", value: out.add(["qualifier", crateNamed(name, out)]) });
  return out.lookup(name);
}

function step(from: Ref, name: string, out: Lowering): Ref {
  const kind = out.expression(from)[0];
  const holder = kind === "name" || kind === "member" || kind === "first" ? out.add(["qualifier", from]) : from;
  return name === "self" ? holder : out.member(holder, name === "super" ? SUPER_MODULE : name);
}

/** An item, never a local variable. `isQualifier` says that more of the path follows. */
export function pathValue([head = "", ...rest]: string[], out: Lowering, isQualifier = rest.length > 0): Ref {
  const start = head ? startOf(head, isQualifier, out) : crateNamed(rest.shift() ?? "", out);
  return rest.reduce((value, name) => step(value, name, out), start);
}

/** The module or type that a path names, as what stands before `::`. */
export function qualifierValue(segments: string[], out: Lowering): Ref {
  return step(pathValue(segments, out, true), "self", out);
}

/**
 * The path of a `use`. Its first name is not sought in the globs of its own scope while anything else can supply it:
 * they may be waiting for this very path.
 */
export function importedValue([head = "", ...rest]: string[], out: Lowering): Ref {
  const scope = out.scopeAt(out.home);
  const isOwn = out.declaration(out.home, head)?.role ?? out.declaration(out.home, announced(head));
  if (!head || /^(?:self|super|crate|Self)$/.test(head) || isOwn) return pathValue([head, ...rest], out, true);
  const outside = out.block(() => startOf(head, true, out), scope.parent);
  const inGlobs = (scope.opens ?? []).map((opened) => out.member(opened, head));
  return rest.reduce((value, name) => step(value, name, out), out.first([outside, ...inGlobs, out.lookup(head)]));
}
