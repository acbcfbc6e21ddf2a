import type { FileFacts } from "./facts.ts";
import { grammarOf, parseSource } from "./parse.ts";

const LANGUAGES: Record<string, string> = {
  JavaScript: "javascript",
  TypeScript: "typescript",
  Tsx: "typescript",
  python: "python",
  java: "java",
};

/** The language that this file is parsed as. */
export function languageOf(path: string): string | undefined {
  return LANGUAGES[grammarOf(path) ?? ""];
}

export async function extractFacts(path: string, text: string): Promise<FileFacts> {
  const error = parseSource(path, text).find({ rule: { kind: "ERROR" } });
  const partial = error ? { partial: `syntax error at line ${error.range().start.line + 1}` } : {};
  return { language: languageOf(path) ?? "", provides: [], ...partial };
}
