// Classes, interfaces, objects and their constructors.
import { CALL, COMPANION, INDEX, NEW, qualify, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerArgumentList } from "./arguments.ts";
import { addParameter, declareParameters, overloadSuffix, parametersOf } from "./functions.ts";
import { describe, modifiersOf } from "./modifiers.ts";
import { lowerDeclarations } from "./properties.ts";
import { declareTypeParameters, isType, lowerType, nameOf, packageOf } from "./types.ts";

const IMPLIED_BASES: Record<string, string> = { enum: "java.lang.Enum", annotation: "java.lang.annotation.Annotation" };

const bodyOf = (node: Syntax): Syntax | undefined => node.child("class_body") ?? node.child("enum_class_body");

/** Each supertype's node, with the arguments of its constructor or the value that it is delegated to. */
function supertypesOf(node: Syntax): { type: Syntax | undefined; given: Syntax | undefined }[] {
  return node.childrenOf("delegation_specifier").flatMap(({ children: [only], source, start }) => {
    const [type, given] = !only || isType(only) ? [only] : only.children;
    // A delegate that `prepare` has made to look like a supertype.
    if (source.text.startsWith(" by ", start - 4)) return given ? { type: undefined, given: only } : [];
    return { type, given };
  });
}

function construct(type: Ref, list: Syntax | undefined, callee: { name: string; line: number }, out: Lowering): void {
  const { args, names } = lowerArgumentList(list, out);
  out.call(out.add(["classOf", type]), args, {
    ...callee,
    isNew: true,
    names: names.some(Boolean) ? names : undefined,
  });
}

/** A method that the compiler writes, which has no node. */
function declareImplied(name: string, at: Syntax, fill: (open: Open) => void, out: Lowering): void {
  const open = out.define("method", at);
  if (name === NEW) open.definition.role = "constructor";
  out.bind(out.home, { name, role: "function", value: open.ref });
  out.inside(open, () => fill(open));
}

/** Binds its parameters in `scope`, and those marked `val` or `var` as properties. */
function declarePrimaryConstructor(list: Syntax, isData: boolean, scope: number, out: Lowering): void {
  const [members, self] = [out.home, out.self];
  const parameters = parametersOf(list);
  const declare = (): void => {
    parameters.forEach((parameter, position) => {
      const [name, type] = [nameOf(parameter.node.child("simple_identifier")), addParameter(parameter, out)];
      out.bind(parameter.node.child("binding_pattern_kind") ? members : scope, { name, type });
      if (isData) out.bind(members, { name: INDEX + position, type });
      out.expect(
        out.block(() => out.visit(parameter.initial), scope),
        () => type,
      );
    });
  };
  declareImplied(NEW, list, declare, out);
  const copy = ({ definition }: Open): void => {
    for (const parameter of parameters) addParameter({ ...parameter, isOptional: true }, out);
    definition.returns = self;
  };
  if (isData) declareImplied("copy", list, copy, out);
}

/** A lambda stands for a `fun interface`, also when it is wrapped as in `Listener { }`. */
function declareFunctional(node: Syntax, out: Lowering): void {
  const abstract = bodyOf(node)
    ?.childrenOf("function_declaration")
    .find((it) => !it.child("function_body"));
  const value = out.declaration(out.home, nameOf(abstract?.child("simple_identifier")))?.value;
  if (value) out.bind(out.home, { name: CALL, role: "function", value });
  declareImplied(NEW, node, () => out.parameter("", { type: out.self }), out);
}

function lowerClassBody(open: Open, node: Syntax, implied: Ref[], out: Lowering): void {
  const supertypes = supertypesOf(node);
  const body = bodyOf(node);
  const lowerMembers = (bases: Ref[]): void => {
    const outside = out.scopeAt(out.scope).parent;
    out.open(out.self);
    for (const holder of [out.self, ...bases]) out.open(out.known(holder, COMPANION));
    const initial = out.newScope(out.scope);
    const primary = node.child("primary_constructor");
    if (primary) declarePrimaryConstructor(primary, modifiersOf(node).includes("data"), initial, out);
    const lowerGiven = (): void => {
      supertypes.forEach(({ type, given }, at) => {
        const callee = { name: nameOf(type?.childrenOf("type_identifier").at(-1)), line: (type ?? node).line };
        if (given?.kind === "value_arguments") construct(bases[at] ?? UNKNOWN, given, callee, out);
        else out.visit(given);
      });
    };
    // What an object expression gives its supertypes cannot see the object's own members.
    out.block(lowerGiven, node.kind === "object_literal" ? outside : initial);
    lowerDeclarations(body?.children ?? [], initial, out);
  };
  out.inside(open, () => {
    declareTypeParameters(node, out);
    const bases = supertypes.map(({ type }) => lowerType(type, out));
    open.definition.bases = [...implied, ...bases.filter(Boolean)];
    out.block(() => lowerMembers(bases), out.newScope(out.scope), out.home);
    if (isFunctional(node)) declareFunctional(node, out);
  });
}

/** The `fun` of a `fun interface` is hidden from the grammar, so it is read from the source. */
function isFunctional(node: Syntax): boolean {
  const name = node.child("type_identifier")?.start ?? 0;
  return /\bfun\s+interface\s+$/.test(node.source.text.slice(Math.max(0, name - 20), name));
}

