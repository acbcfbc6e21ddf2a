import { type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { methodNamedBy } from "./arguments.ts";
import { lowerClassName } from "./calls.ts";
import { namesOf } from "./names.ts";

const inner: Handler = (node, out) => out.visit(node.children[0]);
const scalar: Handler = (node, out) => out.literal("scalar", node.text);

const string: Handler = (node, out) => {
  const isPlain = node.children.every(({ kind }) => kind === "string_content" || kind === "escape_sequence");
  if (isPlain) return out.literal("string", node.text.slice(1, -1).replaceAll("\\\\", "\\"));
  const lowerPart = (part: Syntax): Ref =>
    part.kind === "string_content" ? out.literal("string", part.text) : out.visit(part);
  return out.text("string", node.children.map(lowerPart));
};

function lowerArray(node: Syntax, out: Lowering): Ref {
  const entries = node.children.map((entry) => entry.children.map((part) => out.visit(part)));
  const items = entries.map((entry) => entry.at(-1) ?? UNKNOWN);
  if (entries.some((entry) => entry.length > 1)) {
    node.children.forEach((entry, position) => {
      out.handOn("table", entry, items[position] ?? UNKNOWN);
    });
    const keys = entries.map(([key = UNKNOWN, value]) => (value === undefined ? UNKNOWN : key));
    return out.collection("array", items, keys);
  }
  for (const item of items) out.handOn("table", node, item);
  return out.either([methodNamedBy(items, out), out.collection("list", items)]);
}

export const EXPRESSIONS: Handlers = {
  string,
  encapsed_string: string,
  integer: scalar,
  float: scalar,
  boolean: scalar,
  parenthesized_expression: inner,
  clone_expression: inner,
  error_suppression_expression: inner,
  array_creation_expression: lowerArray,
  name: (node, out) => (node.text === "__CLASS__" ? namesOf(out).class("self") : UNKNOWN),

  class_constant_access_expression(node, out) {
    const [holder, name] = node.children;
    const type = lowerClassName(holder, out);
    if (name?.text !== "class") return out.known(type, name?.text ?? "");
    return holder?.kind === "variable_name" ? out.add(["classOf", type]) : type;
  },

  unary_op_expression(node, out) {
    const operand = out.visit(node.children[0]);
    return node.text.startsWith("!") ? out.not(operand) : UNKNOWN;
  },

  binary_expression(node, out) {
    const [left, right] = node.children;
    const operator = left && right && left.textUntil(right).toLowerCase();
    const value = out.visit(left);
    const lowerRight = (): Ref => out.visit(right);
    if (operator === "instanceof") return out.typeTest(value, out.instance(lowerClassName(right, out)));
    if (operator === "&&" || operator === "and") return out.and(value, lowerRight);
    if (operator === "||" || operator === "or" || operator === "??") return out.or(value, lowerRight);
    const other = lowerRight();
    return operator === "." ? out.text("string", [value, other]) : UNKNOWN;
  },

  conditional_expression(node, out) {
    const condition = out.visit(node.field("condition"));
    const body = node.field("body");
    return out.choose(
      condition,
      () => (body ? out.visit(body) : condition),
      () => out.visit(node.field("alternative")),
    );
  },

  match_expression(node, out) {
    out.visit(node.field("condition"));
    const arms = node.field("body")?.children ?? [];
    const values = arms.map(({ children }) => {
      const tests = children.length > 1 ? (children[0]?.children ?? []).map((test) => out.visit(test)) : [];
      return out.choose(out.either(tests), () => out.visit(children.at(-1)));
    });
    return out.either(values);
  },

  throw_expression(node, out) {
    out.visitChildren(node);
    out.exit();
    return UNKNOWN;
  },

  shell_command_expression(node, out) {
    out.visitChildren(node);
    return out.call(namesOf(out).function("\\shell_exec"), [], { name: "shell_exec", line: node.line });
  },
};
