import { countLines, normalizeLineEnds } from "../source/lines.ts";
import { c, cpp } from "./c/c.ts";
import { configLanguageOf } from "./config/formats.ts";
import { addConfig } from "./config/read.ts";
import { csharp } from "./csharp/csharp.ts";
import type { FileFacts } from "./facts.ts";
import { go } from "./go/go.ts";
import { java } from "./java/java.ts";
import { kotlin } from "./kotlin/kotlin.ts";
import type { Language, LinkRules } from "./language.ts";
import { Lowering } from "./lowering.ts";
import { readMember } from "./mainframe/member.ts";
import { type MainframeLanguage, mainframeLanguageOf } from "./mainframe/recognize.ts";
import { grammarOf } from "./parse.ts";
import { php } from "./php/php.ts";
import { python } from "./python/python.ts";
import { ruby } from "./ruby/ruby.ts";
import { rust } from "./rust/rust.ts";
import { isBetter, salvage } from "./salvage/salvage.ts";
import { isSqlScript, SQL, sqlRules, tablesOfScript } from "./sql/script.ts";
import { swift } from "./swift/swift.ts";
import { SourceText, type Syntax } from "./syntax.ts";
import { type ReadTree, treeReaderFor } from "./trees/reader.ts";
import { javascript, typescript } from "./typescript/typescript.ts";

const LANGUAGES: Language[] = [
  c,
  cpp,
  csharp,
  go,
  java,
  javascript,
  kotlin,
  php,
  python,
  ruby,
  rust,
  swift,
  typescript,
];

const BY_GRAMMAR = new Map(LANGUAGES.flatMap((language) => language.grammars.map((grammar) => [grammar, language])));

function parsedLanguageOf(path: string, text: string | undefined): Language | undefined {
  const language = BY_GRAMMAR.get(grammarOf(path) ?? "");
  return text !== undefined && language?.accepts?.(path, text) === false ? undefined : language;
}

/** The language that this file is parsed as. Given `text`, members without extension are known too. */
export function languageOf(path: string, text?: string): string | undefined {
  return parsedLanguageOf(path, text)?.name ?? configLanguageOf(path, text) ?? readerLanguageOf(path, text);
}

const readerLanguageOf = (path: string, text: string | undefined): MainframeLanguage | typeof SQL | undefined =>
  mainframeLanguageOf(path, text) ?? (isSqlScript(path) ? SQL : undefined);

/** What the index may do to a file's text so that its grammar reads it. Each keeps every offset. */
export function rewritesOf(path: string): ((text: string) => string)[] {
  const { prepare, repair } = parsedLanguageOf(path, undefined) ?? {};
  return [prepare, repair].filter((rewrite) => rewrite !== undefined);
}

export function rulesOf(language: string): LinkRules | undefined {
  return language === SQL ? sqlRules : LANGUAGES.find(({ name }) => name === language)?.rules;
}

/** A repaired text is preferred when its first error, if it has one, comes later. */
function parse(readTree: ReadTree, source: SourceText, language: Language): { root: Syntax; errorLine?: number } {
  const read = (text: string): { root: Syntax; errorLine?: number } => {
    const root = readTree(text, source);
    return { root, errorLine: root.errorLine() };
  };
  const written = read(language.prepare?.(source.text) ?? source.text);
  const text = written.errorLine ? language.repair?.(source.text) : undefined;
  if (!written.errorLine || text === undefined || text === source.text) return written;
  const repaired = read(text);
  return (repaired.errorLine ?? Number.POSITIVE_INFINITY) > written.errorLine ? repaired : written;
}

/** Mainframe members, SQL and configuration have readers of their own, and no expressions or scopes. */
async function factsWithoutGrammar(path: string, text: string): Promise<FileFacts> {
  const empty = { provides: [], expressions: [], scopes: [], definitions: [], sites: [], exports: 0 };
  const facts = { lines: Math.max(1, countLines(text)), ...empty };
  const configured = configLanguageOf(path, text);
  if (configured) return addConfig({ language: configured, ...facts }, path, text);
  const language = readerLanguageOf(path, text);
  if (!language) throw new Error("no grammar reads this kind of file");
  const said = language === SQL ? { tables: tablesOfScript(text) } : readMember(path, text, language);
  return { language, ...facts, ...said };
}

function lower(
  path: string,
  text: string,
  language: Language,
  readTree: ReadTree,
): { facts: FileFacts; errorLine?: number } {
  const source = new SourceText(text);
  const { root, errorLine } = parse(readTree, source, language);
  const parseFragment = (code: string, line: number): Syntax =>
    parse(readTree, new SourceText(code, line), language).root;
  const out = new Lowering(path, language.name, language.rules.family, parseFragment);
  language.extract(root, out);
  const facts = out.finish();
  facts.lines = source.lineAt(text.length - 1);
  return { facts, errorLine };
}

/** Keeps what parsed of a file with syntax errors. Throws when there is no grammar for it. */
export async function extractFacts(path: string, source: string): Promise<FileFacts> {
  const language = parsedLanguageOf(path, source);
  if (!language) return factsWithoutGrammar(path, normalizeLineEnds(source));
  const text = normalizeLineEnds(source);
  const readTree = await treeReaderFor(path);
  const written = lower(path, text, language, readTree);
  if (!written.errorLine) return addConfig(written.facts, path, text);
  const salvaged = salvage(text, (code) => parse(readTree, new SourceText(code), language).root.isSound());
  const mended = salvaged === text ? undefined : lower(path, salvaged, language, readTree).facts;
  const facts = mended && isBetter(mended, written.facts) ? { ...mended, lines: written.facts.lines } : written.facts;
  return addConfig({ ...facts, partial: `syntax error at line ${written.errorLine}` }, path, text);
}
