// Patterns, and the variables that they bind. The grammar gives most of their parts no node, so they are read as tokens.
import type { Ref } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { nameOf } from "./context.ts";
import { isType, lowerType } from "./types.ts";

type Declare = (name: string, value: Ref) => void;

/** The member of an enum that is the tuple of a case's associated values. */
export const payloadName = (enumCase: string): string => `@case.${enumCase}`;

/** What the parts between a pattern's parentheses are matched with. */
function partsOf(head: Syntax[], count: number, value: Ref, out: Lowering): (position: number) => Ref {
  const enumCase = head.at(-2)?.kind === "." ? nameOf(head.at(-1)) : undefined;
  if (enumCase === "some" || (enumCase === undefined && count === 1)) return () => value;
  const whole = enumCase === undefined ? value : out.member(value, payloadName(enumCase));
  return (position) => out.item(whole, position);
}

/** A bare name is bound under `let` or `var`, or where `isBinding` says so; elsewhere it is compared. */
export function bindPattern(tokens: Syntax[], given: Ref, isBinding: boolean, declare: Declare, out: Lowering): void {
  const binds = isBinding || tokens.some(({ kind }) => kind === "value_binding_pattern");
  const rest = tokens.filter(({ kind }) => !["case", "value_binding_pattern", "?"].includes(kind));
  const isCast = rest.at(-2)?.kind === "as";
  const value = isCast ? lowerType(rest.splice(-2).at(-1), out) : given;
  const inner = (node: Syntax, part: Ref): Ref =>
    out.nested(node, () => void bindPattern(node.tokens, part, binds, declare, out));
  const [first] = rest;
  const opening = rest.findIndex(({ kind }) => kind === "(");
  if (opening >= 0) {
    const parts = rest.filter(({ kind }) => kind === "pattern");
    const partAt = partsOf(rest.slice(0, opening), parts.length, value, out);
    for (const [position, part] of parts.entries()) inner(part, partAt(position));
  } else if (!first || rest.length > 1 || isType(first)) return;
  else if (first.kind === "pattern") inner(first, value);
  else if (first.kind === "simple_identifier" && binds) declare(nameOf(first), value);
  else if (first.kind !== "wildcard_pattern") out.expect(out.visit(first), () => value);
}
