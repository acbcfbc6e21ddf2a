// What git would ignore at one place in a walk. git is asked only which files it tracks, so the rest works without it.
import type { Dirent } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Ignore } from "ignore";
import { relativeInside } from "../support/confine.ts";
import { findWorkTree, runGit } from "./git.ts";
import { emptyMatcher } from "./globs.ts";
import { MAX_DOUBLE_STARS } from "./limits.ts";
import { readSource } from "./read.ts";

interface Scope {
  repo: string;
  /** From the top of the git work tree to the repository, when that is only a part of it. */
  lead: string;
  /** Files, and the folders above them with a final `/`, relative to the repository. */
  tracked: Set<string>;
}

/** Paths are relative to the repository, and those of folders end in `/`. */
export class IgnoreRules {
  readonly #scope: Scope;
  readonly #matcher: Ignore | undefined;

  private constructor(scope: Scope, matcher?: Ignore) {
    this.#scope = scope;
    this.#matcher = matcher;
  }

  /** The rules that reach `repo` from a git repository around it. */
  static async above(repo: string): Promise<IgnoreRules> {
    const none = new IgnoreRules({ repo, lead: "", tracked: new Set() });
    const top = findWorkTree(repo);
    if (!top || top === repo) return none;
    const parts = (relativeInside(top, repo) ?? "").split("/");
    const tracked = await trackedPaths(repo, "");
    let rules = new IgnoreRules({ repo, lead: `${parts.join("/")}/`, tracked }).#adding("", await localExcludes(top));
    let folder = "";
    for (const part of parts) {
      rules = rules.#adding(folder, readSource(top, `${folder}.gitignore`).text);
      folder += `${part}/`;
    }
    // The user asked for this folder, so an outer repository that ignores all of it has no say.
    return rules.#matcher?.ignores(folder) ? new IgnoreRules({ repo, lead: "", tracked }) : rules;
  }

  /** The rules inside the folder `prefix`, which holds these entries. A nested repository starts afresh. */
  async inside(prefix: string, entries: Dirent[]): Promise<IgnoreRules> {
    const rules = entries.some(({ name }) => name === ".git") ? await this.#forRepositoryAt(prefix) : this;
    if (!entries.some((entry) => entry.name === ".gitignore" && entry.isFile())) return rules;
    const { repo, lead } = rules.#scope;
    return rules.#adding(lead + prefix, readSource(repo, `${prefix}.gitignore`).text);
  }

  tracks(path: string): boolean {
    return this.#scope.tracked.has(path);
  }

  ignores(path: string): boolean {
    return this.#matcher !== undefined && !this.tracks(path) && this.#matcher.ignores(this.#scope.lead + path);
  }

  async #forRepositoryAt(prefix: string): Promise<IgnoreRules> {
    const { repo } = this.#scope;
    const top = join(repo, prefix);
    const scope = { repo, lead: "", tracked: await trackedPaths(top, prefix) };
    return new IgnoreRules(scope).#adding(prefix, await localExcludes(top));
  }

  #adding(folder: string, text = ""): IgnoreRules {
    const lines = text.split("\n").filter((line) => /^(?!#)!?\s*[^\s/!]|^!?\/./.test(line));
    if (lines.length === 0) return this;
    const matcher = emptyMatcher().add(this.#matcher ?? []);
    for (const line of lines) addIfValid(matcher, rebase(line, folder));
    return new IgnoreRules(this.#scope, matcher);
  }
}

/** git takes a malformed pattern, such as `[z-a]`, to match nothing. */
function addIfValid(matcher: Ignore, pattern: string): void {
  if (pattern.split("**").length - 1 > MAX_DOUBLE_STARS) return;
  try {
    if (pattern.includes("[")) emptyMatcher().add(pattern).ignores("a");
    matcher.add(pattern);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
}

/** A pattern of the `.gitignore` in `folder`, as it would be written at the top. */
function rebase(line: string, folder: string): string {
  if (folder === "") return line;
  const negation = line.startsWith("!") ? "!" : "";
  const pattern = line.slice(negation.length);
  const isAnchored = pattern.trimEnd().slice(0, -1).includes("/");
  const base = folder.replace(/[\\*?[]/g, "\\$&");
  return `${negation}/${base}${isAnchored ? pattern.replace(/^\//, "") : `**/${pattern}`}`;
}

async function trackedPaths(folder: string, prefix: string): Promise<Set<string>> {
  const { output } = await runGit(folder, "ls-files", ["-z", "--cached"]);
  const tracked = new Set<string>();
  for (const name of output?.toString().split("\0") ?? []) {
    const path = prefix + name;
    // The entry may be a submodule, which the walk meets as a folder.
    tracked.add(path).add(`${path}/`);
    for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
      const parent = path.slice(0, end + 1);
      if (tracked.has(parent)) break;
      tracked.add(parent);
    }
  }
  return tracked;
}

/** `info/exclude`, which a submodule or a linked work tree keeps outside itself. */
async function localExcludes(top: string): Promise<string | undefined> {
  if (readSource(top, ".git").text === undefined) return readSource(top, ".git/info/exclude").text;
  const { output } = await runGit(top, "rev-parse", ["--git-path", "info/exclude"]);
  const file = output && resolve(top, output.toString().trim());
  return file && readSource(dirname(file), file).text;
}
