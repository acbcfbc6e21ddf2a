import { grammarOf, parseSource } from "../parse.ts";
import { measureComplexity } from "./complexity.ts";
import { countParameters, declaredThrows, depthOf, isFunction, mustReturn, nameOf } from "./functions.ts";
import { constructKinds, lowerFunction } from "./lower.ts";
import type { FunctionDetail } from "./model.ts";
import { blank, type Found, findKinds, type ParsedFile } from "./parsed.ts";
import { findPaths } from "./paths.ts";
import { findStateWrites } from "./state.ts";
import type { Syntax } from "./syntax.ts";
import { c, cpp } from "./tables/c.ts";
import { csharp } from "./tables/csharp.ts";
import { go } from "./tables/go.ts";
import { java } from "./tables/java.ts";
import { javascript } from "./tables/javascript.ts";
import { kotlin } from "./tables/kotlin.ts";
import { php } from "./tables/php.ts";
import { python } from "./tables/python.ts";
import { ruby } from "./tables/ruby.ts";
import { rust } from "./tables/rust.ts";
import { swift } from "./tables/swift.ts";

/** By grammar. */
const TABLES: Record<string, Syntax> = {
  JavaScript: javascript,
  TypeScript: javascript,
  Tsx: javascript,
  c,
  cpp,
  csharp,
  go,
  java,
  kotlin,
  php,
  python,
  ruby,
  rust,
  swift,
};

/**
 * Every function in a file that has a body, anonymous ones too, each before those inside it. Takes one parse.
 * Undefined for a language without a table. Throws when the grammar is missing, or nesting runs to thousands of levels.
 */
export function readFunctionDetails(path: string, text: string): FunctionDetail[] | undefined {
  const syntax = TABLES[grammarOf(path) ?? ""];
  if (!syntax) return undefined;
  const root = parseSource(path, syntax.prepare?.(text) ?? text);
  const noise = findKinds(root, [...syntax.comments, "ERROR"]);
  const errors = noise.filter(({ kind }) => kind === "ERROR");
  const file: ParsedFile = {
    root,
    syntax,
    code: blank(
      text,
      noise.filter(({ kind }) => kind !== "ERROR"),
    ),
  };
  const writes = findStateWrites(file);
  const functions = findKinds(root, constructKinds(syntax), syntax.only).filter((found) => isFunction(file, found));
  return functions.map((found) => ({
    ...describe(file, found),
    writes: writes.get(found.start) ?? [],
    syntaxErrorLine: errors.find(({ start }) => start >= found.start && start < found.end)?.line,
  }));
}

function describe(file: ParsedFile, found: Found): Omit<FunctionDetail, "writes"> {
  const { catchAll, recovers } = file.syntax;
  const { line, endLine, start, end } = found;
  const steps = lowerFunction(file, found);
  return {
    name: nameOf(file, found),
    line,
    endLine,
    depth: depthOf(file, found),
    parameters: countParameters(file, found),
    ...findPaths(steps, mustReturn(file, found) ? undefined : endLine, {
      catchAll,
      recovers: recovers?.test(file.code.slice(start, end)) ?? false,
    }),
    declaredThrows: declaredThrows(file, found),
    complexity: measureComplexity(steps),
  };
}
