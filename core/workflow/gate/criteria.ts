// The report's own assessment. It must answer every criterion, and can lower the verdict but never raise it.
import { type Block, cellUnder, normalize, sectionNamed } from "../report/blocks.ts";
import { type Criterion, fault, gap, type Remark, type Submission } from "./verdict.ts";

const RESULTS = ["FAIL", "PARTIAL", "PASS"] as const;
const COLUMNS = {
  number: /^(#|no|number)$/,
  criterion: /criteri/,
  result: /^(result|status|verdict)\b/,
  evidence: /^evidence\b/,
};
/** `Overall` or `Verdict`, at the start of a line or as a label. */
const VERDICT_LABEL = /(?:^[^\p{L}\n]*(?:overall|verdict)\b(?![\w *]{0,30}:)|\b(?:overall|verdict)[\w *]{0,30}:)/imu;

export function judgeCriteria({ phase, report }: Submission): { criteria: Criterion[]; remarks: Remark[] } {
  const section = sectionNamed(report.blocks, "Validation") ?? [];
  const rows = section.filter(isAnswer);
  const criteria = phase.completion_criteria.map((criterion, index, all) =>
    answerOf(index + 1, criterion, rowFor(rows, index, all)),
  );
  const absent = rows.length === 0 && criteria.length > 0;
  const remarks = absent
    ? [
        fault(
          "criterion",
          'The report needs a "## Validation" table, "# | Criterion | Result | Evidence", with a row per criterion.',
        ),
      ]
    : criteria.flatMap(remarksOn);
  const prose = section.filter((block) => !rows.includes(block));
  const overall =
    sectionNamed(
      report.blocks.filter(({ line }) => line > (section.at(-1)?.line ?? 0)),
      "Overall",
    ) ?? [];
  const results = [...rows.map(resultOf), ...statedResults(`${textOf(prose)}\nOverall: ${textOf(overall)}`)];
  return { criteria, remarks: [...remarks, ...ownVerdict(results, remarks)] };
}

function isAnswer(row: Block): boolean {
  return row.cells?.has("result") || [COLUMNS.criterion, COLUMNS.result].every((column) => cellUnder(row, column));
}

/** The row that has the criterion's words, or else its number and no other criterion's words. */
function rowFor(rows: Block[], index: number, criteria: string[]): Block | undefined {
  const wordings = criteria.map(normalize);
  const wordsOf = (row: Block): string => normalize(cellUnder(row, COLUMNS.criterion) ?? "");
  const numberOf = (row: Block, at: number): number =>
    Number(cellUnder(row, COLUMNS.number)?.match(/\d+/)?.[0] ?? at + 1);
  return (
    rows.find((row) => wordsOf(row) === wordings[index]) ??
    rows.find((row, at) => numberOf(row, at) === index + 1 && !wordings.includes(wordsOf(row)))
  );
}

/** The worst result that the cell names. */
function resultOf(row: Block | undefined): Criterion["result"] {
  const words = inPlainResults((row && (row.cells?.get("result") ?? cellUnder(row, COLUMNS.result))) ?? "").split(" ");
  return RESULTS.find((result) => words.includes(result)) ?? "UNANSWERED";
}

/** The words of `text`, with each way of saying a result replaced by its name. */
function inPlainResults(text: string): string {
  return normalize(text)
    .replace(/\bnot (?:fail|partial)\w*/g, "")
    .replace(/\b(?:(?:does |did )?not|\w+n t|no) pass\w*|\bfail(?:ed|s)?\b/g, "FAIL")
    .replace(
      /\bpass\w* with (?:\w+ )?gaps?\b|\b(?:conditional(?:ly)?|mostly|partly) pass\w*|\bpartial(?:ly)?\b/g,
      "PARTIAL",
    )
    .replace(/\bpass(?:ed|es)?\b/g, "PASS");
}

function answerOf(number: number, criterion: string, row: Block | undefined): Criterion {
  const evidence = (row && cellUnder(row, COLUMNS.evidence)) ?? "";
  return { number, criterion, result: /[\p{L}\p{N}]/u.test(evidence) ? resultOf(row) : "UNANSWERED", evidence };
}

function remarksOn({ number, criterion, result, evidence }: Criterion): Remark[] {
  const name = `Criterion ${number} ("${criterion}")`;
  if (result === "UNANSWERED")
    return [fault("criterion", `${name} needs a row with PASS, PARTIAL or FAIL, and evidence.`)];
  if (result === "FAIL") return [fault("criterion", `${name} is marked FAIL: ${evidence}`)];
  return result === "PARTIAL" ? [gap("criterion", `${name} is met in part: ${evidence}`)] : [];
}

function textOf(blocks: Block[]): string {
  return blocks.map(({ text }) => text).join("\n");
}

/** The word after each label. */
function statedResults(text: string): string[] {
  const statements = text.split(VERDICT_LABEL).slice(1);
  return statements.flatMap((statement) =>
    inPlainResults(statement)
      .replace(/^(result |is )+/, "")
      .split(" ", 1),
  );
}

function ownVerdict(results: string[], earlier: Remark[]): Remark[] {
  if (results.includes("FAIL")) {
    const told = earlier.some(({ weight }) => weight === "fault");
    return told ? [] : [fault("criterion", "The report's own verdict is FAIL.")];
  }
  const lowered = results.includes("PARTIAL") && earlier.length === 0;
  return lowered ? [gap("criterion", "The report's own verdict is PASS WITH GAPS.")] : [];
}
