import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerType } from "./types.ts";
import { declareVariables, match } from "./variables.ts";

const scoped: Handler = (node, out) => out.block(() => out.visitChildren(node));
/** The flow matters only to which method a local delegate holds. */
const optional: Handler = (node, out) => {
  out.maybe(() => scoped(node, out));
  return UNKNOWN;
};

/** Lowers what a `using` holds, which the language disposes of. */
function dispose(statement: Syntax, resource: Syntax, out: Lowering): void {
  const values: Ref[] =
    resource.kind === "variable_declaration" ? declareVariables(resource, out) : [out.visit(resource)];
  const method = statement.text.startsWith("await") ? "DisposeAsync" : "Dispose";
  for (const value of values.filter(Boolean))
    out.site("implicit", out.result(out.known(value, method)), statement.line);
}

export const STATEMENTS: Handlers = {
  block: scoped,
  for_statement: optional,
  while_statement: optional,
  catch_clause: optional,
  fixed_statement: scoped,
  attribute_list: () => UNKNOWN,
  global_attribute: () => UNKNOWN,

  /** A pattern variable of the condition lives on after the statement. */
  if_statement(node, out) {
    out.visit(node.field("condition"));
    const arm = (field: string) => (): Ref => out.block(() => out.visit(node.field(field)));
    out.branch(arm("consequence"), arm("alternative"));
    return UNKNOWN;
  },

  foreach_statement(node, out) {
    const element = out.member(out.visit(node.field("right")), EACH);
    const loop = (): void => {
      match(node.field("left"), lowerType(node.field("type"), out) || element, out);
      out.visit(node.field("body"));
    };
    out.maybe(() => out.block(loop));
    return UNKNOWN;
  },

  switch_statement(node, out) {
    const subject = out.visit(node.field("value"));
    for (const { children } of node.field("body")?.children ?? []) {
      const section = (): void => {
        for (const part of children) part.kind.endsWith("_pattern") ? match(part, subject, out) : out.visit(part);
      };
      out.maybe(() => out.block(section));
    }
    return UNKNOWN;
  },

  using_statement(node, out) {
    const [resource] = node.children;
    return out.block(() => {
      if (resource) dispose(node, resource, out);
      return out.visit(node.field("body"));
    });
  },

  local_declaration_statement(node, out) {
    const declaration = node.child("variable_declaration");
    const keywords = node.textBefore(declaration);
    if (declaration && /\busing\b/.test(keywords)) dispose(node, declaration, out);
    else if (declaration) declareVariables(declaration, out, /\bconst\b/.test(keywords));
    return UNKNOWN;
  },

  return_statement(node, out) {
    const [value] = node.children;
    if (value) out.leave(node, out.visit(value));
    return UNKNOWN;
  },

  yield_statement(node, out) {
    out.nearest("function", "method")?.yields.push(out.visit(node.children[0]));
    return UNKNOWN;
  },
};
