// Classes, interfaces, aliases, enums and namespaces.
import { type Binding, NEW, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { decorate, lowerFunction, type Place } from "./functions.ts";
import { keyOf } from "./patterns.ts";
import { declareTypeParameters, lowerBodiless, lowerMemberSignature, lowerType, typeArguments } from "./types.ts";

/** Applies a class member's modifiers and decorators to what `lower` makes of it, and binds that. */
export function bindMember(member: Syntax, lower: (self: Ref) => Binding | undefined, out: Lowering): Ref {
  const owner = out.enclosing;
  const at = member.field("name") ?? member.field("property");
  if (!owner || !at) return UNKNOWN;
  const modifiers = member.source.text.slice(member.childrenOf("decorator").at(-1)?.end ?? member.start, at.start);
  const isStatic = /\bstatic\b/.test(modifiers);
  const instance = owner.self;
  owner.self = isStatic ? out.add(["classOf", instance]) : instance;
  const binding = lower(owner.self);
  owner.self = instance;
  const definition = binding?.role === "function" ? out.definitionAt(binding.value ?? UNKNOWN) : undefined;
  decorate(definition ?? binding, member.childrenOf("decorator"), out);
  if (!binding) return UNKNOWN;
  if (definition) {
    const isPrivate = at.text.startsWith("#") || /\bprivate\b/.test(modifiers);
    definition.visibility = isPrivate ? "private" : /\bprotected\b/.test(modifiers) ? "protected" : "public";
    if (/\bget\b/.test(modifiers)) definition.role = "getter";
    else if (isStatic || binding.name === NEW) definition.role ??= isStatic ? "static" : "constructor";
  }
  if (!/\bset\b/.test(modifiers)) out.bind(owner.home, isStatic ? { ...binding, static: true } : binding);
  return binding.value ?? UNKNOWN;
}

const method: Handler = (node, out) =>
  bindMember(
    node,
    (self) => {
      const at = node.field("name");
      if (!at) return undefined;
      const name = keyOf(at);
      const hasBody = node.kind === "method_definition";
      const { ref } = hasBody
        ? lowerFunction(node, { name, at, self, isMember: true }, out)
        : lowerBodiless(node, out, at);
      return { name: name === "constructor" ? NEW : name, role: "function", value: ref };
    },
    out,
  );

function basesOf(node: Syntax, out: Lowering): Ref[] {
  return (node.child("class_heritage")?.children ?? []).flatMap((clause) => {
    if (clause.kind === "implements_clause") return clause.children.map((type) => lowerType(type, out));
    const isTyped = clause.kind === "extends_clause";
    return out.instance(out.visit(isTyped ? clause.children[0] : clause), isTyped ? typeArguments(clause, out) : []);
  });
}

export function superclassOf(out: Lowering): Ref {
  const base = out.expression(out.nearest("class")?.definition.bases?.[0] ?? UNKNOWN);
  return base[0] === "instance" ? base[1] : UNKNOWN;
}

export function lowerClass(node: Syntax, place: Place, out: Lowering): Ref {
  const ownName = node.field("name");
  const body = node.field("body");
  const open = out.define(
    "class",
    node,
    ownName ? { name: ownName.text, at: ownName } : { name: place.name ?? "anonymous", at: place.at },
  );
  out.sign(open, node.tokens.find(({ kind }) => kind !== "decorator") ?? node, body?.start ?? node.end);
  decorate(open.definition, node.childrenOf("decorator"), out);
  out.inside(open, () => {
    if (ownName && node.kind === "class") out.bind(out.scope, { name: ownName.text, role: "class", value: open.ref });
    declareTypeParameters(node, out);
    open.definition.bases = basesOf(node, out);
    // TypeScript's grammar puts a method's decorators before it, not in it.
    const decorators: Syntax[] = [];
    for (const member of body?.children ?? []) {
      if (member.kind === "decorator") decorators.push(member);
      else decorate(out.definitionAt(out.visit(member)), decorators.splice(0), out);
    }
  });
  return open.ref;
}

/** Declarations of one name in one scope merge. */
function bindMerged(name: string, role: "class" | "type", value: Ref, out: Lowering): void {
  const earlier = out.definitionAt(out.declaration(out.home, name)?.value ?? UNKNOWN);
  const parts = earlier?.kind === "class" ? [earlier, out.definitionAt(value)] : [];
  for (const part of parts)
    if (part) out.joinParts(part, `${out.path}#${out.enclosing?.definition.name ?? ""}.${name}`);
  out.bind(out.home, { name, role, value });
}

const classDeclaration: Handler = (node, out) => {
  const value = lowerClass(node, {}, out);
  bindMerged(out.definitionAt(value)?.name ?? "", "class", value, out);
  return value;
};

function defineNamed(kind: "class" | "object" | "alias", node: Syntax, out: Lowering): Open {
  const at = node.field("name");
  return out.define(kind, node, { name: at?.text, at });
}

/** `namespace A.B {}` is two objects, one in the other. */
function lowerNamespace(node: Syntax, [name = "", ...inner]: string[], out: Lowering): Ref {
  const open = out.define("object", node, { name });
  out.bind(out.home, { name, role: "class", value: open.ref });
  out.inside(open, () => {
    out.open(out.lookup(name, out.scopeAt(out.scope).parent));
    if (inner.length) out.nested(node, () => lowerNamespace(node, inner, out));
    else out.visitChildren(node.field("body"));
  });
  return UNKNOWN;
}

const namespace: Handler = (node, out) => {
  const name = node.field("name");
  if (name?.kind === "string") return out.block(() => out.visitChildren(node.field("body")));
  return lowerNamespace(node, name?.text.split(".") ?? [], out);
};

export const CLASSES: Handlers = {
  class: (node, out) => lowerClass(node, {}, out),
  class_declaration: classDeclaration,
  abstract_class_declaration: classDeclaration,
  method_definition: method,
  method_signature: method,
  abstract_method_signature: method,
  internal_module: namespace,
  module: namespace,

  function_signature(node, out) {
    const { definition, ref } = lowerBodiless(node, out, node.field("name"));
    out.bind(out.home, { name: definition.name, role: "function", value: ref });
    return ref;
  },

  interface_declaration(node, out) {
    const open = defineNamed("class", node, out);
    const body = node.field("body");
    open.definition.role = "interface";
    out.sign(open, node, body?.start ?? node.end);
    out.inside(open, () => {
      declareTypeParameters(node, out);
      open.definition.bases = node.child("extends_type_clause")?.children.map((type) => lowerType(type, out));
      for (const member of body?.children ?? []) lowerMemberSignature(member, out);
    });
    bindMerged(open.definition.name, "type", open.ref, out);
    return open.ref;
  },

  type_alias_declaration(node, out) {
    const open = defineNamed("alias", node, out);
    out.bind(out.home, { name: open.definition.name, role: "type", value: open.ref });
    out.inside(open, () => {
      declareTypeParameters(node, out);
      open.definition.returns = lowerType(node.field("value"), out);
    });
    return UNKNOWN;
  },

  enum_declaration(node, out) {
    const { definition, ref } = defineNamed("object", node, out);
    out.bind(out.home, { name: definition.name, role: "class", value: ref });
    return out.visitChildren(node.field("body"));
  },

  ambient_declaration(node, out) {
    const globals = node.child("statement_block");
    if (!globals) return out.visit(node.children[0]);
    return out.block(() => {
      out.share(out.scope, "");
      return out.visitChildren(globals);
    });
  },
};
