// Reads a report as a flat list of blocks with line numbers. Comments and rules are left out.
import { Lexer, type Token, type Tokens } from "marked";

export interface Block {
  kind: "heading" | "paragraph" | "item" | "row" | "code";
  /** As written. An item's text leaves out its nested lists; its lines include them. */
  text: string;
  line: number;
  endLine: number;
  /** A heading's level. */
  depth?: number;
  /** A row's cells, each under its column's heading in the form of `normalize`. */
  cells?: Map<string, string>;
}

/** Lower-case words, without numbering or decoration: `**2. Build & packaging**` is `build and packaging`. */
export function normalize(text: string): string {
  const words =
    text
      .toLowerCase()
      .replaceAll("&", " and ")
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.join(" ").replace(/^(\d+ )+/, "");
}

export function readBlocks(markdown: string): Block[] {
  // A no-break space looks like a plain one, and would undo a heading or an item.
  const text = markdown.replaceAll("\u00A0", " ");
  return blocksIn(Lexer.lex(text), text, 1);
}

/** The blocks below a heading, up to the next heading of its level or above. */
export function blocksUnder(blocks: Block[], heading: Block): Block[] {
  const rest = blocks.slice(blocks.indexOf(heading) + 1);
  const end = rest.findIndex(({ depth }) => depth !== undefined && depth <= (heading.depth ?? 0));
  return end === -1 ? rest : rest.slice(0, end);
}

/** The blocks of the section with this title, or undefined if there is none. A title may go on: `Layers (7)`. */
export function sectionNamed(blocks: Block[], title: string): Block[] | undefined {
  const wanted = normalize(title);
  const fitting = blocks.filter(
    ({ kind, text }) => kind === "heading" && `${normalize(text)} `.startsWith(`${wanted} `),
  );
  const rank = ({ depth, text }: Block): number => (depth === 2 ? 2 : 0) + (normalize(text) === wanted ? 1 : 0);
  const heading = fitting.toSorted((a, b) => rank(a) - rank(b)).at(-1);
  return heading && blocksUnder(blocks, heading);
}

/** A row's cell in the first column whose heading fits. */
export function cellUnder({ cells }: Block, heading: RegExp): string | undefined {
  return [...(cells ?? [])].find(([column]) => heading.test(column))?.[1];
}

const lineBreaks = (text: string): number => text.split("\n").length - 1;

/** marked gives no positions, so each token is looked up in the text that it was cut from. */
function placed<T extends { raw: string }>(tokens: T[], source: string, firstLine: number): [T, number][] {
  let [offset, line] = [0, firstLine];
  return tokens.map((token) => {
    const start = Math.max(offset, source.indexOf(token.raw, offset));
    const tokenLine = line + lineBreaks(source.slice(offset, start));
    [offset, line] = [start + token.raw.length, tokenLine + lineBreaks(token.raw)];
    return [token, tokenLine];
  });
}

function blocksIn(tokens: Token[], source: string, firstLine: number): Block[] {
  return placed(tokens, source, firstLine).flatMap(([token, line]): Block[] => {
    const lines = { line, endLine: line + lineBreaks(token.raw.trimEnd()) };
    switch (token.type) {
      case "heading":
        return [{ kind: "heading", text: token.text, depth: token.depth, ...lines }];
      case "code":
        return [{ kind: "code", text: token.text, ...lines }];
      case "list":
        return placed((token as Tokens.List).items, token.raw, line).flatMap(([item, at]) => itemBlocks(item, at));
      case "blockquote":
        return blocksIn(token.tokens ?? [], token.text, line);
      case "table":
        return rowBlocks(token.raw, line);
      case "space":
      case "hr":
      case "def":
        return [];
      default: {
        const text = token.type === "html" ? token.raw.replace(/<!--.*?(-->|$)/gs, "") : token.raw;
        return text.trim() ? [{ kind: "paragraph", text: text.trim(), ...lines }] : [];
      }
    }
  });
}

function itemBlocks(item: Tokens.ListItem, line: number): Block[] {
  const inner = blocksIn(item.tokens, item.text, line);
  const own = inner.filter(({ kind }) => kind === "paragraph");
  const text = own.map((block) => block.text).join("\n");
  const nested = inner.filter((block) => !own.includes(block));
  return [{ kind: "item", text, line, endLine: line + lineBreaks(item.raw.trimEnd()) }, ...nested];
}

function rowBlocks(table: string, line: number): Block[] {
  const [header = "", , ...rows] = table.trimEnd().split("\n");
  const columns = cellsOf(header).map((column) => normalize(column) || column);
  return rows.map((text, index) => {
    const cells = new Map(cellsOf(text).map((cell, at): [string, string] => [columns[at] ?? String(at), cell]));
    return { kind: "row", text, cells, line: line + index + 2, endLine: line + index + 2 };
  });
}

/** Unlike strict Markdown, a pipe in a code span does not end the cell: models write `a || b` there. */
function cellsOf(row: string): string[] {
  const cells = [""];
  for (const [piece] of row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, "")
    .matchAll(/``.+?``|`[^`]+`|\\.|./gs)) {
    if (piece === "|") cells.push("");
    else cells[cells.length - 1] += piece;
  }
  return cells.map((cell) => cell.trim());
}
