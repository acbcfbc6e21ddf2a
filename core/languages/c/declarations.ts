// Declarations of every kind, and the namespaces that hold them.
import { NEW, qualify, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerClass } from "./classes.ts";
import { lowerFunction, type Setting } from "./functions.ts";
import { currentNamespace, declare, isCpp, pathOf, refer } from "./names.ts";
import { lowerDeclarations } from "./typeless.ts";
import { declareTemplateParameters, derive, lowerType, readDeclarator } from "./types.ts";
import { isConstruction, lowerVariable } from "./variables.ts";

const isClass = (node: Syntax | undefined): boolean => /^(?:class|struct|union|enum)_specifier$/.test(node?.kind ?? "");

function lowerDeclaration(node: Syntax, setting: Setting, out: Lowering): void {
  const typeNode = node.field("type");
  const declarators = node.fields("declarator").map(readDeclarator);
  if (!declarators.length && typeNode && isClass(typeNode)) {
    const type = lowerClass(typeNode, setting.templates, out);
    // The members of a union without a name are members of what holds it.
    const isAnonymous = !typeNode.field("name") && typeNode.kind !== "enum_specifier";
    const fields = isAnonymous ? out.scopeAt(membersOf(type, out)).bindings : [];
    for (const field of fields) if (!field.role) out.bind(out.home, field);
  }
  let base: Ref | undefined;
  for (const declarator of declarators) {
    if (!isConstruction(declarator, out) && lowerFunction(node, declarator, setting, out)) continue;
    base ??= lowerType(typeNode, out);
    const value =
      declarator.value ?? (declarators.length === 1 ? (node.field("default_value") ?? node.field("value")) : undefined);
    lowerVariable(node, base, { ...declarator, value }, out);
  }
  // A macro that `prepare` did not know has made the head unreadable, but the calls in the body still count.
  if (base !== undefined && node.kind === "function_definition") out.visit(node.field("body"));
}

function membersOf(type: Ref, out: Lowering): number {
  const expression = out.expression(type);
  return (expression[0] === "type" ? out.definitionAt(expression[1])?.members : undefined) ?? -1;
}

/** An alias is a type, and in C++ also the class that it stands for, as in `Alias(1)`. */
function defineAlias(name: Syntax, templates: Syntax[], meaning: () => Ref, out: Lowering): void {
  const open = out.define("alias", name, { name: name.text });
  out.inside(open, () => {
    declareTemplateParameters(templates, out);
    open.definition.returns = meaning();
  });
  declare({ name: name.text, role: "type", value: open.ref }, out);
  if (isCpp(out)) declare({ name: name.text, value: out.add(["classOf", out.type(open.ref)]) }, out);
}

function lowerTypedef(node: Syntax, out: Lowering): Ref {
  const typeNode = node.field("type");
  const declarators = node.fields("declarator").map(readDeclarator);
  const plain = declarators.find(({ layers }) => !layers.length)?.name;
  const tag = isClass(typeNode) ? (typeNode?.field("name") ?? plain)?.text : undefined;
  const defined = typeNode && isClass(typeNode) ? lowerClass(typeNode, [], out, plain) : UNKNOWN;
  const base = defined || lowerType(typeNode, out);
  for (const { name, layers } of declarators)
    if (name && name.text !== tag) defineAlias(name, [], () => derive(base, layers, out), out);
  return UNKNOWN;
}

/** Lowers what a `template` head or `friend` stands before. */
function lowerWithin(node: Syntax, setting: Setting, out: Lowering): Ref {
  const inner = node.children.findLast(({ kind }) => kind !== "requires_clause");
  const name = node.kind === "alias_declaration" ? node.field("name") : undefined;
  if (name) defineAlias(name, setting.templates, () => lowerType(node.field("type"), out), out);
  else if (isClass(node)) return lowerClass(node, setting.templates, out);
  else if (/^(?:function_definition|(?:field_|parameter_)?declaration)$/.test(node.kind))
    lowerDeclaration(node, setting, out);
  else if (inner && /^(?:template|friend)_declaration$/.test(node.kind)) {
    const templates = [...setting.templates, ...node.childrenOf("template_parameter_list")];
    const isFriend = setting.isFriend || node.kind === "friend_declaration";
    out.nested(inner, () => lowerWithin(inner, { templates, isFriend }, out));
  }
  return UNKNOWN;
}

/** `using namespace b` inside `a` may mean `a::b` or `b`. Opening one that does not exist does no harm. */
function useNamespace(name: Syntax, out: Lowering): void {
  const { qualifiers, last, isGlobal } = pathOf(name);
  const dotted = [...qualifiers, last].map((it) => it.name).join(".");
  const around = isGlobal ? [] : currentNamespace(out).split(".").filter(Boolean);
  for (let depth = around.length; depth >= 0; depth--)
    out.open(out.add(["namespace", qualify(around.slice(0, depth).join("."), dotted)]));
}

function lowerUsing(node: Syntax, out: Lowering): Ref {
  const name = node.children.at(-1);
  if (!name) return UNKNOWN;
  const path = pathOf(name);
  const holder = path.qualifiers.at(-1)?.name;
  if (/^using\s+namespace\b/.test(node.text)) useNamespace(name, out);
  else if (out.enclosing?.definition.kind !== "class")
    declare({ name: path.last.name, role: "import", value: refer(path, out) }, out);
  else {
    const bound = holder === path.last.name ? NEW : path.last.name;
    // As a function, it stands beside the class's own overloads.
    out.bind(out.home, { name: bound, role: "function", value: refer(path, out, bound) });
  }
  return UNKNOWN;
}

function lowerNamespace(node: Syntax, out: Lowering): Ref {
  const name = node.field("name");
  const path = name && pathOf(name);
  const outer = out.scope;
  let [scope, full] = [outer, currentNamespace(out)];
  for (const segment of path ? [...path.qualifiers, path.last] : [undefined]) {
    if (segment) full = qualify(full, segment.name);
    scope = out.newScope(scope);
    // Adding a specialisation to `std` does not make it the repository's.
    if (full === "std") out.scopeAt(scope).namespace = full;
    else out.share(scope, full);
  }
  if (node.text.startsWith("inline")) out.open(out.add(["namespace", full]), outer);
  out.block(() => lowerDeclarations(node.field("body"), out), scope);
  return UNKNOWN;
}

const plain: Handler = (node, out) => lowerWithin(node, { templates: [] }, out);

export const DECLARATIONS: Handlers = {
  function_definition: plain,
  declaration: plain,
  field_declaration: plain,
  /** Reached only in a `catch`. */
  parameter_declaration: plain,
  template_declaration: plain,
  friend_declaration: plain,
  alias_declaration: plain,
  class_specifier: plain,
  struct_specifier: plain,
  union_specifier: plain,
  enum_specifier: plain,
  type_definition: lowerTypedef,
  using_declaration: lowerUsing,
  namespace_definition: lowerNamespace,
  template_instantiation: () => UNKNOWN,
  translation_unit: lowerDeclarations,
  declaration_list: lowerDeclarations,

  namespace_alias_definition(node, out) {
    const [name, target] = node.children;
    if (name && target) declare({ name: name.text, role: "import", value: refer(pathOf(target), out) }, out);
    return UNKNOWN;
  },
};
