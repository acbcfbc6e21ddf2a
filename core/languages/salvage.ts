// One unclosed bracket can cost a parser the class around it, and the methods after it their place. Indentation still
// shows where each function ends, so the broken ones are mended alone and the file is parsed again.
import type { Lowering } from "./lowering.ts";
import type { Syntax } from "./syntax.ts";

export interface FunctionShape {
  /** Matches the first line of a function, up to its name. */
  header: RegExp;
  /** Matches a line that belongs to a function although it is indented no further than its header. */
  continuation: RegExp;
  closer: string;
  /** What makes a header a function with nothing in it. */
  emptyBody: string;
  /** What lets a function be parsed alone. */
  before: string;
  after: string;
  /** The language's own repair, so that what it mends is not taken for broken. */
  repair?(text: string): string;
}

/** Each attempt parses the function once more. */
const MOST_ATTEMPTS = 200;

const indentOf = (line: string): number => line.search(/\S/);

/** The index of the line after the function that starts at `start`. */
function endOf(lines: string[], start: number, { continuation, closer }: FunctionShape): number {
  const depth = indentOf(lines[start] ?? "");
  for (let at = start + 1; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const indent = indentOf(line);
    if (indent < 0 || indent > depth || continuation.test(line.slice(indent))) continue;
    return indent === depth && line.startsWith(closer, indent) ? at + 1 : at;
  }
  return lines.length;
}

/** Ways to make a function parse, the one that keeps most first: close it, drop one line, drop its body. */
function* mendings(lines: string[], { header, closer, emptyBody }: FunctionShape): Generator<string[]> {
  const last = lines.findLastIndex((line) => line.trim());
  yield lines.with(last, `${lines[last]};${closer}`);
  for (let at = 1; at < last; at++) yield lines.with(at, "");
  yield lines.map((line, at) => (at ? "" : header.exec(line)?.[0] + emptyBody));
}

/** The tree to extract from: the file's own, unless it has errors that mending its functions removes. */
export function salvage(root: Syntax, shape: FunctionShape, out: Lowering): Syntax {
  if (root.errorLine() === undefined) return root;
  const lines = (shape.repair?.(root.source.text) ?? root.source.text).split("\n");
  const parses = (code: string[]): boolean =>
    out.parse(`${shape.before}${code.join("\n")}\n${shape.after}`, 1).errorLine() === undefined;
  let attempts = 0;
  for (let start = 0; start < lines.length; start++) {
    if (!shape.header.test(lines[start] ?? "")) continue;
    const written = lines.slice(start, endOf(lines, start, shape));
    for (const mended of parses(written) ? [] : mendings(written, shape)) {
      if (++attempts > MOST_ATTEMPTS) return root;
      if (!parses(mended)) continue;
      mended.forEach((line, offset) => {
        lines[start + offset] = line;
      });
      break;
    }
    start += written.length - 1;
  }
  const mended = attempts ? out.parse(lines.join("\n"), 1) : root;
  return mended.errorLine() === undefined ? mended : root;
}
