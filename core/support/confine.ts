// Keeps paths from untrusted places (a model, a cloned workspace, a report) inside a folder.
import { lstatSync, realpathSync } from "node:fs";
import path from "node:path";
import { errorCode, UserError } from "./errors.ts";

/** `target` relative to `root` with `/`, or undefined when it lies outside. Looks at no file. */
export function relativeInside(root: string, target: string, paths: path.PlatformPath = path): string | undefined {
  const relative = paths.relative(root, paths.resolve(root, target));
  const parts = relative.split(paths.sep);
  return parts[0] === ".." || paths.isAbsolute(relative) ? undefined : parts.join("/");
}

export function isLink(file: string): boolean {
  try {
    return lstatSync(file).isSymbolicLink();
  } catch (error) {
    if (isAbsent(error)) return false;
    throw error;
  }
}

export function isAbsent(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "");
}

/** Follows the links in as much of an absolute path as exists. */
export function realPathOf(file: string): string {
  try {
    return realpathSync(file);
  } catch (error) {
    const parent = path.dirname(file);
    if (!isAbsent(error) || parent === file) throw error;
    return path.join(realPathOf(parent), path.basename(file));
  }
}

/** The absolute path of `target`, which must lie in `root` and pass through no symbolic link. */
export function confine(root: string, target: string): string {
  const relative = relativeInside(root, target);
  if (relative === undefined) throw new UserError(`${target} lies outside ${root}.`, "Use a path inside it.");
  let reached = root;
  for (const part of relative.split("/").filter(Boolean)) {
    reached = path.join(reached, part);
    if (isLink(reached)) {
      throw new UserError(`${reached} is a symbolic link.`, "Replace it with a real file or folder.");
    }
  }
  return reached;
}
