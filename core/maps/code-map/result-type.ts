// What a function gives back: the type that it declares, or else the shapes of the values that it returns.

import type { ReturnPath } from "../../languages/detail/model.ts";
import { topLevel } from "../../languages/detail/parsed.ts";
import type { Routine } from "../topology/model.ts";

export const UNKNOWN = "unknown (static inference limited)";

const TYPE_FIRST = /\.(java|cs|c|cc|cpp|cxx|h|hh|hpp|hxx)$/;
const MODIFIERS =
  /^(\s|@[\w.]+(\(_*\))?|\[_*\]|(public|protected|private|internal|static|final|abstract|default|synchronized|native|virtual|override|sealed|async|partial|extern|unsafe|new|inline|constexpr|explicit|friend|template)\b|<([^<>]|<([^<>]|<[^<>]*>)*>)*>)*/;
const SHAPES: [RegExp, string][] = [
  [/^$/, "nothing"],
  [/^(null|None|nil|undefined|NULL|nullptr)$/, "null"],
  [/^(true|false)$/i, "boolean"],
  [/^-?\d[\d_.]*$/, "number"],
  [/^[frbu]{0,2}("_*"|_+)$/, "string"],
  [/^(\[\]|\{\}|\(\))$/, "empty collection"],
  [/^\[_+\]$/, "list"],
  [/^\{_+\}$/, "object"],
];

export interface ResultType {
  basis: "declared" | "inferred" | "unknown";
  /** For `unknown`, the shapes of those returns that are evident. */
  text: string;
}

export function resultTypeOf({ node, bodies: [body] }: Routine): ResultType {
  if (node.kind === "paragraph") return { basis: "inferred", text: "nothing" };
  const declared = declaredType(node.signature ?? "", node.name, node.file ?? "");
  if (declared) return { basis: "declared", text: declared };
  if (!body || body.syntaxErrorLine) return { basis: "unknown", text: "" };
  if (body.returns.some(({ kind }) => kind === "yield")) return { basis: "inferred", text: "generator" };
  const shapes = body.returns.map(shapeOf);
  const text = [...new Set(shapes.filter(Boolean))].join(" or ");
  return shapes.includes(undefined) ? { basis: "unknown", text } : { basis: "inferred", text: text || "never returns" };
}

export function shapeOf({ value }: ReturnPath): string | undefined {
  // `topLevel` hides a string under underscores, which is also how a name can look.
  const outline = /^_+$/.test(value) ? "name" : topLevel(value);
  return SHAPES.find(([pattern]) => pattern.test(outline))?.[1];
}

function declaredType(signature: string, name: string, file: string): string {
  const outline = topLevel(signature);
  const at = [...outline.matchAll(/#?[\p{L}\p{N}_$]+/gu)].find(([word]) => word === name)?.index ?? -1;
  if (at < 0 || signature.startsWith("#define")) return "";
  if (TYPE_FIRST.test(file))
    return signature
      .slice(MODIFIERS.exec(outline.slice(0, at))?.[0].length, at)
      .replace(/(\w+::)*~?$/, "")
      .trim();
  // A signature that was cut short may end inside its type.
  const close = outline.indexOf(")", afterTypeParameters(outline, at + name.length));
  if (close < 0 || signature.endsWith("…")) return "";
  const after = signature.slice(close + 1).trim();
  if (file.endsWith(".go")) return after;
  return /^(?:(?:async|throws|rethrows)\s+)*(?:->|:)\s*(.*?)(?:\s+where\b.*|\s*(?:=>|[=:{;]))?$/.exec(after)?.[1] ?? "";
}

/** Bounds such as `<P: Fn() -> bool>` have brackets of their own. */
function afterTypeParameters(outline: string, from: number): number {
  let depth = 0;
  for (const { 0: token, index } of outline.slice(from).matchAll(/[-=]>|[<>(]/g)) {
    if (token === "(" && depth === 0) return from + index;
    depth += Number(token === "<") - Number(token === ">");
  }
  return outline.length;
}
