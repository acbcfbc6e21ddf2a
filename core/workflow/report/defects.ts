// Finds the defects of a report: a heading followed by labelled items, or a row of a table with those columns.
import { type Block, normalize } from "./blocks.ts";
import { type Level, levelNamed } from "./levels.ts";

export const SEVERITIES = ["critical", "high", "medium", "low"] as const;

export interface Defect {
  /** `M1` where the defect has an id, else its opening words. */
  id: string;
  form: "section" | "row";
  /** By label, in the form of `normalize`. */
  fields: Map<string, string>;
  severity?: (typeof SEVERITIES)[number];
  level?: Level;
  text: string;
  line: number;
  endLine: number;
}

const NUMBERED = /^[\s*`[]*([A-Z]{1,4}-?\d+(?:\.\d+)?)\b/;
const LABELLED = /^[\s*_]*([A-Za-z][A-Za-z ]{2,20}?)[*_]*:[*_]*[ \t]*/;

/** `expected` is for a defect scan, where a numbered heading is a defect even if its fields are missing. */
export function readDefects(blocks: Block[], lines: string[], expected: boolean): Defect[] {
  return blocks.flatMap((block, index) => {
    if (block.cells) {
      const { cells } = block;
      const listsDefect = cells.has("severity") && cells.has("location");
      return listsDefect
        ? [defect(cells.values().next().value ?? "", "row", cells, block.line, block.endLine, lines)]
        : [];
    }
    if ((block.depth ?? 0) < 3) return [];
    const next = blocks.findIndex((other, at) => at > index && other.kind === "heading");
    const body = blocks.slice(index + 1, next === -1 ? undefined : next);
    const fields = fieldsIn(body, lines);
    if (!fields.has("severity") && !(expected && NUMBERED.test(block.text))) return [];
    const endLine = Math.max(block.endLine, ...body.map((part) => part.endLine));
    return [defect(block.text, "section", fields, block.line, endLine, lines)];
  });
}

export function isSerious({ severity }: Defect): boolean {
  return severity === "critical" || severity === "high";
}

function defect(
  title: string,
  form: Defect["form"],
  fields: Map<string, string>,
  line: number,
  endLine: number,
  lines: string[],
): Defect {
  const severity = normalize(fields.get("severity") ?? "").split(" ")[0];
  return {
    id: NUMBERED.exec(title)?.[1] ?? title.slice(0, 40),
    form,
    fields,
    severity: SEVERITIES.find((known) => known === severity),
    level: levelNamed(fields.get("evidence level") ?? ""),
    text: lines.slice(line - 1, endLine).join("\n"),
    line,
    endLine,
  };
}

function fieldsIn(body: Block[], lines: string[]): Map<string, string> {
  // An item's value may go on in a nested list; a paragraph may hold one field a line.
  const entries = body.flatMap(({ kind, text, line, endLine }) => {
    if (kind === "paragraph") return text.split("\n");
    return kind === "item" ? [[text.split("\n")[0], ...lines.slice(line, endLine)].join("\n")] : [];
  });
  const fields = new Map<string, string>();
  for (const entry of entries) {
    const [labelled, label] = LABELLED.exec(entry) ?? [];
    if (labelled && label && !fields.has(normalize(label)))
      fields.set(normalize(label), entry.slice(labelled.length).trim());
  }
  return fields;
}
