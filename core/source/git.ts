// Reads from git without trusting the repository: no program named in its config runs, and nothing is written.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { devNull } from "node:os";
import { dirname, join } from "node:path";
import { errorCode } from "../support/errors.ts";
import { PACKAGE_ROOT } from "../support/package.ts";

export type GitResult = { output: Buffer; failure?: undefined } | { output?: undefined; failure: string };

/** The commands whose ways of starting a program are all closed here, each with the flags that it needs for that. */
const COMMANDS = {
  diff: ["--no-ext-diff", "--no-textconv", "--ignore-submodules=all", "--submodule=short", "--no-color"],
  log: ["--no-ext-diff", "--no-textconv", "--ignore-submodules=all", "--submodule=short", "--no-show-signature"],
  "cat-file": [],
  "ls-files": [],
  "ls-tree": [],
  "merge-base": [],
  "rev-parse": [],
} satisfies Record<string, string[]>;

const SETTINGS = [
  "core.fsmonitor=",
  `core.hooksPath=${devNull}`,
  "core.quotePath=false",
  "diff.autoRefreshIndex=false",
  `gpg.program=${devNull}`,
  `gpg.ssh.program=${devNull}`,
  `gpg.x509.program=${devNull}`,
];

const MAX_OUTPUT_BYTES = 1 << 29;
/** A FIFO among git's own files would hold it for ever. */
const TIME_LIMIT_MS = 60_000;

/** The nearest folder, from `folder` upwards, that holds a `.git`. */
export function findWorkTree(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : findWorkTree(dirname(folder));
}

/**
 * Runs a reading command in `folder`. Never throws: `failure` says why there is no output.
 * Only `diff` may compare the content of working files. Put `--end-of-options` before any revision that a user or a model chose.
 */
export async function runGit(
  folder: string,
  command: keyof typeof COMMANDS,
  args: string[],
  input = "",
): Promise<GitResult> {
  const top = findWorkTree(folder);
  if (!top) return { failure: "not a git repository" };
  // Naming both folders overrides `core.worktree`, and works whoever owns them.
  const location = ["-C", folder, `--git-dir=${join(top, ".git")}`, `--work-tree=${top}`];
  const filters = command === "diff" ? await filterSettings(location) : [];
  if (!filters) return { failure: "the repository's git filters cannot be switched off" };
  const settings = [...SETTINGS, ...filters].flatMap((setting) => ["-c", setting]);
  return execute([...location, ...settings, command, ...COMMANDS[command], ...args], input);
}

/** Settings that empty every content filter, which git would run on changed files. */
async function filterSettings(location: string[]): Promise<string[] | undefined> {
  const { output } = await execute([...location, "config", "--list", "--name-only", "-z"]);
  const keys = output
    ?.toString()
    .split("\0")
    .filter((key) => key.startsWith("filter."));
  // `-c` cannot spell such names.
  if (!keys || keys.some((key) => /[=\uFFFD]/.test(key))) return undefined;
  return keys.map((key) => `${key}=`);
}

function execute(args: string[], input = ""): Promise<GitResult> {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_"));
  const env = {
    ...Object.fromEntries(inherited),
    GIT_OPTIONAL_LOCKS: "0",
    // A partial clone would fetch missing objects, through a program of its choice.
    GIT_ALLOW_PROTOCOL: "none",
    GIT_NO_LAZY_FETCH: "1",
    LC_ALL: "C",
  };
  // Windows looks for `git` in the working folder first, so that must not be the repository.
  const options = { cwd: PACKAGE_ROOT, env, maxBuffer: MAX_OUTPUT_BYTES, timeout: TIME_LIMIT_MS, windowsHide: true };
  return new Promise((resolve) => {
    const child = execFile(
      "git",
      ["--no-pager", ...args],
      { ...options, encoding: "buffer" },
      (error, output, said) => {
        if (!error) resolve({ output });
        else if (errorCode(error) === "ENOENT") resolve({ failure: "git is not installed" });
        else
          resolve({ failure: said.toString().trim().split("\n")[0] || `git ended with ${error.code ?? error.signal}` });
      },
    );
    // When git stops reading early, its exit says why.
    child.stdin?.on("error", () => {}).end(input);
  });
}
