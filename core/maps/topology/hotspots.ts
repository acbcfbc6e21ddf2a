// Where change is dearest: code that is hard to follow and often edited.
import { runGit } from "../../source/git.ts";
import { groupBy, sumOf } from "../../support/collections.ts";
import type { Hotspot, Routine } from "./model.ts";

export const MOST_COMMITS = 1000;
/** A commit that touches more files is an import or a reformatting. */
const MOST_FILES_A_COMMIT = 100;
/** A shallow clone or a fresh import has too few to tell files apart. */
const FEWEST_COMMITS = 5;

export type Churn = Map<string, number>;

/** How many of the latest commits touched each file; nothing when there is no history to speak of. */
export async function readChurn(repo: string): Promise<Churn | undefined> {
  const flags = ["--no-merges", "--no-renames", "--relative", "--name-only", "-z", "--format=%x01"];
  const { output } = await runGit(repo, "log", [...flags, `--max-count=${MOST_COMMITS}`, "--", "."]);
  const commits = (output?.toString() ?? "")
    .split("\x01\0")
    .map((commit) => commit.replace(/^\n/, "").split("\0").filter(Boolean))
    .filter(({ length }) => length > 0 && length <= MOST_FILES_A_COMMIT);
  if (commits.length < FEWEST_COMMITS) return undefined;
  return new Map([...groupBy(commits.flat(), String)].map(([file, { length }]) => [file, length]));
}

export function hotspotsOf(routines: Routine[], churn: Churn | undefined): Hotspot[] {
  const measured = [...groupBy(routines, ({ unit }) => unit)]
    .map(([unit, members]): Hotspot => {
      const complexity = sumOf(members, (routine) => routine.complexity);
      const commits = churn && (churn.get(unit) ?? 0);
      const hardest = members.reduce((a, b) => (b.complexity > a.complexity ? b : a)).node.id;
      return { unit, complexity, commits, score: complexity * (1 + (commits ?? 0)), hardest };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const top = measured[0]?.score ?? 1;
  return measured.map((hotspot) => ({ ...hotspot, score: Math.ceil((100 * hotspot.score) / top) }));
}
