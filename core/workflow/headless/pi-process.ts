// Starts the user's Pi so that nothing in the analysed repository can steer it.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { relativeInside } from "../../support/confine.ts";
import { PACKAGE_ROOT } from "../../support/package.ts";
import type { Project } from "../../support/project.ts";

const ON_WINDOWS = process.platform === "win32";
const OWN_BINS = join(PACKAGE_ROOT, "node_modules", ".bin");
const ISOLATED = ["--no-session", "--no-extensions", "--no-skills", "--no-prompt-templates", "--no-context-files"];

export interface Pi {
  command: string;
  /** As Pi's `--model` takes it. By default, the user's choice in Pi. */
  model?: string;
}

/** The user's own Pi comes before the one that a clone of this package installs. One in the repository never counts. */
export function findPi({ repo }: Project): string | undefined {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => isAbsolute(folder) && folder !== OWN_BINS && relativeInside(repo, folder) === undefined);
  return [...onPath, OWN_BINS]
    .map((folder) => join(folder, ON_WINDOWS ? "pi.cmd" : "pi"))
    .find((file) => existsSync(file));
}

/** In an empty folder, because Pi installs and runs what the `.pi/` of its working folder names. */
export function spawnPi({ command, model }: Pi, args: string[]): ChildProcessWithoutNullStreams {
  const cwd = mkdtempSync(join(tmpdir(), "codecarto-pi-"));
  const words = [...ISOLATED, ...(model ? ["--model", model] : []), ...args];
  // Windows starts a .cmd file only through its shell.
  const child = ON_WINDOWS
    ? spawn([command, ...words].map((word) => `"${word.replaceAll('"', '""')}"`).join(" "), { cwd, shell: true })
    : spawn(command, words, { cwd });
  child.stdin.on("error", () => {});
  child.on("close", () => rmSync(cwd, { recursive: true, force: true }));
  return child;
}
