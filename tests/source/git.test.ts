import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runGit } from "../../core/source/git.ts";
import { commitAll, git } from "../helpers/git.ts";
import { makeProject, temporaryFolder, writeFiles } from "../helpers/repository.ts";

test.each(["core.fsmonitor", "filter.Mine.clean", "diff.Mine.textconv", "diff.Mine.command", "diff.external"])(
  "the program in %s does not run",
  async (setting) => {
    const { repo } = makeProject({ "a.txt": "one\n", ".gitattributes": "*.txt filter=Mine diff=Mine\n" });
    commitAll(repo);
    const ran = join(temporaryFolder(), "ran");
    writeFiles(repo, { "a.txt": "two\n", ".git/program": `#!/bin/sh\ntouch ${ran}\n` });
    chmodSync(join(repo, ".git/program"), 0o755);
    git(repo, "config", setting, join(repo, ".git/program"));
    git(repo, "diff", "HEAD");
    expect(existsSync(ran), "plain git runs it").toBe(true);
    rmSync(ran);

    git(repo, "config", "filter.Mine.required", "true");
    expect(String((await runGit(repo, "diff", ["HEAD"])).output)).toContain("-one\n+two\n");
    expect(String((await runGit(repo, "ls-files", [])).output)).toContain("a.txt");
    expect(existsSync(ran)).toBe(false);
  },
);

test("git's own index is not rewritten, and `core.worktree` is not followed", async () => {
  const { repo } = makeProject({ "a.txt": "one\n" });
  commitAll(repo);
  git(repo, "config", "core.worktree", makeProject({ "a.txt": "elsewhere\n" }).repo);
  utimesSync(join(repo, "a.txt"), 1, 1);
  const before = readFileSync(join(repo, ".git/index"));
  expect(String((await runGit(repo, "diff", ["HEAD"])).output)).toBe("");
  expect(readFileSync(join(repo, ".git/index"))).toEqual(before);
});

test.runIf(process.getuid?.() === 0)("a repository of another owner can be read", async () => {
  const { repo } = makeProject({ "a.txt": "" });
  commitAll(repo);
  execFileSync("chown", ["-R", "65534", repo]);
  expect(String((await runGit(repo, "ls-files", [])).output)).toBe("a.txt\n");
});

test("a failure is an answer", async () => {
  const { repo } = makeProject({ "a.txt": "" });
  expect(await runGit(repo, "ls-files", [])).toEqual({ failure: "not a git repository" });
  commitAll(repo);
  expect((await runGit(repo, "rev-parse", ["--verify", "nowhere"])).failure).toMatch(/^fatal: /);
});
