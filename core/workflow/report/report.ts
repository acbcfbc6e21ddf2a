import { splitLines } from "../../source/lines.ts";
import type { Phase } from "../workspace/pipeline.ts";
import { type Block, readBlocks } from "./blocks.ts";
import { type DefectList, readDefects } from "./defects.ts";
import { type Finding, readFindings } from "./findings.ts";

export interface Report extends DefectList {
  text: string;
  blocks: Block[];
  findings: Finding[];
}

export function parseReport(text: string, phase: Phase): Report {
  const blocks = readBlocks(text);
  const listed = readDefects(blocks, splitLines(text), phase.checks?.includes("defects") ?? false);
  return { text, blocks, ...listed, findings: readFindings(blocks, listed.defects) };
}

/** The items that stand within a finding's or a defect's lines. */
export function within<T extends { documentLine: number }>(
  items: T[],
  { line, endLine }: { line: number; endLine: number },
): T[] {
  return items.filter(({ documentLine }) => line <= documentLine && documentLine <= endLine);
}
