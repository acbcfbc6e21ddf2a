// Classes, interfaces, traits and enums, and their members.
import { ANY_MEMBER, CALL, type Definition, EACH, INDEX, NEW, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { declareTemplates, documentedType, type Tag, tagsBefore } from "./docblocks.ts";
import { describe, lowerBody } from "./functions.ts";
import { foldName, namesOf } from "./names.ts";
import { typeOf } from "./types.ts";

function bindMethod(name: string, value: Ref, out: Lowering): void {
  out.bind(out.home, { name: foldName(name), role: "function", value });
}

/** Magic methods and the standard interfaces say what calling, indexing or looping over an object yields. */
function bindProtocol(name: string, method: Ref, out: Lowering): void {
  if (name === "__invoke") bindMethod(CALL, method, out);
  else if (name === "__call") bindMethod(ANY_MEMBER, UNKNOWN, out);
  else if (name === "offsetget") out.bind(out.home, { name: INDEX, value: out.result(method) });
  else if (name === "current") out.bind(out.home, { name: EACH, value: out.result(method) });
  else if (name === "getiterator") out.bind(out.home, { name: EACH, value: out.member(out.result(method), EACH) });
}

function bindConstructor(method: Ref, out: Lowering): void {
  const definition = out.definitionAt(method);
  if (definition) definition.role = "constructor";
  bindMethod(NEW, method, out);
}

/** Before PHP 8, and outside namespaces, a method named after its class is the constructor if there is no other. */
function bindOldConstructor({ definition }: Open, out: Lowering): void {
  const namesake = out.declaration(out.home, foldName(definition.name));
  if (namesake?.role !== "function" || !namesake.value || out.declaration(out.home, NEW)) return;
  bindConstructor(namesake.value, out);
  bindMethod("__construct", namesake.value, out);
}

/** `as` and `insteadof`. A method of the class itself overrules both. */
function applyTraitRule({ kind, children }: Syntax, traits: Ref, out: Lowering): void {
  const [source, ...rest] = children;
  const [trait, method = source] = source?.kind === "class_constant_access_expression" ? source.children : [];
  const name = (kind === "use_as_clause" ? rest.find((it) => it.kind === "name") : method)?.text;
  if (!name || !method || out.declaration(out.home, foldName(name))) return;
  const holder = trait ? namesOf(out).class(trait.text) : traits;
  bindMethod(name, out.add(["callable", out.known(holder, method.text)]), out);
}

/** `@property` and `@method` give the types of what `__get` and `__call` supply. Such a method has no node. */
function bindDocumentedMember({ name, type, variable, rest }: Tag, out: Lowering): void {
  if (name === "property" && variable) out.bind(out.home, { name: variable, type: typeOf("", type, out) });
  if (name !== "method") return;
  const [, returned = type, method] = /^(?:([^\s(]+) +)?(\w+) ?\(/.exec(rest) ?? [];
  if (method && !out.declaration(out.home, foldName(method)))
    bindMethod(method, out.signature([], typeOf("", returned, out)), out);
}

function lowerBases(open: Open, node: Syntax, tags: Tag[], out: Lowering): void {
  const names = namesOf(out);
  const extended = node.child("base_clause")?.children ?? [];
  if (extended[0]) names.parents.set(open.index, names.class(extended[0].text));
  const listed = [...extended, ...(node.child("class_interface_clause")?.children ?? [])];
  const bases = listed.map(({ text }) => {
    const generic = tags.find(({ name, type }) => /^(extends|implements)$/.test(name) && type.startsWith(`${text}<`));
    return typeOf(text, generic?.type, out);
  });
  if (node.kind === "enum_declaration") bases.push(out.libraryType("BackedEnum", out.self));
  if (bases.length) open.definition.bases = bases;
}

const classLike: Handler = (node, out) => {
  const names = namesOf(out);
  const at = node.field("name");
  const body = node.field("body");
  const tags = tagsBefore(node);
  const open = out.define("class", node, { name: at?.text ?? "class@anonymous", at });
  const { definition, ref } = open;
  if (node.kind === "interface_declaration") definition.role = "interface";
  else if (node.child("abstract_modifier")) definition.role = "abstract";
  describe(open, node, out);
  if (at) {
    definition.visibility = "public";
    definition.exported = true;
    names.define({ name: at.text, role: "class", value: ref });
  }
  const fill = (): void => {
    declareTemplates(tags, out);
    lowerBases(open, node, tags, out);
    const uses = body?.childrenOf("use_declaration").flatMap((use) => use.children) ?? [];
    const traits = uses.filter(({ kind }) => kind !== "use_list").map(({ text }) => out.type(names.class(text)));
    if (traits.length) definition.mixins = traits.map((type) => ({ type, place: "behind" }));
    out.visitChildren(body);
    for (const list of uses.filter(({ kind }) => kind === "use_list"))
      for (const rule of list.children) applyTraitRule(rule, out.either(traits), out);
    for (const tag of tags) bindDocumentedMember(tag, out);
    if (names.isGlobal && node.kind === "class_declaration") bindOldConstructor(open, out);
  };
  out.block(() => out.inside(open, fill), out.newScope());
  return ref;
};

function visibilityOf(node: Syntax): Definition["visibility"] {
  const written = node.child("visibility_modifier")?.text.toLowerCase();
  return written === "private" || written === "protected" ? written : "public";
}

export const CLASSES: Handlers = {
  class_declaration: classLike,
  interface_declaration: classLike,
  trait_declaration: classLike,
  enum_declaration: classLike,
  anonymous_class: classLike,

  method_declaration(node, out) {
    const at = node.field("name");
    const open = out.define("method", node, { name: at?.text, at });
    const { definition, ref } = open;
    const name = foldName(definition.name);
    definition.visibility = visibilityOf(node);
    if (node.child("static_modifier")) definition.role = "static";
    if (name === "__construct") bindConstructor(ref, out);
    bindMethod(name, ref, out);
    bindProtocol(name, ref, out);
    lowerBody(open, node, out);
    return UNKNOWN;
  },

  property_declaration(node, out) {
    const tags = tagsBefore(node);
    for (const element of node.childrenOf("property_element")) {
      const name = element.field("name")?.text ?? "";
      const type = typeOf(node.field("type")?.text, documentedType(tags, "var", name), out);
      const value = out.visit(element.field("default_value"));
      out.bind(out.home, type && !out.isText(value, "string") ? { name, type } : { name, value });
    }
    return out.block(() => out.visit(node.child("property_hook_list")));
  },

  const_element(node, out) {
    const [name, source] = node.children;
    const value = out.visit(source);
    if (name && out.enclosing?.definition.kind === "class") out.bind(out.home, { name: foldName(name.text), value });
    return UNKNOWN;
  },

  enum_case(node, out) {
    out.bind(out.home, { name: foldName(node.field("name")?.text ?? ""), type: typeOf("self", "", out) });
    return UNKNOWN;
  },
};
