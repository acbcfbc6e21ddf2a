import type { Project } from "../support/project.ts";
import { readGlobs } from "./globs.ts";
import { type ListedFile, walkRepository } from "./walk.ts";

/** The repository's files, sorted by path, without the workspace and what is ignored or excluded. */
export async function listFiles(project: Project): Promise<ListedFile[]> {
  return walkRepository(project, await readGlobs(project));
}
