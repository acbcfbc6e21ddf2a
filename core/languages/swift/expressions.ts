// Expressions other than chains: literals, casts and closures.
import { NULL_TYPE, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { expectType, lowerArguments } from "./calls.ts";
import { lowerChain, OPERATORS, SUFFIXED } from "./chains.ts";
import { awaiting, declareLocal, nameOf, withLocals } from "./context.ts";
import { lowerAttribute } from "./modifiers.ts";
import { tuple, typeIn } from "./types.ts";

const literal =
  (type: string): Handler =>
  (node, out) =>
    out.literal(type, node.text);

const lowerString: Handler = (node, out) => {
  const { text } = node;
  if (!/\\#*\(/.test(text)) return out.literal("String", text.replace(/^#*"(?:"")?|"(?:"")?#*$/g, ""));
  out.visitChildren(node);
  return out.literal("String");
};

function lowerItems(node: Syntax, out: Lowering): Ref[] {
  return node.children.map((child) => {
    const value = out.visit(child);
    out.handOn("table", child, value);
    return value;
  });
}

const lowerClosure: Handler = (node, out) => {
  const header = node.child("lambda_function_type");
  const open = out.define("function", node);
  const { definition } = open;
  definition.parameters = [];
  const expected = out.result(out.typeExpectedOf(open.ref));
  const lower = (): void => {
    for (const { children } of node.child("capture_list")?.children ?? []) {
      const [name, value] = children.filter(({ kind }) => kind !== "ownership_modifier");
      if (value) declareLocal(nameOf(name), out.visit(value), out);
    }
    out.inside(open, () => {
      for (const it of header?.child("lambda_function_type_parameters")?.children ?? []) {
        const name = nameOf(it.childrenOf("simple_identifier").at(-1));
        declareLocal(name, out.parameter("", { type: typeIn(it, out) }), out);
      }
      const results = [out.visit(node.child("statements")), ...open.results];
      const declared = typeIn(header, out);
      for (const result of results) expectType(result, declared || expected, out);
      definition.returns = declared || out.first(results);
    });
  };
  withLocals(out, () => awaiting(false, out, lower));
  return open.ref;
};

const CHAINED = ["simple_identifier", ...SUFFIXED, ...Object.keys(OPERATORS)];

export const EXPRESSIONS: Handlers = {
  ...Object.fromEntries(CHAINED.map((kind): [string, Handler] => [kind, (node, out) => lowerChain(node, out)])),
  lambda_literal: lowerClosure,
  integer_literal: literal("Int"),
  hex_literal: literal("Int"),
  real_literal: literal("Double"),
  boolean_literal: literal("Bool"),
  nil: (_, out) => out.literal(NULL_TYPE),
  line_string_literal: lowerString,
  multi_line_string_literal: lowerString,
  raw_string_literal: lowerString,
  attribute: lowerAttribute,
  value_argument_label: () => UNKNOWN,
  self_expression: (_, out) => out.self,
  array_literal: (node, out) => out.collection("Array", lowerItems(node, out)),

  dictionary_literal(node, out) {
    const items = lowerItems(node, out);
    const [keys = [], values = []] = [0, 1].map((side) => items.filter((_, position) => position % 2 === side));
    return out.collection("Dictionary", values, keys);
  },

  super_expression(_, out) {
    const owner = out.nearest("class", "extension");
    if (!owner) return UNKNOWN;
    const isStatic = out.expression(out.self)[0] === "classOf";
    return isStatic ? out.add(["classOf", owner.definition.bases?.[0] ?? UNKNOWN]) : out.add(["super", owner.index]);
  },

  tuple_expression(node, out) {
    const [items, labels]: [Ref[], string[]] = [[], []];
    for (const child of node.children)
      if (child.kind === "simple_identifier" && node.source.text[child.end] === ":")
        labels[items.length] = nameOf(child);
      else items.push(out.visit(child));
    return tuple(node, items, labels, out);
  },

  as_expression(node, out) {
    const type = typeIn(node, out);
    expectType(out.visit(node.children[0]), type, out);
    return type;
  },

  /** What a macro expands to is unknown, but its arguments are code. */
  macro_invocation: (node, out) => void lowerArguments(node.childrenOf("call_suffix"), out),

  selector_expression: (node, out) => void out.handOn("callback", node, out.visit(node.children[0])),
};
