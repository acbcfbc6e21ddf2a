import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, onTestFinished, test } from "vitest";
import { CLI, codecarto } from "../helpers/cli.ts";
import { commitAll } from "../helpers/git.ts";
import { makeProject, temporaryFolder } from "../helpers/repository.ts";

test("every file that is not wholly in the graph is listed with its reason", () => {
  const { repo } = makeProject({
    "README.md": "# Shop\n",
    "big.py": "x = 1\n".repeat(800_000),
    "broken.py": "def kept(): pass\ndef broken(:\n",
    "deep.js": `${"[".repeat(5000)}${"]".repeat(5000)}`,
    "lib/app.min.js": "function a(){}",
    "logo.ts": Buffer.alloc(100),
    "pay.pl": "print 1;\n",
    "tests/fine.py": "def fine(): pass\n",
  });
  const { counts, partial, skipped } = codecarto(repo, "index", "--json").json();
  expect(counts).toMatchObject({ files: 8, parsed: 1, partial: 1, skipped: 6 });
  expect(partial).toMatchObject([{ path: "broken.py", reason: expect.stringContaining("line 2") }]);
  expect(skipped).toEqual([
    { path: "README.md", language: "markdown", lines: 1, status: "skipped", reason: "not code" },
    { path: "big.py", language: "python", lines: 800_000, status: "skipped", reason: "too large to parse (over 4 MB)" },
    { path: "deep.js", language: "javascript", lines: 1, status: "skipped", reason: "nested more than 1000 deep" },
    {
      path: "lib/app.min.js",
      language: "javascript",
      lines: 1,
      status: "skipped",
      reason: "minified",
      labels: ["minified"],
    },
    { path: "logo.ts", language: "typescript", lines: 0, status: "skipped", reason: "binary" },
    { path: "pay.pl", language: "perl", lines: 1, status: "skipped", reason: "no parser for perl" },
  ]);
});

test("the summary stays short however many files are skipped", () => {
  const { repo } = makeProject(Object.fromEntries(Array.from({ length: 1200 }, (_, n) => [`doc/${n}.md`, "x"])));
  const { stdout } = codecarto(repo, "index");
  expect(stdout).toContain("not code (1,200): doc/0.md, doc/1.md, doc/10.md, …\n");
  expect(stdout.length).toBeLessThan(400);
});

test("encodings and line ends give the same graph", () => {
  const variants = [
    ["utf-8", "\n", "表示"],
    ["utf-16be", "\r\n", "表示"],
    ["shift_jis", "\r", "表示"],
    ["gbk", "\r\n", "显示"],
    ["windows-1252", "\r", "é"],
  ];
  const program = (word: string) =>
    `function show() { return "${word}"; }\n\nfunction main() { f("${word}"); show(); }\n`;
  const files = variants.map(([encoding, end, word]) => [
    `${encoding}.js`,
    iconv.encode(program(word).replaceAll("\n", end), encoding),
  ]);
  const graph = codecarto(makeProject(Object.fromEntries(files)).repo, "export").json();
  const rowsOf = (encoding: string) => {
    const rows = [...graph.files, ...graph.nodes, ...graph.edges].filter(
      (row) => (row.file ?? row.path) === `${encoding}.js`,
    );
    return JSON.stringify(rows).replaceAll(encoding, "");
  };
  expect(graph.edges).toContainEqual(expect.objectContaining({ kind: "call", file: "utf-8.js", line: 3 }));
  for (const [encoding] of variants) expect(rowsOf(encoding)).toBe(rowsOf("utf-8"));
});

test("a read-only repository needs --workspace, and is then not touched", () => {
  const { repo } = makeProject({ "a.py": "def a(): pass\n", "closed.py": "", "closed/b.py": "" });
  commitAll(repo);
  const workspace = temporaryFolder();
  chmodSync(workspace, 0o777);
  execFileSync("chmod", ["-R", "a=rX", repo]);
  onTestFinished(() => void execFileSync("chmod", ["-R", "u+rwX", repo]));
  const changeTimes = () =>
    [".", ...readdirSync(repo, { recursive: true })].map((path) => statSync(join(repo, path)).ctimeMs);
  // Permissions do not bind root.
  const uid = process.getuid?.() === 0 ? 65534 : undefined;
  const index = (...args: string[]) =>
    spawnSync(process.execPath, [CLI, "index", ...args], { cwd: repo, uid, encoding: "utf8" });

  const before = changeTimes();
  expect(index()).toMatchObject({ status: 2, stderr: expect.stringContaining("--workspace") });
  expect(index("--workspace", workspace).stdout).toContain("3 files: 3 parsed");
  expect(changeTimes()).toEqual(before);

  for (const path of ["closed", "closed.py"]) chmodSync(join(repo, path), 0);
  expect(index("--workspace", workspace).stdout).toContain("unreadable (EACCES) (2): closed, closed.py");
});

test("a full disk is named with its remedy, and the next run completes", () => {
  const { repo } = makeProject({ "a.py": "def a(): pass\n" });
  const limited = spawnSync("sh", ["-c", 'ulimit -f 64; exec "$@"', "sh", process.execPath, CLI, "index"], {
    cwd: repo,
    encoding: "utf8",
  });
  expect(limited).toMatchObject({ status: 2, stderr: expect.stringContaining("Free some disk space") });
  expect(codecarto(repo, "index").stdout).toContain("1 file: 1 parsed");
});
