// The first sentence of what a definition's authors wrote about it.
import type { GraphNode } from "../graph/model.ts";
import type { LineReader } from "../graph/query/line-reader.ts";
import { firstLineOf } from "../graph/query/source-lines.ts";
import { oneLine, shorten } from "../support/text.ts";

const LONGEST = 120;
const COMMENT = /^(\/\/[/!]?|\/\*+|\*+\/?|#(?= |$))/;
const NOT_PROSE = /^(@|eslint|prettier|biome|todo|fixme|copyright|licen[sc]e|type:|noqa|[^\w.])/i;
/** A file or line that a comment names may be long gone, and would be checked as our own citation. */
const CITES = /\w\w\.[a-z]\w{0,4}\b(?!\()|\blines? \d|:\d/i;

export function docSummary(read: LineReader, { file = "", line = 1, endLine = line }: GraphNode): string {
  const lines = read(file);
  const text = /\.pyi?$/.test(file)
    ? docstring(lines.slice(line - 1, Math.min(endLine, line + 40)))
    : commentAbove(lines, line);
  const [paragraph = ""] = text.trim().split(/\n\s*(?:\n|@)/);
  const plain = oneLine(paragraph.slice(0, 4 * LONGEST))
    .replace(/\{@\w+ #?([^}]*)\}/g, "$1")
    .replace(/<\/?(p|code|summary|b|i|em)>|:\w+:(?=`)|`+~?/g, "")
    .trim();
  const [sentence = ""] = plain.split(/(?<=[^.]{3}\.) (?=[A-Z])/);
  return NOT_PROSE.test(sentence) || CITES.test(sentence) ? "" : shorten(sentence, LONGEST);
}

function commentAbove(lines: string[], line: number): string {
  const comment: string[] = [];
  for (let index = firstLineOf(lines, line) - 2; COMMENT.test(lines[index]?.trim() ?? ""); index--) {
    const text = lines[index]?.trim() ?? "";
    comment.unshift(text.replace(/\*+\/$/, "").replace(COMMENT, ""));
    if (text.startsWith("/*")) break;
  }
  return comment.join("\n");
}

function docstring(lines: string[]): string {
  const header = lines.findIndex((text) => /:\s*(#.*)?$/.test(text));
  const body = lines.slice(header + 1).join("\n");
  return /^\s*[ru]?("""|''')(.*?)(\1|$)/s.exec(body)?.[2] ?? "";
}
