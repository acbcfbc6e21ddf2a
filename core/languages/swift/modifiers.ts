// What stands before a declaration: attributes, access level and keywords.
import { type Definition, type Ref, UNKNOWN } from "../facts.ts";
import type { Lowering, Open } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { FILE, nameOf } from "./context.ts";
import { lowerType } from "./types.ts";

type Visibility = NonNullable<Definition["visibility"]>;

export interface Modifiers {
  visibility: Visibility;
  isPrivate: boolean;
  isStatic: boolean;
  attributes: Syntax[];
  /** The first token after the attributes. */
  start: Syntax;
}

const LEVELS = new Map<string, Visibility>([
  ["open", "public"],
  ["public", "public"],
  ["package", "public"],
  ["internal", "internal"],
  ["fileprivate", "private"],
  ["private", "private"],
]);

/** The members of a protocol or an extension have its access level, unless they state their own. */
function inherited(out: Lowering): Visibility {
  const { kind, role, visibility = "internal" } = out.enclosing?.definition ?? {};
  if (kind === "extension" || role === "interface") return visibility;
  return kind === "class" || out.home === FILE ? "internal" : "private";
}

export function modifiersOf(node: Syntax, out: Lowering): Modifiers {
  const listed = node.child("modifiers")?.children ?? [];
  const keywords = listed.filter(({ kind }) => kind !== "attribute");
  const first = node.tokens.find(({ kind }) => kind !== "modifiers" && kind !== "attribute") ?? node;
  const words = [...keywords.map(({ text }) => text), node.kind === "class_declaration" ? "" : first.kind];
  const visibility = words.map((word) => LEVELS.get(word)).find(Boolean) ?? inherited(out);
  return {
    visibility,
    isPrivate: visibility === "private",
    isStatic: words.includes("static") || words.includes("class"),
    attributes: listed.filter(({ kind }) => kind === "attribute"),
    start: keywords[0] ?? first,
  };
}

/** An attribute, as a call that is never made. */
export function lowerAttribute(node: Syntax, out: Lowering): Ref {
  const [name, ...rest] = node.children;
  const type = out.expression(lowerType(name, out));
  const target = type[0] === "type" ? type[1] : UNKNOWN;
  const [args, names]: [Ref[], string[]] = [[], []];
  for (const part of rest) {
    if (node.source.text[part.end] === ":") names[args.length] = nameOf(part);
    else args.push(out.visit(part));
  }
  return args.length ? out.result(target, args, { names: args.map((_, position) => names[position] ?? "") }) : target;
}

/** `end` is where the signature ends. */
export function describe(open: Open, { visibility, attributes, start }: Modifiers, end: number, out: Lowering): void {
  const { definition, outer } = open;
  definition.visibility = visibility;
  if (!outer && visibility === "public") definition.exported = true;
  if (attributes.length) definition.decorators = attributes.map((it) => lowerAttribute(it, out));
  out.sign(open, start, end);
}
