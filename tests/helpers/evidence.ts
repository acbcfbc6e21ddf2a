import { join } from "node:path";
import { checkDocuments } from "../../core/evidence/check.ts";
import { spellPlace } from "../../core/evidence/citation.ts";

/** A file whose lines are all different, with these at the given numbers. */
export function fileWith(length: number, lines: Record<number, string> = {}) {
  return Array.from({ length }, (_, index) => `${lines[index + 1] ?? `// filler ${index + 1}`}\n`).join("");
}

export function checkText(project, text: string, name = "docs/report.md", options = {}) {
  return checkDocuments(project, [{ path: join(project.repo, name), text }], options);
}

/** `status place`, and `-> repair` when there is one. */
export function brief(citation) {
  const repair = citation.suggestion ? ` -> ${spellPlace(citation.suggestion)}` : "";
  return `${citation.status} ${spellPlace(citation)}${repair}`;
}

export async function verdicts(project, text: string, name?: string) {
  return (await checkText(project, text, name)).citations.map(brief);
}
