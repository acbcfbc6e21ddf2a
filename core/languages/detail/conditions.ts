// Puts the tests on a path into words.
import { plural, shorten } from "../../support/text.ts";
import { quote, topLevel, withoutParentheses } from "./parsed.ts";

/** In a long function, what comes before so many guards or conditions is only counted. */
const MAX_GUARDS = 6;
const MAX_CONDITIONS = 12;
const MAX_EXAMINED = 64;
const MAX_LENGTH = 240;

export interface Condition {
  holds: string;
  fails: string;
  /** Known only because earlier code would otherwise have left the function, or jumped. */
  passed?: "exit" | "jump";
}

/** Not `<` and its kin: a NaN fails both a test and its opposite. */
const OPPOSITES = new Map(
  [
    ["==", "!="],
    ["===", "!=="],
    ["is", "is not"],
  ].flatMap(
    ([a = "", b = ""]) =>
      [
        [a, b],
        [b, a],
      ] as const,
  ),
);
const COMPARISON = /^(\S+) (==|===|!=|!==|is not|is(?= None$)) (\S+)$/;

const hasAlternatives = (text: string): boolean => /\|\||\bor\b| \?[? ]/.test(topLevel(text));
const isOperand = (text: string): boolean => !/[\s=<|&]|(?<!-)>/.test(topLevel(text));

export function negate({ holds, fails }: Condition): Condition {
  return { holds: fails, fails: holds };
}

/** From a test in the source. */
export function tested(code: string): Condition {
  const holds = quote(withoutParentheses(code));
  return { holds, fails: holds.endsWith("…") ? `not (${holds})` : opposite(holds) };
}

function opposite(test: string): string {
  const operand = /^(?:!|not\b) ?(.+)/.exec(test)?.[1];
  if (operand && isOperand(operand)) return withoutParentheses(operand);
  if (isOperand(test)) return `not ${test}`;
  const [, left = "", operator = "", right = ""] = COMPARISON.exec(topLevel(test)) ?? [];
  if (!operator || !isOperand(left) || !isOperand(right)) return `not (${test})`;
  return `${test.slice(0, left.length)} ${OPPOSITES.get(operator)} ${test.slice(-right.length)}`;
}

export function matches(subject: string, labels: string[]): Condition {
  const listed = quote(labels.join(", "));
  if (!subject) return tested(labels.join(" or "));
  return { holds: `${subject} matches ${listed}`, fails: `${subject} does not match ${listed}` };
}

export function caught(types: string[]): Condition {
  const what = types.join(" | ") || "an exception";
  return { holds: `${what} is caught`, fails: types.length > 0 ? `no ${what} is thrown` : "nothing is thrown" };
}

/** A circumstance that is no test in the source, such as being inside a loop. */
export function circumstance(holds: string): Condition {
  return { holds, fails: `not (${holds})` };
}

export function ends(what: string, line: number): Condition {
  return { holds: `the ${what} at line ${line} ends`, fails: `the ${what} at line ${line} is left early` };
}

export function notAll(conditions: Condition[]): Condition {
  const bracketed = (text: string): string =>
    conditions.length > 1 && /&&| and /.test(topLevel(text)) ? `(${text})` : text;
  return {
    holds: shorten(conditions.map(({ fails }) => bracketed(fails)).join(" or "), MAX_LENGTH),
    fails: shorten(join(conditions.map(({ holds }) => holds)), MAX_LENGTH),
  };
}

export function spell(conditions: Condition[]): string {
  // When code tests the same thing again, its variables have changed since, and only the later test still holds.
  const recent = conditions.slice(-MAX_EXAMINED);
  const last = new Map(
    recent.flatMap(
      (each) =>
        [
          [each.holds, each],
          [each.fails, each],
        ] as const,
    ),
  );
  const current = recent.filter((each) => last.get(each.holds) === each);
  const dropped = new Set(current.filter(({ passed }) => passed).slice(0, -MAX_GUARDS));
  const shown = current
    .filter((each) => !dropped.has(each))
    .slice(-MAX_CONDITIONS)
    .map(({ holds }) => holds);
  const hidden = conditions.length - recent.length + current.length - shown.length;
  return join(hidden > 0 ? [plural(hidden, "earlier condition"), ...shown] : shown) || "always";
}

function join(texts: string[]): string {
  return texts.map((text) => (texts.length > 1 && hasAlternatives(text) ? `(${text})` : text)).join(" and ");
}
