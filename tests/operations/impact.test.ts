import { execFileSync } from "node:child_process";
import { existsSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ask, SHOP } from "../helpers/queries.ts";
import { makeProject, writeFiles } from "../helpers/repository.ts";

function committedShop() {
  const project = makeProject(SHOP);
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgSign=false"];
  const git = (...args) => execFileSync("git", [...identity, ...args], { cwd: project.repo, stdio: "pipe" });
  git("init");
  git("add", ".");
  git("commit", "-m", "Start");
  const edit = (file, from, to) => writeFiles(project.repo, { [file]: SHOP[file].replace(from, to) });
  return { project, git, edit };
}

const section = (text, title) =>
  text
    .split("\n\n")
    .find((part) => part.startsWith(title))
    ?.split("\n")
    .slice(1);

test("a symbol's dependants, entry points and tests come nearest first, through a cycle", async () => {
  const { text } = await ask(makeProject(SHOP), "impact", { target: "discount" });
  expect(text).toMatchInlineSnapshot(`
    "Impact of discount src/orders/price.ts:7
    Proven: 3 dependants, 1 entry point, 1 test file. Each line below starts with its distance in steps.
    Not followed: 0 unresolved calls of the same name.

    Dependants (3):
    1  src/orders/price.ts:4 total calls discount
    2  src/orders/checkout.ts:6 checkout calls total
    3  src/cli.ts:4 (top level) calls checkout

    Entry points (1):
    3  src/cli.ts:1 command shop

    Test files (1):
    2  tests/price.test.ts:4 checksTotal"
  `);
});

test("what is reached only through dispatch is marked, and unresolved calls are counted", async () => {
  const { text, result } = await ask(makeProject(SHOP), "impact", { target: "AuditedRepo.save", depth: 1 });
  expect(section(text, "Dependants")).toEqual(["1? src/orders/checkout.ts:6 checkout may call AuditedRepo.save"]);
  expect(result.unresolved.items).toMatchObject([{ file: "src/orders/checkout.ts", line: 11 }]);
});

test("a folder's dependants include its importers", async () => {
  const { text } = await ask(makeProject(SHOP), "impact", { target: "src/orders" });
  expect(section(text, "Dependants")).toEqual(["1  src/cli.ts:1 (top level) imports src/orders/checkout.ts"]);
});

test("a diff holds the definitions that changed, committed or not, and not those that only moved", async () => {
  const { project, git, edit } = committedShop();
  edit("src/store/audited.ts", "return amount", "return -amount");
  git("commit", "-am", "Negate");
  edit(
    "src/orders/price.ts",
    "export function unused() {\n  return 0;",
    "// Spare.\n\nexport function unused() {\n  return 1;",
  );
  writeFiles(project.repo, { "src/new.ts": "export function fresh() {}\n" });
  utimesSync(join(project.repo, "README.md"), 1, 1);
  const { text } = await ask(project, "impact", { diff: "HEAD~1" });
  expect(section(text, "Changed")).toEqual([
    "added src/new.ts",
    "modified src/orders/price.ts:13 unused",
    "modified src/store/audited.ts:9 audit",
  ]);
  expect(section(text, "Test files")).toBeUndefined();
});

test("a changed constant may affect the functions beside it", async () => {
  const { project, edit } = committedShop();
  edit("src/orders/price.ts", "RATE = 2", "RATE = 3");
  const { text } = await ask(project, "impact", { diff: "HEAD" });
  expect(section(text, "Dependants")).toContain(
    "1? src/orders/price.ts:3 total may use a variable of src/orders/price.ts",
  );
});

test("what still names a removed function, a deleted file or a renamed file is listed", async () => {
  const { project, git, edit } = committedShop();
  edit("src/store/audited.ts", /\nfunction audit[^$]*/, "");
  rmSync(join(project.repo, "src/orders/price.ts"));
  git("mv", "src/orders/checkout.ts", "src/orders/pay.ts");
  const { text } = await ask(project, "impact", { diff: "HEAD", depth: 1 });
  expect(text).toMatchInlineSnapshot(`
    "Impact of changes since HEAD
    Proven: 0 dependants, 0 entry points, 0 test files. Each line below starts with its distance in steps.
    Possible too (marked ?), through dispatch, imports or names: 3 dependants, 1 entry point, 1 test file.
    Not followed: 0 unresolved calls of the same name.

    Changed (3):
    renamed src/orders/pay.ts (was src/orders/checkout.ts)
    removed src/store/audited.ts audit (was at line 9)
    deleted src/orders/price.ts

    Dependants (3):
    1? src/cli.ts:1 (top level) still names the removed src/orders/checkout.ts
    1? src/orders/pay.ts:6 checkout still names the removed total
    1? src/store/audited.ts:5 AuditedRepo.save still names the removed audit

    Entry points (1):
    1? src/cli.ts:1 command shop

    Test files (1):
    1? tests/price.test.ts:1 (top level) and 1 more"
  `);
});

test("a diff runs no program that the repository names, and a ref cannot be an option", async () => {
  const { project, git, edit } = committedShop();
  const witness = join(project.repo, "ran");
  for (const key of ["diff.external", "diff.x.textconv", "diff.x.command", "filter.x.clean", "core.fsmonitor"]) {
    git("config", key, `touch '${witness}'; cat`);
  }
  writeFiles(project.repo, { ".git/info/attributes": "* diff=x filter=x\n" });
  edit("src/orders/price.ts", "return 0", "return 1");
  const { text } = await ask(project, "impact", { diff: "HEAD..." });
  expect(section(text, "Changed")).toEqual(["modified src/orders/price.ts:11 unused"]);
  await expect(ask(project, "impact", { diff: `--output=${witness}` })).rejects.toThrow("is not one commit");
  expect(existsSync(witness)).toBe(false);
});

test("no change, an unknown ref and a folder without git are each explained", async () => {
  const { project } = committedShop();
  expect((await ask(project, "impact", { diff: "HEAD" })).text).toBe("There are no changes since HEAD.");
  await expect(ask(project, "impact", { diff: "nope" })).rejects.toThrow('Git knows no commit "nope"');
  await expect(ask(makeProject(), "impact", { diff: "HEAD" })).rejects.toThrow("not a git repository");
  await expect(ask(project, "impact")).rejects.toThrow("Give one of them");
});
