// Classes, structs, unions and enums.
import { CONVERTS_TO, type Definition, positionalField, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import {
  currentNamespace,
  declare,
  isCpp,
  namespaceScope,
  type Path,
  pathOf,
  prefixesOf,
  specialisedName,
} from "./names.ts";
import { declareTemplateParameters, lowerType } from "./types.ts";

const VISIBILITIES = ["public", "protected", "private"] as const;

/** A braced list fills the fields in their order, so each can also be reached by its position. */
function numberFields(out: Lowering): void {
  const fields = out.scopeAt(out.home).bindings.filter((binding) => "type" in binding);
  fields.forEach(({ name }, position) => {
    out.bind(out.home, { name: positionalField(position), role: "import", value: out.lookup(name, out.home) });
  });
}

function lowerMembers(open: Open, node: Syntax, out: Lowering): void {
  out.open(out.self);
  const { definitions } = out.facts;
  let visibility: Definition["visibility"] = node.kind === "class_specifier" ? "private" : "public";
  for (const member of node.field("body")?.children ?? []) {
    if (member.kind === "access_specifier") visibility = VISIBILITIES.find((it) => it === member.text) ?? visibility;
    const before = definitions.length;
    out.visit(member);
    for (const added of definitions.slice(before)) if (added.parent === open.index) added.visibility ??= visibility;
  }
  numberFields(out);
}

/** The enumerators of a plain enum are also names of the scope around it, and convert to numbers. */
function lowerEnumerators({ ref, definition }: Open, node: Syntax, body: Syntax, out: Lowering): void {
  const members = definition.members ?? out.home;
  const isScoped = /^enum\s+(?:class|struct)\b/.test(node.text);
  definition.role = "enum";
  if (!isScoped) out.bind(members, { name: CONVERTS_TO, value: out.libraryType("int") });
  for (const enumerator of body.children) {
    const [name, value] = enumerator.children;
    out.visit(value);
    if (!name || !isCpp(out)) continue;
    const binding = { name: name.text, value: out.type(ref) };
    out.bind(members, binding);
    if (!isScoped) declare(binding, out);
  }
}

function bindClass({ ref }: Open, node: Syntax, path: Path, out: Lowering): void {
  const name = specialisedName(path.last);
  // In C a tag is no value, and one declared inside a struct belongs to the file.
  if (!isCpp(out)) {
    const scope = out.nearest("function") ? out.scope : namespaceScope(out);
    declare({ name, role: "type", value: ref }, out, scope);
    return;
  }
  const holder = prefixesOf(path.qualifiers, path.isGlobal, out).at(-1);
  const scope = holder ? out.extend(node, holder, path.qualifiers.at(-1)?.name).definition.members : out.home;
  declare({ name, role: "class", value: ref }, out, scope);
}

/** Members see one another without a qualifier. The bases do not, so they are lowered first. */
function lowerBody(open: Open, node: Syntax, path: Path | undefined, templates: Syntax[], out: Lowering): void {
  declareTemplateParameters(templates, out);
  // The parameters of a partial specialisation do not line up with the arguments that its users give.
  if (path?.last.list) open.definition.typeParameters = [];
  const lower = (): void => {
    for (const holder of prefixesOf(path?.qualifiers ?? [], false, out).toReversed()) out.open(holder);
    const bases = node.child("base_class_clause")?.children.filter(({ kind }) => kind !== "access_specifier");
    if (bases) open.definition.bases = bases.map((base) => lowerType(base, out));
    out.block(() => lowerMembers(open, node, out), out.newScope(out.scope), open.home);
  };
  out.block(lower);
}

/** Defines the class, and returns its type. One without a name of its own takes that of its typedef. */
export function lowerClass(node: Syntax, templates: Syntax[], out: Lowering, alias?: Syntax): Ref {
  const body = node.field("body");
  const name = node.field("name") ?? alias;
  const path = name && pathOf(name);
  if (!body) {
    const isForward = path && !path.qualifiers.length && !path.last.list;
    if (isForward) declare({ name: path.last.name, role: "type" }, out);
    return UNKNOWN;
  }
  const qualifier = path?.qualifiers.map((it) => it.name).join(".");
  const open = out.define("class", node, { ...path?.last, qualifier });
  const { definition } = open;
  if (path) bindClass(open, node, path, out);
  out.sign(open, node, body.start);
  if (currentNamespace(out)) definition.namespace = currentNamespace(out);
  if (node.kind === "enum_specifier") lowerEnumerators(open, node, body, out);
  else out.inside(open, () => lowerBody(open, node, path, templates, out));
  return out.type(open.ref);
}
