// Java's variables keep their declared types, so statements matter only for the scopes that they open.
import { EACH, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers } from "../lowering.ts";
import { lowerType } from "./types.ts";

const scoped: Handler = (node, out) => out.block(() => out.visitChildren(node));

export const STATEMENTS: Handlers = {
  block: scoped,
  for_statement: scoped,
  switch_block: scoped,
  switch_rule: scoped,
  catch_clause: scoped,
  try_with_resources_statement: scoped,

  enhanced_for_statement(node, out) {
    const element = out.member(out.visit(node.field("value")), EACH);
    return out.block(() => {
      out.declare(node.field("name")?.text ?? "", { type: lowerType(node.field("type"), out) || element });
      return out.visit(node.field("body"));
    });
  },

  catch_formal_parameter(node, out) {
    out.declare(node.field("name")?.text ?? "", { type: lowerType(node.child("catch_type"), out) });
    return UNKNOWN;
  },

  resource(node, out) {
    const name = node.field("name");
    if (!name) return out.visitChildren(node);
    const value = out.visit(node.field("value"));
    out.declare(name.text, { type: lowerType(node.field("type"), out) || value });
    return UNKNOWN;
  },

  return_statement(node, out) {
    out.nearest("function", "method")?.results.push(out.visit(node.children[0]));
    return UNKNOWN;
  },
};
