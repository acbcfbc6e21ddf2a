// Everything that declares a variable: declarations, deconstruction and patterns. A variable keeps its type.
import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Handlers, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerType, nameOf } from "./types.ts";

/** Beside a local delegate, under this name, stands the method that it was given. */
export const heldBy = (name: string): string => `${name}()`;

export const mayNameMethod = ({ kind }: Syntax): boolean =>
  kind === "identifier" || kind === "member_access_expression";

export function declareVariable(name: Syntax | undefined, type: Ref, out: Lowering): void {
  if (name && name.text !== "_") out.declare(nameOf(name), { type });
}

/** Declares the variables of a pattern, or of the left side of a deconstruction, given the value that it meets. */
export function match(node: Syntax | undefined, value: Ref, out: Lowering): Ref {
  if (!node) return UNKNOWN;
  return out.nested(node, () => {
    const written = node.field("type");
    const subject = written && written.kind !== "implicit_type" ? lowerType(written, out) : value;
    const parts = node.children.filter(({ start }) => start !== written?.start);
    switch (node.kind) {
      case "identifier":
        declareVariable(node, value, out);
        break;
      case "tuple_pattern":
      case "parenthesized_variable_designation":
      case "positional_pattern_clause":
        for (const [position, part] of parts.entries()) match(part, out.item(subject, position), out);
        break;
      case "tuple_expression":
        for (const [position, { children }] of parts.entries())
          if (children[0]?.kind !== "identifier") match(children[0], out.item(subject, position), out);
        break;
      case "list_pattern":
        for (const part of parts) match(part, out.member(subject, EACH), out);
        break;
      case "subpattern":
        match(parts.at(-1), parts[1] ? out.members(subject, parts[0]?.text.split(".") ?? []) : subject, out);
        break;
      case "constant_pattern":
      case "relational_pattern":
        break;
      default:
        if (!/_pattern|declaration_expression/.test(node.kind)) return out.visit(node);
        for (const part of parts) match(part, subject, out);
    }
    return UNKNOWN;
  });
}

/** Yields the variables' values, for a `using` to dispose of. A string that `isFixed` keeps its text. */
export function declareVariables(node: Syntax, out: Lowering, isFixed = false): Ref[] {
  const declared = lowerType(node.field("type"), out);
  const written = node.field("type")?.text;
  const isField = out.home !== out.scope;
  return node.childrenOf("variable_declarator").map(({ children: [target, ...rest] }) => {
    const initial = rest.at(-1);
    const value = out.visit(initial);
    const type = written === "var" ? value : isFixed && written === "string" ? out.first([value, declared]) : declared;
    out.expect(value, () => declared);
    match(target, type, out);
    if (initial && mayNameMethod(initial)) {
      out.handOn("table", initial, value);
      if (!isField) out.declare(heldBy(nameOf(target)), { value });
    }
    return type;
  });
}

export const VARIABLES: Handlers = {
  variable_declaration(node, out) {
    declareVariables(node, out);
    return UNKNOWN;
  },

  declaration_expression: (node, out) => match(node, UNKNOWN, out),

  is_pattern_expression(node, out) {
    match(node.field("pattern"), out.visit(node.field("expression")), out);
    return out.literal("System.Boolean");
  },

  catch_declaration(node, out) {
    declareVariable(node.field("name"), lowerType(node.field("type"), out), out);
    return UNKNOWN;
  },
};
