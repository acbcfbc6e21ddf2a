// The report's own assessment. It must answer every criterion, and can lower the verdict but never raise it.
import { type Block, normalize, sectionNamed } from "../report/blocks.ts";
import { type Criterion, fault, gap, type Remark, type Submission } from "./verdict.ts";

const RESULTS = ["FAIL", "PARTIAL", "PASS"] as const;

export function judgeCriteria({ phase, report }: Submission): { criteria: Criterion[]; remarks: Remark[] } {
  const section = sectionNamed(report.blocks, "Validation") ?? [];
  const rows = section.filter(({ cells }) => cells?.has("result"));
  const criteria = phase.completion_criteria.map((criterion, index) =>
    answerOf(index + 1, criterion, rowFor(rows, index + 1, criterion)),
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
  return { criteria, remarks: [...remarks, ...ownVerdict(section, rows, remarks)] };
}

function rowFor(rows: Block[], number: number, criterion: string): Block | undefined {
  const numberOf = (row: Block, index: number): number => Number(row.cells?.get("#")?.match(/\d+/)?.[0] ?? index + 1);
  return (
    rows.find(({ cells }) => normalize(cells?.get("criterion") ?? "") === normalize(criterion)) ??
    rows.find((row, index) => numberOf(row, index) === number)
  );
}

/** The worst result that the cell names: `PASS (with gaps)` is partial. */
function resultOf(row: Block | undefined): Criterion["result"] {
  const words = normalize(row?.cells?.get("result") ?? "").replace("pass with gaps", "partial");
  const named = RESULTS.filter((result) => new RegExp(`(?<!not )\\b${result}(ed|es|s)?\\b`, "i").test(words));
  return named[0] ?? "UNANSWERED";
}

function answerOf(number: number, criterion: string, row: Block | undefined): Criterion {
  const evidence = row?.cells?.get("evidence") ?? "";
  return { number, criterion, result: /[\p{L}\p{N}]/u.test(evidence) ? resultOf(row) : "UNANSWERED", evidence };
}

function remarksOn({ number, criterion, result, evidence }: Criterion): Remark[] {
  const name = `Criterion ${number} ("${criterion}")`;
  if (result === "UNANSWERED")
    return [fault("criterion", `${name} needs a row with PASS, PARTIAL or FAIL, and evidence.`)];
  if (result === "FAIL") return [fault("criterion", `${name} is marked FAIL: ${evidence}`)];
  return result === "PARTIAL" ? [gap("criterion", `${name} is met in part: ${evidence}`)] : [];
}

function ownVerdict(section: Block[], rows: Block[], earlier: Remark[]): Remark[] {
  const stated = section
    .filter((block) => !rows.includes(block))
    .map(({ text }) => normalize(text))
    .join(" ");
  const overall = [...stated.matchAll(/\boverall (?:\w+ )?(fail|partial|pass with gaps|pass)/g)].at(-1)?.[1];
  const results = rows.map(resultOf);
  if (overall === "fail" || results.includes("FAIL")) {
    const told = earlier.some(({ weight }) => weight === "fault");
    return told ? [] : [fault("criterion", "The report's own verdict is FAIL.")];
  }
  const lowered = overall === "partial" || overall === "pass with gaps" || results.includes("PARTIAL");
  return lowered && earlier.length === 0 ? [gap("criterion", "The report's own verdict is PASS WITH GAPS.")] : [];
}
