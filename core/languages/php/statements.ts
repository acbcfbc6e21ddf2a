import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { tagsIn } from "./docblocks.ts";
import { typeOf } from "./types.ts";
import { assignTo, hintsOf } from "./variables.ts";

/** `@var` types a variable from here on, and overrules what the statement after it assigns. */
function applyHints(comments: string, statement: Syntax, out: Lowering): void {
  const hints = hintsOf(out);
  hints.clear();
  for (const tag of tagsIn(comments)) {
    const name = tag.variable ?? /^\$\w+(?=\s*=)/.exec(statement.text)?.[0];
    const type = tag.name === "var" && name ? typeOf("", tag.type, out) : UNKNOWN;
    if (!type || !name) continue;
    hints.set(name, type);
    out.declare(name, { value: type });
  }
}

function lowerStatements(node: Syntax, out: Lowering): Ref {
  let end = node.start;
  for (const statement of node.children) {
    applyHints(node.source.text.slice(end, statement.start), statement, out);
    out.visit(statement);
    end = statement.end;
  }
  hintsOf(out).clear();
  return UNKNOWN;
}

function conditional(node: Syntax, [next, ...later]: Syntax[], out: Lowering): Ref {
  const otherwise = (): Ref =>
    next?.kind === "else_if_clause" ? out.nested(next, () => conditional(next, later, out)) : out.visitChildren(next);
  return out.choose(out.visit(node.field("condition")), () => out.visit(node.field("body")), otherwise);
}

function lowerCatch(clause: Syntax, out: Lowering): void {
  assignTo(clause.field("name"), typeOf(clause.field("type")?.text, "", out), out);
  out.visit(clause.field("body"));
}

const mayNotRun: Handler = (node, out) => {
  out.maybe(() => lowerStatements(node, out));
  return UNKNOWN;
};

export const STATEMENTS: Handlers = {
  program: lowerStatements,
  compound_statement: lowerStatements,
  colon_block: lowerStatements,
  for_statement: mayNotRun,
  case_statement: mayNotRun,
  default_statement: mayNotRun,
  if_statement: (node, out) => conditional(node, node.fields("alternative"), out),
  while_statement: (node, out) => conditional(node, [], out),

  foreach_statement(node, out) {
    const [source, target, ...body] = node.children;
    const item = out.member(out.visit(source), EACH);
    out.maybe(() => {
      const [key, value] = target?.kind === "pair" ? target.children : [undefined, target];
      assignTo(key, UNKNOWN, out);
      assignTo(value, item, out);
      for (const statement of body) out.visit(statement);
    });
    return UNKNOWN;
  },

  try_statement(node, out) {
    const handlers = node.childrenOf("catch_clause").map((clause) => () => lowerCatch(clause, out));
    out.branch(() => out.visit(node.field("body")), ...handlers);
    return out.visit(node.child("finally_clause"));
  },

  return_statement(node, out) {
    out.leave(node, out.visit(node.children[0]));
    return UNKNOWN;
  },

  continue_statement(_, out) {
    out.exit();
    return UNKNOWN;
  },
};
