import { sumOf } from "../../support/collections.ts";
import { grammarOf, parseSource } from "../parse.ts";
import { rewritesOf } from "../registry.ts";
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
 * Every function in a file that has a body, anonymous ones too, each before those inside it.
 * Undefined for a language without a table. Throws when the grammar is missing, or nesting runs to thousands of levels.
 */
export function readFunctionDetails(path: string, text: string): FunctionDetail[] | undefined {
  const syntax = TABLES[grammarOf(path) ?? ""];
  if (!syntax) return undefined;
  const { root, noise, errors } = parseBest(path, text, syntax);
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

interface Parse {
  root: ParsedFile["root"];
  /** Comments and errors. */
  noise: Found[];
  errors: Found[];
}

/** The text as written tells most, so the index's rewrites are tried only on one with errors. */
function parseBest(path: string, text: string, syntax: Syntax): Parse {
  const parse = (code: string): Parse => {
    const root = parseSource(path, code);
    const noise = findKinds(root, [...syntax.comments, "ERROR"]);
    return { root, noise, errors: noise.filter(({ kind }) => kind === "ERROR") };
  };
  const unread = ({ errors }: Parse): number => sumOf(errors, ({ start, end }) => end - start + 1);
  let best = parse(syntax.prepare?.(text) ?? text);
  for (const rewrite of syntax.prepare ? [] : rewritesOf(path)) {
    const other = best.errors.length > 0 ? parse(rewrite(text)) : best;
    if (unread(other) < unread(best)) best = other;
  }
  return best;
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
