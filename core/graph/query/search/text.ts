// Matches lines against plain text or a regular expression.
import { createContext, Script } from "node:vm";
import { splitLines } from "../../../source/lines.ts";
import { describeError } from "../../../support/errors.ts";
import { type Match, type Matcher, QueryFault, type SearchRequest } from "./request.ts";

const FILE_LIMIT_MS = 1500;
const TOTAL_LIMIT_MS = 30_000;
/** One slow file is probably minified. Several mean that the expression is at fault. */
const MOST_SLOW_FILES = 2;

function matchLines(file: string, text: string, expression: RegExp): Match[] {
  const matches: Match[] = [];
  for (const [index, line] of splitLines(text).entries()) {
    const column = line.search(expression);
    if (column >= 0) matches.push({ file, line: index + 1, column });
  }
  return matches;
}

export function textMatcher({ mode, query, ignoreCase }: SearchRequest): Matcher {
  const literal = query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const expression = new RegExp(mode === "word" ? `(?<!\\w)${literal}(?!\\w)` : literal, ignoreCase ? "i" : "");
  return (file, text) => (expression.test(text) ? matchLines(file, text, expression) : []);
}

export function regexMatcher({ query, ignoreCase }: SearchRequest): Matcher {
  const expression = compile(query, ignoreCase);
  // Only a script's time limit can interrupt an expression that backtracks without end.
  const script = new Script("run()");
  const context = createContext({});
  const deadline = performance.now() + TOTAL_LIMIT_MS;
  let slowFiles = 0;
  return (file, text) => {
    if (performance.now() > deadline) throw tooSlow();
    context.run = (): Match[] => matchLines(file, text, expression);
    try {
      return script.runInContext(context, { timeout: FILE_LIMIT_MS });
    } catch {
      if (++slowFiles > MOST_SLOW_FILES) throw tooSlow();
      return { reason: "the expression takes too long on it" };
    }
  };
}

function compile(source: string, ignoreCase = false): RegExp {
  const plain = source.replace(/^\(\?i\)/, "");
  try {
    return new RegExp(plain, ignoreCase || plain !== source ? "i" : "");
  } catch (error) {
    throw new QueryFault([
      `${describeError(error)}.`,
      "Use JavaScript's syntax, or drop --regex to search for plain text.",
    ]);
  }
}

function tooSlow(): QueryFault {
  const remedy = "Avoid nested repetition such as (a+)+ and a leading .*, or narrow the search with --path.";
  return new QueryFault(["The regular expression takes too long.", remedy]);
}
