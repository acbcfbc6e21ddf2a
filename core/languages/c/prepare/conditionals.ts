// Decides which arms of each `#if` are read. No configuration is known, so all are, where they can stand in a row.
import { isDirective, isIdentifier, partsOf, type Token } from "./tokens.ts";

export interface Arm {
  tokens: Token[];
  /** Its condition is the literal 0 or 1. */
  holds?: boolean;
  /** A Unix compiler that is given no options would take it, as far as this file shows. */
  isUsual: boolean;
}

const DEPTHS: Record<string, number> = { "(": 1, "{": 1, ")": -1, "}": -1 };
const ITEM_ENDS = new Set([";", "}", ",", ":"]);
const PREDEFINED = "__GNUC__ __STDC__ __cplusplus __linux__ __unix__ __x86_64__";

const codeOf = ({ tokens }: Arm): Token[] => tokens.filter((token) => !isDirective(token));

/** How many more brackets it opens than it closes. */
const depthOf = ({ tokens }: Arm): number =>
  tokens.reduce((sum, { text }) => sum + (text.length === 1 ? (DEPTHS[text] ?? 0) : 0), 0);

/** It holds whole statements, declarations or list items, so another arm may follow it. */
function isWhole(arm: Arm): boolean {
  const code = codeOf(arm);
  const last = code.at(-1);
  return !last || (depthOf(arm) === 0 && ITEM_ENDS.has(last.text) && code[0]?.text !== "else");
}

/** Where only one arm can be read and they differ in their brackets, the usual one pairs up with later conditionals. */
function join(arms: Arm[]): Token[] {
  const certain = arms.findIndex(({ holds }) => holds);
  const live = arms.slice(0, certain < 0 ? undefined : certain + 1).filter(({ holds }) => holds !== false);
  if (live.every(isWhole)) return live.flatMap(({ tokens }) => tokens);
  const depths = new Set([...live.map(depthOf), ...(arms.length === 1 ? [0] : [])]);
  const chosen = depths.size === 1 ? live[0] : live.find(({ isUsual }) => isUsual);
  return live.flatMap((arm) => (arm === chosen ? arm.tokens : arm.tokens.filter(isDirective)));
}

/** Parentheses are ignored, and a comparison is taken to hold. */
function usuallyHolds(condition: string, defined: Map<string, boolean>): boolean {
  const holds = (term: string): boolean => {
    const name = term.replace(/\bdefined\b|[!()\s]/g, "");
    // A switch that is tested by value is usually set in a header. Those of compilers and platforms start with `_`.
    const isSet = defined.get(name) ?? (!term.includes("defined") && !/^_|WIN|DEBUG/.test(name));
    return /^\w+$/.test(name) && isIdentifier(name) ? isSet !== term.includes("!") : name !== "0";
  };
  return condition.split("| |").some((option) => option.split("& &").every(holds));
}

function armAfter(keyword: string, parts: Token[], earlier: Arm[], defined: Map<string, boolean>): Arm {
  const condition =
    (keyword.endsWith("ndef") ? "! defined " : keyword.endsWith("def") ? "defined " : "") +
    parts.map(({ text }) => text).join(" ");
  return {
    tokens: [],
    holds: condition === "0" ? false : condition === "1" ? true : undefined,
    isUsual: !earlier.some(({ isUsual }) => isUsual) && usuallyHolds(condition, defined),
  };
}

/** The tokens that are read, without the conditional directives themselves; and the arms, the inner ones first. */
export function readConditionals(all: Token[]): { tokens: Token[]; arms: Arm[] } {
  const [tokens, arms, open]: [Token[], Arm[], Arm[][]] = [[], [], []];
  const defined = new Map(PREDEFINED.split(" ").map((name) => [name, true]));
  const current = (): Token[] => open.at(-1)?.at(-1)?.tokens ?? tokens;
  const close = (): void => {
    const group = open.pop() ?? [];
    arms.push(...group);
    for (const token of join(group)) current().push(token);
  };
  for (const token of all) {
    const [{ text: keyword = "" } = {}, ...rest] = isDirective(token) ? partsOf(token) : [];
    if (keyword === "define" && rest[0] && open.every((group) => group.at(-1)?.isUsual))
      defined.set(rest[0].text, rest[1]?.text !== "0");
    if (keyword.startsWith("if")) open.push([armAfter(keyword, rest, [], defined)]);
    else if (keyword.startsWith("el")) open.at(-1)?.push(armAfter(keyword, rest, open.at(-1) ?? [], defined));
    else if (keyword === "endif") close();
    else current().push(token);
  }
  while (open.length) close();
  return { tokens, arms };
}
