// `mod`, `use` and `extern crate`.
import { type Binding, type Ref, UNKNOWN } from "../facts.ts";
import { folderOf, inFolder } from "../folders.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { attributeMatching, isForAnotherBuild, withoutAttributes } from "./attributes.ts";
import { otherBuildKey, parentKey, placeOf, placesOfChild, specifier } from "./module-tree.ts";
import {
  announced,
  CRATES,
  holderOf,
  importedValue,
  ofModule,
  PUBLIC_VIEW,
  SELF_MODULE,
  SUPER_MODULE,
  segmentsOf,
} from "./paths.ts";

const PATH_ATTRIBUTE = /^path\s*=\s*"([^"]+)"/;

export const isPublic = (item: Syntax): boolean => item.source.text.startsWith("pub", item.start);

/** The scope of the public view, when items go to a module's own scope. */
function publicScope(item: Syntax, out: Lowering): number | undefined {
  const view = out.expression(out.declaration(out.home, PUBLIC_VIEW)?.value ?? UNKNOWN);
  return view[0] === "inlineModule" && isPublic(item) ? view[1] : undefined;
}

/** Of twins under `cfg` the linker binds the last, so one for another build goes first. */
export function bindItem(item: Syntax, binding: Binding, out: Lowering): void {
  for (const scope of [out.home, publicScope(item, out)]) {
    if (scope === undefined) continue;
    out.bind(scope, binding);
    const { bindings } = out.scopeAt(scope);
    if (isForAnotherBuild(item)) bindings.unshift(...bindings.splice(-1));
  }
}

/** Imports come first. A `use` or `mod` for another build comes after its twin, to which it yields. */
function turnOf(item: Syntax): number {
  const isLate = Number(isForAnotherBuild(item));
  if (item.kind === "use_declaration") return isLate;
  return 2 + (item.kind === "mod_item" ? isLate : 0);
}

export function lowerItems(list: Syntax | undefined, out: Lowering): void {
  const items = withoutAttributes(list?.children ?? []).map((item) => ({ item, turn: turnOf(item) }));
  // A `use` may start with a module or an enum that is declared below it.
  for (const { item } of items.filter(({ item }) => /^(?:mod|enum)_item$/.test(item.kind)))
    out.bind(out.home, { name: announced(item.field("name")?.text ?? "") });
  for (const { item } of items.sort((a, b) => a.turn - b.turn)) out.visit(item);
}

function bindUnlessTwin(item: Syntax, binding: Binding, out: Lowering): void {
  const earlier = out.declaration(out.home, binding.name);
  const isTwin = earlier !== undefined && earlier.role === binding.role && isForAnotherBuild(item);
  if (!isTwin) bindItem(item, binding, out);
}

/** A module does not see the names of the one around it. Returns its value. */
export function lowerModule(body: Syntax, parent: Ref, out: Lowering, isFile = false): Ref {
  const scope = out.newScope(CRATES);
  if (isFile) out.facts.exports = scope;
  const self = out.add(["inlineModule", scope]);
  out.bind(scope, { name: SELF_MODULE, role: "import", value: self });
  out.bind(scope, { name: SUPER_MODULE, role: "import", value: parent });
  out.bind(scope, { name: PUBLIC_VIEW, role: "import", value: out.add(["inlineModule", out.newScope()]) });
  out.block(() => lowerItems(body, out), scope);
  return self;
}

function inlineNames(out: Lowering): string[] {
  const names: string[] = [];
  for (let open = out.enclosing; open; open = open.outer)
    if (open.definition.kind === "object") names.unshift(open.definition.name);
  return names;
}

