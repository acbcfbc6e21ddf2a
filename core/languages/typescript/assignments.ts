// Declarations and assignments, which before ES6 also made the classes and the modules.
import { type Binding, isReference, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { docOf, documentedType } from "./jsdoc.ts";
import { declarePattern, destructure, functionScope, keyOf } from "./patterns.ts";
import { declaredType } from "./types.ts";
import { bindingFor, lowerObject, lowerValue } from "./values.ts";

const GLOBAL_OBJECTS = new Set(["window", "globalThis", "global"]);

const isEmpty = (node: Syntax | undefined): boolean => !node || node.kind === "null" || node.kind === "undefined";

/** A constant that holds a function means that function, whatever type it declares. */
function declareConstant({ name, role, type, value }: Binding, held: Ref, out: Lowering): void {
  if (role) {
    out.bind(out.home, { name, role, value });
    out.track(name, value);
    return;
  }
  const mayBeFunction = type && isReference(out.expression(held)) && !out.definitionAt(held);
  out.declare(name, { type: mayBeFunction ? out.first([out.add(["function", held]), type]) : type, value });
}

const lowerDeclaration: Handler = (node, out) => {
  const scope = node.kind === "variable_declaration" ? functionScope(out) : out.home;
  for (const declarator of node.childrenOf("variable_declarator")) {
    const [at] = declarator.children;
    const source = declarator.field("value");
    const type = declaredType(declarator, out);
    const name = at?.kind === "identifier" ? at.text : "";
    const value = isEmpty(source) ? undefined : lowerValue(source, name ? { name, at, type } : {}, out);
    const binding = bindingFor(name, value ?? UNKNOWN, type, out);
    if (name && node.text.startsWith("const")) declareConstant(binding, value ?? UNKNOWN, out);
    else declarePattern(at, binding.type ? { type: binding.type } : { value }, out, scope);
  }
  return UNKNOWN;
};

/** The last name in `A` or `ns.A`, under which other files look for additions to it. */
function nameOf(target: Ref, out: Lowering): string | undefined {
  const expression = out.expression(target);
  return expression[0] === "name" || expression[0] === "member" ? expression[2] : out.definitionAt(target)?.name;
}

/** `Child.prototype = value`, and the helpers that mean the same. */
export function inherit(node: Syntax, child: Ref, base: Ref, out: Lowering): void {
  if (child && base) out.extend(node, child, nameOf(child, out)).definition.bases = [base];
}

/** `holder.name = source`, where the holder is an object, a function or a prototype. */
function addMember(node: Syntax, holder: Ref, at: Syntax, source: Syntax | undefined, out: Lowering): Ref {
  const expression = out.expression(holder);
  const isPrototype = expression[0] === "instance";
  const target = isPrototype ? expression[1] : holder;
  const typeName = nameOf(target, out);
  const isOwnField = holder === out.self;
  const extension = out.extend(node, target, isOwnField ? undefined : typeName);
  extension.self = out.self;
  const qualifier = out.enclosing?.definition.name === typeName ? undefined : typeName;
  let value = UNKNOWN;
  out.inside(extension, () => {
    value = lowerValue(source, { name: keyOf(at), at, self: holder, qualifier, isMember: true }, out);
    const binding: Binding = { name: keyOf(at), value };
    out.bind(out.home, isPrototype ? binding : { ...binding, static: true });
  });
  return value;
}

/** `this.name = source` in a class or an object. A function written there outranks a declared type, but not a method. */
function addField(members: number, at: Syntax, source: Syntax | undefined, out: Lowering): Ref {
  const name = keyOf(at);
  const declared = out.declaration(members, name);
  const value = lowerValue(source, { name, at, self: out.self, type: declared?.type, isMember: true }, out);
  const binding = bindingFor(name, value, declared?.type || documentedType(docOf(at, out), "type", out), out);
  if (binding.type && declared?.type) declared.type = binding.type;
  else if (declared?.role !== "function") out.bind(members, binding);
  return value;
}

/** Whether it may be an object literal, a function or a prototype. Members added to anything else are not followed. */
function canHoldMembers(holder: Ref, out: Lowering): boolean {
  let root = out.expression(holder);
  while (root[0] === "member") root = out.expression(root[1]);
  if (root[0] === "name") return !out.declaration(out.scopeOf(root[2]) ?? 0, root[2])?.type;
  if (root[0] === "parameter") return out.enclosing?.owner === -1;
  return ["definition", "instance", "module", "either", "first"].includes(root[0]);
}

function assignForeign(node: Syntax, holder: Ref, at: Syntax, source: Syntax | undefined, out: Lowering): Ref {
  const isData = /^(?:string|template_string|number|true|false|null|undefined)$/.test(source?.kind ?? "");
  if (!isData && canHoldMembers(holder, out)) return addMember(node, holder, at, source, out);
  return lowerValue(source, { name: keyOf(at), at, self: holder }, out);
}

function assignExport(at: Syntax, source: Syntax | undefined, out: Lowering): Ref {
  const name = keyOf(at);
  const value = lowerValue(source, { name, at, self: out.add(["module", ""]) }, out);
  out.bind(out.facts.exports, { name, value });
  return value;
}

function assignGlobal(at: Syntax, source: Syntax | undefined, out: Lowering): Ref {
  const value = lowerValue(source, { name: keyOf(at), at }, out);
  const scope = out.newScope();
  out.share(scope, "");
  out.bind(scope, { name: keyOf(at), value });
  return value;
}

function assignMember(node: Syntax, target: Syntax, source: Syntax | undefined, out: Lowering): Ref {
  const [object] = target.children;
  const at = target.children.at(-1);
  if (!object || !at) return UNKNOWN;
  if (target.text === "module.exports") {
    const isNamed = source?.kind === "object" || source?.field("name") !== undefined;
    const value = lowerValue(source, isNamed ? {} : { name: "exports", at }, out);
    out.facts.value = out.either([out.facts.value ?? UNKNOWN, value]);
    return value;
  }
  if (object.text === "exports" || object.text === "module.exports") return assignExport(at, source, out);
  if (GLOBAL_OBJECTS.has(object.text) && /^[A-Z$]/.test(at.text)) return assignGlobal(at, source, out);
  const holder = out.visit(object);
  if (at.text === "prototype") {
    const value =
      source?.kind === "object"
        ? lowerObject(source, { name: nameOf(holder, out) }, out, out.instance(holder))
        : out.visit(source);
    inherit(node, holder, value, out);
    return value;
  }
  const self = out.expression(holder);
  const members = self[0] === "self" ? out.facts.definitions[self[1]]?.members : undefined;
  const value =
    members === undefined ? assignForeign(node, holder, at, source, out) : addField(members, at, source, out);
  out.expect(value, () => out.member(holder, at.text));
  if (!out.definitionAt(value) || members === undefined) out.handOn("table", node, value);
  return value;
}

const assignment: Handler = (node, out) => {
  const [target, source] = node.children;
  if (target?.kind === "member_expression") return assignMember(node, target, source, out);
  const name = target?.kind === "identifier" && target.text !== "exports" ? target.text : undefined;
  const value = lowerValue(source, name ? { name, at: target } : {}, out);
  if (target?.kind === "subscript_expression") out.handOn("table", node, value);
  if (name) out.expect(value, () => out.declaration(out.scopeOf(name) ?? 0, name)?.type ?? UNKNOWN);
  if (target?.text !== "exports")
    destructure(target, { value: isEmpty(source) ? undefined : value }, (it, part) => out.assign(it, part.value), out);
  return value;
};

export const ASSIGNMENTS: Handlers = {
  lexical_declaration: lowerDeclaration,
  variable_declaration: lowerDeclaration,
  assignment_expression: assignment,

  augmented_assignment_expression(node, out) {
    const [target, source] = node.children;
    const isFallback = target && source && /^(?:\?\?|\|\|)=/.test(target.textUntil(source));
    if (!isFallback) return out.visitChildren(node);
    if (target.kind !== "identifier" && !/^[\w$.#]+$/.test(target.text))
      return out.first([out.visit(target), out.visit(source)]);
    const before = out.visit(target);
    let value = UNKNOWN;
    out.maybe(() => {
      value = assignment(node, out) ?? UNKNOWN;
    });
    return out.first([before, value]);
  },
};
