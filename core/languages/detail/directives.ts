import { tested } from "./conditions.ts";
import type { Step } from "./steps.ts";

/** Turns the lines of `#if` and its kin, which stand as text among the steps, into branches. */
export function foldDirectives(items: (Step | string)[]): Step[] {
  const result: Step[] = [];
  /** Where steps go: the open arm of each `#if` that has not ended, and that `#if`'s other arm. */
  const open: { arm: Step[]; otherwise: Step[] }[] = [];
  const start = (into: Step[], line: string): void => {
    const [arm, otherwise]: [Step[], Step[]] = [[], []];
    const condition = tested(line.replace(/^#\w+/, "#if"));
    into.push({ step: "branch", form: "directive", test: [], condition, body: arm, otherwise });
    open.push({ arm, otherwise });
  };
  for (const item of items) {
    const current = open.at(-1)?.arm ?? result;
    if (typeof item !== "string") current.push(item);
    else if (item.startsWith("#if")) start(current, item);
    else if (/^#(else|endif)/.test(item)) {
      const otherwise = open.pop()?.otherwise;
      if (otherwise && item.startsWith("#elseif")) start(otherwise, item);
      else if (otherwise && item.startsWith("#else")) open.push({ arm: otherwise, otherwise: [] });
    }
  }
  return result;
}
