import { execFileSync } from "node:child_process";

const IDENTITY = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];

export function git(repo: string, ...args: string[]) {
  return execFileSync("git", [...IDENTITY, ...args], { cwd: repo, encoding: "utf8", stdio: "pipe" });
}

/** Makes `repo` a git repository, if it is none, and commits what is not ignored along with `forced`. */
export function commitAll(repo: string, ...forced: string[]) {
  git(repo, "init", "-q");
  git(repo, "add", "-A");
  if (forced.length > 0) git(repo, "add", "-f", ...forced);
  git(repo, "commit", "-qm", "files");
}
