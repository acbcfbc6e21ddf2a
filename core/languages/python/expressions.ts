import { EACH, type Ref, SPREAD, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { annotation } from "./annotations.ts";
import { assignTo, iterate } from "./targets.ts";

const DOTTED = /^[A-Za-z_][\w.]*$/;
/** Arguments that are only dotted names, which need no syntax tree. */
const PLAIN_ARGUMENTS = /^\((?:[A-Za-z_][\w.]*(?:, (?=\w)|(?=\))))*\)$/;
const CONSTANTS = new Map([
  ["True", "bool"],
  ["False", "bool"],
  ["None", ""],
]);

function readDotted(text: string, line: number, out: Lowering): Ref {
  const constant = CONSTANTS.get(text);
  if (constant !== undefined) return constant ? out.literal(constant, text) : UNKNOWN;
  const names = text.split(".");
  return names.reduce(
    (ref, name, position) => (position ? out.readProperty(ref, name, line) : out.read(name)),
    UNKNOWN,
  );
}

function lowerArguments(list: Syntax | undefined, out: Lowering): { args: Ref[]; names?: string[] } {
  if (list?.kind !== "argument_list") return { args: list ? [out.visit(list)] : [] };
  const { text } = list;
  if (PLAIN_ARGUMENTS.test(text))
    return {
      args:
        text === "()"
          ? []
          : text
              .slice(1, -1)
              .split(", ")
              .map((it) => readDotted(it, list.line, out)),
    };
  const args: Ref[] = [];
  const names: string[] = [];
  for (const arg of list.children) {
    const isKeyword = arg.kind === "keyword_argument";
    names.push(isKeyword ? arg.text.slice(0, arg.text.indexOf("=")).trim() : arg.kind.endsWith("_splat") ? SPREAD : "");
    args.push(out.visit(isKeyword ? arg.field("value") : arg));
  }
  return names.some(Boolean) ? { args, names } : { args };
}

/** The classes in `isinstance`'s second argument, as instances. */
function testedTypes(classes: Ref, out: Lowering): Ref {
  const expression = out.expression(classes);
  return expression[0] === "collection" ? out.either(expression[2].map((it) => out.type(it))) : out.type(classes);
}

/** What the built-ins that speak about types yield. */
function specialResult(
  name: string,
  [first = UNKNOWN, second = UNKNOWN]: Ref[],
  list: Syntax | undefined,
  out: Lowering,
): Ref {
  if (name === "isinstance") return out.typeTest(first, testedTypes(second, out));
  if (name === "type" && !second) return first && out.add(["classOf", first]);
  if (name === "cast" && second) return annotation(list?.children[0], out);
  if (name !== "TypeVar" && name !== "ParamSpec") return UNKNOWN;
  const bound = list?.children.find((arg) => /^bound\s*=/.test(arg.text))?.field("value");
  return out.fresh(["typeParameter", annotation(bound, out)]);
}

const call: Handler = (node, out) => {
  const [callee, list] = node.children;
  if (!callee) return UNKNOWN;
  const { kind, text } = callee;
  const owner = text === "super" ? out.nearest("class") : undefined;
  if (owner) return out.add(["super", owner.index]);
  const name =
    kind === "identifier" || kind === "attribute"
      ? text.slice(text.lastIndexOf(".") + 1).trim()
      : out.calleeText(callee);
  const target = out.visit(callee);
  const { args, names } = lowerArguments(list, out);
  const result = out.call(target, args, { name, line: callee.endLine, names });
  const isSpecial = kind === "identifier" || /^(?:t|te|typing|typing_extensions)\.\w+$/.test(text);
  return (
    (isSpecial && specialResult(name, args, list, out)) || (/^_?is_/.test(name) ? out.guard(result, args) : result)
  );
};

const sequence =
  (type: string): Handler =>
  (node, out) => {
    const items = node.children.map((child) => out.visit(child));
    for (const item of items) out.handOn("table", node, item);
    return node.child("list_splat") ? out.libraryType(type, out.either(items)) : out.collection(type, items);
  };

const comprehension =
  (type: string): Handler =>
  (node, out) =>
    out.block(() => {
      const [body, ...clauses] = node.children;
      let args: Ref[] = [];
      out.maybe(() => {
        for (const clause of clauses) {
          if (clause.kind === "if_clause") out.assume(out.visit(clause.children[0]));
          else iterate(clause.children[0], clause.children[1], out);
        }
        args = (body?.kind === "pair" ? body.children : [body]).map((part) => out.visit(part));
      });
      return out.libraryType(type, ...args);
    });