/** An `expect` class and its `actual` ones are parts of one class. */
function defineClass(node: Syntax, at: Syntax | undefined, name: string, out: Lowering): Open {
  const open = out.define("class", node, { name, at });
  const { definition, outer } = open;
  const words = describe(open, node, bodyOf(node), out);
  const isExpected = words.includes("expect") || outer?.definition.role === "prototype";
  if (isExpected) definition.role = "prototype";
  if (isExpected || words.includes("actual"))
    out.joinParts(definition, qualify(outer?.definition.part ?? packageOf(out), name));
  return open;
}

const lowerClass: Handler = (node, out) => {
  const at = node.child("type_identifier");
  if (!at) return out.visitChildren(node);
  const open = defineClass(node, at, nameOf(at), out);
  const keywords = node.textBefore(at);
  if (/\binterface\s*$/.test(keywords)) open.definition.role = "interface";
  out.bind(out.home, { name: open.definition.name, role: "class", value: open.ref });
  const implied = IMPLIED_BASES[/\b(enum|annotation)\s+class\s*$/.exec(keywords)?.[1] ?? ""];
  lowerClassBody(open, node, implied ? [out.libraryType(implied, out.type(open.ref))] : [], out);
  return UNKNOWN;
};

/** Its name is a type, and as a value its only instance. Java reaches that as `INSTANCE`. */
const lowerObject: Handler = (node, out) => {
  const at = node.child("type_identifier");
  const name = at ? nameOf(at) : "Companion";
  const open = defineClass(node, at ?? node.tokens.find(({ kind }) => kind === "object"), name, out);
  const [type, members = 0] = [out.type(open.ref), open.definition.members];
  out.bind(out.home, { name, role: "type", value: open.ref });
  out.bind(out.home, { name, type });
  out.bind(members, { name: "INSTANCE", type });
  lowerClassBody(open, node, [], out);
  if (node.kind !== "companion_object") return UNKNOWN;
  out.bind(out.home, { name: COMPANION, type });
  const statics = (bodyOf(node)?.children ?? [])
    .filter((member) => modifiersOf(member).some((word) => ["@JvmStatic", "@JvmField", "const"].includes(word)))
    .map((member) => nameOf((member.child("variable_declaration") ?? member).child("simple_identifier")));
  for (const binding of out.scopeAt(members).bindings) if (statics.includes(binding.name)) out.bind(out.home, binding);
  return UNKNOWN;
};

export const CLASSES: Handlers = {
  class_declaration: lowerClass,
  object_declaration: lowerObject,
  companion_object: lowerObject,

  object_literal(node, out) {
    const base = nameOf(supertypesOf(node)[0]?.type?.childrenOf("type_identifier").at(-1));
    const open = out.define("class", node, { name: `${base || "object"}$anonymous` });
    lowerClassBody(open, node, [], out);
    return out.type(open.ref);
  },

  enum_entry(node, out) {
    const [at, list, owner] = [node.child("simple_identifier"), node.child("value_arguments"), out.nearest("class")];
    if (!at || !owner) return UNKNOWN;
    const type = out.type(owner.ref);
    if (list) construct(type, list, { name: owner.definition.name, line: at.line }, out);
    if (bodyOf(node)) lowerClassBody(out.define("class", node, { name: nameOf(at), at }), node, [type], out);
    out.bind(out.home, { name: nameOf(at), type });
    return UNKNOWN;
  },

  secondary_constructor(node, out) {
    const owner = out.nearest("class");
    if (!owner) return out.visitChildren(node);
    const [list, delegation] = [node.child("function_value_parameters"), node.child("constructor_delegation_call")];
    const open = out.define("method", node, { name: owner.definition.name, at: list, overload: overloadSuffix(list) });
    describe(
      open,
      node,
      node.tokens.find(({ kind }) => kind === ":" || kind === "{"),
      out,
    );
    open.definition.role = "constructor";
    out.bind(out.home, { name: NEW, role: "function", value: open.ref });
    out.inside(open, () => {
      declareParameters(list, out);
      const name = delegation?.text.startsWith("this") ? "this" : "super";
      const type = name === "this" ? out.type(owner.ref) : (owner.definition.bases?.[0] ?? UNKNOWN);
      if (delegation) construct(type, delegation.child("value_arguments"), { name, line: delegation.line }, out);
      out.block(() => out.visit(node.child("statements")));
    });
    return UNKNOWN;
  },

  type_alias(node, out) {
    // Code in every source set is linked against the `expect` class that an `actual` alias stands for.
    if (modifiersOf(node).includes("actual")) return UNKNOWN;
    const name = nameOf(node.child("type_identifier"));
    const open = out.define("alias", node, { name });
    out.inside(open, () => {
      declareTypeParameters(node, out);
      open.definition.returns = lowerType(node.children.at(-1), out);
    });
    out.bind(out.home, { name, role: "type", value: open.ref });
    out.bind(out.home, { name, value: out.add(["classOf", open.definition.returns ?? UNKNOWN]) });
    return UNKNOWN;
  },
};
