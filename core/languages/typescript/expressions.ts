import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { superclassOf } from "./classes.ts";
import { PRIMITIVES } from "./library.ts";
import { lowerType } from "./types.ts";

function readName(name: string, out: Lowering): Ref {
  return name === "exports" && out.scopeOf(name) === undefined ? out.add(["module", ""]) : out.read(name);
}

function typeofTest(left: Syntax, right: Syntax, out: Lowering): Ref | undefined {
  const type =
    left.text.startsWith("typeof ") && right.kind === "string" ? PRIMITIVES.get(right.text.slice(1, -1)) : undefined;
  return type === undefined ? undefined : out.typeTest(out.visit(left.children[0]), out.libraryType(type));
}

const binary: Handler = (node, out) => {
  const [leftNode, rightNode] = node.children;
  if (!leftNode || !rightNode) return out.visitChildren(node);
  const operator = node.field("operator")?.kind ?? "";
  const test = /^[=!]==?$/.test(operator) ? typeofTest(leftNode, rightNode, out) : undefined;
  if (test !== undefined) return operator.startsWith("!") ? out.not(test) : test;
  const left = out.visit(leftNode);
  const lowerRight = (): Ref => out.visit(rightNode);
  if (operator === "&&") return out.and(left, lowerRight);
  if (operator === "||" || operator === "??") return out.or(left, lowerRight);
  const right = lowerRight();
  if (operator === "instanceof") return out.typeTest(left, out.instance(right));
  return operator === "+" && (out.isText(left, "String") || out.isText(right, "String"))
    ? out.text("String", [left, right])
    : UNKNOWN;
};

function cast(value: Syntax | undefined, typeNode: Syntax | undefined, out: Lowering): [value: Ref, type: Ref] {
  const inner = out.visit(value);
  const type = lowerType(typeNode, out);
  if (type) out.expect(inner, () => type);
  return [inner, type];
}

const inner: Handler = (node, out) => out.visit(node.children[0]);
const constant =
  (type: string): Handler =>
  (node, out) =>
    out.literal(type, node.text);

export const EXPRESSIONS: Handlers = {
  binary_expression: binary,
  parenthesized_expression: inner,
  non_null_expression: inner,
  instantiation_expression: inner,
  number: constant("Number"),
  true: constant("Boolean"),
  false: constant("Boolean"),
  regex: (_, out) => out.literal("RegExp"),
  string: (node, out) => out.literal("String", node.text.slice(1, -1)),
  identifier: (node, out) => readName(node.text, out),
  this: (_, out) => out.self,
  await_expression: (node, out) => out.awaited(out.visit(node.children[0])),
  spread_element: (node, out) => out.member(out.visit(node.children[0]), EACH),
  sequence_expression: (node, out) => node.children.map((part) => out.visit(part)).at(-1),
  satisfies_expression: (node, out) => cast(node.children[0], node.children[1], out)[0],
  type_assertion: (node, out) => cast(node.children[1], node.children[0]?.children[0], out)[1],

  /** A type that cannot be followed leaves the value as it was; `any` gives it up. */
  as_expression(node, out) {
    const [value, type] = cast(node.children[0], node.children[1], out);
    return out.first([type, node.children[1]?.text === "any" ? UNKNOWN : value]);
  },

  super(_, out) {
    if (out.expression(out.self)[0] === "classOf") return superclassOf(out);
    const owner = out.nearest("class");
    return owner ? out.add(["super", owner.index]) : UNKNOWN;
  },

  member_expression(node, out) {
    if (node.text === "module.exports") return out.add(["module", ""]);
    const object = out.visit(node.children[0]);
    const name = node.children.at(-1)?.text ?? "";
    return name === "prototype" ? out.instance(object) : out.readProperty(object, name, node.endLine);
  },

  subscript_expression(node, out) {
    const key = node.children.at(-1);
    const object = out.visit(node.children[0]);
    const element = out.readKey(object, out.visit(key), node.line);
    return key?.kind === "string" ? out.first([element, out.readMember(object, key.text.slice(1, -1))]) : element;
  },

  template_string(node, out) {
    if (!node.text.includes("${")) return out.literal("String", node.text.slice(1, -1));
    const lowerPart = (part: Syntax): Ref =>
      part.kind === "template_substitution" ? out.visit(part.children[0]) : out.literal("String", part.text);
    return out.text("String", node.children.map(lowerPart));
  },

  array(node, out) {
    const items = node.children.map((item) => out.visit(item));
    for (const item of items) out.handOn("table", node, item);
    return node.child("spread_element") ? out.libraryType("Array", out.either(items)) : out.collection("Array", items);
  },

  unary_expression(node, out) {
    const operand = out.visit(node.children[0]);
    return node.text.startsWith("!") ? out.not(operand) : UNKNOWN;
  },

  ternary_expression(node, out) {
    const [condition, whenTrue, whenFalse] = node.children;
    return out.choose(
      out.visit(condition),
      () => out.visit(whenTrue),
      () => out.visit(whenFalse),
    );
  },

  yield_expression(node, out) {
    const value = out.visit(node.children[0]);
    out.nearest("function", "method")?.yields.push(/^yield\s*\*/.test(node.text) ? out.member(value, EACH) : value);
    return UNKNOWN;
  },
};
