import { realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { isLink, realPathOf, relativeInside } from "./confine.ts";
import { UserError } from "./errors.ts";
import { PACKAGE_ROOT } from "./package.ts";

export const WORKSPACE_FOLDER = ".codecarto";
/** Relative to the workspace. */
export const CONFIG_FILE = "workflow/config.yaml";

/** What is analysed and where the results go. Both are real, absolute paths; the workspace may not exist yet. */
export interface Project {
  repo: string;
  workspace: string;
}

/** What long work needs from whoever asked for it. */
export interface Activity {
  signal?: AbortSignal;
  /** A short status line that replaces the one before. */
  progress?: (message: string) => void;
  /** Set when nothing else needs the caller's thread, which saves starting another. */
  mayBlock?: boolean;
}

export function locateProject(repoPath: string, workspacePath?: string): Project {
  if (!statSync(repoPath, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`${repoPath} is not a folder.`, "Give the path of the repository to analyse.");
  }
  const repo = realpathSync(repoPath);
  const workspace = workspacePath ? realPathOf(resolve(workspacePath)) : defaultWorkspace(repo);
  // A link that came with a clone could aim our writes anywhere.
  if (isLink(workspace)) {
    throw new UserError(`${workspace} is a symbolic link.`, "If you trust its target, name that with --workspace.");
  }
  if (statSync(workspace, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new UserError(`${workspace} is a file.`, "Move it away, or choose a folder with --workspace <dir>.");
  }
  if (relativeInside(workspace, repo) !== undefined) {
    throw new UserError(
      "The workspace cannot be the repository itself, or a folder that holds it.",
      "Give --workspace a folder of its own.",
    );
  }
  if (workspace === templateFolder()) {
    throw new UserError(`${workspace} is codecarto's own template.`, "Give --workspace a folder of its own.");
  }
  return { repo, workspace };
}

/** In codecarto's own clone the usual place holds the template, which an analysis must neither change nor move. */
function defaultWorkspace(repo: string): string {
  const usual = join(repo, WORKSPACE_FOLDER);
  return usual === templateFolder() ? join(usual, "self") : usual;
}

function templateFolder(): string {
  return join(realPathOf(PACKAGE_ROOT), WORKSPACE_FOLDER);
}
