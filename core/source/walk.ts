// Walks a repository's folders. Links are never followed, and an ignored folder is never entered.
import { type Dirent, lstatSync, readdirSync, realpathSync, type Stats } from "node:fs";
import { join } from "node:path";
import { isAbsent, relativeInside } from "../support/confine.ts";
import { type Project, WORKSPACE_FOLDER } from "../support/project.ts";
import { type Globs, type Selection, selectionOf } from "./globs.ts";
import { IgnoreRules } from "./ignore-rules.ts";
import { MAX_FOLDER_DEPTH, MAX_READ_BYTES } from "./limits.ts";
import { NOT_A_FILE, TOO_LARGE, whyUnreadable } from "./read.ts";

export interface ListedFile {
  /** Relative to the repository, with `/`. A folder that is left out stands as one entry. */
  path: string;
  size: number;
  /** Why the file will not be read, when that shows without opening it. */
  skipped?: string;
  /** Differs after any write, unless that fell in the same tick of the clock as `changedAt`. */
  stamp?: string;
  changedAt?: number;
}

const VERSION_CONTROL = new Set([".git", ".hg", ".svn", ".jj"]);
const INSTALLED_PACKAGES = new Set(["node_modules", "bower_components", "site-packages", "__pypackages__"]);
const VIRTUAL_ENVIRONMENT_MARKS = new Set(["pyvenv.cfg", "conda-meta"]);

/** `onFile` hears of each file as it is found. */
export async function walkRepository(
  project: Project,
  globs: Globs,
  onFile?: (file: ListedFile) => void,
): Promise<ListedFile[]> {
  const walk = new Walk(project, await selectionOf(globs), onFile);
  await walk.enter("", readdirSync(project.repo, { withFileTypes: true }), await IgnoreRules.above(project.repo));
  return walk.files.sort((a, b) => (a.path < b.path ? -1 : 1));
}

class Walk {
  readonly files: ListedFile[] = [];
  readonly #repo: string;
  readonly #workspace: string | undefined;
  readonly #selection: Selection;
  readonly #onFile: ((file: ListedFile) => void) | undefined;

  constructor({ repo, workspace }: Project, selection: Selection, onFile?: (file: ListedFile) => void) {
    this.#onFile = onFile;
    this.#repo = repo;
    this.#workspace = relativeInside(repo, workspace);
    this.#selection = selection;
  }

  /** `prefix` is the folder's path with a final `/`, or empty for the root. */
  async enter(prefix: string, entries: Dirent[], outerRules: IgnoreRules): Promise<void> {
    const rules = await outerRules.inside(prefix, entries);
    for (const entry of entries) {
      const path = prefix + entry.name;
      const spelt = entry.isDirectory() ? `${path}/` : path;
      if (this.#isBookkeeping(entry.name, path) || this.#selection.excludes(spelt) || rules.ignores(spelt)) continue;
      if (entry.isDirectory()) await this.#visitFolder(path, entry.name, rules);
      else if (this.#selection.includes(path)) this.#visitFile(path);
    }
  }

  #isBookkeeping(name: string, path: string): boolean {
    const isWorkspace = (text: string, workspace: string | undefined): boolean =>
      workspace !== undefined && (text === workspace || text.startsWith(`${workspace}.backup-`));
    return VERSION_CONTROL.has(name) || isWorkspace(name, WORKSPACE_FOLDER) || isWorkspace(path, this.#workspace);
  }

  async #visitFolder(path: string, name: string, rules: IgnoreRules): Promise<void> {
    if (path.split("/").length > MAX_FOLDER_DEPTH)
      return this.#leaveOut(path, `more than ${MAX_FOLDER_DEPTH} folders deep`);
    let entries: Dirent[];
    try {
      entries = readdirSync(`${this.#repo}/${path}`, { withFileTypes: true });
    } catch (error) {
      return this.#leaveOut(path, whyUnreadable(error));
    }
    const isInstalled = INSTALLED_PACKAGES.has(name) || entries.some((one) => VIRTUAL_ENVIRONMENT_MARKS.has(one.name));
    if (!isInstalled) return this.enter(`${path}/`, entries, rules);
    if (rules.tracks(`${path}/`) || this.#selection.names(name)) return this.enter(`${path}/`, entries, rules);
    if (this.#selection.includes(`${path}/`)) this.#leaveOut(path, "folder of installed dependencies");
  }

  #visitFile(path: string): void {
    try {
      const stats = lstatSync(`${this.#repo}/${path}`);
      const { size, mtimeMs, ctimeMs: changedAt, ino } = stats;
      const stamp = `${size}:${mtimeMs}:${changedAt}:${ino}`;
      const file = { path, size, stamp, changedAt, skipped: this.#whySkipped(path, stats) };
      this.files.push(file);
      this.#onFile?.(file);
    } catch (error) {
      if (path.includes("\uFFFD")) this.#leaveOut(path, "name is not valid UTF-8");
      else if (!isAbsent(error)) this.#leaveOut(path, whyUnreadable(error));
    }
  }

  #whySkipped(path: string, stats: Stats): string | undefined {
    if (stats.isSymbolicLink()) return this.#describeLink(path);
    if (!stats.isFile()) return NOT_A_FILE;
    return stats.size > MAX_READ_BYTES ? TOO_LARGE : undefined;
  }

  /** The target is indexed under its own path, so following the link would define everything twice. */
  #describeLink(path: string): string {
    try {
      const target = relativeInside(this.#repo, realpathSync(join(this.#repo, path)));
      if (target === undefined) return "symbolic link leaving the repository";
      return target === "" || path.startsWith(`${target}/`) ? "symbolic link loop" : `symbolic link: to ${target}`;
    } catch (error) {
      return isAbsent(error) ? "broken symbolic link" : whyUnreadable(error);
    }
  }

  #leaveOut(path: string, skipped: string): void {
    this.files.push({ path, size: 0, skipped });
  }
}
