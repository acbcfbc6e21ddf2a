// Where an agent may read and write. Every check is on the resolved path.
import { homedir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { realPathOf, relativeInside } from "../../support/confine.ts";
import { UserError } from "../../support/errors.ts";
import { PACKAGE_ROOT } from "../../support/package.ts";
import type { Project } from "../../support/project.ts";
import { HANDOFF_FOLDER, handoffPath } from "../handoff.ts";
import { outputsOf, type Phase } from "../workspace/pipeline.ts";
import { shownPath, type Workflow } from "../workspace/workflow.ts";

/** The absolute path that a model means, with the spellings that Pi's own tools accept. */
export function resolveTyped(cwd: string, typed: string, paths: path.PlatformPath = path): string {
  const plain = typed.replace(/^@/, "");
  if (/^file:\/\//i.test(plain)) return paths.resolve(fileURLToPath(plain));
  return paths.resolve(cwd, /^~([\\/]|$)/.test(plain) ? homedir() + plain.slice(1) : plain);
}

export interface Readable {
  root: string;
  /** Relative to `root`, with links resolved. */
  path: string;
}

export function readable(project: Project, typed: string): Readable {
  const real = realPathOf(resolveTyped(project.repo, typed));
  // Opening one of our lock files would release this process's hold on it.
  const isCache = relativeInside(path.join(project.workspace, "cache"), real) !== undefined;
  if (isCache || relativeInside(project.repo, real)?.toLowerCase().split("/").includes(".git")) {
    throw new UserError(`${typed} is internal to git or codecarto.`, "Read the source or a report instead.");
  }
  for (const root of [project.repo, project.workspace, PACKAGE_ROOT]) {
    const relative = relativeInside(root, real);
    if (relative !== undefined) return { root, path: relative };
  }
  throw new UserError(`${typed} is outside the repository.`, "You can read only the repository and the workspace.");
}

/** The path relative to the workflow's folder. Links are left to `writeInside`, which refuses them. */
export function writable(workflow: Workflow, phase: Phase, typed: string, paths: path.PlatformPath = path): string {
  const relative = relativeInside(workflow.root, resolveTyped(workflow.project.repo, typed, paths), paths) ?? "";
  const own = [...outputsOf(phase), handoffPath(phase)];
  const match = own.find(
    (output) => paths.relative(paths.join(workflow.root, output), paths.join(workflow.root, relative)) === "",
  );
  if (match) return match;
  if (isScratch(relative)) return relative;
  const allowed = [...own, "scratch"].map((output) => shownPath(workflow, output));
  throw new UserError(`You cannot write ${typed}.`, `This phase writes only: ${allowed.join(", ")}/.`);
}

/** Some file systems ignore case and trailing dots, and Windows reads `~1` and `:` as other names of a file. */
function isScratch(relative: string): boolean {
  const folded = `${relative.toLowerCase()}/`.replace(/[. ]+\//g, "/");
  return relative.startsWith("scratch/") && !folded.startsWith(`${HANDOFF_FOLDER}/`) && !/~\d|:/.test(relative);
}
