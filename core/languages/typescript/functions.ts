import { type Ref, UNKNOWN } from "../facts.ts";
import type { Header, Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { keyOf } from "./patterns.ts";
import { keepingOrigin, lowerSignature } from "./types.ts";

/** Where a function, class or object stands: the name that it gets there, and what `this` and its type are. */
export interface Place extends Header {
  self?: Ref;
  type?: Ref;
  isMember?: boolean;
}

export const FUNCTIONS = new Set(["arrow_function", "function_expression", "generator_function"]);

function resultOf({ definition, results, yields }: Open, out: Lowering): Ref {
  if (yields.length) return out.libraryType("Generator", out.either(yields));
  const value = out.either(results);
  return definition.async ? out.libraryType("Promise", out.awaited(value)) : value;
}

/** An old-style constructor is known by its capital. In any other plain function, `this` is anyone's guess. */
function selfOf(node: Syntax, open: Open, place: Place, out: Lowering): Ref {
  if (node.kind === "arrow_function") return open.self;
  return place.self ?? (/^[A-Z]/.test(open.definition.name) ? out.instance(open.ref) : UNKNOWN);
}

export function lowerFunction(node: Syntax, place: Place, out: Lowering): Open {
  const ownName = node.kind === "arrow_function" ? undefined : node.field("name");
  const body = node.field("body");
  const header = place.name || !ownName ? place : { name: keyOf(ownName), at: ownName };
  const open = out.define(place.isMember ? "method" : "function", node, {
    name: header.name,
    at: header.at,
    qualifier: place.qualifier,
  });
  const { definition } = open;
  const modifiers = node.textBefore(node.kind === "method_definition" ? ownName : node.children[0]);
  if (/\basync\b/.test(modifiers)) definition.async = true;
  if (header.name && body)
    out.sign(open, header.at && header.at.start < node.start ? header.at : firstAfterDecorators(node), body.start);
  open.self = selfOf(node, open, place, out);

  out.inside(open, () => {
    if (ownName && FUNCTIONS.has(node.kind)) out.bind(out.scope, { name: ownName.text, value: open.ref });
    const declared = lowerSignature(node, open, out);
    if (body?.kind === "statement_block") out.visitChildren(body);
    else if (body) out.leave(body, out.visit(body));
    const promised = declared ?? (place.type ? out.result(place.type) : UNKNOWN);
    if (promised) for (const result of open.results) out.expect(result, () => out.awaited(promised));
    definition.returns =
      declared === undefined
        ? out.first([promised, resultOf(open, out)])
        : keepingOrigin(declared, out.either(open.results), out);
  });
  return open;
}

function firstAfterDecorators(node: Syntax): Syntax {
  return node.text.startsWith("@") ? (node.tokens.find(({ kind }) => kind !== "decorator") ?? node) : node;
}

/** Lowers decorators, each of which is a call, and keeps them on the definition. */
export function decorate(definition: { decorators?: Ref[] } | undefined, decorators: Syntax[], out: Lowering): void {
  const values = decorators.flatMap(({ children: [expression] }) => {
    if (!expression) return [];
    const value = out.visit(expression);
    if (expression.kind !== "call_expression")
      out.call(value, [], { name: expression.text.replace(/.*\./s, ""), line: expression.endLine });
    return [value];
  });
  if (definition && values.length) definition.decorators = [...values, ...(definition.decorators ?? [])];
}
