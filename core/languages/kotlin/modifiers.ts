import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerArgumentList } from "./arguments.ts";
import { nameOf } from "./types.ts";

const partsOf = (node: Syntax): Syntax[] => node.child("modifiers")?.children ?? [];

/** Keywords, and annotations by their names with `@`. */
export const modifiersOf = (node: Syntax): string[] => partsOf(node).map(({ text }) => /^@?\w*/.exec(text)?.[0] ?? "");

/** An annotation, as a call that is never made. */
function lowerAnnotation(node: Syntax, out: Lowering): Ref {
  const invocation = node.kind === "constructor_invocation" ? node : undefined;
  const [head, ...rest] = (invocation?.child("user_type") ?? node).childrenOf("type_identifier").map(nameOf);
  if (head === undefined) return UNKNOWN;
  const target = out.members(
    rest.length && /^[a-z]/.test(head) ? out.add(["namespace", head]) : out.lookup(head),
    rest,
  );
  if (!invocation) return target;
  const { args, names } = lowerArgumentList(invocation.child("value_arguments"), out);
  return out.result(target, args, { names });
}

export function lowerAnnotations(node: Syntax, out: Lowering): Ref[] | undefined {
  const annotations = partsOf(node)
    .flatMap(({ kind, children }) => (kind === "annotation" ? children : []))
    .filter(({ kind }) => kind !== "use_site_target");
  return annotations.length ? annotations.map((annotation) => lowerAnnotation(annotation, out)) : undefined;
}

/** Reads annotations and modifiers into the definition, whose signature ends where `body` starts. */
export function describe(open: Open, node: Syntax, body: Syntax | undefined, out: Lowering): string[] {
  const { definition, outer } = open;
  const words = modifiersOf(node);
  definition.visibility = (["protected", "internal", "private"] as const).find((it) => words.includes(it)) ?? "public";
  if (!outer && definition.visibility === "public") definition.exported = true;
  if (words.includes("suspend")) definition.async = true;
  const parts = partsOf(node);
  const decorators = lowerAnnotations(node, out);
  if (decorators) definition.decorators = decorators;
  const start = parts.find(({ kind }) => kind !== "annotation") ?? (parts.length ? node.tokens[1] : node);
  out.sign(open, start ?? node, body?.start ?? node.end);
  return words;
}
