// Matches syntax trees against an ast-grep pattern.
import type { SgNode } from "@ast-grep/napi";
import { grammarOf, parseSource } from "../../../languages/parse.ts";
import { uniqueBy } from "../../../support/collections.ts";
import { describeError } from "../../../support/errors.ts";
import { type Matcher, QueryFault, type SearchRequest } from "./request.ts";

type Pattern = string | { context: string; selector: string };

/**
 * Outside a function these grammars read a call as something else: a declaration in C, a conversion in Go, page text
 * in PHP. So a pattern is also tried between these two strings.
 */
const BODIES: Record<string, [string, string]> = {
  c: ["void body() { ", " }"],
  cpp: ["void body() { ", " }"],
  csharp: ["class Body { void Run() { ", " } }"],
  go: ["package body\nfunc body() { ", " }"],
  php: ["<?php ", ""],
};

export function patternMatcher({ query, files }: SearchRequest): Matcher {
  const samples = uniqueBy(files, grammarOf);
  const readings = new Map(samples.map((file) => [grammarOf(file), readingsOf(file, query.trim())]));
  if (samples.length > 0 && [...readings.values()].every(({ length }) => length === 0)) {
    const remedy = "Write one whole expression, statement or definition, with $A for a node and $$$ for several.";
    throw new QueryFault([`The pattern "${query}" is not valid in the languages searched.`, remedy]);
  }
  // Parsing is the cost, and a file that lacks one of the pattern's words cannot match.
  const words = query.replace(/\$+[A-Z_][A-Z\d_]*/g, " ").match(/[A-Za-z_]\w+/g) ?? [];
  return (file, text) => {
    const any = (readings.get(grammarOf(file)) ?? []).map((pattern) => ({ pattern }));
    if (any.length === 0 || !words.every((word) => text.includes(word))) return [];
    try {
      const starts = parseSource(file, text)
        .findAll({ rule: { any } })
        .map((node) => node.range().start);
      return uniqueBy(starts, ({ line }) => line).map(({ line, column }) => ({ file, line: line + 1, column }));
    } catch (error) {
      return { reason: describeError(error) };
    }
  };
}

/** The ways in which the grammar of `file` can take the pattern. */
function readingsOf(file: string, pattern: string): Pattern[] {
  return [() => pattern, () => insideBody(file, pattern)].flatMap((read) => {
    try {
      const reading = read();
      if (reading) parseSource(file, "").find({ rule: { pattern: reading } });
      return reading ? [reading] : [];
    } catch {
      return [];
    }
  });
}

function insideBody(file: string, given: string): Pattern | undefined {
  const grammar = grammarOf(file) ?? "";
  const [before, after] = BODIES[grammar] ?? [];
  if (before === undefined) return undefined;
  // To PHP a named wildcard is a variable, and a bare `$$$` a syntax error.
  const pattern = grammar === "php" ? given.replace(/\$\$\$(?!\w)/g, () => "$$$_") : given;
  const context = `${before}${pattern}${/[;}]$/.test(pattern) ? "" : ";"}${after}`;
  const root = parseSource(file, grammar === "php" ? context : context.replaceAll("$", "_"));
  return { context, selector: String(nodeAround(root, before.length, before.length + pattern.length).kind()) };
}

function nodeAround(node: SgNode, start: number, end: number): SgNode {
  const child = node.children().find((inner) => inner.range().start.index <= start && end <= inner.range().end.index);
  return child ? nodeAround(child, start, end) : node;
}