function childInFile(node: Syntax, name: string, out: Lowering): Ref {
  const [around, path] = [inlineNames(out), attributeMatching(node, PATH_ATTRIBUTE)];
  const places =
    path && !around.length
      ? [placeOf(inFolder(folderOf(out.path), path))]
      : placesOfChild(out.path, [...around, placeOf(path ?? name)]);
  places.forEach((place, choice) => {
    out.provide(parentKey(place, choice));
    if (choice === 0 && isForAnotherBuild(node)) out.provide(otherBuildKey(place));
    if (around.length)
      out.bind(out.facts.exports, { name: holderOf(place), role: "import", value: ofModule(SELF_MODULE, out) });
  });
  const value = out.add(["module", specifier("child", ...places)]);
  out.site("import", value, node.line);
  return value;
}

const lowerMod: Handler = (node, out) => {
  const [name = ""] = segmentsOf(node.field("name")?.text ?? "");
  const [body, parent] = [node.field("body"), ofModule(SELF_MODULE, out)];
  let value = body ? UNKNOWN : childInFile(node, name, out);
  if (body) {
    out.inside(out.define("object", node, { name }), () => {
      value = lowerModule(body, parent, out);
    });
  }
  bindUnlessTwin(node, { name, role: "type", value }, out);
  return UNKNOWN;
};

/** Private items are visible to a module's descendants, which reach it through `super` or `crate` alone. */
function importAll(item: Syntax, segments: string[], out: Lowering): void {
  const holder = importedValue([...segments, "self"], out);
  const isAncestor = segments.every((name) => name === "super" || name === "crate");
  const visible = out.first([out.member(holder, PUBLIC_VIEW), holder]);
  const exported = publicScope(item, out);
  out.open(isAncestor ? holder : visible, out.home);
  if (exported !== undefined) out.open(visible, exported);
  out.site("import", holder, item.line);
}

function importOne(item: Syntax, segments: string[], alias: string | undefined, out: Lowering): void {
  const name = alias ?? segments.findLast((it) => it !== "self") ?? "";
  const startsWithItself = segments[0] === name;
  // `use serde;` must not find itself, and after `use anyhow::anyhow;` the name still leads to the crate.
  const value = importedValue(startsWithItself && segments.length === 1 ? ["", name] : segments, out);
  const isModule = segments.at(-1) === "self";
  const isValue = startsWithItself && segments.length > 1;
  if (!(isModule && startsWithItself))
    bindUnlessTwin(item, isValue ? { name, value } : { name, role: isModule ? "type" : "import", value }, out);
  const imported = out.expression(value);
  if (imported[0] === "member" && /^[a-z]/.test(name) && segments.length > 1)
    bindItem(item, { name: `${name}!`, role: "import", value: out.member(imported[1], `${imported[2]}!`) }, out);
  out.site("import", value, item.line);
}

function lowerUseTree(item: Syntax, tree: Syntax, prefix: string[], out: Lowering): Ref {
  const extended = (path: Syntax | undefined): string[] => (path ? [...prefix, ...segmentsOf(path.text)] : prefix);
  if (tree.kind === "use_wildcard") importAll(item, extended(tree.children[0]), out);
  else if (tree.kind === "use_as_clause") importOne(item, extended(tree.field("path")), tree.field("alias")?.text, out);
  else if (!tree.kind.endsWith("use_list")) importOne(item, extended(tree), undefined, out);
  else {
    const [start, list] = [extended(tree.field("path")), tree.field("list") ?? tree];
    for (const branch of list.children) out.nested(branch, () => lowerUseTree(item, branch, start, out));
  }
  return UNKNOWN;
}

export const MODULES: Handlers = {
  mod_item: lowerMod,

  use_declaration(node, out) {
    const tree = node.field("argument");
    return tree && lowerUseTree(node, tree, [], out);
  },

  extern_crate_declaration(node, out) {
    const crate = node.field("name")?.text ?? "";
    const questions =
      crate === "self" ? [specifier("crate")] : [specifier("declared", crate), specifier("presumed", crate)];
    const value = out.first(questions.map((question) => out.add(["module", question])));
    bindItem(node, { name: node.field("alias")?.text ?? crate, role: "type", value }, out);
    out.site("import", value, node.line);
    return UNKNOWN;
  },
};
