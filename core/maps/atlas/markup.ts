// Turns a report's Markdown into a tree of plain tags. HTML, links and images in it become text.
import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import type { Censor } from "./censor.ts";
import type { Markup, MarkupTag } from "./data.ts";

/** Private-use characters carry a citation's number through the Markdown parser. */
const MARK = /\uE000(\d+)\uE001/;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " ", "#39": "'", "#124": "|" };

/** `citationEnds` are the offsets in `text` at which its citations end, in the order of their numbers. */
export function markupOf(text: string, citationEnds: number[], censor: Censor): Markup[] {
  const clean = text.replace(/[\uE000\uE001]/g, "\uFFFD");
  const ends = [...citationEnds.entries()].sort(([, a], [, b]) => a - b);
  const pieces = ends.map(([number, end], at) => `${clean.slice(ends[at - 1]?.[1] ?? 0, end)}\uE000${number}\uE001`);
  const marked = censor(pieces.join("") + clean.slice(ends.at(-1)?.[1] ?? 0));
  try {
    return childrenOf(Lexer.lex(marked));
  } catch (error) {
    // Markdown that is nested deeper than the parser's stack is shown as it was written.
    if (!(error instanceof RangeError)) throw error;
    return [["pre", ...withCitations(marked)]];
  }
}

/** A code span directly before a citation's mark is its label. */
function childrenOf(tokens: Token[] = []): Markup[] {
  const children: Markup[] = [];
  for (const child of tokens.flatMap((token) => convert(token as MarkedToken))) {
    const before = children.at(-1);
    const label = Array.isArray(before) && before[0] === "code" && before.length === 2 ? before[1] : undefined;
    const isCitation = typeof child === "object" && "citation" in child;
    if (isCitation && typeof label === "string") children.splice(-1, 1, { ...child, label });
    else children.push(child);
  }
  return children;
}

function convert(token: MarkedToken): Markup[] {
  switch (token.type) {
    case "heading":
      return [element(token.depth <= 2 ? "h2" : token.depth === 3 ? "h3" : "h4", token.tokens)];
    case "paragraph":
      return [element("p", token.tokens)];
    case "blockquote":
    case "strong":
    case "em":
    case "del":
      return [element(token.type, token.tokens)];
    case "list":
      return [[token.ordered ? "ol" : "ul", ...token.items.map((item) => element("li", item.tokens))]];
    case "table":
      return [["table", row("th", token.header), ...token.rows.map((cells) => row("td", cells))]];
    case "code":
      return [["pre", ...withCitations(token.text)]];
    case "codespan":
      return [["code", ...withCitations(token.text)]];
    case "hr":
    case "br":
      return [[token.type]];
    case "link":
      return [...childrenOf(token.tokens), ...addressOf(token)];
    case "image":
      return withCitations(`[image: ${token.text || token.href}]`);
    case "html":
      return /^<br ?\/?>$/i.test(token.text) ? [["br"]] : htmlAsText(token);
    case "text":
      return token.tokens ? childrenOf(token.tokens) : withCitations(unescaped(token.text));
    case "escape":
      return [token.text];
    case "space":
      return [];
    default:
      return withCitations(token.raw);
  }
}

function element(tag: MarkupTag, tokens: Token[]): Markup {
  return [tag, ...childrenOf(tokens)];
}

function row(tag: MarkupTag, cells: Tokens.TableCell[]): Markup {
  return ["tr", ...cells.map((cell) => element(tag, cell.tokens))];
}

/** A reader may want to copy a web address. Any other target means nothing outside the workspace. */
function addressOf({ href, text }: Tokens.Link): Markup[] {
  return /^https?:/.test(href) && href !== text ? withCitations(` (${href})`) : [];
}

function htmlAsText({ text, block }: Tokens.HTML | Tokens.Tag): Markup[] {
  const shown = text.replace(/<!--.*?-->/gs, "");
  if (shown.trim() === "") return [];
  return block ? [["p", ...withCitations(shown)]] : withCitations(shown);
}

function unescaped(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|nbsp|#39|#124);/g, (whole, name: string) => ENTITIES[name] ?? whole);
}

function withCitations(text: string): Markup[] {
  return text.split(MARK).flatMap((piece, at): Markup[] => {
    if (at % 2 === 1) return [{ citation: Number(piece) }];
    return piece ? [piece] : [];
  });
}
