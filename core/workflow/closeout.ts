// The record of a finished phase: its closeout page, and its line in the thread log.
import { readdirSync } from "node:fs";
import { splitLines } from "../source/lines.ts";
import { readOwnFile, rewriteOwnFile } from "../source/yaml.ts";
import { confine, isAbsent } from "../support/confine.ts";
import { oneLine, shorten } from "../support/text.ts";
import { writeInside } from "../support/write.ts";
import { describeVerdict } from "./gate/describe.ts";
import type { Judgement } from "./gate/gate.ts";
import { describeQuestion, openItems } from "./questions.ts";
import type { Phase } from "./workspace/pipeline.ts";
import { entryOf, noteText } from "./workspace/status.ts";
import type { Workflow } from "./workspace/workflow.ts";

const THREAD_LOG = "THREAD_LOG.md";

/** Call once the status in memory holds the phase's result. Returns the closeout's path. */
export async function writeCloseout(
  workflow: Workflow,
  phase: Phase,
  { verdict, handoff }: Judgement,
): Promise<string> {
  const date = new Date().toISOString().slice(0, 10);
  const path = `closeouts/${date}-${phase.id}.md`;
  const { owner_notes, closed = [] } = entryOf(workflow.status, phase.id);
  const raised = openItems(workflow).filter((item) => item.phase === phase.id);
  const parts = [
    `# Closeout: ${phase.id}`,
    handoff.closeout_summary?.trim(),
    `## Verdict\n\n${describeVerdict(verdict)}`,
    section("Notes", owner_notes.map(noteText)),
    section("Open questions", raised.filter((item) => !item.target_phase).map(describeQuestion)),
    section("Carried forward", raised.filter((item) => item.target_phase).map(describeQuestion)),
    section(
      "Closed",
      closed.map(({ id, description = "", evidence = "" }) => `${id}: ${description} ${evidence}`),
    ),
  ];
  await writeInside(workflow.root, path, `${parts.filter(Boolean).join("\n\n")}\n`);

  const summary = shorten(oneLine(handoff.closeout_summary ?? ""), 300);
  await logPhase(workflow, phase, `- ${date} ${phase.id}: ${verdict.overall} ([closeout](${path})). ${summary}`.trim());
  return path;
}

function section(title: string, items: string[]): string | undefined {
  return items.length > 0 ? `## ${title}\n\n${items.map((item) => `- ${oneLine(item)}`).join("\n")}` : undefined;
}

/** Replaces the line that we wrote for this phase before, and no one else's. */
async function logPhase({ root }: Workflow, phase: Phase, entry: string): Promise<void> {
  const ours = new RegExp(String.raw`^- [\d-]{10} ${phase.id}: PASS.*\(\[closeout\]`);
  const kept = splitLines(readOwnFile(root, THREAD_LOG) ?? "# Thread log\n\n").filter((line) => !ours.test(line));
  await rewriteOwnFile(root, THREAD_LOG, `${[...kept, entry].join("\n")}\n`);
}

/** The newest closeout of each phase that this one builds on. */
export function earlierCloseouts({ root }: Workflow, phase: Phase): string[] {
  let names: string[] = [];
  try {
    names = readdirSync(confine(root, "closeouts")).sort();
  } catch (error) {
    if (!isAbsent(error)) throw error;
  }
  return phase.depends_on.flatMap((id) => {
    const name = names.findLast((candidate) => candidate.slice("YYYY-MM-DD-".length) === `${id}.md`);
    return name ? [readOwnFile(root, `closeouts/${name}`) ?? ""] : [];
  });
}
