// Valid Swift that the grammar rejects or misreads, rewritten in place.
import { blank } from "../../support/text.ts";

const count = (text: string, character: string): number => text.split(character).length - 1;

const LATER_BRANCHES = /^[ \t]*#else(?:if)?\b.*\n(?:(?![ \t]*#(?:if|else|elseif|endif)\b).*\n)*(?=[ \t]*#e)/gm;
const SEMICOLON_BETWEEN_MEMBERS =
  /;(?= *(?:[@}]|(?:func|var|let|init|case|static|private|public|override|mutating|class|struct|enum|typealias)\b))/g;

const REWRITES: [pattern: RegExp, replace: (text: string) => string][] = [
  // The code of every `#if` branch stays, unless the branches each open the same block.
  [LATER_BRANCHES, (branch) => (count(branch, "{") === count(branch, "}") ? branch : blank(branch))],
  [/^[ \t]*#(?:if|elseif|else|endif|error|warning)\b.*/gm, blank],
  [/(?<=\bnonisolated)\((?:unsafe|nonsending)\)|(?<=\bthrows)\([\w. ]+\)|~(?=Copyable|Escapable)/g, blank],
  [/(?<=: |-> )(?:sending|isolated) (?=[\w@([])|(?<== )consume (?=\w)/g, blank],
  // After `await`, the grammar takes the block of an `if` for a trailing closure.
  [/\bawait\b(?<!\bfor (?:try )?await)(?=\s)/g, blank],
  [/(?<=\bfor .{1,80} in )try\b[?!]?/g, blank],
  [/(?<== )#(?=\w+[\s,)])(?!\w+ \{)/g, () => "_"],
  // An operator that starts a line moves to the end of the one above.
  [/\n[ \t]+[&<](?= \w)/g, (text) => ` ${text.at(-1)}\n${text.slice(2, -1)}`],
  [/(?<=\bfunc )<(?=<[A-Z])/g, () => "+"],
  // A carriage return parts members too, and starts no new line.
  [/^[^"/;\n]*;.*/gm, (line) => line.replace(SEMICOLON_BETWEEN_MEMBERS, "\r")],
];

export function repair(text: string): string {
  return REWRITES.reduce((result, [pattern, replace]) => result.replace(pattern, replace), text);
}
