import { EACH, NULL_TYPE, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerInitializer } from "./calls.ts";
import { ARRAY, ENUMERABLE, KEYWORD_TYPES, TASK } from "./library.ts";
import { modifiersOf } from "./members.ts";
import { declareParameters } from "./parameters.ts";
import { keywordType, lowerType, nameOf, shapeOf } from "./types.ts";
import { declareVariable, heldBy, match, mayNameMethod } from "./variables.ts";

const STRING = "System.String";
const BOOLEAN = "System.Boolean";
const COMPARISON = /^(?:[=!<>]=|[<>]|&&|\|\|)$/;
const SUFFIXES: Record<string, string> = { l: "long", u: "uint", ul: "ulong", lu: "ulong", f: "float", m: "decimal" };

const number =
  (plain: string, suffix: RegExp): Handler =>
  (node, out) => {
    const keyword = SUFFIXES[suffix.exec(node.text.toLowerCase())?.[0] ?? ""] ?? plain;
    return out.literal(KEYWORD_TYPES[keyword] ?? "", node.text);
  };

const text: Handler = (node, out) => out.literal(STRING, node.text.replace(/^@?"(?:""+(?=[^"]))?|"+$/g, ""));
const last: Handler = (node, out) => out.visit(node.children.at(-1));

const binary: Handler = (node, out) => {
  const [left = UNKNOWN, right = UNKNOWN] = [node.field("left"), node.field("right")].map((side) => out.visit(side));
  const operator = node.field("operator")?.kind ?? "";
  if (COMPARISON.test(operator)) return out.literal(BOOLEAN);
  if (operator === "??") {
    out.expect(right, () => left);
    return out.first([out.known(left, "@value"), left, right]);
  }
  const isOffset = operator !== "+" && node.field("right")?.kind === "integer_literal";
  if (isOffset || /^(?:<<|>>)/.test(operator)) return left;
  if (out.isText(left, STRING) || out.isText(right, STRING)) return out.text(STRING, [left, right]);
  return left && right && out.either([left, right]);
};

const assignment: Handler = (node, out) => {
  const [left, right] = [node.field("left"), node.field("right")];
  if (!left || !right) return UNKNOWN;
  const value = out.visit(right);
  if (left.kind === "tuple_expression" || left.kind === "declaration_expression") return match(left, value, out);
  const target = out.visit(left);
  const operator = left.textUntil(right);
  out.expect(value, () => target);
  if (operator !== "-=") out.handOn(operator === "+=" ? "callback" : "table", right, value);
  if (out.scopeOf(heldBy(left.text)) !== undefined)
    out.assign(heldBy(left.text), operator === "=" && mayNameMethod(right) ? value : target);
  return target || value;
};

