// Calls, constructions and the members that they are made on.
import { type CallOptions, EACH, INDEX, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { KEYWORD_TYPES } from "./library.ts";
import { staticallyUsed } from "./namespaces.ts";
import { boundName, headNamed, lastSegment, lowerName, lowerType, nameOf, type Segment, segmentOf } from "./types.ts";
import { declareVariable, heldBy, match } from "./variables.ts";

type Callee = CallOptions & { name: string; line: number; isNew?: boolean };

/** Lowers the arguments and makes the call. An `out var` takes the type of its parameter. */
export function lowerArguments(list: Syntax | undefined, target: Ref, callee: Callee, out: Lowering): Ref {
  const written = list?.childrenOf("argument").map(({ children }) => children) ?? [];
  const declared = written.map((parts) => parts.find(({ kind }) => kind === "declaration_expression"));
  const args = written.map((parts, at) =>
    declared[at] ? lowerType(declared[at].field("type"), out) : out.visit(parts.at(-1)),
  );
  // A named argument before a positional one stands in its own position.
  const lastPositional = written.findLastIndex((parts) => parts.length < 2);
  const names = written.map((parts, at) => (at > lastPositional ? nameOf(parts[0]) : ""));
  const call = out.call(target, args, { ...callee, names: names.some(Boolean) ? names : undefined });
  declared.forEach((variable, position) => {
    if (variable) declareVariable(variable.field("name"), args[position] || out.add(["expected", call, position]), out);
  });
  return call;
}

function readName(segment: Segment, out: Lowering): void {
  const isProperty = /^[A-Z]/.test(segment.name) && out.scopeOf(segment.name) === undefined;
  if (isProperty) out.readProperty(out.self, segment.name, segment.line);
}

/** What stands before a dot may also be a class or a namespace. */
function lowerReceiver(node: Syntax | undefined, out: Lowering): Ref {
  if (node?.kind === "predefined_type") return out.add(["library", KEYWORD_TYPES[node.text] ?? ""]);
  if (node?.kind !== "identifier" && node?.kind !== "generic_name") return out.visit(node);
  const segment = segmentOf(node, out);
  readName(segment, out);
  const head = headNamed(segment, out);
  return segment.types.length ? out.type(head, segment.types) : head;
}

/** The two sides of `a.b` and of `a?.b`. */
function accessOf(node: Syntax): [object: Syntax | undefined, name: Syntax | undefined] {
  const [object, name] = node.children;
  if (node.kind === "member_access_expression") return [node.field("expression"), node.field("name")];
  const isMember = node.kind === "conditional_access_expression" && name?.kind === "member_binding_expression";
  return isMember ? [object, name.children[0]] : [undefined, undefined];
}

function calledByName(name: string, out: Lowering): Ref {
  const scope = out.scopeOf(name);
  if (scope !== undefined) return out.declaration(scope, heldBy(name)) ? out.read(heldBy(name)) : out.lookup(name);
  return out.first([out.lookup(name), out.member(out.self, name), out.member(staticallyUsed(out), name)]);
}

const invocation: Handler = (node, out) => {
  const [callee, list] = node.children;
  if (!callee) return UNKNOWN;
  if (callee.text === "nameof") return out.literal("System.String", /(\w+)\s*\)$/.exec(list?.text ?? "")?.[1]);
  // The grammar takes the positional pattern in `x is Point(var a, _)` for a call.
  if (callee.kind === "is_expression") {
    const type = lowerType(callee.children[1], out);
    list?.children.forEach(({ children }, position) => {
      match(children[0], out.item(type, position), out);
    });
    return out.visit(callee);
  }
  const isBare = callee.kind === "identifier" || callee.kind === "generic_name";
  const [object, at] = isBare ? [undefined, callee] : accessOf(callee);
  if (!at) return lowerArguments(list, out.visit(callee), { name: out.calleeText(callee), line: callee.line }, out);
  const { name, types, line } = segmentOf(at, out);
  const target = isBare ? calledByName(name, out) : out.select(name, lowerReceiver(object, out));
  return lowerArguments(list, target, { name, line, types: types.length ? types : undefined }, out);
};

