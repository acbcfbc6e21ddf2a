import { normalize } from "./blocks.ts";

/** Strongest first. */
export const LEVELS = ["observed fact", "strong inference", "portability hazard", "open question"] as const;
export type Level = (typeof LEVELS)[number];

const SHORT_NAMES = new Map<string, Level>([
  ["observed", "observed fact"],
  ["inference", "strong inference"],
]);

/** The level that a table cell or a defect's field names. */
export function levelNamed(text: string): Level | undefined {
  const name = normalize(text);
  return LEVELS.find((level) => name.startsWith(level)) ?? SHORT_NAMES.get(name.split(" ")[0] ?? "");
}
