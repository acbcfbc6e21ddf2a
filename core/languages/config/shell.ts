// As much of the shell's grammar as it takes to see which programs a line or script runs.
import type { Argv } from "./model.ts";

const QUOTED = String.raw`"(?:\\[^]|[^"\\])*"|'[^']*'`;
const SUBSTITUTED = String.raw`\$\((?:[^()]|\([^()]*\))*\)|\x60[^\x60]*\x60`;
const WORD = String.raw`(?:${QUOTED}|${SUBSTITUTED}|\\.|[^\s;&|()<>"'\\])+`;
const HERE_DOCUMENT = /<<-?[ \t]*["']?(\w+)["']?(.*)\n[\s\S]*?^\s*\1$/gm;
const TOKEN = new RegExp(String.raw`#.*|\\\n|[\d&]?[<>]+&?[ \t]*(?:${WORD})?|([\n;&|()])|(${WORD})`, "g");
const KEYWORDS = new Set(["if", "then", "elif", "else", "do", "while", "until", "{", "!"]);

export const inShell = (line: string): Argv => ["sh", "-c", line];

const unquoted = (word: string): string =>
  word.replace(/"((?:\\[\s\S]|[^"\\])*)"|'([^']*)'|\\(.)/g, (_, double, single, escaped) =>
    double === undefined ? (single ?? escaped) : double.replace(/\\(["\\$`])/g, "$1"),
  );

/** The simple commands in their order, whatever conditions they stand under. Variables stay as written. */
export function commandsIn(script: string): Argv[] {
  const commands: Argv[] = [[]];
  for (const [, separator, word] of script.replace(HERE_DOCUMENT, "$2").matchAll(TOKEN)) {
    const current = commands.at(-1) ?? [];
    if (separator) commands.push([]);
    else if (word && (current.length > 0 || !KEYWORDS.has(word))) current.push(unquoted(word));
  }
  return commands.filter((words) => words.length > 0);
}
