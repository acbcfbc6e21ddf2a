// The grammar reads `#if` only around whole members and statements, and lacks some recent syntax.
import { blank } from "../../support/text.ts";

const DIRECTIVE = /^[ \t]*#[ \t]*(if|elif|else|endif)\b.*/gm;
const NOT_CODE = /\/\/.*|\/\*[\s\S]*?\*\/|@"(?:[^"]|"")*"|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'|^[ \t]*#.*/gm;

/** Whether the arm can stand right before the next one: it holds whole members or statements. */
function isWhole(arm: string): boolean {
  const code = arm.replace(NOT_CODE, "").trim();
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  return (
    !code ||
    (/^(?:[\w[@][\s\S]*)[;}]$/.test(code) && !/^(?:else|catch)\b/.test(code) && count(/[({]/g) === count(/[)}]/g))
  );
}

/** Drops the directives. Where the arms are fragments, which cannot all stand, it keeps only the first. */
function withoutConditionals(text: string): string {
  const letters = text.split("");
  const erase = (start: number, end: number): void => {
    for (let at = start; at < end; at++) if (letters[at] !== "\n") letters[at] = " ";
  };
  const groups: number[][] = [];
  for (const { 0: line, 1: word, index } of text.matchAll(DIRECTIVE)) {
    erase(index, index + line.length);
    if (word === "if") groups.push([]);
    groups.at(-1)?.push(index);
    const marks = (word === "endif" && groups.pop()) || [];
    if (marks.length < 3) continue;
    const arms = marks.slice(1).map((end, at) => letters.slice(marks[at], end).join(""));
    const before = letters.slice(Math.max(0, (marks[0] ?? 0) - 200), marks[0]).join("");
    if (/(?:=|=>|\breturn)\s*$/.test(before) || !arms.every(isWhole)) erase(marks[1] ?? index, index);
  }
  return letters.join("");
}

export function repair(text: string): string {
  return withoutConditionals(text)
    .replace(/^[ \t]*#.*/gm, blank)
    .replace(/(?<=(?:[=(,:?]|=>|\breturn)\s{0,20})(?<![\w>\])]\?)\[\]/g, "_0")
    .replace(/\[(?=(?:type|field|property|method|param|event)\])./g, "[_")
    .replace(/\bparams(?= [\w.]+<[^()]*?>\??\s+\w+\s*\))/g, blank)
    .replace(/,\s*allows ref struct\b/g, blank);
}
