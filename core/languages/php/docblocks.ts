// The tags of the comment that stands before a declaration or statement.
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { typeOf } from "./types.ts";

export interface Tag {
  name: string;
  type: string;
  /** With its `$`. */
  variable?: string;
  /** What follows the type on its line. */
  rest: string;
}

const TAG = /@(?:phpstan-|psalm-)?([a-z]+)(?:-[a-z]+)?[ \t]+(?:(\$(?!this\b)\w+)[ \t]+)?/g;
const LONGEST_TYPE = 1000;

/** A type ends at the first space that is neither inside brackets nor beside `|` or `:`. */
function endOfType(text: string): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if ("<({".includes(character)) depth++;
    else if (">)}".includes(character)) depth--;
    else if (depth <= 0 && /\s/.test(character) && !/[|:]/.test(text.charAt(at - 1) + text.charAt(at + 1))) return at;
  }
  return text.length;
}

export function tagsIn(comment: string): Tag[] {
  if (!comment.includes("@")) return [];
  const plain = comment.replace(/^[ \t]*\*|\*\//gm, " ");
  return [...plain.matchAll(TAG)].map((match) => {
    const [whole, name = "", leadingVariable] = match;
    const text = plain.slice(match.index + whole.length, match.index + whole.length + LONGEST_TYPE);
    const end = endOfType(text);
    const rest = text.slice(end).split("\n", 1)[0]?.trim() ?? "";
    const variable = leadingVariable ?? /^[&.]*(\$[\p{L}\p{N}_]+)/u.exec(rest)?.[1];
    return { name, type: text.slice(0, end), variable, rest };
  });
}

export function tagsBefore({ source: { text }, start }: Syntax): Tag[] {
  let end = start;
  while (/\s/.test(text.charAt(end - 1))) end--;
  return text.endsWith("*/", end) ? tagsIn(text.slice(text.lastIndexOf("/*", end - 3), end)) : [];
}

/** The last such tag, since one for a static analyser follows the plain one that it refines. */
export function documentedType(tags: Tag[], name: string, variable?: string): string | undefined {
  const fits = (tag: Tag): boolean =>
    !variable || tag.variable === variable || (name === "var" && tag.variable === undefined);
  return tags.findLast((tag) => tag.name === name && fits(tag))?.type;
}

/** Gives the enclosing definition the type parameters of its `@template` tags. */
export function declareTemplates(tags: Tag[], out: Lowering): void {
  for (const { name, type, rest } of tags) {
    if (name === "template") out.typeParameter(type.toLowerCase(), typeOf("", /^(?:of|as) (\S+)/.exec(rest)?.[1], out));
  }
}
