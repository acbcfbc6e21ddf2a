// Checks diagrams with Mermaid's own parser, in its one-file build, which is loaded only when there is a diagram.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type Context, createContext, runInContext } from "node:vm";
import { errorCode } from "../support/errors.ts";
import { oneLine, shorten } from "../support/text.ts";
import type { Problem } from "./citation.ts";
import type { Block } from "./find/markdown.ts";

/** Mermaid refuses to draw more than this. */
const MOST_CHARACTERS = 50_000;
const TIME_LIMIT_MS = 10_000;
/** Kinds that this build of the parser leaves out, or that came after it. */
const UNCHECKED_KIND = /^\s*(?:mindmap|architecture|zenuml|flowchart-elk|\w+-beta)\b/;
/** What Mermaid drops before it parses, and so leaves out of its line numbers. */
const PREAMBLE = /^\s*---\s*\n[\s\S]*?\n[ \t]*---.*|(?<=^|\n)[ \t]*%%.*/g;

/** Just enough of a page for Mermaid's HTML sanitiser to load, find no DOM, and pass text through. */
const PAGE = `
  var window = { document: { nodeType: 9, createElement: () => ({}) }, Element: class {}, addEventListener() {} };
  var console = new Proxy({}, { get: () => () => {} });
`;
const PARSE = `
  var fault = undefined;
  mermaid.parse(diagram).catch((error) => { fault = String(error?.message ?? error); });
`;

let sandbox: Context | undefined;

export function findBrokenDiagrams(blocks: Block[]): Omit<Problem, "document">[] {
  return blocks.flatMap(({ language, text, line }) => {
    const fault = language === "mermaid" ? faultIn(text) : undefined;
    if (!fault) return [];
    const message = `The diagram does not parse: ${explain(fault)}`;
    return [{ documentLine: line + rowOf(fault, text), kind: "mermaid" as const, message }];
  });
}

function faultIn(diagram: string): string | undefined {
  if (diagram.length > MOST_CHARACTERS) return `Mermaid draws at most ${MOST_CHARACTERS} characters. Split it.`;
  sandbox ??= loadMermaid();
  // A carriage return has become a space, which Mermaid does not take everywhere.
  sandbox.diagram = diagram.replace(/ \n/g, "\n");
  try {
    runInContext(PARSE, sandbox, { timeout: TIME_LIMIT_MS });
  } catch (error) {
    if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    sandbox = undefined;
    return "Mermaid does not finish reading it. Simplify it.";
  }
  const fault: string | undefined = sandbox.fault;
  return fault?.startsWith("No diagram type") && UNCHECKED_KIND.test(diagram.replace(PREAMBLE, "")) ? undefined : fault;
}

/** In a context of its own, so that the stand-in for a page is not seen by the rest of the process. */
function loadMermaid(): Context {
  const globals = { structuredClone, TextEncoder, TextDecoder, URL, btoa, atob, setTimeout, clearTimeout };
  const context = createContext(globals, { microtaskMode: "afterEvaluate" });
  runInContext(PAGE, context);
  const source = readFileSync(createRequire(import.meta.url).resolve("@mermaid-js/tiny"), "utf8");
  // A context's globals are slow to look up, so the busiest are copied into a block.
  const builtIns = "Object, Array, Math, String, Number, Symbol, Map, Set, JSON, RegExp, parseInt, parseFloat";
  runInContext(`{ const { ${builtIns} } = globalThis; ${source}\n}`, context);
  return context;
}

function explain(fault: string): string {
  if (fault.startsWith("No diagram type")) return "its first line names no kind of diagram, such as `flowchart TD`.";
  const [, near, pointer] = /^(?:Parse|Lexical) error on line \d+.*\n(.*)\n(-*)\^/.exec(fault) ?? [];
  if (near === undefined) return shorten(oneLine(fault), 200);
  const rest = near.slice(pointer?.length).trim();
  const where = rest ? `at \`${rest}\`` : "at its end";
  return `Mermaid stops ${where}. Put labels that hold punctuation in double quotes, and close every block.`;
}

/** The diagram's line, from 0, that the parser names. */
function rowOf(fault: string, diagram: string): number {
  const lines = diagram.replace(PREAMBLE, (dropped) => dropped.replace(/^.*$/gm, "%%")).split("\n");
  const first = lines.findIndex((line) => line.trim() && line !== "%%");
  const parsed = [...lines.keys()].slice(Math.max(0, first), -1).filter((row) => lines[row] !== "%%");
  return parsed[Number(/\bline (\d+)/.exec(fault)?.[1] ?? 1) - 1] ?? parsed.at(-1) ?? -1;
}
