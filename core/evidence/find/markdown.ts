// Cuts Markdown into paragraphs, table rows and fences, each with its exact offset, which `--fix` depends on.
// Of the Markdown libraries, the fast ones give no offsets and the exact ones read a tenth of a megabyte a second.

import { countWhile } from "../../support/collections.ts";

/** Offsets in a block's text; `to` is excluded. */
export interface Span {
  from: number;
  to: number;
}

export interface Block {
  kind: "text" | "row" | "fence";
  /** As long as the document's own text at `offset`, with comments, quote marks and carriage returns blanked. */
  text: string;
  offset: number;
  line: number;
  /** The headings above the block, outermost first. */
  headings: string[];
  /** Of a fence, in lower case. */
  language?: string;
  /** Of a row: the table's header row. */
  header?: string;
  /** Of a list item: the line, ending in a colon, that opens the list. */
  leadIn?: string;
}

const QUOTE_MARKS = /^ {0,8}(?:> ?){1,8}/;
const FENCE_OPENER = /^[ \t]*(?:(?:[-*+]|\d{1,9}[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})[ \t]*([\w+#-]*)/;
const HEADING = /^ {0,3}(#{1,6})\s/;
const LIST_ITEM = /^\s*(?:[-*+]|\d{1,9}[.)])\s/;
const CODE_OR_COMMENT = /``.{1,400}?``|`[^`]{1,400}`|<!--/g;

const lineEnds = new WeakMap<Block, number[]>();

function blank(text: string): string {
  return " ".repeat(text.length);
}

export function readBlocks(document: string): Block[] {
  const text = document.replaceAll("\r\n", " \n").replaceAll("\r", "\n");
  const reader = new BlockReader(text.lastIndexOf("-->"));
  for (const line of text.split("\n")) reader.read(line);
  return reader.blocks;
}

/** The document's line at an offset in a block's text. */
export function lineAt(block: Block, offset: number): number {
  const ends = lineEnds.get(block) ?? [...block.text.matchAll(/\n/g)].map(({ index }) => index);
  lineEnds.set(block, ends);
  return block.line + countWhile(ends, (end) => end < offset);
}

class BlockReader {
  readonly blocks: Block[] = [];
  private offset = 0;
  private line = 1;
  private headings: string[] = [];
  private open: Block | undefined;
  private fence: { marker: string; quoted: boolean; block: Block } | undefined;
  private header: string | undefined;
  private inComment = false;

  constructor(private readonly lastCommentEnd: number) {}

  read(raw: string): void {
    const line = this.fence?.quoted === false ? raw : raw.replace(QUOTE_MARKS, blank);
    if (this.fence?.quoted && line === raw) this.fence = undefined;
    const opener = this.fence || this.inComment ? null : FENCE_OPENER.exec(line);
    if (this.fence) {
      const mark = line.trim();
      if (mark.startsWith(this.fence.marker) && /^(?:`+|~+)$/.test(mark)) this.fence = undefined;
      else this.fence.block.text += `${line}\n`;
    } else if (opener) {
      const place = { offset: this.offset + raw.length + 1, line: this.line + 1 };
      const block = this.add({ kind: "fence", text: "", language: opener[2]?.toLowerCase(), ...place });
      this.fence = { marker: opener[1] ?? "", quoted: line !== raw, block };
      this.open = undefined;
    } else {
      this.readProse(this.withoutComments(line));
    }
    this.offset += raw.length + 1;
    this.line++;
  }

  private readProse(text: string): void {
    const level = HEADING.exec(text)?.[1]?.length;
    const open = this.open;
    this.open = undefined;
    if (!text.includes("|")) this.header = undefined;
    if (!text.trim()) return;
    if (level) {
      this.headings = [...this.headings.slice(0, level - 1), text.slice(level, 200).trim()];
      this.add({ kind: "text", text });
    } else if (/^[\s|:-]+$/.test(text) && text.includes("|") && text.includes("-")) {
      this.header = this.blocks.at(-1)?.text.split("\n").at(-1);
    } else if (this.header !== undefined || /^\s*\|/.test(text)) {
      this.add({ kind: "row", text, header: this.header });
    } else if (open && !LIST_ITEM.test(text)) {
      open.text += `\n${text}`;
      this.open = open;
    } else {
      this.open = this.add({ kind: "text", text, leadIn: LIST_ITEM.test(text) ? this.leadIn() : undefined });
    }
  }

  private leadIn(): string | undefined {
    const previous = this.blocks.at(-1);
    const ending = previous?.text.trimEnd().slice(-200) ?? "";
    return /:[*_]{0,2}$/.test(ending) ? ending : previous?.leadIn;
  }

  private add(parts: Pick<Block, "kind" | "text"> & Partial<Block>): Block {
    const block = { offset: this.offset, line: this.line, headings: this.headings, ...parts };
    this.blocks.push(block);
    return block;
  }

  private withoutComments(line: string): string {
    let kept = "";
    while (kept.length < line.length) {
      const at = kept.length;
      if (this.inComment) {
        const close = line.indexOf("-->", at);
        this.inComment = close < 0;
        kept += blank(line.slice(at, close < 0 ? undefined : close + 3));
      } else {
        CODE_OR_COMMENT.lastIndex = at;
        const next = CODE_OR_COMMENT.exec(line);
        // A comment that is never closed must not hide the rest of a report from the checker.
        this.inComment = next?.[0] === "<!--" && this.offset + next.index < this.lastCommentEnd;
        kept += line.slice(at, next ? next.index + (this.inComment ? 0 : next[0].length) : undefined);
      }
    }
    return kept;
  }
}
