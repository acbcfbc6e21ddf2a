// Gives the variables in a pattern their parts of a value.
import { EACH, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { declareLocal, fieldKey, variantFieldKey } from "./locals.ts";
import { lowerType, simpleName } from "./types.ts";

/** A field of the struct or variant that the pattern names. The name tells the type even when the value does not. */
function fieldOf(pattern: Syntax, value: Ref, field: string, out: Lowering): Ref {
  const path = pattern.field("type");
  const key = variantFieldKey(simpleName(path), field);
  if (/^@(?:Some|Ok|Err)\./.test(key) && !path?.text.includes("::")) return out.member(value, key);
  const type = lowerType(path, out);
  const holder = out.narrow(value, type);
  return out.first([out.member(value, key), out.member(type, key), out.member(holder, fieldKey(field))]);
}

/** After `..`, positions count from an end that is not known here. */
function bindPositions(parts: Syntax[], valueAt: (position: number) => Ref, out: Lowering): void {
  const rest = parts.findIndex(({ kind }) => kind === "remaining_field_pattern");
  parts.forEach((part, position) => {
    bindPattern(part, rest >= 0 && position > rest ? UNKNOWN : valueAt(position), out);
  });
}

/** `_` is no named node, and still takes a position. */
export const partsOf = (list: Syntax): Syntax[] =>
  list.tokens.filter(({ kind }) => !/^[,()|[\]]$/.test(kind) && kind !== "attribute_item");

function bindParts(pattern: Syntax, value: Ref, out: Lowering): void {
  switch (pattern.kind) {
    case "identifier":
    case "self":
      // A capital starts a constant or a variant.
      if (!/^[A-Z]/.test(pattern.text)) declareLocal(pattern.text, value, out);
      break;
    case "tuple_pattern":
      bindPositions(partsOf(pattern), (position) => out.item(value, position), out);
      break;
    case "tuple_struct_pattern":
      bindPositions(partsOf(pattern).slice(1), (position) => fieldOf(pattern, value, String(position), out), out);
      break;
    case "struct_pattern":
      for (const field of pattern.childrenOf("field_pattern")) {
        const [name, inner] = [field.field("name")?.text ?? "", field.field("pattern")];
        const part = fieldOf(pattern, value, name, out);
        if (inner) bindPattern(inner, part, out);
        else declareLocal(name, part, out);
      }
      break;
    case "slice_pattern":
      for (const part of pattern.children)
        bindPattern(part, part.text.endsWith("..") ? value : out.member(value, EACH), out);
      break;
    case "captured_pattern":
    case "mut_pattern":
    case "or_pattern":
    case "ref_pattern":
    case "reference_pattern":
      for (const part of pattern.children) bindPattern(part, value, out);
  }
}

export function bindPattern(pattern: Syntax | undefined, value: Ref, out: Lowering): Ref {
  if (!pattern) return UNKNOWN;
  return out.nested(pattern, () => {
    bindParts(pattern, value, out);
    return UNKNOWN;
  });
}
