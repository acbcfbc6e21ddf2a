// What the checker says about a document. `codecarto check --json` prints these shapes: add fields, never change one.
import type { LineRange } from "../source/lines.ts";

export const LIMIT_OF_PROOF = "The checker proves that the evidence exists, not that the reasoning is right.";

const PASSING = ["verified", "located", "ambiguous"] as const;
const FAILING = ["moved", "mismatch", "out-of-range", "missing", "stale"] as const;

export type Status = (typeof PASSING)[number] | (typeof FAILING)[number];

export interface DocumentPlace {
  /** Relative to the repository when it lies inside, otherwise absolute. */
  document: string;
  documentLine: number;
}

/** One cited place. `a.ts:12, 30-40` is two citations with the same `text`. */
export interface Citation extends DocumentPlace {
  /** As written. */
  text: string;
  /** Relative to the repository; as written when no single file fits. */
  file: string;
  /** Absent, with `end`, when only a file is named. */
  start?: number;
  end?: number;
  status: Status;
  /** What was found and, for a failure, the remedy. */
  message: string;
  /** Present when there is exactly one repair. It has no lines when the citation has none. */
  suggestion?: { file: string; start?: number; end?: number };
  quote?: string;
  /** The name that stands in the place of lines, or beside them: `a.ts:save`. */
  symbol?: string;
  /** On a verified citation: the lines where the quote or symbol stands. */
  found?: LineRange;
  /** On an ambiguous citation: some of the files that fit. */
  candidates?: string[];
  /** A file of the workspace, such as an earlier report, is not evidence. Its `file` starts with `.codecarto/`. */
  inWorkspace?: true;
}

export interface Problem extends DocumentPlace {
  kind: "link" | "mermaid";
  message: string;
}

export function fails({ status }: { status: Status }): boolean {
  return FAILING.some((failing) => failing === status);
}

export function countByStatus(citations: Citation[]): Record<Status, number> {
  const counts = Object.fromEntries([...PASSING, ...FAILING].map((status) => [status, 0])) as Record<Status, number>;
  for (const { status } of citations) counts[status]++;
  return counts;
}

/** `src/a.ts:12-20`, `src/a.ts:12` or `src/a.ts`. */
export function spellPlace({ file, start, end }: { file: string; start?: number; end?: number }): string {
  if (start === undefined) return file;
  return end === undefined || end === start ? `${file}:${start}` : `${file}:${start}-${end}`;
}
