import { languageOf } from "../../languages/registry.ts";
import { guessLanguage, isProgrammingLanguage } from "../../source/file-types.ts";
import { type FileLabel, labelsOf } from "../../source/labels.ts";
import { MAX_PARSE_CHARACTERS, MEGABYTE } from "../../source/limits.ts";
import { countLines } from "../../source/lines.ts";
import type { SourceText } from "../../source/read.ts";
import type { GraphFile } from "../model.ts";
import type { Extraction } from "./jobs.ts";

/** All that can be said of a file without parsing it. One that is to be parsed has the status `parsed`. */
export function describeFile(path: string, { text, skipped }: SourceText): GraphFile {
  const parsedAs = languageOf(path, text);
  const language = parsedAs ?? guessLanguage(path, text);
  const labels = labelsOf(path, text);
  const reason = text === undefined ? skipped : parsedAs ? whyNotParsed(text, labels) : whyNoParser(language);
  return {
    path,
    language,
    lines: countLines(text ?? ""),
    status: reason ? "skipped" : "parsed",
    reason,
    labels: labels.length > 0 ? labels : undefined,
  };
}

export function afterParsing(file: GraphFile, extraction: Extraction): GraphFile {
  if ("failure" in extraction) return { ...file, status: "skipped", reason: extraction.failure };
  const { language, partial } = extraction;
  return { ...file, language, status: partial ? "partial" : "parsed", reason: partial };
}

function whyNoParser(language: string): string {
  return isProgrammingLanguage(language) ? `no parser for ${language}` : "not code";
}

function whyNotParsed(text: string, labels: FileLabel[]): string | undefined {
  if (labels.includes("minified")) return "minified";
  return text.length > MAX_PARSE_CHARACTERS
    ? `too large to parse (over ${MAX_PARSE_CHARACTERS / MEGABYTE} MB)`
    : undefined;
}
