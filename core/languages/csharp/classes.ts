// Classes, structs, records, interfaces, enums and delegates.
import { CALL, INDEX, NEW, type Ref, UNKNOWN, withArity } from "../facts.ts";
import { folderOf } from "../folders.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { describe, initialise } from "./members.ts";
import { declareParameters } from "./parameters.ts";
import { declareTypeParameters, lowerType, nameOf, typeParametersOf } from "./types.ts";

/** The full name. Each project has a `Program` of its own, outside any namespace. */
function partKey({ definition, outer }: Open, name: string, out: Lowering): string {
  if (outer) return `${outer.definition.part ?? out.path}.${name}`;
  const namespace = out.scopeAt(out.scope).namespace ?? "";
  return `${!namespace && definition.name === "Program" ? folderOf(out.path) : namespace}.${name}`;
}

function defineType(node: Syntax, out: Lowering): Open {
  const at = node.field("name");
  const generics = typeParametersOf(node);
  const name = withArity(nameOf(at), generics.length);
  const overload = generics.length ? `<${generics.join(",")}>` : "";
  const open = out.define("class", node, { name: nameOf(at), at, overload });
  if (describe(open, node, node.field("body"), out).includes("partial"))
    out.joinParts(open.definition, partKey(open, name, out));
  out.bind(out.home, { name, role: "class", value: open.ref });
  return open;
}

/** A signature that has no node of its own. */
function declareSignature(names: string[], list: Syntax, out: Lowering): Open {
  const open = out.define("method", list);
  for (const name of names) out.bind(out.home, { name, role: "function", value: open.ref });
  out.inside(open, () => declareParameters(list, out));
  return open;
}

/** Its parameters are in scope in the whole class. A record's are its properties as well. */
function declarePrimaryConstructor(node: Syntax, list: Syntax, out: Lowering): void {
  const { definition } = declareSignature([NEW], list, out);
  definition.role = "constructor";
  definition.parameters?.forEach(({ name, type }, position) => {
    out.bind(out.scope, { name, type });
    if (node.kind !== "record_declaration") return;
    for (const member of [name, INDEX + position]) out.bind(out.home, { name: member, type });
  });
}

function basesOf(list: Syntax | undefined, out: Lowering): Ref[] {
  return (list?.children ?? [])
    .filter(({ kind }) => kind !== "argument_list")
    .map((base) => lowerType(base.kind === "primary_constructor_base_type" ? base.children[0] : base, out));
}

/** `T?` is read as `T`, so a value type stands in for its own `Nullable`. */
function declareNullableValue(out: Lowering): void {
  if (!out.declaration(out.home, "Value")) out.bind(out.home, { name: "Value", type: out.self });
}

const lowerClass: Handler = (node, out) => {
  const open = defineType(node, out);
  if (node.kind === "interface_declaration") open.definition.role = "interface";
  const [bases, parameters] = [node.child("base_list"), node.child("parameter_list")];
  const lowerMembers = (): void => {
    out.open(out.self);
    const given = bases?.child("argument_list") ?? bases?.child("primary_constructor_base_type");
    if (given) initialise("base", given, out);
    out.visitChildren(node.field("body"));
    if (node.kind === "struct_declaration") declareNullableValue(out);
  };
  out.inside(open, () => {
    declareTypeParameters(node, out);
    open.definition.bases = basesOf(bases, out);
    if (parameters) declarePrimaryConstructor(node, parameters, out);
    out.block(lowerMembers, out.newScope(out.scope), out.home);
  });
  return UNKNOWN;
};

export const CLASSES: Handlers = {
  class_declaration: lowerClass,
  struct_declaration: lowerClass,
  record_declaration: lowerClass,
  interface_declaration: lowerClass,

  enum_declaration(node, out) {
    const open = defineType(node, out);
    open.definition.bases = [out.libraryType("System.Enum")];
    out.inside(open, () => {
      out.visitChildren(node.field("body"));
      declareNullableValue(out);
    });
    return UNKNOWN;
  },

  enum_member_declaration(node, out) {
    out.bind(out.home, { name: nameOf(node.field("name")), type: out.self });
    return UNKNOWN;
  },

  delegate_declaration(node, out) {
    const list = node.field("parameters");
    out.inside(defineType(node, out), () => {
      declareTypeParameters(node, out);
      if (list) declareSignature([CALL, "Invoke"], list, out).definition.returns = lowerType(node.field("type"), out);
    });
    return UNKNOWN;
  },
};
