// The phases' reports, with each citation judged against today's code and the lines that it cites.
import { sep } from "node:path";
import { type Citation, fails, LIMIT_OF_PROOF, spellPlace } from "../../evidence/citation.ts";
import { type Examined, examine, type MarkdownDocument } from "../../evidence/examine.ts";
import { spanAt } from "../../evidence/find/inline.ts";
import { Sources } from "../../evidence/sources.ts";
import { maskSecrets } from "../../source/mask.ts";
import { UserError } from "../../support/errors.ts";
import type { Activity, Project } from "../../support/project.ts";
import { shorten } from "../../support/text.ts";
import { censorFor, secretsQuotedBy } from "./censor.ts";
import type { Evidence, Excerpt, PhaseProgress, PhaseReport, Reports } from "./data.ts";
import { markupOf } from "./markup.ts";

const CONTEXT_LINES = 4;
const MOST_LINES = 60;
const LONGEST_LINE = 240;

/** Where the workflow stands. The layer above hands it in, since maps know nothing of workflows. */
export interface Analysis extends Omit<Reports, "phases" | "limitOfProof"> {
  phases: (PhaseProgress & { report?: MarkdownDocument })[];
}

export const NO_ANALYSIS: Analysis = { phases: [], questions: [] };

/** The maps need no analysis, so one that the user has to mend does not stop them. Other errors are thrown on. */
export function unreadable({ workspace }: Project, error: unknown): Analysis {
  if (!(error instanceof UserError)) throw error;
  return { ...NO_ANALYSIS, problem: error.message.replaceAll(workspace + sep, "") };
}

export async function reportsOf(context: Project & Activity, analysis: Analysis): Promise<Reports> {
  const phases: PhaseReport[] = [];
  let sources: Sources | undefined;
  for (const { report, ...progress } of analysis.phases) {
    if (report) sources ??= await Sources.of(context);
    phases.push({ ...progress, ...(report && sources ? await checked(sources, report) : { citations: [] }) });
  }
  const questions = analysis.questions.map((one) => ({ ...one, description: maskSecrets("", one.description) }));
  return { ...analysis, phases, questions, limitOfProof: LIMIT_OF_PROOF };
}

async function checked(sources: Sources, report: MarkdownDocument): Promise<Pick<PhaseReport, "body" | "citations">> {
  const { examined } = await examine(sources, report, {});
  return {
    body: markupOf(report.text, examined.map(endOf), censorFor(sources, examined)),
    citations: examined.map((one) => evidenceOf(sources, one)),
  };
}

function evidenceOf(sources: Sources, examined: Examined): Evidence {
  const { citation } = examined;
  // The checker's message repeats a part of the quote.
  const message =
    secretsQuotedBy(sources, examined).length > 0 ? "What it quotes is masked, as a secret." : citation.message;
  const { file, status } = citation;
  return {
    place: spellPlace(citation),
    file,
    status,
    fails: fails(citation),
    message,
    excerpt: excerptOf(sources, citation),
  };
}

/** The offset in the document, past any code span or link that the citation ends in. */
function endOf({ mention: { passage, to } }: Examined): number {
  const around = spanAt(passage.links, to - 1) ?? spanAt(passage.codeSpans, to - 1);
  return passage.offset + (around?.to ?? to);
}

function excerptOf(sources: Sources, citation: Citation): Excerpt | undefined {
  const { status, suggestion, found } = citation;
  const moved = status === "moved" && suggestion?.start !== undefined ? suggestion : undefined;
  const { file, start, end = start } = moved ?? (citation.start === undefined && found ? found : citation);
  if (start === undefined || end === undefined || !sources.has(file)) return undefined;
  const firstLine = Math.max(1, start - CONTEXT_LINES);
  const lines = sources
    .open(file)
    .lines.slice(firstLine - 1, Math.min(end + CONTEXT_LINES, firstLine + MOST_LINES - 1));
  if (lines.length === 0) return undefined;
  const shown = lines.map((line) => shorten(line.trimEnd(), LONGEST_LINE));
  return { movedTo: moved && spellPlace(moved), firstLine, lines: shown, start, end };
}
