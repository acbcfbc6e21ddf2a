// Types, extensions, enum cases and aliases.
import { NEW, providerKey, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { bindType, classOf, declareLocal, nameOf, selfType } from "./context.ts";
import { constrainedSelf } from "./functions.ts";
import { GENERIC_NAMES } from "./library.ts";
import { describe, modifiersOf } from "./modifiers.ts";
import { payloadName } from "./patterns.ts";
import { storedProperties } from "./properties.ts";
import { constraintsOf, declareTypeParameters, isType, lowerType, namesIn, typeIn } from "./types.ts";

const RAW_TYPE = /^(?:String|Character|U?Int\d*|Double|Float|CGFloat)$/;

const bodyOf = (node: Syntax): Syntax | undefined => node.children.find(({ kind }) => kind.endsWith("_body"));
const hasKeyword = (node: Syntax, keyword: string): boolean => node.tokens.some(({ kind }) => kind === keyword);

/** The type after an enum's name is that of its raw values, and no base. */
function basesOf(node: Syntax, out: Lowering): Ref[] {
  return node.childrenOf("inheritance_specifier").flatMap((base) => {
    if (!RAW_TYPE.test(base.text)) return base.text === "AnyObject" ? [] : typeIn(base, out) || [];
    return out.libraryType("RawRepresentable", typeIn(base, out));
  });
}

/** Members see one another without a qualifier. The bases do not, so they are lowered before this. */
function lowerMembers(node: Syntax, out: Lowering): void {
  const scope = out.newScope(out.scope);
  out.open(out.self, scope);
  out.open(classOf(out.self, out), scope);
  out.block(() => out.visitChildren(bodyOf(node)), scope, out.home);
}

/** A name for a type, which is also a value: `Alias.make()`. */
function bindAlias(name: string, value: Ref, type: Ref, isPrivate: boolean, out: Lowering): void {
  bindType({ name, role: "type", value }, isPrivate, out);
  bindType({ name, value: classOf(type, out) }, isPrivate, out);
}

/** A struct without an initialiser takes its stored properties. That is no node, so a call of it leads to the struct. */
function declareMemberwise(node: Syntax, out: Lowering): void {
  if (!hasKeyword(node, "struct") || out.declaration(out.home, NEW)) return;
  const { definition, ref } = out.define("method", node);
  definition.role = "constructor";
  definition.parameters = storedProperties(out).get(out.home);
  out.bind(out.home, { name: NEW, role: "function", value: ref });
}

function lowerNominal(node: Syntax, at: Syntax, out: Lowering): void {
  const name = nameOf(at);
  const modifiers = modifiersOf(node, out);
  const open = out.define("class", node, { name, at });
  describe(open, modifiers, bodyOf(node)?.start ?? node.end, out);
  if (node.kind === "protocol_declaration") open.definition.role = "interface";
  bindType({ name, role: "class", value: open.ref }, modifiers.isPrivate, out);
  declareLocal(name, undefined, out);
  out.inside(open, () => {
    const listed = node.child("type_parameters")?.childrenOf("type_parameter") ?? [];
    // An extension in another file uses the type parameters by these names.
    for (const [position, value] of declareTypeParameters(node, out).entries())
      bindAlias(nameOf(listed[position]?.children[0]), value, value, false, out);
    open.definition.bases = basesOf(node, out);
    storedProperties(out).set(out.home, []);
    lowerMembers(node, out);
    declareMemberwise(node, out);
  });
}

function extendedName(type: Syntax): string[] {
  if (type.kind === "user_type") return namesIn(type);
  return [type.kind === "array_type" ? "Array" : type.kind === "dictionary_type" ? "Dictionary" : "Optional"];
}

/** What `self` is in an extension, with what its `where` clause adds. */
function extendedSelf(node: Syntax, type: Syntax, open: Open, out: Lowering): Ref {
  const name = extendedName(type).join(".");
  const implied = type.kind === "user_type" && !type.child("type_arguments") ? GENERIC_NAMES.get(name) : [];
  if (!implied) {
    for (const { name, type: bound } of constraintsOf(node))
      if (name !== "Self")
        out.bind(out.scope, { name, role: "type", value: out.fresh(["typeParameter", lowerType(bound, out)]) });
    return out.add(["self", open.index]);
  }
  const args = declareTypeParameters(node, out, implied);
  if (!args.length) return lowerType(type, out);
  return name === "Optional" ? (args[0] ?? UNKNOWN) : out.type(out.lookup(name), args);
}

function lowerExtension(node: Syntax, type: Syntax, out: Lowering): void {
  const names = extendedName(type);
  const { visibility } = modifiersOf(node, out);
  const open = out.extend(node, lowerType(type, out), names.at(-1), names.join("."));
  const bases = basesOf(node, out);
  open.definition.visibility = visibility;
  if (bases.length) open.definition.bases = bases;
  out.inside(open, () => {
    const self = extendedSelf(node, type, open, out);
    const constraints = constraintsOf(node).map(({ name, type: bound }): [Ref, Ref] => {
      const subject = open.definition.typeParameters ? out.lookup(name) : out.known(self, name);
      return [name === "Self" ? self : out.type(subject), lowerType(bound, out)];
    });
    if (constraints.length) open.definition.constraints = constraints;
    open.self = constrainedSelf(node, self, out);
    lowerMembers(node, out);
  });
}

const lowerDeclaration: Handler = (node, out) => {
  const at = node.child("type_identifier");
  const extended = node.children.find(isType);
  if (at) lowerNominal(node, at, out);
  else if (extended) lowerExtension(node, extended, out);
  return UNKNOWN;
};

/** A case with associated values is written like a call, and runs nothing. */
function declareCase(at: Syntax, payload: Syntax | undefined, out: Lowering): void {
  const [name, self] = [nameOf(at), selfType(out)];
  if (!payload) {
    out.bind(out.home, { name, type: self, static: true });
    return;
  }
  const { definition, ref } = out.define("alias", at, { name });
  definition.role = "constructor";
  definition.returns = out.type(out.enclosing?.ref ?? UNKNOWN);
  out.bind(out.home, { name, value: ref, static: true });
  const types = payload.children.filter(isType).map((type) => lowerType(type, out));
  definition.parameters = types.map((type) => ({ name: "", type }));
  out.bind(out.home, { name: payloadName(name), type: out.collection("tuple", types) });
}

export const DECLARATIONS: Handlers = {
  class_declaration: lowerDeclaration,
  protocol_declaration: lowerDeclaration,
  operator_declaration: () => UNKNOWN,
  precedence_group_declaration: () => UNKNOWN,
  macro_declaration: () => UNKNOWN,

  enum_entry({ children }, out) {
    children.forEach((child, at) => {
      const next = children[at + 1];
      if (child.kind === "simple_identifier")
        declareCase(child, next?.kind === "enum_type_parameters" ? next : undefined, out);
    });
    return UNKNOWN;
  },

  typealias_declaration(node, out) {
    const name = nameOf(node.child("type_identifier"));
    const { isPrivate } = modifiersOf(node, out);
    const open = out.define("alias", node, { name });
    out.inside(open, () => {
      declareTypeParameters(node, out);
      open.definition.returns = typeIn(node, out);
    });
    const aliased = node.children.findLast(isType);
    if (aliased?.kind === "user_type") out.provide(providerKey.alias(out.family, namesIn(aliased).at(-1) ?? ""));
    bindAlias(name, open.ref, open.definition.returns ?? UNKNOWN, isPrivate, out);
    return UNKNOWN;
  },

  associatedtype_declaration(node, out) {
    const at = node.child("type_identifier");
    const bound = node.children.find(isType);
    const isBound = bound && at?.textUntil(bound) === ":";
    const value = out.fresh(["typeParameter", isBound ? lowerType(bound, out) : UNKNOWN]);
    bindAlias(nameOf(at), value, value, false, out);
    return UNKNOWN;
  },
};
