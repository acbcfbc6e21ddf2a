// Literals and operators.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lastValue } from "./arguments.ts";
import { operatorCall } from "./calls.ts";
import { labelled } from "./functions.ts";
import { readProperty, typeTest, withNarrowedThis } from "./names.ts";
import { declaredType, isType, nameOf } from "./types.ts";

const STRING = "java.lang.String";
const OPERATORS: Record<string, string> = {
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "div",
  "%": "rem",
  "..": "rangeTo",
  "..<": "rangeUntil",
};

const literal =
  (type: string): Handler =>
  (node, out) =>
    out.literal(type, node.text);

const operator: Handler = (node, out) => {
  const [left, right] = node.children;
  const [object, arg] = [out.visit(left), out.visit(right)];
  const name = left && right ? OPERATORS[left.textUntil(right)] : undefined;
  if (name === "plus" && out.isText(object, STRING)) return out.text(STRING, [object, arg]);
  return name && right ? operatorCall(name, object, [arg], right.line, out) : object;
};

const test: Handler = (node, out) => {
  out.visitChildren(node);
  return out.literal("boolean");
};

const keysOf = (suffix: Syntax, out: Lowering): Ref[] => suffix.children.map((key) => out.visit(key));

/** The grammar lists the parts of an assignment's target side by side. This reads all of them. */
function readTarget([first, ...suffixes]: Syntax[], out: Lowering): Ref {
  return suffixes.reduce((object, suffix) => {
    if (suffix.kind === "indexing_suffix") return operatorCall("get", object, keysOf(suffix, out), suffix.line, out);
    const [at] = suffix.children;
    return suffix.kind === "navigation_suffix" && at ? readProperty(at, object, out) : out.visit(suffix);
  }, out.visit(first));
}

const assignment: Handler = (node, out) => {
  const [written, right] = node.children;
  const parts = written?.children ?? [];
  const last = parts.at(-1);
  const sign = written && right ? written.textUntil(right) : "=";
  const isIndexed = last?.kind === "indexing_suffix" && sign === "=";
  const target = readTarget(isIndexed ? parts.slice(0, -1) : parts, out);
  const value = lastValue(node, out);
  const name = OPERATORS[sign.slice(0, -1)];
  if (isIndexed) operatorCall("set", target, [...keysOf(last, out), value], last.line, out);
  else if (name) for (const it of [name, `${name}Assign`]) operatorCall(it, target, [value], node.line, out);
  else out.expect(value, () => target);
  return UNKNOWN;
};

export const EXPRESSIONS: Handlers = {
  assignment,
  additive_expression: operator,
  multiplicative_expression: operator,
  range_expression: operator,
  comparison_expression: test,
  equality_expression: test,
  parenthesized_expression: lastValue,
  postfix_expression: lastValue,
  spread_expression: lastValue,
  interpolated_expression: lastValue,
  annotation: () => UNKNOWN,
  boolean_literal: literal("boolean"),
  character_literal: literal("char"),
  integer_literal: literal("int"),
  hex_literal: literal("int"),
  bin_literal: literal("int"),
  long_literal: literal("long"),
  real_literal: (node, out) => out.literal(/f$/i.test(node.text) ? "float" : "double", node.text),
  conjunction_expression: ({ children: [left, right] }, out) =>
    out.and(out.visit(left), () => withNarrowedThis(() => out.visit(right), out)) || out.literal("boolean"),
  disjunction_expression: ({ children: [left, right] }, out) =>
    out.or(out.visit(left), () => out.visit(right)) || out.literal("boolean"),

  string_literal(node, out) {
    const parts = node.children.map((part) =>
      part.kind.startsWith("interpolated") ? out.visit(part) : out.literal(STRING, part.text),
    );
    return out.text(STRING, parts);
  },

  collection_literal(node, out) {
    return out.collection("array", keysOf(node, out));
  },

  prefix_expression(node, out) {
    const value = lastValue(node, out);
    if (node.text.startsWith("!")) return out.not(value) || out.literal("boolean");
    return node.text.startsWith("-") ? operatorCall("unaryMinus", value, [], node.line, out) : value;
  },

  elvis_expression({ children: [left, right] }, out) {
    const options = [out.visit(left)];
    out.maybe(() => options.push(out.visit(right)));
    return out.first(options);
  },

  check_expression(node, out) {
    const [left, right] = node.children;
    const value = out.visit(left);
    if (!left || !right) return UNKNOWN;
    if (!isType(right)) {
      operatorCall("contains", out.visit(right), [value], right.line, out);
      return out.literal("boolean");
    }
    const holds = typeTest(value, declaredType(node, out), out);
    return left.textUntil(right).startsWith("!") ? out.not(holds) : holds;
  },

  /** A cast that did not fail proves its type from then on. */
  as_expression(node, out) {
    const [left, right] = node.children;
    const [value, type] = [out.visit(left), declaredType(node, out)];
    if (left && right && left.textUntil(right) === "as") out.assume(typeTest(value, type, out));
    return type;
  },

  this_expression(node, out) {
    const [label] = node.children;
    return out.current(label ? (labelled(nameOf(label), out)?.self ?? UNKNOWN) : out.self);
  },

  super_expression(node, out) {
    const owner = out.nearest("class");
    return declaredType(node, out) || (owner ? out.add(["super", owner.index]) : UNKNOWN);
  },
};
