// Destructuring.
import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";

interface Source {
  type?: Ref;
  value?: Ref;
}

/** A property's name, without the quotes that it may have. */
export function keyOf(node: Syntax): string {
  return /^["']/.test(node.text) ? node.text.slice(1, -1) : node.text;
}

/** A hole in `[, second]` has no node, so positions are counted by commas. */
function destructureArray(pattern: Syntax, whole: Ref, each: (part: Syntax, value: Ref) => void, out: Lowering): void {
  let position = 0;
  for (const token of pattern.tokens.slice(1, -1)) {
    if (token.kind === ",") position++;
    else
      each(
        token,
        token.kind === "rest_pattern" ? whole : out.first([out.item(whole, position), out.member(whole, EACH)]),
      );
  }
}

/** Calls `bind` for each name in a pattern, with the part of the source that it receives. */
export function destructure(
  pattern: Syntax | undefined,
  source: Source,
  bind: (name: string, source: Source) => void,
  out: Lowering,
): void {
  if (!pattern) return;
  const { kind } = pattern;
  const whole = source.type || source.value || UNKNOWN;
  const into = (part: Syntax | undefined, value: Ref): void => destructure(part, { value }, bind, out);
  if (kind === "identifier" || kind === "shorthand_property_identifier_pattern") {
    bind(pattern.text, source);
    return;
  }
  out.nested(pattern, () => {
    const { children } = pattern;
    if (kind === "array_pattern") destructureArray(pattern, whole, into, out);
    else if (kind === "rest_pattern") into(children[0], whole);
    else if (kind.endsWith("assignment_pattern")) into(children[0], out.first([whole, out.visit(children[1])]));
    else if (kind !== "object_pattern") out.visit(pattern);
    else
      for (const part of children) {
        const key = part.children[0] ?? part;
        const value = part.kind === "rest_pattern" ? whole : out.readProperty(whole, keyOf(key), key.line);
        into(part.kind === "pair_pattern" ? part.children[1] : part, value);
      }
    return UNKNOWN;
  });
}

export function declarePattern(pattern: Syntax | undefined, source: Source, out: Lowering, scope = out.home): void {
  destructure(pattern, source, (name, part) => out.declare(name, part, scope), out);
}

/** Where `var` declares. */
export const functionScope = (out: Lowering): number => out.enclosing?.home ?? 0;
