import { EACH, type Ref, SPREAD, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { heldBy, named, qualifierNamed } from "./scopes.ts";
import { lowerType, targetNamed, typeArguments } from "./types.ts";

/** The node that names what is called. */
function nameOf(callee: Syntax): Syntax {
  let name = callee;
  while (name.kind === "parenthesized_expression" && name.children[0]) name = name.children[0];
  return (name.kind === "selector_expression" && name.field("field")) || name;
}

/** `F[T](x)` reads like a call of an element. Only a declaration can tell, so both are tried. */
function lowerIndexedCall(callee: Syntax, lowerArguments: () => Ref[], out: Lowering): Ref {
  const [operand, index] = callee.children;
  const container = out.visit(operand);
  const target = out.first([out.readIndex(container, out.visit(index)), container]);
  const { text, line } = nameOf(operand ?? callee);
  return out.call(target, lowerArguments(), { name: text, line, types: [lowerType(index, out)] });
}

/** What `new` and `make` take. */
function typeOrValue(node: Syntax, out: Lowering): Ref {
  return node.kind.endsWith("_type") ? lowerType(node, out) : out.first([lowerType(node, out), out.visit(node)]);
}

const lowerCall: Handler = (node, out) => {
  const callee = node.field("function");
  const list = node.field("arguments")?.children ?? [];
  const lowerArguments = (): Ref[] => list.map((arg) => out.visit(arg));
  if (!callee) return UNKNOWN;
  if (callee.kind === "index_expression") return lowerIndexedCall(callee, lowerArguments, out);
  const target = (callee.kind === "identifier" && heldBy(callee.text, out)) || out.visit(callee);
  if (callee.kind === "func_literal") return out.result(target, lowerArguments());
  const at = nameOf(callee);
  const name = at.kind.endsWith("identifier") ? at.text : out.calleeText(callee);
  const makes = (name === "new" || name === "make") && at === callee && out.scopeOf(name) === undefined;
  const args = makes ? list.map((arg) => typeOrValue(arg, out)) : lowerArguments();
  const types = typeArguments(node, out);
  const result = out.call(target, args, {
    name,
    line: at.line,
    types: types.length ? types : undefined,
    names: list.at(-1)?.kind === "variadic_argument" ? list.map((_, at) => (list[at + 1] ? "" : SPREAD)) : undefined,
  });
  return name === "Sprintf" && callee.text === "fmt.Sprintf"
    ? out.formatted("string", args, /%[^a-zA-Z%]*[a-zA-Z]/)
    : result;
};

/** The grammar takes `F[T](x)` for a conversion too. */
const lowerConversion: Handler = (node, out) => {
  const type = node.field("type");
  const operand = out.visit(node.field("operand"));
  const name = type?.kind === "generic_type" ? type.field("type") : undefined;
  if (!type || !name) return lowerType(type, out);
  const target = targetNamed(name, out);
  const element = out.member(target, EACH);
  const site = { name: name.text.replace(/.*\./s, ""), line: name.endLine, types: typeArguments(type, out) };
  return out.call(out.first([element, target]), [operand], site);
};

/** A function in a composite literal is stored, and may be called from anywhere. A key is no expression to link. */
const lowerElements: Handler = (node, out) => {
  for (const element of node.children) {
    const [key, value] = element.kind === "keyed_element" ? element.children : [undefined, element];
    if (key?.children[0]?.kind !== "identifier") out.visit(key);
    if (value) out.handOn("table", value, out.visit(value.children[0]));
  }
  return UNKNOWN;
};

const first: Handler = (node, out) => out.visit(node.children[0]);
const text: Handler = (node, out) => out.literal("string", node.text.slice(1, -1));

export const EXPRESSIONS: Handlers = {
  identifier: (node, out) => named(node.text, out),
  interpreted_string_literal: text,
  raw_string_literal: text,
  parenthesized_expression: first,
  variadic_argument: first,
  call_expression: lowerCall,
  type_conversion_expression: lowerConversion,
  type_instantiation_expression: (node, out) => targetNamed(node.children[0], out),
  literal_value: lowerElements,

  selector_expression(node, out) {
    const [operand, field] = node.children;
    const object = operand?.kind === "identifier" ? qualifierNamed(operand.text, out) : out.visit(operand);
    return out.member(object, field?.text ?? "");
  },

  index_expression(node, out) {
    const [operand, index] = node.children;
    return out.readIndex(out.visit(operand), out.visit(index));
  },

  slice_expression: (node, out) => node.children.map((child) => out.visit(child))[0],

  unary_expression(node, out) {
    const operand = out.visit(node.children[0]);
    return node.source.text.startsWith("<-", node.start) ? out.member(operand, EACH) : operand;
  },

  /** Both sides have the result's type, unless one is an untyped constant or the result is a truth value. */
  binary_expression(node, out) {
    const [left, right] = node.children;
    const sides = [out.visit(left), out.visit(right)];
    const operator = left && right ? left.textUntil(right) : "";
    const isText = operator === "+" && sides.some((side) => out.isText(side, "string"));
    if (isText) return out.text("string", sides);
    return /^[-+*/%|&^]$/.test(operator) ? out.first(sides) : UNKNOWN;
  },

  type_assertion_expression(node, out) {
    out.visit(node.field("operand"));
    return lowerType(node.field("type"), out);
  },

  composite_literal(node, out) {
    out.visit(node.field("body"));
    return lowerType(node.field("type"), out);
  },
};
