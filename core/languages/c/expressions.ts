// The type of each kind of expression, and the operators that a class may define.
import { INDEX, NULL_TYPE, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { hasConstReceiver } from "./constness.ts";
import { lowerLambda } from "./functions.ts";
import { ARROW, POINTEE, POINTER, primitiveNamed } from "./library.ts";
import { isCpp, pathOf, refer } from "./names.ts";
import { initialise, store } from "./stores.ts";
import { lowerType, pointerTo } from "./types.ts";

const YIELDS_BOOL = /^(?:[=!<>]=|[<>!]|&&|\|\||and|or|not)$/;

/** Whether this file alone shows that it is a number or a pointer, which has no operators of its own. */
export function isBuiltIn(value: Ref, out: Lowering): boolean {
  let it = out.expression(value);
  if (it[0] === "name") it = out.expression(out.declaration(out.scopeOf(it[2], it[1]) ?? 0, it[2])?.type ?? UNKNOWN);
  if (it[0] === "type") it = out.expression(it[1]);
  return it[0] === "literal" || (it[0] === "library" && (it[1] === POINTER || primitiveNamed(it[1]) !== undefined));
}

function memberOperator(
  symbol: string,
  [left = UNKNOWN, ...rest]: Ref[],
  line: number,
  out: Lowering,
  readonly = false,
): Ref {
  if (!isCpp(out) || !left || isBuiltIn(left, out)) return UNKNOWN;
  const call = out.result(out.member(left, `operator${symbol}`), rest, readonly ? { readonly } : undefined);
  out.site("implicit", call, line);
  return call;
}

/** What a member or a free operator yields, should the repository define one for these operands. */
function overloaded(symbol: string, operands: Ref[], line: number, out: Lowering): Ref {
  if (!isCpp(out) || operands.every((operand) => !operand || isBuiltIn(operand, out))) return UNKNOWN;
  const free = out.result(out.lookup(`operator${symbol}`), operands, { byArguments: "operator" });
  out.site("implicit", free, line);
  return out.first([memberOperator(symbol, operands, line, out), free]);
}

function numberType(text: string): string {
  if (!/^-?0x/i.test(text) && /[.e]/i.test(text)) return /f$/i.test(text) ? "float" : "double";
  const suffix = /[ul]*$/i.exec(text)?.[0] ?? "";
  return primitiveNamed(suffix.replace(/u/i, " unsigned ").replace(/l/gi, " long ") || "int") ?? "int";
}

const name: Handler = (node, out) => refer(pathOf(node), out);
const text: Handler = (node, out) => {
  const character = out.libraryType(node.text.startsWith("L") ? "wchar_t" : "char");
  const written = /^"([^\\]{0,200})"$/.exec(node.text)?.[1];
  return written === undefined ? pointerTo(character, out) : out.add(["literal", POINTER, written, [character]]);
};
const last: Handler = (node, out) => node.children.map((child) => out.visit(child)).at(-1);
const truth: Handler = (_, out) => out.literal("bool");

function lowerBinary(node: Syntax, out: Lowering): Ref {
  const [left, right] = node.children;
  if (!left || !right) return out.visitChildren(node);
  const symbol = left.textUntil(right);
  const [ours, theirs] = [out.visit(left), out.visit(right)];
  const defined = /^(?:&&|\|\|)$/.test(symbol) ? UNKNOWN : overloaded(symbol, [ours, theirs], right.line, out);
  if (YIELDS_BOOL.test(symbol)) return out.literal("bool");
  const keepsLeft = symbol === "<<" || symbol === ">>" || theirs === out.literal("int");
  return out.first([defined, keepsLeft ? ours : ours && theirs && out.either([ours, theirs])]);
}

export const EXPRESSIONS: Handlers = {
  identifier: (node, out) => out.lookup(node.text),
  qualified_identifier: name,
  template_function: name,
  this: (_, out) => pointerTo(out.self, out),
  number_literal: (node, out) => out.literal(numberType(node.text), node.text === "0" ? "0" : undefined),
  char_literal: (_, out) => out.literal("char"),
  string_literal: text,
  raw_string_literal: text,
  concatenated_string: text,
  true: truth,
  false: truth,
  null: (_, out) => out.literal(NULL_TYPE),
  sizeof_expression: (_, out) => out.literal("unsigned_long"),
  parenthesized_expression: last,
  comma_expression: last,
  binary_expression: lowerBinary,
  lambda_expression: (node, out) => lowerLambda(node, out),

  initializer_list(node, out) {
    initialise(UNKNOWN, node, 0, out);
    return UNKNOWN;
  },

  field_expression(node, out) {
    const [object, field] = node.children;
    const value = out.visit(object);
    if (!object || !field) return UNKNOWN;
    const path = pathOf(field);
    if (path.qualifiers.length) return refer(path, out);
    const holder = object.textUntil(field).includes("->") ? out.member(value, ARROW) : value;
    return out.member(holder, path.last.name);
  },

  subscript_expression(node, out) {
    const [object, index] = node.children;
    const value = out.visit(object);
    const key = out.visit(index?.kind === "subscript_argument_list" ? index.children[0] : index);
    memberOperator("[]", [value, key], node.line, out, isCpp(out) && hasConstReceiver(node, out));
    return out.member(value, INDEX);
  },

  pointer_expression(node, out) {
    const value = out.visit(node.children[0]);
    if (node.text.startsWith("&")) return pointerTo(value, out);
    memberOperator("*", [value], node.line, out);
    return out.member(value, POINTEE);
  },

  cast_expression(node, out) {
    out.visit(node.field("value"));
    return lowerType(node.field("type"), out);
  },

  unary_expression(node, out) {
    const [operand] = node.children;
    const symbol = node.textBefore(operand).trim();
    const value = out.visit(operand);
    const defined = memberOperator(symbol, [value], node.line, out);
    return YIELDS_BOOL.test(symbol) ? out.literal("bool") : out.first([defined, value]);
  },

  update_expression(node, out) {
    const [operand] = node.children;
    const value = out.visit(operand);
    const isPostfix = operand?.start === node.start;
    const symbol = isPostfix ? node.text.slice(-2) : node.text.slice(0, 2);
    memberOperator(symbol, isPostfix ? [value, out.literal("int")] : [value], node.line, out);
    return value;
  },

  conditional_expression(node, out) {
    const [, ...arms] = node.children.map((child) => out.visit(child));
    return out.either(arms.filter((arm) => arm !== out.literal(NULL_TYPE)));
  },

  assignment_expression(node, out) {
    const [left, right] = node.children;
    const [place, value] = [out.visit(left), out.visit(right)];
    if (!left || !right) return UNKNOWN;
    const symbol = left.textUntil(right);
    if (symbol !== "=") overloaded(symbol, [place, value], left.endLine, out);
    else {
      memberOperator(symbol, [place, value], left.endLine, out);
      store(place, right, value, out);
    }
    return place;
  },
};
