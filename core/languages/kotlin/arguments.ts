import { NULL_TYPE, type Ref, SPREAD } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { nameOf } from "./types.ts";

/** The value that `holder` ends with. The grammar gives `null` no node, so it is seen only in the text. */
export function lastValue(holder: Syntax | undefined, out: Lowering): Ref {
  const last = holder?.children.at(-1);
  const isNull = holder && (last?.end ?? 0) < holder.end && holder.text.endsWith("null");
  return isNull ? out.literal(NULL_TYPE) : out.visit(last);
}

function labelOf(argument: Syntax): string {
  const [first] = argument.children;
  if (first?.kind === "spread_expression") return SPREAD;
  return first?.kind === "simple_identifier" && first.end < argument.end ? nameOf(first) : "";
}

export function lowerArgumentList(list: Syntax | undefined, out: Lowering): { args: Ref[]; names: string[] } {
  const written = list?.children ?? [];
  const labels = written.map(labelOf);
  // A named argument before a positional one stands in its own position.
  const names = labels.map((label, at) => (label !== SPREAD && labels.includes("", at) ? "" : label));
  return { args: written.map((argument) => lastValue(argument, out)), names };
}
