import { execFileSync } from "node:child_process";
import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readSource } from "../../core/source/read.ts";
import { makeProject } from "../helpers/repository.ts";

test("a file that has no text to give says why", () => {
  const outside = makeProject({ "a.txt": "elsewhere" }).repo;
  const { repo } = makeProject({ "huge.sql": "", "big.bin": Buffer.alloc(100_000), "src/a.ts": "" });
  truncateSync(join(repo, "huge.sql"), 17 << 20);
  symlinkSync(outside, join(repo, "out"));
  symlinkSync("loop", join(repo, "loop"));
  execFileSync("mkfifo", [join(repo, "pipe")]);

  const paths = ["huge.sql", "big.bin", "src", "pipe", "loop", "out/a.txt", join(outside, "a.txt"), "gone"];
  expect(paths.map((path) => readSource(repo, path).skipped)).toEqual([
    "larger than 16 MB",
    "binary",
    "not a regular file",
    "not a regular file",
    "symbolic link loop",
    "outside the repository",
    "outside the repository",
    "unreadable (ENOENT)",
  ]);
});

test("a long file is read to its end", () => {
  const text = "é\n".repeat(20_000);
  expect(readSource(makeProject({ "a.txt": text }).repo, "a.txt")).toEqual({ text });
});

test("secrets are masked under the name of the link and of its target", () => {
  const { repo } = makeProject({ ".env": "A=1\n", "settings.txt": "B=2\n" });
  symlinkSync(".env", join(repo, "innocent.ts"));
  symlinkSync("settings.txt", join(repo, ".env.local"));
  expect(readSource(repo, "innocent.ts").text).toBe("A=[masked]\n");
  expect(readSource(repo, ".env.local").text).toBe("B=[masked]\n");
  expect(readSource(repo, "settings.txt").text).toBe("B=2\n");
});
