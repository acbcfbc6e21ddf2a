// The config's `index.include` and `index.exclude`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { CONFIG_FILE, type Project } from "../support/project.ts";

export interface Globs {
  include: string[];
  exclude: string[];
}

/** Paths of folders end in `/`. */
export interface Selection {
  includes(path: string): boolean;
  excludes(path: string): boolean;
  /** Whether an `include` glob spells out this folder name. */
  names(folder: string): boolean;
}

export async function readGlobs(project: Project): Promise<Globs> {
  // Loading the YAML parser takes as long as listing a few thousand files.
  if (!existsSync(join(project.workspace, CONFIG_FILE))) return { include: [], exclude: [] };
  return (await import("./config.ts")).readConfig(project).index;
}

export function emptyMatcher(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

export async function selectionOf({ include, exclude }: Globs): Promise<Selection> {
  const [included, excluded] = [await matcherOf(include), await matcherOf(exclude)];
  return {
    includes: (path) => include.length === 0 || included.ignores(path),
    excludes: (path) => exclude.length > 0 && excluded.ignores(path),
    names: (folder) => include.some((glob) => glob.split("/").includes(folder)),
  };
}

/** Globs are read as lines of a `.gitignore`, plus `{a,b}` and a leading `./`. */
async function matcherOf(globs: string[]): Promise<Ignore> {
  const matcher = emptyMatcher();
  for (const glob of globs) matcher.add(await expandBraces(glob.trim().replace(/^(!?)\.\//, "$1/")));
  return matcher;
}

async function expandBraces(glob: string): Promise<string[]> {
  if (!glob.includes("{")) return [glob];
  const { default: fastGlob } = await import("fast-glob");
  const negation = glob.startsWith("!") ? "!" : "";
  const tasks = fastGlob.generateTasks(glob.slice(negation.length));
  return tasks.flatMap((task) => task.positive.map((expanded) => negation + expanded));
}
