// Expressions, with blocks and control flow, which have values too.
import { EACH, type Ref, SPREAD, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { withoutAttributes } from "./attributes.ts";
import { lowerCall, lowerName, lowerPath } from "./calls.ts";
import { fieldKey, reviseLocal } from "./locals.ts";
import { bindPattern, partsOf } from "./patterns.ts";
import { completeType, lowerType } from "./types.ts";

/** The value of the last statement, unless a semicolon ends it. */
export function lowerStatements(list: Syntax, out: Lowering): Ref {
  let value = UNKNOWN;
  for (const statement of withoutAttributes(list.children)) value = out.visit(statement);
  return value;
}

const lowerLet: Handler = (node, out) => {
  const written = node.field("type");
  const value = out.visit(node.field("value"));
  out.expect(value, () => lowerType(written, out));
  out.visit(node.field("alternative"));
  const known = written && !(value && written.kind === "function_type") ? completeType(written, value, out) : value;
  return bindPattern(node.field("pattern"), known, out);
};

const lowerClosure: Handler = (node, out) => {
  const open = out.define("function", node);
  const list = node.field("parameters");
  out.inside(open, () => {
    for (const parameter of list ? partsOf(list) : []) {
      const isTyped = parameter.kind === "parameter";
      const value = out.parameter("", { type: isTyped ? lowerType(parameter.field("type"), out) : UNKNOWN });
      bindPattern(isTyped ? parameter.field("pattern") : parameter, value, out);
    }
    const value = out.visit(node.field("body"));
    open.definition.returns = lowerType(node.field("return_type"), out) || value;
  });
  return open.ref;
};

/** All arms have one type, so the first that is known will do; but each may name another function. */
function commonValue(arms: Ref[], out: Lowering): Ref {
  const areItems = arms.every((arm) => /^(?:name|member|unknown)$/.test(out.expression(arm)[0]));
  return areItems || arms.length < 4 ? out.either(arms) : out.first(arms);
}

const lowerMatch: Handler = (node, out) => {
  const value = out.visit(node.field("value"));
  const lowerArm = (arm: Syntax): Ref => {
    const pattern = arm.field("pattern");
    bindPattern(pattern?.tokens[0], value, out);
    out.visit(pattern?.field("condition"));
    return out.visit(arm.field("value"));
  };
  const arms = node.field("body")?.childrenOf("match_arm") ?? [];
  return commonValue(
    arms.map((arm) => out.block(() => lowerArm(arm))),
    out,
  );
};

/** The fields tell a generic struct's arguments, as those of a call would. No edge leads to it. */
const lowerStruct: Handler = (node, out) => {
  const name = node.field("name");
  const type = lowerType(name, out);
  const fields = node.field("body")?.children ?? [];
  const names = fields.map((field) =>
    field.kind === "base_field_initializer" ? SPREAD : (field.field("field") ?? field).text,
  );
  const values = fields.map((field, position) => {
    const value = out.visit(field.field("value") ?? field.children.at(-1));
    out.expect(value, () => out.member(type, fieldKey(names[position] ?? "")));
    out.handOn("table", field, value);
    return value;
  });
  const written = out.expression(type);
  if (written[0] !== "type" || written[2].length || name?.text === "Self") return type;
  return out.first([out.result(written[1], values, { names }, "new"), type]);
};

function lowerElements(node: Syntax, out: Lowering): Ref[] {
  return withoutAttributes(node.children).map((element) => {
    const value = out.visit(element);
    out.handOn("table", element, value);
    return value;
  });
}

const lowerAssignment: Handler = (node, out) => {
  const [target, source] = node.children;
  const value = out.visit(source);
  // A variable keeps its type. Only one that names a function can come to name another.
  const revise = (known: Ref, isCertain: boolean): Ref => {
    if (out.expression(known)[0] !== "name") return out.first([known, value]);
    return isCertain ? value : out.either([known, value]);
  };
  if (target?.kind === "identifier") reviseLocal(target.text, revise, out);
  else if (out.visit(target)) out.handOn("table", node, value);
  return UNKNOWN;
};

const last: Handler = (node, out) => out.visit(node.children.at(-1));
const scoped: Handler = (node, out) => out.block(() => out.visitChildren(node));
const text: Handler = (node, out) =>
  out.literal("str", node.text.slice(node.text.indexOf('"') + 1, node.text.lastIndexOf('"')));

export const EXPRESSIONS: Handlers = {
  identifier: lowerName,
  self: lowerName,
  scoped_identifier: (node, out) => lowerPath(node, out),
  generic_function: (node, out) => out.visit(node.field("function")),
  string_literal: text,
  raw_string_literal: text,
  char_literal: (_, out) => out.libraryType("char"),
  boolean_literal: (_, out) => out.libraryType("bool"),
  call_expression: lowerCall,
  closure_expression: lowerClosure,
  struct_expression: lowerStruct,
  assignment_expression: lowerAssignment,
  let_declaration: lowerLet,
  let_condition: lowerLet,
  match_expression: lowerMatch,
  while_expression: scoped,
  parenthesized_expression: last,
  reference_expression: last,
  unary_expression: last,
  else_clause: last,
  unsafe_block: last,
  async_block: last,
  const_block: last,
  block: (node, out) => out.block(() => lowerStatements(node, out)),
  await_expression: (node, out) => out.awaited(out.visit(node.children[0])),
  try_expression: (node, out) => out.member(out.visit(node.children[0]), "@try"),
  tuple_expression: (node, out) => out.collection("tuple", lowerElements(node, out)),
  array_expression: (node, out) =>
    out.collection("slice", lowerElements(node, out).slice(0, node.field("length") && 1)),

  expression_statement(node, out) {
    const value = out.visit(node.children[0]);
    return node.source.text[node.end - 1] === ";" ? UNKNOWN : value;
  },

  field_expression(node, out) {
    const [object, name] = [out.visit(node.field("value")), node.field("field")?.text.replace("r#", "") ?? ""];
    const field = out.member(object, fieldKey(name));
    return /^\d+$/.test(name) ? out.first([field, out.item(object, Number(name))]) : field;
  },

  /** A range of a slice is a slice again. */
  index_expression(node, out) {
    const [container = UNKNOWN, key = UNKNOWN] = node.children.map((child) => out.visit(child));
    return node.children[1]?.kind === "range_expression" ? container : out.readIndex(container, key);
  },

  range_expression(node, out) {
    return out.libraryType("std.ops.Range", out.first(node.children.map((bound) => out.visit(bound))));
  },

  type_cast_expression(node, out) {
    const [value, type] = [out.visit(node.field("value")), node.field("type")];
    return type?.kind === "function_type" ? value : lowerType(type, out);
  },

  if_expression(node, out) {
    const lowerThen = (): Ref => {
      out.visit(node.field("condition"));
      return out.visit(node.field("consequence"));
    };
    return commonValue([out.block(lowerThen), out.visit(node.field("alternative"))], out);
  },

  for_expression(node, out) {
    const element = out.member(out.visit(node.field("value")), EACH);
    out.block(() => bindPattern(node.field("pattern"), element, out) || out.visit(node.field("body")));
    return UNKNOWN;
  },

  return_expression(node, out) {
    out.handOn("returned", node, out.visit(node.children[0]));
    return UNKNOWN;
  },
};
