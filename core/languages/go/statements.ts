// Variables and the blocks that hold them. A variable keeps the type that it starts with, whatever is assigned.
import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { declareFunctionVariable } from "./declarations.ts";
import { heldBy, PACKAGE } from "./scopes.ts";
import { lowerType } from "./types.ts";

/** What the first variable of a `range` clause is. */
const KEY = "@key";

/** One value for each of `count` names. In `v, ok := m[k]` and its like, the first name takes the value. */
function valuesOf(list: Syntax | undefined, count: number, out: Lowering): Ref[] {
  const nodes = list?.kind === "expression_list" ? list.children : list ? [list] : [];
  const values = nodes.map((node) => out.visit(node));
  const [only = UNKNOWN] = values;
  const isCall = out.expression(only)[0] === "call";
  return values.length === 1 && count > 1 && isCall
    ? Array.from({ length: count }, (_, at) => out.item(only, at))
    : values;
}

function declare(names: Syntax[], values: Ref[], out: Lowering): Ref {
  names.forEach(({ text: name }, position) => {
    const value = values[position] ?? UNKNOWN;
    if (name === "_" || out.declaration(out.scope, name)) return;
    out.bind(out.scope, { name, type: value });
  });
  return UNKNOWN;
}

const lowerVariables: Handler = (node, out) => {
  const [names, written] = [node.fields("name").filter(({ kind }) => kind === "identifier"), node.field("type")];
  const [[name, another], literal] = [names, node.field("value")?.children[0]];
  if (name && !another && literal?.kind === "func_literal" && out.scope === PACKAGE)
    return declareFunctionVariable(name, literal, out);
  const values = valuesOf(node.field("value"), names.length, out);
  const type = lowerType(written, out);
  const isFunction = written?.kind === "function_type";
  for (const value of written && !isFunction ? values : []) out.handOn("table", node, value);
  const typed = names.map((_, at) => (isFunction && values[at]) || type);
  return declare(names, written ? typed : values, out);
};

/** A constant without a value repeats the type of the one before it. */
const lowerConstants: Handler = (node, out) => {
  let type = UNKNOWN;
  for (const spec of node.childrenOf("const_spec")) {
    const [names, list] = [spec.childrenOf("identifier"), spec.field("value")];
    const [value = UNKNOWN] = valuesOf(list, 1, out);
    const written = spec.field("type");
    if (list) type = written && written.text !== "string" ? lowerType(written, out) : value;
    declare(names, Array(names.length).fill(type), out);
  }
  return UNKNOWN;
};

/** An assignment in an inner block may not run, so the local may then hold either function, or is unknown. */
function reassign(name: string, value: Ref, out: Lowering): void {
  const scope = out.scopeOf(name) ?? PACKAGE;
  const type = scope > PACKAGE ? out.declaration(scope, name)?.type : undefined;
  if (!type) return;
  const options = scope === out.scope ? [value] : [heldBy(name, out) ?? type, value];
  const unknown = out.add(["unknown"]);
  const isNamed = (ref: Ref): boolean => /^(?:name|either)$/.test(out.expression(ref)[0]);
  out.bind(scope, {
    name,
    type,
    value: options.length === 1 || options.every(isNamed) ? out.either(options) || unknown : unknown,
  });
}

const lowerAssignment: Handler = (node, out) => {
  const targets = node.field("left")?.children ?? [];
  const values = valuesOf(node.field("right"), targets.length, out);
  targets.forEach((target, position) => {
    const value = values[position] ?? UNKNOWN;
    if (target.kind === "identifier") reassign(target.text, value, out);
    else out.visit(target);
    if (target.text !== "_") out.handOn("table", target, value);
  });
  return UNKNOWN;
};

/** The left side of `:=`, or nothing when the statement assigns. */
function declaredBy(node: Syntax): Syntax[] {
  const [left, right] = [node.field("left"), node.field("right")];
  return left && right && left.textUntil(right).startsWith(":=") ? left.children : [];
}

const lowerShortDeclaration: Handler = (node, out) => {
  const names = declaredBy(node);
  return declare(names, valuesOf(node.field("right"), names.length, out), out);
};

/** In a clause with one type the variable has that type; in any other, its own. */
const lowerTypeSwitch: Handler = (node, out) =>
  out.block(() => {
    out.visit(node.field("initializer"));
    const value = out.visit(node.field("value"));
    for (const clause of node.children.filter(({ kind }) => kind.endsWith("_case"))) {
      const [type, another] = clause.childrenOf("statement_list").length ? clause.children.slice(0, -1) : [];
      out.block(() => {
        declare(node.field("alias")?.children ?? [], [type && !another ? lowerType(type, out) : value], out);
        out.block(() => out.visit(clause.child("statement_list")));
      });
    }
    return UNKNOWN;
  });

const scoped: Handler = (node, out) => out.block(() => out.visitChildren(node));

export const STATEMENTS: Handlers = {
  block: scoped,
  if_statement: scoped,
  for_statement: scoped,
  expression_switch_statement: scoped,
  expression_case: scoped,
  default_case: scoped,
  communication_case: scoped,
  type_switch_statement: lowerTypeSwitch,
  var_spec: lowerVariables,
  const_declaration: lowerConstants,
  short_var_declaration: lowerShortDeclaration,
  receive_statement: lowerShortDeclaration,
  assignment_statement: lowerAssignment,

  range_clause(node, out) {
    const source = out.visit(node.field("right"));
    return declare(declaredBy(node), [out.member(source, KEY), out.member(source, EACH)], out);
  },

  return_statement(node, out) {
    for (const result of node.children[0]?.children ?? []) {
      const value = out.visit(result);
      out.handOn("returned", result, value);
      if (out.expression(value)[0] === "call") out.enclosing?.results.push(value);
    }
    return UNKNOWN;
  },
};