/** `new T { a, { b, c } }` calls `Add(a)` and `Add(b, c)`. */
function lowerAdditions(node: Syntax | undefined, type: Ref, out: Lowering): void {
  const isAssigning = node?.child("assignment_expression") !== undefined;
  if (isAssigning) lowerInitializer(node, type, out);
  for (const item of (!isAssigning && node?.children) || []) {
    const written = item.kind === "initializer_expression" ? item.children : [item];
    const args = written.map((part) => out.visit(part));
    const call = out.result(out.select("Add", type), args);
    out.site("implicit", call, item.line);
    for (const [position, arg] of args.entries()) out.expect(arg, () => out.add(["expected", call, position]));
  }
}

/** The braces after `new`, and a collection expression: what they hold is expected to suit `type`. */
export function lowerInitializer(node: Syntax | undefined, type: Ref, out: Lowering): void {
  for (const item of node?.children ?? []) {
    const isNamed = item.kind === "assignment_expression";
    const key = isNamed ? item.children[0] : undefined;
    const written = isNamed || item.kind === "argument" ? item.children.at(-1) : item;
    if (key && key.kind !== "identifier") out.visitChildren(key);
    const value = out.visit(written);
    out.expect(value, () => out.member(type, !key ? EACH : key.kind === "identifier" ? nameOf(key) : INDEX));
    out.handOn("table", item, value);
  }
}

const untypedCollection: Handler = (node, out) => {
  const { value, type } = out.inferred();
  lowerInitializer(node, type, out);
  return value;
};

function elementAt(object: Ref, subscript: Syntax | undefined, out: Lowering): Ref {
  out.visitChildren(subscript);
  const isSlice = subscript?.children[0]?.children[0]?.kind === "range_expression";
  return isSlice || !subscript ? object : out.readProperty(object, INDEX, subscript.line);
}

const access: Handler = (node, out) => {
  const [object, at] = accessOf(node);
  if (!at) return elementAt(out.visit(node.children[0]), node.children[1], out);
  const segment = segmentOf(at, out);
  const holder = lowerReceiver(object, out);
  if (!segment.types.length) return out.readProperty(holder, segment.name, segment.line);
  return out.either([out.known(holder, segment.name), out.type(out.member(holder, boundName(segment)), segment.types)]);
};

export const CALLS: Handlers = {
  invocation_expression: invocation,
  member_access_expression: access,
  conditional_access_expression: access,
  element_access_expression: access,
  initializer_expression: untypedCollection,
  element_binding_expression: untypedCollection,
  collection_expression: untypedCollection,
  alias_qualified_name: (node, out) => lowerName(node, out).target,
  qualified_name: (node, out) => lowerName(node, out).target,
  generic_name: (node, out) => out.lookup(nameOf(node.children[0])),

  identifier(node, out) {
    const segment = segmentOf(node, out);
    readName(segment, out);
    return out.lookup(segment.name);
  },

  object_creation_expression(node, out) {
    const written = node.field("type");
    if (!written) return out.visitChildren(node);
    const type = lowerType(written, out);
    const at = lastSegment(written);
    const callee = { name: nameOf(at).replace(/\s*<[\s\S]*/, ""), line: at.line, isNew: true };
    lowerArguments(node.field("arguments"), out.add(["classOf", type]), callee, out);
    lowerAdditions(node.field("initializer"), type, out);
    return type;
  },

  implicit_object_creation_expression(node, out) {
    const { value, type } = out.inferred();
    const callee = { name: "new", line: node.line, isNew: true };
    lowerArguments(node.child("argument_list"), out.add(["classOf", type]), callee, out);
    lowerAdditions(node.child("initializer_expression"), type, out);
    return value;
  },
};