const lambda: Handler = (node, out) => {
  const [parameters, body] = [node.field("parameters"), node.children.at(-1)];
  const open = out.define("function", node);
  open.definition.parameters = [];
  out.inside(open, () => {
    if (parameters?.kind !== "implicit_parameter") declareParameters(parameters, out);
    else out.declare(nameOf(parameters), { value: out.parameter(nameOf(parameters)) });
    const result = out.either([out.visit(body), ...open.results]);
    const isVoid = body?.kind === "block" && !open.results.length && !/^\{\s*throw\b/.test(body.text);
    if (modifiersOf(node).includes("async")) open.definition.returns = out.libraryType(TASK, result);
    else open.definition.returns = isVoid ? keywordType("void", out) : result;
  });
  return open.ref;
};

/** A member of an anonymous type is named by `Name =`, or else after what it copies. */
const anonymous: Handler = (node, out) => {
  const { children } = node;
  const isLabel = (at: number): boolean => {
    const next = children[at + 1];
    return next !== undefined && children[at]?.textUntil(next) === "=";
  };
  const members = children.flatMap((value, at) => {
    const name = isLabel(at - 1) ? children[at - 1]?.text : /\w+$/.exec(value.text)?.[0];
    return isLabel(at) ? [] : [{ name, type: out.visit(value) }];
  });
  return shapeOf(node, members, out);
};

/** Declares the range variables of a query, and yields its last projection. Each source is read by a `Select`. */
function lowerClauses(node: Syntax, out: Lowering): Ref {
  let element = UNKNOWN;
  for (const clause of node.children) {
    const { kind, children } = clause;
    const written = clause.field("type");
    const [name, source, ...rest] = children.slice(written ? 1 : 0);
    if (kind === "from_clause" || kind === "join_clause" || kind === "let_clause") {
      const value = out.visit(source);
      if (kind !== "let_clause") out.call(out.select("Select", value), [], { name: "Select", line: clause.line });
      const type = kind === "let_clause" ? value : lowerType(written, out) || out.member(value, EACH);
      declareVariable(name, type, out);
      for (const part of rest)
        if (part.kind === "join_into_clause") declareVariable(part.children[0], out.libraryType(ENUMERABLE, type), out);
        else out.visit(part);
    } else if (kind === "identifier") declareVariable(clause, element, out);
    else {
      const [value = UNKNOWN, key = UNKNOWN] = children.map((part) => out.visit(part));
      if (kind === "select_clause") element = value;
      else if (kind === "group_clause") element = out.libraryType("System.Linq.IGrouping", key, value);
    }
  }
  return out.libraryType(ENUMERABLE, element);
}

export const EXPRESSIONS: Handlers = {
  binary_expression: binary,
  assignment_expression: assignment,
  lambda_expression: lambda,
  anonymous_method_expression: lambda,
  anonymous_object_creation_expression: anonymous,
  query_expression: (node, out) => out.block(() => lowerClauses(node, out)),
  parenthesized_expression: last,
  postfix_unary_expression: last,
  prefix_unary_expression: last,
  checked_expression: last,
  ref_expression: last,
  string_literal: text,
  verbatim_string_literal: text,
  raw_string_literal: text,
  integer_literal: number("int", /[lu]+$/),
  real_literal: number("double", /[fm]$/),
  boolean_literal: (node, out) => out.literal(BOOLEAN, node.text),
  character_literal: (_, out) => out.literal("System.Char"),
  null_literal: (_, out) => out.literal(NULL_TYPE),
  this: (_, out) => out.self,
  default_expression: (node, out) => lowerType(node.field("type"), out),
  sizeof_expression: (_, out) => keywordType("int", out),
  typeof_expression: (node, out) => out.libraryType("System.Type", lowerType(node.field("type"), out)),
  await_expression: (node, out) => out.awaited(out.visit(node.children[0])),

  base(_, out) {
    const owner = out.nearest("class");
    return owner ? out.add(["super", owner.index]) : UNKNOWN;
  },

  interpolated_string_expression(node, out) {
    const parts = node.children.flatMap((part) => {
      if (part.kind === "string_content") return out.literal(STRING, part.text.replace(/([{}])\1/g, "$1"));
      return part.kind === "interpolation"
        ? out.visit(part.children.find(({ kind }) => kind !== "interpolation_brace"))
        : [];
    });
    return out.text(STRING, parts);
  },

  is_expression(node, out) {
    out.visit(node.field("left"));
    return out.literal(BOOLEAN);
  },

  as_expression(node, out) {
    out.visit(node.field("left"));
    return lowerType(node.field("right"), out);
  },

  cast_expression(node, out) {
    const type = lowerType(node.field("type"), out);
    const value = out.visit(node.field("value"));
    out.expect(value, () => type);
    out.handOn("callback", node, value);
    return type;
  },

  conditional_expression(node, out) {
    const [, ...arms] = node.children.map((part) => out.visit(part));
    return out.either(arms);
  },

  switch_expression(node, out) {
    const subject = out.visit(node.children[0]);
    const lowerArm = ({ children: [pattern, ...rest] }: Syntax): Ref => {
      match(pattern, subject, out);
      const value = rest.map((part) => out.visit(part)).at(-1) ?? UNKNOWN;
      out.handOn("table", pattern ?? node, value);
      return value;
    };
    return out.either(node.childrenOf("switch_expression_arm").map((arm) => out.block(() => lowerArm(arm))));
  },

  with_expression(node, out) {
    const type = out.visit(node.children[0]);
    for (const { children } of node.childrenOf("with_initializer"))
      out.expect(out.visit(children[1]), () => out.member(type, nameOf(children[0])));
    return type;
  },

  tuple_expression(node, out) {
    const members = node.children.map(({ children }) => ({
      name: /\w+$/.exec(children[0]?.text ?? "")?.[0],
      type: out.visit(children.at(-1)),
    }));
    return shapeOf(node, members, out);
  },

  array_creation_expression(node, out) {
    const type = lowerType(node.field("type"), out);
    out.visitChildren(node.field("type")?.field("rank"));
    lowerInitializer(node.child("initializer_expression"), type, out);
    return type;
  },

  implicit_array_creation_expression(node, out) {
    const items = node.child("initializer_expression")?.children.map((item) => out.visit(item)) ?? [];
    return out.collection(ARRAY, items);
  },
};
