// Paths as values, and calls.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Handler, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { withoutAttributes } from "./attributes.ts";
import { localValue, reviseLocal, traitMethodKey } from "./locals.ts";
import { pathValue, qualifierValue, segmentsOf } from "./paths.ts";
import { argumentNodes, completeType, lowerType, simpleName } from "./types.ts";

/** The prelude's variants, and where each keeps its value among the type's arguments. */
const VARIANTS = new Map<string, (value: Ref, out: Lowering) => Ref>([
  ["Some", (value, out) => out.libraryType("std.option.Option", value)],
  ["Ok", (value, out) => out.libraryType("std.result.Result", value)],
  ["Err", (value, out) => out.libraryType("std.result.Result", UNKNOWN, value)],
]);
const MAKES_EMPTY = /^(?:new|default|with_capacity)$/;
const FILLS = /^(?:push|push_back|push_front|insert)$/;

export const lowerName: Handler = (node, out) => localValue(node.text, out) ?? pathValue(segmentsOf(node.text), out);

/** `receiver` is the first argument, which decides whose implementation `Trait::method(receiver)` is. */
export function lowerPath(node: Syntax, out: Lowering, receiver = UNKNOWN): Ref {
  const [path, name] = [node.field("path"), node.field("name")?.text ?? ""];
  const implemented = (type: Ref, trait: string): Ref =>
    type && out.member(out.add(["classOf", type]), traitMethodKey(trait, name));
  if (path?.kind === "bracketed_type") {
    const [type, trait] = [lowerType(path, out), path.children[0]?.field("alias")];
    if (!trait) return out.member(out.add(["classOf", type]), name);
    return out.first([
      implemented(type, simpleName(trait)),
      out.member(qualifierValue(segmentsOf(trait.text), out), name),
    ]);
  }
  const segments = segmentsOf(node.text);
  const holder = segments.at(-2) ?? "";
  const value = pathValue(segments, out);
  const mayBeTrait = /^[A-Z]/.test(holder) && holder !== "Self" && /^[a-z]/.test(name) && !/^(?:try_)?from/.test(name);
  return mayBeTrait ? out.first([implemented(receiver, holder), value]) : value;
}

/** An empty collection gets its type arguments from what is first put into it. */
function noteFilling(receiver: Syntax | undefined, args: Ref[], out: Lowering): void {
  if (receiver?.kind !== "identifier") return;
  const withItems = (known: Ref): Ref => {
    const made = out.expression(known);
    const maker = made[0] === "call" ? out.expression(made[1]) : undefined;
    const isEmpty = made[0] === "collection" ? !made[2].length : maker?.[0] === "member" && MAKES_EMPTY.test(maker[2]);
    if (!isEmpty) return known;
    return out.first([out.result(out.member(known, "@filled"), args.slice(-2)), known]);
  };
  reviseLocal(receiver.text, withItems, out);
}

const explicitTypes = (turbofish: Syntax[], out: Lowering): Ref[] | undefined =>
  turbofish.length ? turbofish.map((type) => lowerType(type, out)) : undefined;

function lowerMethodCall(callee: Syntax, lowerArguments: () => Ref[], turbofish: Syntax[], out: Lowering): Ref {
  const [receiver, at] = [callee.field("value"), callee.field("field")];
  const [name = ""] = segmentsOf(at?.text ?? "");
  const target = /^\d/.test(name) ? out.visit(callee) : out.member(out.visit(receiver), name);
  const args = lowerArguments();
  const result = out.call(target, args, { name, line: (at ?? callee).line, types: explicitTypes(turbofish, out) });
  if (FILLS.test(name)) noteFilling(receiver, args, out);
  return name === "collect" && turbofish[0] ? completeType(turbofish[0], result, out) : result;
}

export const lowerCall: Handler = (node, out) => {
  const written = node.field("function");
  const isGeneric = written?.kind === "generic_function";
  const callee = isGeneric ? written.field("function") : written;
  const turbofish = isGeneric ? argumentNodes(written) : [];
  const lowerArguments = (): Ref[] =>
    withoutAttributes(node.field("arguments")?.children ?? []).map((arg) => out.visit(arg));
  if (!callee) return UNKNOWN;
  if (callee.kind === "field_expression") return lowerMethodCall(callee, lowerArguments, turbofish, out);
  const args = lowerArguments();
  const [first = UNKNOWN] = args;
  const variant = callee.kind === "identifier" && out.scopeOf(callee.text) === undefined && VARIANTS.get(callee.text);
  if (variant) return variant(first, out);
  const isPath = callee.kind === "scoped_identifier";
  const at = (isPath && callee.field("name")) || callee;
  const target = isPath ? lowerPath(callee, out, first) : out.visit(callee);
  if (out.definitionAt(target)?.name === "" && callee.kind !== "identifier") return out.result(target, args);
  const name = at.kind === "identifier" ? at.text : out.calleeText(at);
  const result = out.call(target, args, { name, line: at.line, types: explicitTypes(turbofish, out) });
  // `Arc::clone(&value)`
  return isPath && name === "clone" ? first : result;
};
