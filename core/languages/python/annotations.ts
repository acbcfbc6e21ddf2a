// Type annotations. They are read from text, because one in quotes has no syntax tree.
import { type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { importPath } from "./imports.ts";

const TOKEN = /#.*|"""[\s\S]*?"""|"[^"\n]*"|'[^'\n]*'|[\p{L}\p{N}_.]+|\S/gu;
const DEEPEST = 20;

/** Forms that stand for their first argument. */
const TRANSPARENT = new Set([
  "Optional",
  "Annotated",
  "Final",
  "ClassVar",
  "Required",
  "NotRequired",
  "ReadOnly",
  "InitVar",
]);
const MEANINGLESS = new Set(["None", "Any", "object", "NoReturn", "Never", "TypeAlias", "Generic", "Protocol", "ABC"]);
const BUILT_IN = new Set(["List", "Dict", "Set", "FrozenSet"]);
const TYPING = /^(?:typing|typing_extensions|collections\.abc)\.(\w+)$/;
const TYPE_VARIABLE = /^_?(?:[A-Z]{1,2}\d?|\w*[a-z]T|T[A-Z][a-z]\w*)(?:_co|_contra)?$/;

class AnnotationReader {
  private readonly tokens: string[];

  constructor(
    text: string,
    private readonly out: Lowering,
    private depth: number,
  ) {
    this.tokens = (text.match(TOKEN) ?? []).filter((token) => !token.startsWith("#")).reverse();
  }

  union(): Ref {
    if (this.depth >= DEEPEST) this.tokens.length = 0;
    this.depth++;
    const options = [this.single()];
    while (this.take("|")) options.push(this.single());
    this.depth--;
    return this.out.either(options);
  }

  private single(): Ref {
    if (this.take("(")) return this.out.either(this.until(")", () => this.union()));
    if (this.take("["))
      return this.out.collection(
        "list",
        this.until("]", () => this.union()),
      );
    const token = this.tokens.pop() ?? "";
    if (/^["']/.test(token))
      return new AnnotationReader(token.replace(/^["']+|["']+$/g, ""), this.out, this.depth).union();
    if (!/^[\p{L}_]/u.test(token)) return UNKNOWN;
    const last = token.slice(token.lastIndexOf(".") + 1);
    const read = last === "Literal" ? (): Ref => this.literal() : (): Ref => this.union();
    const isTuple = last === "tuple" || last === "Tuple";
    const args = this.take("[") ? this.until("]", read) : [];
    return isTuple ? this.tuple(args) : this.named(token, last, args);
  }

  private named(dotted: string, last: string, args: Ref[]): Ref {
    const { out } = this;
    const [head = "", ...rest] = dotted.split(".");
    const [first = UNKNOWN, second = UNKNOWN] = args;
    const isOwn = out.declaration(out.scopeOf(head) ?? 0, head)?.role === "class";
    if (!isOwn) {
      if (MEANINGLESS.has(last)) return UNKNOWN;
      if (TRANSPARENT.has(last)) return first;
      if (last === "Union" || last === "Literal") return out.either(args);
      if (last === "Self") return out.self;
      if ((dotted === "type" || last === "Type") && first) return out.add(["classOf", first]);
      if (last === "Callable") return this.callable(first, second);
    }
    const typing = TYPING.exec(importPath(dotted, out) ?? "")?.[1];
    if (typing) return out.libraryType(BUILT_IN.has(typing) ? typing.toLowerCase() : `typing.${typing}`, ...args);
    const members = out.nearest("class")?.home;
    const isNested = members !== undefined && out.declaration(members, head)?.role === "class";
    return out.type(out.members(out.lookup(head, isNested ? members : out.scope), rest), args);
  }

  /** `tuple[A, B]` has positions; `tuple[A, ...]` does not. */
  private tuple(args: Ref[]): Ref {
    const isUniform = args.length === 2 && !args[1];
    return isUniform ? this.out.libraryType("tuple", ...args.slice(0, 1)) : this.out.collection("tuple", args);
  }

  private callable(parameters: Ref, returns: Ref): Ref {
    const list = this.out.expression(parameters);
    return this.out.signature(list[0] === "collection" ? list[2] : [], returns);
  }

  private literal(): Ref {
    const token = this.tokens.pop() ?? "";
    if (/^["']/.test(token)) return this.out.literal("str", token.slice(1, -1));
    return token === "True" || token === "False" ? this.out.literal("bool", token) : UNKNOWN;
  }

  private until(close: string, item: () => Ref): Ref[] {
    const items: Ref[] = [];
    while (this.tokens.length && !this.take(close)) if (!this.take(",")) items.push(item());
    return items;
  }

  private take(token: string): boolean {
    return this.tokens.at(-1) === token && this.tokens.pop() !== undefined;
  }
}

export function annotation(node: Syntax | undefined, out: Lowering): Ref {
  return node ? new AnnotationReader(node.text, out, 0).union() : UNKNOWN;
}

function callsUnder(node: Syntax, out: Lowering, depth = 0): Ref[] {
  if (node.kind === "call") return [out.visit(node)];
  return depth < DEEPEST ? node.children.flatMap((child) => callsUnder(child, out, depth + 1)) : [];
}

/** The calls in `Annotated[T, f(x)]`, which run where the annotation stands. */
export function marksIn(node: Syntax | undefined, out: Lowering): Ref[] | undefined {
  return node?.text.includes("Annotated[") ? callsUnder(node, out) : undefined;
}

/** The `T` of `TypeGuard[T]`. */
export function guardedType({ text }: Syntax, out: Lowering): Ref {
  return new AnnotationReader(text.slice(text.indexOf("[") + 1), out, 0).union();
}

/** The type variables that a class's bases or an alias mention, in the order in which arguments fill them. */
export function typeVariablesIn(text: string, out: Lowering): Ref[] {
  const listed = /\b(?:Generic|Protocol)\[([^\]]*)/.exec(text)?.[1];
  const names = new Set((listed ?? text.slice(Math.max(0, text.indexOf("[")))).match(/[\p{L}\p{N}_]+/gu));
  const isVariable = (name: string): boolean => {
    const binding = out.declaration(out.scopeOf(name) ?? 0, name);
    return binding?.role === "import"
      ? TYPE_VARIABLE.test(name)
      : out.expression(binding?.value ?? 0)[0] === "typeParameter";
  };
  return text.includes("[")
    ? [...names].filter((name) => listed || isVariable(name)).map((name) => out.lookup(name))
    : [];
}
