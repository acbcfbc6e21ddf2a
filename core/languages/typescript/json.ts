import type { Files } from "../language.ts";

export type JsonObject = Record<string, unknown>;

const STRING = /"(?:[^"\\\n]|\\.)*"?/.source;
const COMMENT = new RegExp(`(${STRING})|//.*|/\\*[^]*?(?:\\*/|$)`, "g");
const TRAILING_COMMA = new RegExp(`(${STRING})|,(?=\\s*[}\\]])`, "g");

export const asObject = (value: unknown): JsonObject | undefined =>
  typeof value === "object" && value !== null && !Array.isArray(value) ? (value as JsonObject) : undefined;

/** A string, or the strings in a list. */
export const asStrings = (value: unknown): string[] => [value].flat().filter((item) => typeof item === "string");

/** A settings file, which may have comments and trailing commas. A broken one counts as absent. */
export function readSettings(path: string, files: Files): JsonObject | undefined {
  return files.remember(`js/json:${path}`, () => {
    const text = files.text(path);
    try {
      return text === undefined
        ? undefined
        : asObject(JSON.parse(text.replace(COMMENT, "$1").replace(TRAILING_COMMA, "$1")));
    } catch {
      return undefined;
    }
  });
}

/** The entry that best matches a specifier in a table with `*` patterns, and what the star stands for. */
export function matchPattern(table: JsonObject, specifier: string): { target: unknown; star: string } | undefined {
  if (Object.hasOwn(table, specifier)) return { target: table[specifier], star: "" };
  const matches = Object.entries(table).flatMap(([pattern, target]) => {
    const [prefix = "", suffix] = pattern.split("*");
    const fits =
      suffix !== undefined &&
      specifier.length >= pattern.length - 1 &&
      specifier.startsWith(prefix) &&
      specifier.endsWith(suffix);
    return fits ? [{ target, star: specifier.slice(prefix.length, specifier.length - suffix.length) }] : [];
  });
  return matches.sort((a, b) => a.star.length - b.star.length)[0];
}
