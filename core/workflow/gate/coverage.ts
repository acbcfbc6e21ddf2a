// Which of the graph's modules and entry points the report cites, declares skipped, or passes over in silence.
import { fails } from "../../evidence/citation.ts";
import { withGraph } from "../../graph/open.ts";
import { listEntryPoints } from "../../graph/query/entry-points.ts";
import { listModules } from "../../graph/query/modules.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Activity } from "../../support/project.ts";
import { type Block, normalize, sectionNamed } from "../report/blocks.ts";
import { type Coverage, gap, type Remark, type Submission } from "./verdict.ts";

const NAMED_IN_A_GAP = 12;

interface Area {
  path: string;
  files: string[];
}

export async function judgeCoverage(
  { workflow, report, citations }: Submission,
  activity: Activity,
): Promise<{ coverage: Coverage; remarks: Remark[] }> {
  const areas = await withGraph({ ...workflow.project, ...activity }, (graph): Area[] => [
    ...listModules(graph),
    // A library can export a hundred files, and their modules stand for them.
    ...listEntryPoints(workflow.project, graph).flatMap(({ kind, file }) =>
      kind === "library" ? [] : [{ path: file, files: [file] }],
    ),
  ]);
  // A path alone, as in the Coverage table itself, does not show that anything was read.
  const places = citations.filter((citation) => !fails(citation) && (citation.start ?? citation.found) !== undefined);
  const citedFiles = new Set(places.map(({ file }) => file));
  const declared = (sectionNamed(report.blocks, "Coverage") ?? []).flatMap(pathsSkippedIn);

  const coverage: Coverage = { cited: [], skipped: [], unexplained: [] };
  for (const area of uniqueBy(areas, ({ path }) => path)) {
    if (area.files.some((file) => citedFiles.has(file))) coverage.cited.push(area.path);
    else if (isDeclared(area, declared)) coverage.skipped.push(area.path);
    else coverage.unexplained.push(area.path);
  }
  return { coverage, remarks: coverage.unexplained.length > 0 ? [gapOver(coverage.unexplained)] : [] };
}

/** A row or item that says "skipped" and gives a reason. */
function pathsSkippedIn({ text, cells }: Block): string[] {
  const [subject = text, status = text, reason] = cells?.values() ?? [];
  const explanation = cells ? (reason ?? "") : text.replace(/`[^`]*`|skipped/gi, "");
  if (!/\bskipped\b/i.test(status) || !/\p{L}/u.test(normalize(explanation))) return [];
  const quoted = [...subject.matchAll(/`([^`]+)`/g)].map((match) => match[1] ?? "");
  const paths = quoted.length > 0 ? quoted : subject.split(",");
  return paths.map((path) => path.trim().replace(/^\.\/(?=.)|:\d.*$|\/\**$/g, ""));
}

function isDeclared({ path, files }: Area, declared: string[]): boolean {
  const isUnder = (file: string): boolean =>
    declared.some((folder) => file === folder || file.startsWith(`${folder}/`));
  return declared.includes(path) || files.every(isUnder);
}

function gapOver(paths: string[]): Remark {
  const more = paths.length > NAMED_IN_A_GAP ? ` and ${paths.length - NAMED_IN_A_GAP} more` : "";
  const named = paths.slice(0, NAMED_IN_A_GAP).map((path) => `\`${path}\``);
  return gap("coverage", `Neither cited nor declared skipped under Coverage: ${named.join(", ")}${more}.`);
}
