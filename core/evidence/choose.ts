// Chooses among the files that a path may mean: by what stands in them, then by what the document cites nearby.
import { posix } from "node:path";
import { plural } from "../support/text.ts";
import { fails, spellPlace } from "./citation.ts";
import type { Mention } from "./find/mention.ts";
import { bindingClue, fileExists, judge, type Verdict } from "./judge.ts";
import type { Lines } from "./quotes.ts";
import type { Resolver } from "./resolve.ts";
import type { Sources } from "./sources.ts";

interface Setting {
  sources: Sources;
  resolver: Resolver;
  /** The files that the document names beyond doubt, nearest to this mention first. */
  neighbours: () => string[];
}

const MOST_LISTED = 5;
const NEIGHBOURS_THAT_SET_THE_FOLDER = 6;

/** One verdict for each range of the mention, or one for the whole file. */
export async function judgeMention(mention: Mention, setting: Setting): Promise<Verdict[]> {
  const ranges: (Lines | undefined)[] = mention.ranges.map(({ start, end }) => ({ start, end }));
  if (ranges.length === 0) ranges.push(undefined);
  const judgeFile = async (path: string): Promise<Verdict[]> => {
    if (!ranges[0] && !mention.symbol) return [fileExists(path)];
    const verdicts: Verdict[] = [];
    for (const range of ranges) verdicts.push(await judge(setting.sources.open(path), mention, range));
    return verdicts;
  };
  const exact = setting.resolver.candidates(mention);
  const hasQuote = Boolean(bindingClue(mention) ?? mention.symbol);
  const readings: Verdict[][] = [];
  for (const path of exact.length > 0 ? exact : setting.resolver.namesakes(mention.path, hasQuote)) {
    readings.push(await judgeFile(path));
  }
  if (exact.length === 0) return ranges.map((range, index) => misplaced(mention, range, readings, index, setting));
  const best = bestReadings(readings);
  const chosen = best.length === 1 ? best[0] : byContext(best, mention, setting);
  return (
    chosen ??
    ranges.map((_, index) =>
      undecided(
        mention,
        best.flatMap((verdicts) => verdicts[index] ?? []),
      ),
    )
  );
}

function bestReadings(readings: Verdict[][]): Verdict[][] {
  const rank = (verdicts: Verdict[]): number => {
    if (verdicts.some(({ status, loose }) => status === "verified" && !loose)) return 5;
    if (verdicts.some(({ status, loose }) => status === "moved" && !loose)) return 2;
    if (verdicts.some(fails)) return verdicts.some(({ status }) => status === "out-of-range") ? 0 : 1;
    return verdicts.some(({ status }) => status === "verified") ? 4 : 3;
  };
  const top = readings.reduce((best, verdicts) => Math.max(best, rank(verdicts)), 0);
  return readings.filter((verdicts) => rank(verdicts) === top);
}

function byContext(readings: Verdict[][], mention: Mention, { neighbours }: Setting): Verdict[] | undefined {
  const byFile = new Map(readings.map((verdicts) => [verdicts[0]?.file ?? "", verdicts]));
  const near = neighbours();
  const named = near.find((file) => byFile.has(file));
  if (named) return byFile.get(named);
  if (byFile.has(mention.path) && near.length === 0) return byFile.get(mention.path);
  const closest = near.slice(0, NEIGHBOURS_THAT_SET_THE_FOLDER);
  const [first, second] = [...byFile.keys()]
    .map((file) => ({ file, depth: Math.max(0, ...closest.map((other) => sharedFolders(file, other))) }))
    .sort((a, b) => b.depth - a.depth);
  // A neighbour in the very same folder is a reason; a shared `src/` is not.
  const isClear = first && first.depth > (second?.depth ?? 0) && first.depth === first.file.split("/").length - 1;
  return byFile.get(isClear ? first.file : mention.path);
}

function sharedFolders(a: string, b: string): number {
  const [ours, theirs] = [posix.dirname(a).split("/"), posix.dirname(b).split("/")];
  const differs = ours.findIndex((folder, index) => folder !== theirs[index] || folder === ".");
  return differs < 0 ? ours.length : differs;
}

/** Several files fit equally well, or equally badly. */
function undecided({ path }: Mention, verdicts: Verdict[]): Verdict {
  const candidates = verdicts.slice(0, MOST_LISTED).map(({ file }) => file);
  const fitting = `${plural(verdicts.length, "file")} fit ${path}`;
  const [first] = verdicts;
  if (first && verdicts.every(fails)) {
    return { file: path, status: first.status, message: `${fitting}, and it holds in none. ${first.message}` };
  }
  const message = `${fitting}: ${candidates.join(", ")}${verdicts.length > MOST_LISTED ? ", …" : ""}. Give the full path.`;
  return { file: path, status: "ambiguous", message, candidates };
}

/** The path leads nowhere; `readings` are of the files of that name in other folders. */
function misplaced(
  mention: Mention,
  range: Lines | undefined,
  readings: Verdict[][],
  index: number,
  { resolver }: Setting,
): Verdict {
  const { path: file } = mention;
  const hasQuote = bindingClue(mention) !== undefined;
  const holds = (verdicts: Verdict[]): boolean =>
    verdicts.every(
      (verdict) => !fails(verdict) || (verdict.status === "moved" && verdict.suggestion && !verdict.loose),
    ) &&
    (!hasQuote || verdicts.some(({ status }) => status !== "located"));
  const [only, another] = bestReadings(readings.filter(holds)).map((verdicts) => verdicts[index]);
  if (only && !another) {
    const suggestion = only.suggestion ?? { file: only.file, ...range };
    return { file, status: "moved", message: `There is no ${file}. Cite ${spellPlace(suggestion)}.`, suggestion };
  }
  return { file, status: "missing", message: whyMissing(file, resolver) };
}

function whyMissing(path: string, resolver: Resolver): string {
  if (resolver.leaves(path)) return `${path} is not in the repository. Cite a path from the repository's root.`;
  const submodule = resolver.absentSubmodule(path);
  if (submodule) return `The submodule ${submodule} is not checked out. Run: git submodule update --init`;
  const namesakes = resolver.namesakes(path, true).slice(0, MOST_LISTED);
  const hint = namesakes.length > 0 ? ` The name is also that of ${namesakes.join(", ")}.` : "";
  return `There is no ${path}.${hint} Cite the file that holds the code, or withdraw the claim.`;
}
