// Puts the tests on a path into words.
import { plural } from "../../support/text.ts";
import { quote, topLevel, withoutParentheses } from "./parsed.ts";

/** Guards that a long function passed before these are only counted. */
const MAX_GUARDS = 6;

export interface Condition {
  holds: string;
  fails: string;
  /** Known only because earlier code would otherwise have left the function, or jumped. */
  passed?: "exit" | "jump";
}

const hasAlternatives = (text: string): boolean => /\|\||\bor\b|\?[?\s]/.test(topLevel(text));
const isOperand = (text: string): boolean =>
  !/\s/.test(
    topLevel(text)
      .replace(/([([{]) */g, "$1")
      .trim(),
  );

export function negate({ holds, fails }: Condition): Condition {
  return { holds: fails, fails: holds };
}

/** From a test in the source. */
export function tested(code: string): Condition {
  const test = withoutParentheses(code);
  const operand = /^(?:!|not\b)\s*(.+)/s.exec(test)?.[1];
  if (operand && isOperand(operand)) return { holds: quote(test), fails: quote(withoutParentheses(operand)) };
  return { holds: quote(test), fails: isOperand(test) ? `not ${quote(test)}` : `not (${quote(test)})` };
}

export function matches(subject: string, labels: string[]): Condition {
  const listed = quote(labels.join(", "));
  if (!subject) return tested(labels.join(" or "));
  return { holds: `${subject} matches ${listed}`, fails: `${subject} does not match ${listed}` };
}

export function caught(types: string[]): Condition {
  const what = types.join(" | ") || "an exception";
  return { holds: `${what} is caught`, fails: `${what} is not caught` };
}

/** A circumstance that is no test in the source, such as being inside a loop. */
export function circumstance(holds: string): Condition {
  return { holds, fails: `not (${holds})` };
}

export function notAll(conditions: Condition[]): Condition {
  const [only, ...others] = conditions;
  return negate(only && others.length === 0 ? only : circumstance(join(conditions.map(({ holds }) => holds))));
}

export function spell(conditions: Condition[]): string {
  const dropped = new Set(conditions.filter(({ passed }) => passed).slice(0, -MAX_GUARDS));
  const shown = conditions.filter((condition) => !dropped.has(condition)).map(({ holds }) => holds);
  return join(dropped.size > 0 ? [`past ${plural(dropped.size, "earlier guard")}`, ...shown] : shown) || "always";
}

function join(texts: string[]): string {
  return texts.map((text) => (texts.length > 1 && hasAlternatives(text) ? `(${text})` : text)).join(" and ");
}
