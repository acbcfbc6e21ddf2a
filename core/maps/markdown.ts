// Markdown in which text from a repository stays text.
import type { Graph } from "../graph/graph.ts";
import type { GraphNode } from "../graph/model.ts";
import type { LineReader } from "../graph/query/line-reader.ts";
import { nodeOf, type Place, placeText, qualifiedName } from "../graph/query/symbols.ts";
import { guessLanguage } from "../source/file-types.ts";
import { grouped, oneLine, plural, withoutControls } from "../support/text.ts";

const QUOTE_LENGTH = 70;
const MOST_UNFOLDED = 25;
/** What neither a code span nor a table cell can hold. */
const UNQUOTABLE = /[`|\p{Cc}]/u;

/** The start of what would read as a citation, up to the colon, `#L` or number: `app.py` of `"app.py:12"`. */
const LIKE_A_CITATION = /(?:\.[a-z]\w{0,5}|\/[\w-]+)(?=:\w|#L\d)|\blines?(?= \d)/gi;
const JOINER = "\u2060";

/** An invisible joiner keeps the checker from judging a place that only the source speaks of. */
function inert(text: string): string {
  return withoutControls(oneLine(text)).replace(LIKE_A_CITATION, (start) =>
    start.startsWith(".") && guessLanguage(`a${start}`) === "unknown" ? start : start + JOINER,
  );
}

export function escaped(text: string): string {
  // An underscore inside a word starts no emphasis, and names are full of them.
  return inert(text).replace(/[\\`*<>[\]|~&]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&");
}

/** A code span that holds any text. */
export function code(text: string): string {
  const plain = inert(text) || " ";
  if (!plain.includes("`")) return `\`${plain}\``;
  const fence = "`".repeat(1 + Math.max(...(plain.match(/`+/g) ?? []).map(({ length }) => length)));
  return `${fence} ${plain} ${fence}`;
}

export function plainNames(graph: Graph): (id: string) => string {
  return (id) => escaped(qualifiedName(graph, nodeOf(graph, id)));
}

export function moduleName(path: string): string {
  return path === "." ? "(root)" : path;
}

/** Cells are Markdown already. A column with nothing in it is left out, and so is a table with no rows. */
export function table(header: string[], rows: (string | number)[][]): string {
  if (rows.length === 0) return "";
  // A bar ends a cell even inside a code span.
  const cell = (value: string | number): string =>
    typeof value === "number" ? grouped(value) : value.replace(/(?<!\\)\|/g, "\\|");
  const rule = header.map((_, column) => (typeof rows[0]?.[column] === "number" ? "--:" : "---"));
  const filled = header.map((_, column) => rows.some((row) => row[column] !== ""));
  const cells = (row: (string | number)[]): string[] => row.filter((_, column) => filled[column]).map(cell);
  return [header, rule, ...rows].map((row) => `| ${cells(row).join(" | ")} |`).join("\n");
}

/** The first rows, and the rest folded away under their count. */
export function longTable(header: string[], rows: string[][], noun: string): string[] {
  const rest = rows.slice(MOST_UNFOLDED);
  const more = rest.length > 0 ? folded(plural(rest.length, noun), [table(header, rest)]) : [];
  return rows.length > 0 ? [table(header, rows.slice(0, MOST_UNFOLDED)), ...more] : [];
}

export function bulletList(items: string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}

/** Blocks that a reader opens by choice. */
export function folded(summary: string, blocks: string[]): string[] {
  return [`<details><summary>${summary}</summary>`, ...blocks, "</details>"];
}

/** `path:line` `quote`, quoting around `subject` where the line is long. */
export function cite(read: LineReader, place: Place, subject = ""): string {
  if (UNQUOTABLE.test(place.file)) return `${escaped(place.file)}, at ${place.line}`;
  const quote = quoteOf(read(place.file)[place.line - 1] ?? "", subject);
  return `\`${placeText(place)}\`${quote && ` \`${quote}\``}`;
}

export function citeNode(read: LineReader, { file = "", line = 1, name }: GraphNode): string {
  return cite(read, { file, line }, name);
}

function quoteOf(line: string, subject: string): string {
  const pieces = oneLine(line)
    .split(UNQUOTABLE)
    .map((text) => inert(text).split(JOINER)[0] ?? "");
  const piece = pieces.find((text) => /\w/.test(text) && text.includes(subject)) ?? pieces[0] ?? "";
  const at = Math.max(0, piece.indexOf(subject));
  const start = at + subject.length > QUOTE_LENGTH ? at : 0;
  const quote = cutBetweenTokens(piece.slice(start));
  return /\w/.test(quote) ? quote.replace(/[\s{(,:=]+$/, "").trim() : "";
}

/** Half a name or half a number is not what the source says. */
function cutBetweenTokens(text: string): string {
  if (text.length <= QUOTE_LENGTH) return text;
  return /^.*(?=[\s(,;])/.exec(text.slice(0, QUOTE_LENGTH + 1))?.[0] ?? "";
}
