// Keeps a phase's read ledger between attempts, together with the text of the report that it vouches for.
import { Ledger } from "../../evidence/ledger.ts";
import type { LineRange } from "../../source/lines.ts";
import { hashOf } from "../../support/hash.ts";
import type { Schema } from "../../support/schema.ts";
import { readLocal, writeLocal } from "./local.ts";
import type { Phase } from "./pipeline.ts";
import { readReport, type Workflow } from "./workflow.ts";

interface SavedLedger {
  report: string;
  shown: LineRange[];
}

const LEDGER_SCHEMA: Schema = {
  type: "object",
  required: ["version", "report", "shown"],
  properties: {
    version: { const: 1 },
    shown: { type: "array", items: { type: "object", required: ["file", "start", "end"] } },
  },
};

export async function saveLedger(workflow: Workflow, phase: Phase, ledger: Ledger): Promise<void> {
  const saved = { version: 1, report: hashOf(readReport(workflow, phase) ?? ""), shown: ledger.ranges() };
  await writeLocal(workflow.root, `ledger-${phase.id}.json`, JSON.stringify(saved));
}

/** Undefined once anyone else has edited the report: the ledger says nothing about what they read. */
export function ledgerFor({ root }: Workflow, phase: Phase, reportText: string): Ledger | undefined {
  const saved = readLocal<SavedLedger>(root, `ledger-${phase.id}.json`, LEDGER_SCHEMA);
  return saved?.report === hashOf(reportText) ? new Ledger(saved.shown) : undefined;
}
