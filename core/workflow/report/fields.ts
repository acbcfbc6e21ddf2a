// Reads the labelled values of an entry, `- **Severity:** high`, from items, paragraphs or a two-column table.
import { type Block, normalize } from "./blocks.ts";

export interface Field {
  /** In the form of `normalize`. */
  label: string;
  value: string;
  line: number;
}

const LABEL = String.raw`[^\p{L}\p{N}\n]{0,12}([A-Za-z][A-Za-z ]{2,20}?)[*_]*:[*_]*`;
const LABELLED = new RegExp(`^${LABEL}`, "u");
const NEXT_LINE = /\n(?=[^\p{L}\p{N}\n]{0,12}[A-Za-z][A-Za-z ]{2,20}[*_]*:)/u;
const SAME_LINE = / (?=\*\*[A-Za-z ]{3,21}(?::\*\*|\*\*:))/;

export function fieldsIn(block: Block, lines: string[]): Field[] {
  return entriesIn(block, lines)
    .flatMap((entry) => entry.split(SAME_LINE))
    .flatMap((entry) => {
      const [labelled, label] = LABELLED.exec(entry) ?? [];
      if (!labelled || !label) return [];
      return [{ label: normalize(label), value: entry.slice(labelled.length).trim(), line: block.line }];
    });
}

function entriesIn({ kind, text, cells, line, endLine }: Block, lines: string[]): string[] {
  if (kind === "paragraph") return text.split(NEXT_LINE);
  if (cells?.size === 2) return [[...cells.values()].map((cell) => cell.replace(/:(?=\W*$)/, "")).join(": ")];
  // A value may go on in a nested list, whose items are blocks of their own: only their presence counts here.
  const rest = lines.slice(line, endLine).join("\n").replaceAll("**", "");
  return kind === "item" ? [`${text.split("\n")[0]}\n${rest}`] : [];
}
