// Calls and subscripts: their arguments, labels and trailing closures.
import { BLOCK, INDEX, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { contextOf, nameOf } from "./context.ts";

export const SUBSCRIPT = "@subscript";

export interface Callee {
  value: Ref;
  name: string;
  line: number;
  types?: Ref[];
}

/** `suffixes` are the parentheses and the closures after them, which the grammar sometimes parts. */
export function lowerArguments(suffixes: Syntax[], out: Lowering): { args: Ref[]; names: string[]; members: string[] } {
  const [args, names, members]: [Ref[], string[], string[]] = [[], [], []];
  const add = (name: string, value: Syntax | undefined): void => {
    names.push(name);
    members.push(/^\.(?!init\b)(\w+)/.exec(value?.text ?? "")?.[1] ?? "");
    args.push(value?.kind === "value_argument_label" ? UNKNOWN : out.visit(value));
  };
  let label = BLOCK;
  for (const part of suffixes.flatMap(({ children }) => children)) {
    if (part.kind === "simple_identifier") label = nameOf(part);
    else if (part.kind === "lambda_literal") add(label, part);
    else
      for (const arg of part.childrenOf("value_argument"))
        add(nameOf(arg.child("value_argument_label")), arg.children.at(-1));
  }
  return { args, names, members };
}

/** `f(a:b:)` names a function without calling it. */
export const isCompoundName = ({ text }: Syntax): boolean => /^\((?:\w+:)+\)$/.test(text);

export function lowerCall({ value, name, line, types }: Callee, suffixes: Syntax[], out: Lowering): Ref {
  const { args, names, members } = lowerArguments(suffixes, out);
  // A closure that is called where it is written is part of the code around it.
  if (name.startsWith("{")) return out.result(value, args);
  const options = {
    names,
    ...(members.some(Boolean) && { members }),
    ...(types && { types }),
    ...(contextOf(out).isAwaited && { isAwaited: true as const }),
  };
  return out.call(value, args, { name, line, ...options });
}

export function lowerSubscript(object: Ref, suffix: Syntax, out: Lowering): Ref {
  const { args, names } = lowerArguments([suffix], out);
  const key = suffix.children[0]?.children[0]?.children.at(-1);
  if (!object) return UNKNOWN;
  const call = out.result(out.member(object, SUBSCRIPT), args, { names });
  out.site("implicit", call, suffix.line, "subscript");
  return out.first([call, key?.kind.endsWith("range_expression") ? object : out.member(object, INDEX)]);
}

/** Like `Lowering.expect`, and a call also learns the type, since overloads may differ in nothing else. */
export function expectType(value: Ref, type: Ref, out: Lowering): void {
  if (!type) return;
  out.expect(value, () => type);
  const call = out.expression(value);
  if (call[0] === "call" && call[3]) call[3].yields ??= type;
}
