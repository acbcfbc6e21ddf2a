// Finds the defects of a report: a title followed by labelled fields, or a row of a table with those columns.
import { type Block, normalize } from "./blocks.ts";
import { type Field, fieldsIn } from "./fields.ts";
import { type Level, levelNamed } from "./levels.ts";

/** Worst first. */
export const SEVERITIES = ["critical", "high", "medium", "low"] as const;
type Severity = (typeof SEVERITIES)[number];

export interface Defect {
  /** `M1` where the defect has an id, else its opening words. */
  id: string;
  form: "section" | "row";
  /** By label, in the form of `normalize`. */
  fields: Map<string, string>;
  severity?: Severity;
  level?: Level;
  text: string;
  line: number;
  endLine: number;
}

export interface DefectList {
  defects: Defect[];
  /** Rows of a summary: an id and a severity, for a defect that is described elsewhere. */
  recaps: Defect[];
  /** Lines that give a severity to something that has no title of its own. */
  untitled: number[];
}

/** A title, and what stands between it and the next. */
interface Entry {
  title: Block;
  fields: Field[];
  endLine: number;
}

const NUMBERED = /^[^\p{L}\p{N}]*(?:Defect )?([A-Z]{1,4}-?\d+(?:\.\d+)?)\b/u;
/** `UTF-8 handling` and `SHA256 hashes` are topics. */
const TOPIC = /^\W*[A-Z]{2,4}-?\d+ \w/;

/** `expected` is for a defect scan, where a numbered heading is a defect even if its fields are missing. */
export function readDefects(blocks: Block[], lines: string[], expected: boolean): DefectList {
  const entries = entriesOf(blocks, lines);
  const described = entries.filter((entry) => isDefect(entry, expected));
  const sections = described.map(({ title, fields, endLine }) => {
    const firstOfEach = new Map(fields.toReversed().map(({ label, value }) => [label, value]));
    return defect(title.text, "section", firstOfEach, { line: title.line, endLine }, lines);
  });
  const rows = blocks.flatMap(({ cells, ...place }) =>
    cells?.has("severity") ? [defect(cells.values().next().value ?? "", "row", cells, place, lines)] : [],
  );
  const standsAlone = (row: Defect): boolean => row.fields.has("location") && !sections.some(({ id }) => id === row.id);
  return {
    defects: [...sections, ...rows.filter(standsAlone)].sort((a, b) => a.line - b.line),
    recaps: rows.filter((row) => !standsAlone(row) && NUMBERED.test(row.id)),
    untitled: entries.flatMap((entry) => {
      const graded = entry.fields.filter(({ label, value }) => label === "severity" && severityNamed(value));
      const spare = described.includes(entry) ? graded.slice(1) : has(entry, "location") ? graded : [];
      return spare.map(({ line }) => line);
    }),
  };
}

export function isSerious({ severity }: Defect): boolean {
  return severity === "critical" || severity === "high";
}

/** The text as its author meant it: without what second readers added, as an item or at the end of a row. */
export function withoutVerdicts(text: string): string {
  return text
    .replace(/^ *[-*+] +[*_]*Second reader[*_]*:.*(\n {2,}\S.*)*\n?/gim, "")
    .replace(/^(\|.*?) \*\*Second reader:\*\*.*$/gm, "$1 |");
}

/** A title is a heading, or a bold id that has a location and a severity under it. */
function entriesOf(blocks: Block[], lines: string[]): Entry[] {
  const candidates: Entry[] = [];
  for (const block of blocks) {
    const isBoldId = block.kind !== "code" && /^\P{L}*\*\*/u.test(block.text) && NUMBERED.test(block.text);
    if (block.kind === "heading" || (isBoldId && !block.cells))
      candidates.push({ title: block, fields: [], endLine: 0 });
    extend(candidates.at(-1), fieldsIn(block, lines), block.endLine);
  }
  const entries: Entry[] = [];
  for (const entry of candidates) {
    if (entry.title.kind === "heading" || (has(entry, "location") && has(entry, "severity"))) entries.push(entry);
    else extend(entries.at(-1), entry.fields, entry.endLine);
  }
  return entries;
}

function extend(entry: Entry | undefined, fields: Field[], endLine: number): void {
  if (!entry) return;
  entry.fields.push(...fields);
  entry.endLine = Math.max(entry.endLine, endLine);
}

function has({ fields }: Entry, wanted: string): boolean {
  return fields.some(({ label }) => label === wanted);
}

function isDefect(entry: Entry, expected: boolean): boolean {
  const { text, depth = 3 } = entry.title;
  if (has(entry, "severity")) return depth >= 3 || NUMBERED.test(text);
  return expected && depth >= 3 && NUMBERED.test(text) && (entry.fields.length > 0 || !TOPIC.test(text));
}

function severityNamed(text: string): Severity | undefined {
  const [word] = normalize(text).split(" ");
  return SEVERITIES.find((known) => known === word);
}

function defect(
  title: string,
  form: Defect["form"],
  fields: Map<string, string>,
  { line, endLine }: { line: number; endLine: number },
  lines: string[],
): Defect {
  return {
    id: NUMBERED.exec(title)?.[1] ?? title.slice(0, 40),
    form,
    fields,
    severity: severityNamed(fields.get("severity") ?? ""),
    level: levelNamed(fields.get("evidence level") ?? ""),
    text: lines.slice(line - 1, endLine).join("\n"),
    line,
    endLine,
  };
}
