// Valid Swift that the grammar rejects, rewritten in place.
import type { FunctionShape } from "../salvage.ts";

const blank = (text: string): string => text.replace(/[^\n]/g, " ");
const count = (text: string, character: string): number => text.split(character).length - 1;

const DIRECTIVE = /^[ \t]*#(?:if|elseif|else|endif)\b.*/gm;
const LATER_BRANCHES = /^[ \t]*#else(?:if)?\b.*\n(?:(?![ \t]*#(?:if|endif)\b).*\n)*(?=[ \t]*#endif)/gm;

const UNKNOWN_WORDS = [
  /(?<=\bnonisolated)\((?:unsafe|nonsending)\)/g,
  /(?<=[:>=(,] ?)(?:sending|consume|isolated) (?=[\w@([])/g,
  /(?<=\bthrows)\([\w. ]+\)/g,
  /(?<=\b(?:if|while|guard|let|var|case) [^\n{]{0,200})\b(?:try[?!]? )?await\b(?=.*\{$)/gm,
  /(?<=\()@Sendable\b/g,
  /~(?=Copyable|Escapable)/g,
];

/** A carriage return parts them too, and starts no new line. */
const SEMICOLON_BETWEEN_MEMBERS =
  /;(?= *(?:[@}]|(?:func|var|let|init|case|static|private|public|override|mutating|class|struct|enum|typealias)\b))/g;

/** Keeps the code of every branch, since `#if` may stand anywhere, even in the middle of a chain of calls. */
export function withoutDirectives(text: string): string {
  // Branches that each open the same block cannot both stay.
  const oneHeader = text.replace(LATER_BRANCHES, (it) => (count(it, "{") === count(it, "}") ? it : blank(it)));
  return oneHeader.replace(DIRECTIVE, blank);
}

export function repair(text: string): string {
  const plain = UNKNOWN_WORDS.reduce((result, pattern) => result.replace(pattern, blank), withoutDirectives(text));
  return plain
    .split("\n")
    .map((line) => (/"|\/\//.test(line.split(";", 1)[0] ?? "") ? line : line.replace(SEMICOLON_BETWEEN_MEMBERS, "\r")))
    .join("\n");
}

export const FUNCTION: FunctionShape = {
  header: /^\s*(?:[@\w]+(?:\([^()]*\))? +)*?(?:func +[^\s(<]+|init\b[?!]?|var +\w+ *:[^={]+(?=\{))/,
  continuation: /^(?:\)|\{|where\b|->|\/\/)/,
  closer: "}",
  emptyBody: "() {}",
  before: "class A {\n",
  after: "}",
  repair,
};
