// Which of the graph's modules and entry points the report cites, declares skipped, or passes over in silence.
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
  const places = citations.filter((citation) => (citation.start ?? citation.found) !== undefined);
  const citedFiles = new Set(places.map(({ file }) => file));
  const section = sectionNamed(report.blocks, "Coverage") ?? [];
  const declared = section.filter(isSkippedWithReason).flatMap(pathsIn);

  const coverage: Coverage = { cited: [], skipped: [], unexplained: [] };
  for (const area of uniqueBy(areas, ({ path }) => path)) {
    if (area.files.some((file) => citedFiles.has(file))) coverage.cited.push(area.path);
    else if (isDeclared(area, declared)) coverage.skipped.push(area.path);
    else coverage.unexplained.push(area.path);
  }
  const markedRead = section.filter((block) => /^read\b/.test(normalize(statusIn(block)))).flatMap(pathsIn);
  const isMarked = (path: string): boolean => areas.some((area) => area.path === path && isDeclared(area, markedRead));
  const remarks = [
    ...gapOver("Marked read under Coverage, but no line of it is cited", coverage.unexplained.filter(isMarked)),
    ...gapOver(
      "Neither cited nor declared skipped, with a reason, under Coverage",
      coverage.unexplained.filter((path) => !isMarked(path)),
    ),
  ];
  return { coverage, remarks };
}

function statusIn({ text, cells }: Block): string {
  return [...(cells?.values() ?? [])][1] ?? text;
}

function isSkippedWithReason(block: Block): boolean {
  const reason = block.cells ? ([...block.cells.values()][2] ?? "") : block.text.replace(/`[^`]*`|skipped/gi, "");
  return /(?<!not )\bskipped\b/i.test(statusIn(block)) && /\p{L}/u.test(reason);
}

/** What a row or an item is about. */
function pathsIn({ text, cells }: Block): string[] {
  const [subject = text] = cells?.values() ?? [];
  const quoted = [...subject.matchAll(/`([^`]+)`/g)].map((match) => match[1] ?? "");
  const paths = quoted.length > 0 ? quoted : subject.split(",");
  return paths.map((path) =>
    path
      .trim()
      .replace(/^\*\*(.+)\*\*$/, "$1")
      .replace(/^\.\/(?=.)|:\d.*$|\/\**$/g, ""),
  );
}

function isDeclared({ path, files }: Area, declared: string[]): boolean {
  const isUnder = (file: string): boolean =>
    declared.some((folder) => file === folder || file.startsWith(`${folder}/`));
  return declared.includes(path) || files.every(isUnder);
}

function gapOver(lack: string, paths: string[]): Remark[] {
  if (paths.length === 0) return [];
  const more = paths.length > NAMED_IN_A_GAP ? ` and ${paths.length - NAMED_IN_A_GAP} more` : "";
  const named = paths.slice(0, NAMED_IN_A_GAP).map((path) => `\`${path}\``);
  return [gap("coverage", `${lack}: ${named.join(", ")}${more}.`)];
}
