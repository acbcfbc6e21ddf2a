import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { lowerType, nameOf } from "./types.ts";

interface WrittenParameter {
  name: string;
  type: Syntax | undefined;
  optional?: true;
  rest?: true;
  isReceiver?: true;
}

export function parametersOf(list: Syntax | undefined): WrittenParameter[] {
  const written = (list?.childrenOf("parameter") ?? []).map((node): WrittenParameter => {
    const [at, type] = [node.field("name"), node.field("type")];
    const parameter: WrittenParameter = { name: nameOf(at), type };
    if (at && at.end < node.end) parameter.optional = true;
    if (/\bthis\s/.test(node.textBefore(type))) parameter.isReceiver = true;
    // The repair hides `params` from the grammar where no array follows.
    if (/\bparams\s$/.test(node.source.text.slice(Math.max(0, node.start - 8), node.start))) parameter.rest = true;
    return parameter;
  });
  // The grammar gives the parts of a `params` parameter to the list itself.
  const rest = list?.field("name");
  return rest ? [...written, { name: nameOf(rest), type: list?.field("type"), rest: true }] : written;
}

/** The type of one argument of a `params` array, span or collection. */
function elementOf(collection: Ref, out: Lowering): Ref {
  const expression = out.expression(collection);
  return expression[0] === "type" ? (expression[2][0] ?? UNKNOWN) : UNKNOWN;
}

export function declareParameters(list: Syntax | undefined, out: Lowering): void {
  for (const { name, type: written, ...traits } of parametersOf(list)) {
    const type = lowerType(written, out);
    const value = out.parameter(name, { ...traits, type: traits.rest ? elementOf(type, out) : type });
    out.declare(name, written ? { type } : { value });
  }
}
