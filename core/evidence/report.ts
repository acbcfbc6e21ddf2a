// The result of `check` as text and as SARIF.
import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { compareText } from "../support/collections.ts";
import { packageVersion } from "../support/package.ts";
import { oneLine, plural, shorten } from "../support/text.ts";
import { type Citation, type DocumentPlace, fails, LIMIT_OF_PROOF, type Problem, type Status } from "./citation.ts";

export interface CheckReport {
  citations: Citation[];
  counts: Record<Status, number>;
  problems: Problem[];
  documents: string[];
  /** With `--fix`: how many citations were rewritten. */
  repaired?: number;
  note: string;
}

const RULES = {
  ambiguous: "Several files fit the cited path.",
  moved: "The quote, symbol or file is somewhere else.",
  mismatch: "The quote is nowhere in the cited file.",
  "out-of-range": "The cited lines are past the end of the file.",
  missing: "The cited file does not exist.",
  stale: "The cited lines changed after the finding was accepted.",
  link: "A relative link leads nowhere.",
  mermaid: "A Mermaid diagram does not parse.",
};

interface Remark extends DocumentPlace {
  rule: keyof typeof RULES;
  message: string;
}

/** `fixCommand` is how the reader would apply repairs, if they may. */
export function renderText(report: CheckReport, limit: number, fixCommand: string | undefined): string {
  const all = remarksOn(report);
  const failures = all.filter(({ rule }) => rule !== "ambiguous");
  // Warnings must not push failures off the page.
  const shown = all.length > limit ? failures.slice(0, limit) : all;
  const rows = shown.map(
    ({ document, documentLine, rule, message }) => `${document}:${documentLine}: ${rule}: ${message}`,
  );
  if (shown.length < all.length) rows.push(`… and ${all.length - shown.length} more. Raise the limit to see them.`);
  return [
    ...rows,
    ...(rows.length > 0 ? [""] : []),
    ...summaryOf(report, fixCommand),
    ...phasesAffected(report),
    LIMIT_OF_PROOF,
  ].join("\n");
}

export function renderSarif(report: CheckReport): string {
  const rules = Object.entries(RULES).map(([id, text]) => ({
    id,
    shortDescription: { text },
    help: { text: `${text} ${LIMIT_OF_PROOF}` },
  }));
  const results = remarksOn(report).map(({ document, documentLine, rule, message }) => {
    const uri = isAbsolute(document)
      ? pathToFileURL(document).href
      : document.split("/").map(encodeURIComponent).join("/");
    return {
      ruleId: rule,
      level: rule === "ambiguous" ? "warning" : "error",
      message: { text: message },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: documentLine } } }],
    };
  });
  const driver = { name: "codecarto", version: packageVersion(), rules };
  const $schema = "https://json.schemastore.org/sarif-2.1.0.json";
  return JSON.stringify({ $schema, version: "2.1.0", runs: [{ tool: { driver }, results }] }, null, 2);
}

/** A phase's report lies in the workspace's `findings/<phase>/`. */
function phasesAffected({ citations }: CheckReport): string[] {
  const phases = citations
    .filter(fails)
    .flatMap(({ document }) => /(?:^|\/)findings\/([\w-]+)\/[^/]+$/.exec(document)?.[1] ?? []);
  return phases.length > 0 ? [`Phases affected: ${[...new Set(phases)].join(", ")}.`] : [];
}

function remarksOn({ citations, problems }: CheckReport): Remark[] {
  const ofCitations = citations.flatMap(({ document, documentLine, status, text, message }) =>
    status === "verified" || status === "located"
      ? []
      : [{ document, documentLine, rule: status, message: `${shorten(oneLine(text), 120)}: ${message}` }],
  );
  return [...ofCitations, ...problems.map((problem) => ({ ...problem, rule: problem.kind }))].sort(
    (a, b) => compareText(a.document, b.document) || a.documentLine - b.documentLine,
  );
}

function summaryOf(
  { citations, counts, problems, documents, repaired }: CheckReport,
  fixCommand: string | undefined,
): string[] {
  const tally = Object.entries(counts).flatMap(([status, count]) =>
    count > 0 ? `${count.toLocaleString("en-US")} ${status}` : [],
  );
  const repairable = citations.filter((citation) => fails(citation) && citation.suggestion).length;
  const broken = (kind: Problem["kind"]): number => problems.filter((problem) => problem.kind === kind).length;
  return [
    repaired !== undefined && `Repaired ${plural(repaired, "citation")}.`,
    `${plural(citations.length, "citation")} in ${plural(documents.length, "document")}${tally.length > 0 ? `: ${tally.join(", ")}` : ""}.`,
    problems.length > 0 && `${plural(broken("link"), "broken link")}, ${plural(broken("mermaid"), "broken diagram")}.`,
    repairable > 0 && fixCommand !== undefined && `${fixCommand} repairs ${plural(repairable, "citation")}.`,
    counts.stale > 0 && "Once a stale finding is revised, check it with the option afresh.",
  ].filter((line) => line !== false);
}
