import { type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerWord } from "./calls.ts";
import { constantNamed, isConstant, looksLikeClass } from "./constants.ts";
import { contextOf, frameOf, implicitReceiver, symbolIn } from "./context.ts";
import { variableKey } from "./members.ts";

/** An operator is a method. It gives an edge where the repository defines it, and is never listed as unresolved. */
export function callOperator(object: Ref, name: string, args: Ref[], node: Syntax, out: Lowering): Ref {
  if (!object) return UNKNOWN;
  const call = out.result(out.known(object, name), args);
  out.site("implicit", call, node.line, name);
  return call;
}

const instanceOf =
  (type: string): Handler =>
  (node, out) => {
    out.visitChildren(node);
    return out.literal(type, symbolIn(node));
  };

const string: Handler = (node, out) => {
  const lowerPart = (part: Syntax): Ref =>
    part.kind === "interpolation"
      ? (part.children.map((it) => out.visit(it)).at(-1) ?? UNKNOWN)
      : out.literal("String", part.text);
  return out.text("String", node.children.map(lowerPart));
};

const boolean: Handler = (node, out) => out.literal("Boolean", node.text);

const number: Handler = (node, out) => out.literal("Numeric", node.text);

const list: Handler = (node, out) => {
  const items = node.children.map((item) => out.visit(item));
  for (const item of items) out.handOn("table", node, item);
  return node.child("splat_argument") ? out.libraryType("Array", out.either(items)) : out.collection("Array", items);
};

const words =
  (type: string): Handler =>
  (node, out) =>
    out.collection(
      "Array",
      node.children.map((word) => out.visitChildren(word) || out.literal(type, word.text)),
    );

export const EXPRESSIONS: Handlers = {
  string,
  true: boolean,
  false: boolean,
  chained_string: instanceOf("String"),
  heredoc_beginning: instanceOf("String"),
  simple_symbol: instanceOf("Symbol"),
  delimited_symbol: instanceOf("Symbol"),
  hash_key_symbol: instanceOf("Symbol"),
  regex: instanceOf("Regexp"),
  range: instanceOf("Range"),
  integer: number,
  float: number,
  string_array: words("String"),
  symbol_array: words("Symbol"),
  array: list,
  right_assignment_list: list,
  self: (_, out) => implicitReceiver(out),
  constant: ({ text }, out) =>
    text === "ENV" ? out.member(out.add(["namespace", ""]), text) : constantNamed(text, out),
  class_variable: (node, out) => out.known(frameOf(out).lexicalClass, node.text),

  global_variable({ text }, out) {
    const { globals } = contextOf(out);
    if (/^\$[\d&`']/.test(text)) return out.literal("String");
    return text.startsWith("$std") ? globals.findOrLibrary("", text) : globals.find("", text);
  },

  instance_variable(node, out) {
    const { self, place, owner } = frameOf(out);
    const key = variableKey(node.text);
    return out.current(out.known(place === "block" ? (owner?.self ?? UNKNOWN) : self, key));
  },

  scope_resolution(node, out) {
    const { text } = node;
    const [scope, name] = [node.field("scope"), node.field("name")];
    return isConstant(node) ? constantNamed(text, out) : out.known(out.visit(scope), name?.text ?? "");
  },

  /** `{ name: }` is short for `{ name: name }`. */
  pair(node, out) {
    const [key, value] = [node.field("key"), node.field("value")];
    if (key?.kind !== "hash_key_symbol") out.visit(key);
    return value || !key ? out.visit(value) : lowerWord(key, out);
  },

  hash(node, out) {
    const keys = node.children.map((entry) => out.literal("Symbol", symbolIn(entry.field("key"))));
    const values = node.children.map((entry) => {
      const value = out.visit(entry);
      out.handOn("table", entry, value);
      return value;
    });
    return out.collection("Hash", values, keys);
  },

  element_reference(node, out) {
    const [object = UNKNOWN, ...args] = node.children.map((part) => out.visit(part));
    const element =
      args.length === 1 && !node.child("range") ? out.readKey(object, args[0] ?? UNKNOWN, node.line) : UNKNOWN;
    const call = callOperator(object, "[]", args, node, out);
    return looksLikeClass(node.children[0]) ? call : out.first([element, call]);
  },

  unary(node, out) {
    if (node.text.startsWith("defined?")) return UNKNOWN;
    const operand = out.visit(node.field("operand"));
    return /^(?:!|not)/.test(node.text) ? out.not(operand) : UNKNOWN;
  },

  binary(node, out) {
    const operator = node.field("operator");
    const name = operator?.text ?? "";
    const left = out.visit(node.field("left"));
    const lowerRight = (): Ref => out.visit(node.field("right"));
    if (name === "&&" || name === "and") return out.and(left, lowerRight);
    if (name === "||" || name === "or") return out.or(left, lowerRight);
    const right = lowerRight();
    if (name === "+" && out.isText(left, "String")) return out.text("String", [left, right]);
    const result = callOperator(left, name, [right], operator ?? node, out);
    return name === "===" && looksLikeClass(node.field("left")) ? out.typeTest(right, out.instance(left)) : result;
  },

  subshell(node, out) {
    out.visitChildren(node);
    return out.call(out.member(out.add(["namespace", "Kernel"]), "`"), [], { name: "`", line: node.line });
  },
};