const constant =
  (type: string): Handler =>
  (node, out) =>
    out.literal(type, node.text);

const inner: Handler = (node, out) => out.visit(node.children[0]);

export const EXPRESSIONS: Handlers = {
  call,
  identifier: (node, out) => out.read(node.text),
  none: () => UNKNOWN,
  true: constant("bool"),
  false: constant("bool"),
  integer: constant("int"),
  float: constant("float"),
  parenthesized_expression: inner,
  list: sequence("list"),
  tuple: sequence("tuple"),
  expression_list: sequence("tuple"),
  set: sequence("set"),
  list_comprehension: comprehension("list"),
  set_comprehension: comprehension("set"),
  dictionary_comprehension: comprehension("dict"),
  generator_expression: comprehension("typing.Generator"),
  list_splat: (node, out) => out.member(inner(node, out) ?? UNKNOWN, EACH),
  await: (node, out) => out.awaited(out.visit(node.children[0])),
  not_operator: (node, out) => out.not(out.visit(node.children[0])),

  attribute(node, out) {
    const { text } = node;
    if (DOTTED.test(text)) return readDotted(text, node.line, out);
    return out.readProperty(
      out.visit(node.field("object")),
      text.slice(text.lastIndexOf(".") + 1).trim(),
      node.endLine,
    );
  },

  subscript(node, out) {
    const [object, ...keys] = node.children;
    const value = out.visit(object);
    const [key = UNKNOWN] = keys.map((it) => out.visit(it));
    if (keys[0]?.kind !== "slice") return out.readKey(value, key, node.line);
    const whole = out.expression(value);
    return whole[0] === "collection" ? out.libraryType(whole[1], out.either(whole[2])) : value;
  },

  string(node, out) {
    const { text } = node;
    const quoteAt = text.search(/["']/);
    const prefix = text.slice(0, quoteAt).toLowerCase();
    if (/[ft]/.test(prefix)) {
      const lowerPart = (part: Syntax): Ref =>
        part.kind === "interpolation"
          ? (part.children.map((it) => out.visit(it))[0] ?? UNKNOWN)
          : out.literal("str", part.text);
      return out.text("str", node.children.slice(1, -1).map(lowerPart));
    }
    const quotes = text.length - quoteAt >= 6 && /^(?:"""|''')/.test(text.slice(quoteAt)) ? 3 : 1;
    return out.literal(prefix.includes("b") ? "bytes" : "str", text.slice(quoteAt + quotes, -quotes));
  },

  concatenated_string(node, out) {
    return out.text(
      "str",
      node.children.map((part) => out.visit(part)),
    );
  },

  dictionary(node, out) {
    const pairs = node.children.map((pair) => pair.children.map((part) => out.visit(part)));
    const values = pairs.map(([, value = UNKNOWN]) => value);
    for (const value of values) out.handOn("table", node, value);
    return out.collection(
      "dict",
      values,
      pairs.map(([key = UNKNOWN, value]) => (value === undefined ? UNKNOWN : key)),
    );
  },

  /** An operator may yield anything, except on the built-in sequences. */
  binary_operator(node, out) {
    const [left = UNKNOWN, right = UNKNOWN] = node.children.map((side) => out.visit(side));
    const isSum = node.children[1] && node.children[0]?.textUntil(node.children[1]) === "+";
    if (isSum && (out.isText(left, "str") || out.isText(right, "str"))) return out.text("str", [left, right]);
    const expression = out.expression(left);
    if (out.isText(left, "str")) return out.literal("str");
    return expression[0] === "collection" ? out.libraryType(expression[1]) : UNKNOWN;
  },

  boolean_operator(node, out) {
    const [left, right] = node.children;
    const value = out.visit(left);
    const isAnd = left && right && /^[\s\\]*and\b/m.test(left.textUntil(right));
    return isAnd ? out.and(value, () => out.visit(right)) : out.or(value, () => out.visit(right));
  },

  conditional_expression(node, out) {
    const [whenTrue, condition, whenFalse] = node.children;
    return out.choose(
      out.visit(condition),
      () => out.visit(whenTrue),
      () => out.visit(whenFalse),
    );
  },

  named_expression(node, out) {
    const value = out.visit(node.children[1]);
    assignTo(node.children[0], value, out);
    return value;
  },

  yield(node, out) {
    const value = out.visit(node.children[0]);
    out.nearest("function", "method")?.yields.push(/^yield\s+from\b/.test(node.text) ? out.member(value, EACH) : value);
    return UNKNOWN;
  },
};
