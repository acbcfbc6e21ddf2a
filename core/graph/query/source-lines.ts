// Lines of source as answers show them: masked, and never long enough to flood.
import type { LineRange } from "../../source/lines.ts";
import { compareText } from "../../support/collections.ts";
import type { LineReader } from "./line-reader.ts";
import type { Place } from "./symbols.ts";

const EXCERPT_WIDTH = 160;
const LISTING_WIDTH = 400;

export interface SourceLine extends Place {
  text: string;
  /** Set when only a part of the line is given. */
  cut?: true;
}

/** A line as part of a listing, with its indentation. */
export function listedLine(read: LineReader, { file, line }: Place): SourceLine {
  return { file, line, ...clip(read(file)[line - 1] ?? "", 0, LISTING_WIDTH) };
}

/** A line on its own; of a long one, the part around `column`. */
export function excerpt(read: LineReader, { file, line }: Place, column = 0): SourceLine {
  const whole = read(file)[line - 1] ?? "";
  const indent = whole.length - whole.trimStart().length;
  return { file, line, ...clip(whole.trim(), column - indent, EXCERPT_WIDTH) };
}

function clip(text: string, column: number, width: number): Pick<SourceLine, "text" | "cut"> {
  if (text.length <= width) return { text };
  const start = column < width / 2 ? 0 : Math.min(column - width / 4, text.length - width);
  const end = start + width;
  return { text: `${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`, cut: true };
}

/** For the read ledger. A line that was cut does not count as read. */
export function rangesShown(lines: SourceLine[]): LineRange[] {
  const ranges: LineRange[] = [];
  const whole = lines.filter(({ cut }) => !cut).sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
  for (const { file, line } of whole) {
    const last = ranges.at(-1);
    if (last?.file === file && line <= last.end + 1) last.end = line;
    else ranges.push({ file, start: line, end: line });
  }
  return ranges;
}

/** A node's line is that of its name. Its decorators and attributes, which belong to it, may stand above. */
export function firstLineOf(lines: string[], nameLine: number): number {
  let first = nameLine;
  for (let line = nameLine - 1, unopened = 0; line >= Math.max(1, nameLine - 40); line--) {
    const text = (lines[line - 1] ?? "").trim();
    unopened += text.split(")").length - text.split("(").length;
    if (unopened > 0) continue;
    if (!/^(@[\w.]+(\(|$| @)|#\[|\[[A-Z].*\]$)/.test(text) || /[;{}]$/.test(text.replace(/\(\{$/, ""))) break;
    first = line;
  }
  return first;
}
