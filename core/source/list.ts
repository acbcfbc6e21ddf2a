import glob from "fast-glob";
import type { Project } from "../support/project.ts";

export interface ListedFile {
  /** Relative to the repository, with `/`. */
  path: string;
  size: number;
  /** Why the file will not be read, when that shows without opening it. */
  skipped?: string;
}

/** The repository's files, sorted by path, without the workspace and what is ignored or excluded. */
export async function listFiles({ repo }: Project): Promise<ListedFile[]> {
  const ignore = ["**/.git", "**/node_modules", ".codecarto*"];
  const entries = await glob("**", { cwd: repo, dot: true, stats: true, followSymbolicLinks: false, ignore });
  return entries
    .map(({ path, stats }) => ({ path, size: stats?.size ?? 0 }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}
