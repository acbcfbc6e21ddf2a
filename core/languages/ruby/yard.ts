// Types from the YARD comment above a method: `@param name [Type]` and `@return [Type]`.
import type { Ref } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { conventionalConstant } from "./constants.ts";

const TAG = /@(?:return|param +(\w+)) +\[([^\]\n]+)\]|@param +\[([^\]\n]+)\] +(\w+)/g;
const CLASS = /^(Array<)?((?:::)?[A-Z][\w:]*)>?$/;

function commentAbove({ source: { text }, start }: Syntax): string {
  const end = text.lastIndexOf("\n", start);
  let top = end;
  while (top > 0) {
    const above = text.lastIndexOf("\n", top - 1);
    if (
      !text
        .slice(above + 1, top)
        .trimStart()
        .startsWith("#")
    )
      break;
    top = above;
  }
  return text.slice(Math.max(0, top), Math.max(0, end));
}

/** Only a single class of the repository counts: a list of types is most often a hint at what else would do. */
export function documentedTypes(method: Syntax, out: Lowering): Map<string, Ref> {
  const types = new Map<string, Ref>();
  for (const [, nameFirst, typeAfter, typeFirst, nameAfter] of commentAbove(method).matchAll(TAG)) {
    const [, isArray, name] = CLASS.exec((typeAfter ?? typeFirst ?? "").replace(/, *nil$/, "")) ?? [];
    if (!name) continue;
    const type = out.instance(conventionalConstant(name, out));
    types.set(nameFirst ?? nameAfter ?? "return", isArray ? out.libraryType("Array", type) : type);
  }
  return types;
}
