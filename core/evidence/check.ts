import type { Activity, Project } from "../support/project.ts";
import type { Citation, Problem } from "./citation.ts";
import { type CheckOptions, documentName, examine, type MarkdownDocument } from "./examine.ts";
import { findBrokenLinks } from "./links.ts";
import { findBrokenDiagrams } from "./mermaid.ts";
import { Sources } from "./sources.ts";

interface CheckResult {
  citations: Citation[];
  problems: Problem[];
}

/** Judges every citation, link and diagram in these documents. Results keep the documents' order. */
export async function checkDocuments(
  context: Project & Activity,
  documents: MarkdownDocument[],
  options: CheckOptions = {},
): Promise<CheckResult> {
  const sources = await Sources.of(context);
  const results: CheckResult[] = [];
  for (const { path, text } of documents) {
    const document = documentName(context, path);
    context.progress?.(`Checking ${document}`);
    const examination = await examine(sources, { path, text }, options);
    const problems = [...findBrokenLinks(sources, path, examination), ...findBrokenDiagrams(examination.blocks)];
    results.push({
      citations: examination.examined.map(({ citation }) => citation),
      problems: problems.map((problem) => ({ document, ...problem })).sort((a, b) => a.documentLine - b.documentLine),
    });
  }
  return {
    citations: results.flatMap(({ citations }) => citations),
    problems: results.flatMap(({ problems }) => problems),
  };
}
