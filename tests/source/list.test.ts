import { execFileSync } from "node:child_process";
import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { listFiles } from "../../core/source/list.ts";
import { commitAll, git } from "../helpers/git.ts";
import { makeProject, temporaryFolder, writeFiles } from "../helpers/repository.ts";

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, ""]));

async function listed(project: { repo: string; workspace: string }) {
  const files = (await listFiles(project)).filter(({ path }) => !path.endsWith(".gitignore"));
  return files.map(({ path, skipped }) => (skipped ? `${path}: ${skipped}` : path));
}

afterEach(() => {
  vi.unstubAllEnvs();
});

describe("ignore rules", () => {
  test("agree with git on random rules at three levels", async () => {
    const folders = ["", "a/", "a/[b]/", "build/", "a/build/", "a/[b]/build/"];
    const project = makeProject(
      empty(...folders.flatMap((folder) => ["x.log", "y.ts", "Y.ts"].map((name) => folder + name))),
    );
    git(project.repo, "init", "-q");
    const pattern = fc.constantFrom(
      ...[
        "*",
        "*/",
        "*.log",
        "y.ts",
        "/y.ts",
        "y.ts  ",
        "build",
        "build/",
        "/build",
        "build/*",
        "build/**",
        "**/build/y.ts",
      ],
      ...["a/**/x.log", "a/*", "[xy].*", "\\[b\\]", "#y.ts", "", "/"],
    );
    const line = fc.tuple(fc.constantFrom("", "", "!"), pattern).map((parts) => parts.join(""));
    const rules = fc.array(line, { maxLength: 3 }).map((lines) => lines.join("\r\n"));
    const agrees = fc.asyncProperty(rules, rules, rules, rules, async (local, top, middle, low) => {
      writeFiles(project.repo, {
        ".git/info/exclude": local,
        ".gitignore": top,
        "a/.gitignore": middle,
        "a/[b]/.gitignore": low,
      });
      const byGit = git(project.repo, "ls-files", "--others", "--exclude-standard").split("\n").filter(Boolean);
      expect((await listFiles(project)).map(({ path }) => path)).toEqual(byGit.sort());
    });
    await fc.assert(agrees, { seed: 1, numRuns: 80 });
  });

  test("spare tracked files, whatever their folder is called", async () => {
    const tracked = ["build/make.py", "node_modules/patched/a.js", "out/a.ts", "vendor/a.go"];
    const project = makeProject({ ".gitignore": "build/\nnode_modules\n[z-a]\n", ...empty(...tracked, "gone.ts") });
    commitAll(project.repo, "build", "node_modules");
    writeFiles(project.repo, empty("build/output.py", "node_modules/other/a.js", "new.ts"));
    rmSync(join(project.repo, "gone.ts"));
    expect(await listed(project)).toEqual([...tracked, "new.ts"].sort());
  });

  test("start afresh in a nested repository and in a submodule", async () => {
    const library = makeProject({ ".gitignore": "*.tmp\n", ...empty("kept.tmp", "lib.log") }).repo;
    commitAll(library, "kept.tmp");
    const project = makeProject({ ".gitignore": "*.log\nmodules/\n", ...empty("a.log", "a.tmp") });
    commitAll(project.repo);
    git(project.repo, "-c", "protocol.file.allow=always", "submodule", "add", "-f", library, "modules/lib");
    git(project.repo, "clone", "-q", library, "nested");
    writeFiles(project.repo, {
      ".git/modules/modules/lib/info/exclude": "local.ts\n",
      ...empty("nested/new.tmp", "modules/lib/new.tmp", "modules/lib/local.ts"),
    });
    expect(await listed(project)).toEqual([
      ".gitmodules",
      "a.tmp",
      "modules/lib/kept.tmp",
      "modules/lib/lib.log",
      "nested/kept.tmp",
      "nested/lib.log",
    ]);
  });

  test("reach a folder inside a larger repository, unless they ignore all of it", async () => {
    const { repo } = makeProject({
      ".gitignore": "*.log\n/app/api/dist\ndownloads/\n",
      ...empty("app/api/a.ts", "app/api/a.log", "app/api/kept.log", "app/api/dist/a.js", "downloads/lib/a.ts"),
    });
    commitAll(repo, "app/api/kept.log");
    const workspace = temporaryFolder();
    expect(await listed({ repo: join(repo, "app/api"), workspace })).toEqual(["a.ts", "kept.log"]);
    expect(await listed({ repo: join(repo, "downloads/lib"), workspace })).toEqual(["a.ts"]);
  });

  test("hold when git is not installed", async () => {
    const project = makeProject({ ".gitignore": "*.log\n", ...empty("a.ts", "a.log", "local.ts") });
    commitAll(project.repo);
    writeFiles(project.repo, { ".git/info/exclude": "scratch.ts\n", "scratch.ts": "" });
    vi.stubEnv("PATH", "");
    expect(await listed(project)).toEqual(["a.ts", "local.ts"]);
  });
});

test("installed dependencies are left out, and said to be", async () => {
  const project = makeProject(empty("env/a.py", "node_modules/x/a.js", "py/lib/a.py", "py/pyvenv.cfg", "build/a.c"));
  expect(await listed(project)).toEqual([
    "build/a.c",
    "env/a.py",
    "node_modules: folder of installed dependencies",
    "py: folder of installed dependencies",
  ]);
});

test("no workspace or backup of one is listed", async () => {
  const { repo } = makeProject(
    empty("a.ts", ".codecarto/a.md", ".codecarto.backup-1/a.md", "x/.codecarto/a.md", "docs/ws/a.md", "docs/ws2/a.md"),
  );
  commitAll(repo);
  expect(await listed({ repo, workspace: join(repo, "docs/ws") })).toEqual(["a.ts", "docs/ws2/a.md"]);
});

test.each([
  ["exclude: [docs, '*.{md,py}']", ["node_modules: folder of installed dependencies", "src/a.ts", "src/old/a.ts"]],
  ["include: ['./src/**'], exclude: ['**/old/**']", ["src/a.py", "src/a.ts"]],
  ["include: ['node_modules/x/**', '/*.md']", ["a.md", "node_modules/x/a.js"]],
])("the config's %s", async (globs, expected) => {
  const project = makeProject({
    ".codecarto/workflow/config.yaml": `index: { ${globs} }`,
    ...empty("a.md", "docs/a.txt", "src/a.ts", "src/a.py", "src/old/a.ts", "node_modules/x/a.js"),
  });
  expect(await listed(project)).toEqual(expected);
});

test("what cannot be read is listed with its reason", async () => {
  const project = makeProject(empty("src/a.ts", `${"d/".repeat(102)}a.ts`));
  const links = { alias: "src/a.ts", broken: "gone", loop: "loop", out: temporaryFolder(), "src/up": ".." };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(project.repo, path));
  execFileSync("mkfifo", [join(project.repo, "pipe.ts"), join(project.repo, "src/.gitignore")]);
  writeFileSync(Buffer.from(`${project.repo}/caf\xe9.ts`, "latin1"), "");
  expect(await listed(project)).toEqual([
    "alias: symbolic link: to src/a.ts",
    "broken: broken symbolic link",
    "caf\uFFFD.ts: name is not valid UTF-8",
    `${"d/".repeat(100)}d: more than 100 folders deep`,
    "loop: symbolic link loop",
    "out: symbolic link leaving the repository",
    "pipe.ts: not a regular file",
    "src/a.ts",
    "src/up: symbolic link loop",
  ]);
});
