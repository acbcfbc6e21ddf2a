import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { declarePattern, destructure, functionScope } from "./patterns.ts";

const scoped: Handler = (node, out) => out.block(() => out.visitChildren(node));

const optional: Handler = (node, out) => {
  out.maybe(() => out.visitChildren(node));
  return UNKNOWN;
};

const exit: Handler = (node, out) => {
  out.visitChildren(node);
  out.exit();
  return UNKNOWN;
};

function declareLoopVariable(loop: Syntax, value: Ref, out: Lowering): void {
  const pattern = loop.field("left");
  const keyword = loop.field("kind")?.kind;
  if (keyword) declarePattern(pattern, { value }, out, keyword === "var" ? functionScope(out) : out.home);
  else destructure(pattern, { value }, (name, part) => out.assign(name, part.value), out);
}

export const STATEMENTS: Handlers = {
  statement_block: scoped,
  switch_body: scoped,
  switch_case: optional,
  switch_default: optional,
  throw_statement: exit,
  continue_statement: exit,
  for_statement: (node, out) => out.block(() => optional(node, out)),

  if_statement(node, out) {
    const [condition, body, otherwise] = node.children;
    return out.choose(
      out.visit(condition),
      () => out.visit(body),
      () => out.visit(otherwise?.children[0]),
    );
  },

  while_statement(node, out) {
    const [condition, body] = node.children;
    return out.choose(out.visit(condition), () => out.visit(body));
  },

  for_in_statement(node, out) {
    const source = out.visit(node.field("right"));
    const element =
      node.field("operator")?.kind === "of" ? out.awaited(out.member(source, EACH)) : out.literal("String");
    out.block(() => {
      out.maybe(() => {
        declareLoopVariable(node, element, out);
        out.visit(node.field("body"));
      });
    });
    return UNKNOWN;
  },

  try_statement(node, out) {
    const handler = node.child("catch_clause");
    out.branch(() => out.visit(node.children[0]), ...(handler ? [() => out.visit(handler)] : []));
    return out.visit(node.child("finally_clause"));
  },

  catch_clause: (node, out) =>
    out.block(() => {
      declarePattern(node.field("parameter"), { value: UNKNOWN }, out);
      return out.visitChildren(node.field("body"));
    }),

  return_statement(node, out) {
    out.leave(node, out.visit(node.children[0]));
    return UNKNOWN;
  },
};
