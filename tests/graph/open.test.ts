import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withGraph } from "../../core/graph/open.ts";
import { Database } from "../../core/support/sqlite.ts";
import { CLI, codecarto } from "../helpers/cli.ts";
import { commitAll, git } from "../helpers/git.ts";
import { makeProject, temporaryFolder, writeFiles } from "../helpers/repository.ts";

const ONE_FILE = { "a.py": "def one(): pass\n" };
const CHAIN = Object.fromEntries(
  Array.from({ length: 150 }, (_, n) => [
    `m${n}.py`,
    `from m${n + 1} import f${n + 1}\ndef f${n}():\n    f${n + 1}()\n`,
  ]),
);

const functions = (graph) => graph.nodes({ kinds: ["function"] }).map(({ name }) => name);
const coldExport = (repo: string) => codecarto(repo, "export", "--workspace", temporaryFolder()).stdout;

function cacheFiles(workspace: string, pattern = /./) {
  const folder = join(workspace, "cache");
  return readdirSync(folder).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));
}
const indexFile = (workspace: string) => cacheFiles(workspace, /\.sqlite$/)[0];

describe("freshness", () => {
  test("an edit that keeps the size and the modification time is seen, at once or later", async () => {
    const project = makeProject(ONE_FILE);
    const rewrite = (name: string) => {
      writeFiles(project.repo, { "a.py": `def ${name}(): pass\n` });
      utimesSync(join(project.repo, "a.py"), 1000, 1000);
    };
    rewrite("one");
    await withGraph(project, functions);
    rewrite("two");
    expect(await withGraph(project, functions)).toEqual(["two"]);
    await sleep(2100);
    await withGraph(project, functions);
    rewrite("six");
    await sleep(2100);
    expect(await withGraph(project, functions)).toEqual(["six"]);
  });

  test.each([false, true])("an index is kept between calls (mayBlock: %s)", async (mayBlock) => {
    const project = { ...makeProject(ONE_FILE), mayBlock };
    const messages: string[] = [];
    const context = { ...project, progress: (message: string) => messages.push(message) };
    await withGraph(context, functions);
    await withGraph(context, functions);
    expect(messages.filter((message) => message.startsWith("Linking"))).toEqual(["Linking 1 file: 0%"]);
  });

  test("a view does not change under a later refresh, and ends with its callback", async () => {
    const project = makeProject(ONE_FILE);
    const kept = await withGraph(project, async (graph) => {
      writeFiles(project.repo, { "a.py": "def two(): pass\n" });
      expect(await withGraph(project, functions)).toEqual(["two"]);
      expect(functions(graph)).toEqual(["one"]);
      return graph;
    });
    expect(() => kept.files()).toThrow("after withGraph had returned");
  });

  test("an empty repository has an empty graph", async () => {
    const counts = await withGraph(makeProject(), (graph) => [graph.counts(), graph.files()]);
    expect(counts).toEqual([{ files: 0, nodes: 0, edges: 0, unresolved: 0 }, []]);
  });
});

describe("interruptions", () => {
  test("calls in this process and two other processes at once all get the whole graph", async () => {
    const project = makeProject(CHAIN);
    const others = [1, 2].map(() => promisify(execFile)(process.execPath, [CLI, "export"], { cwd: project.repo }));
    const calls = await Promise.all([1, 2, 3].map(() => withGraph(project, functions)));
    expect(calls.map((names) => names.length)).toEqual([150, 150, 150]);
    const expected = coldExport(project.repo);
    for (const { stdout } of await Promise.all(others)) expect(stdout).toBe(expected);
  });

  test.each(["Reading", "Linking"])("an abort while %s rejects, and the next call completes", async (stage) => {
    const project = makeProject(CHAIN);
    const controller = new AbortController();
    const progress = (message: string) => message.startsWith(stage) && controller.abort();
    await expect(withGraph({ ...project, progress, signal: controller.signal }, functions)).rejects.toThrow("aborted");
    expect(await withGraph(project, functions)).toHaveLength(150);
  });

  test("kill -9 at random moments ends in a correct index", async () => {
    const { repo } = makeProject(CHAIN);
    const startedAt = performance.now();
    coldExport(repo);
    const duration = performance.now() - startedAt;
    const kills = Number(process.env.INDEX_KILLS ?? 6);
    for (const [round, percent] of fc
      .sample(fc.noBias(fc.integer({ min: 25, max: 100 })), { seed: 9, numRuns: kills })
      .entries()) {
      writeFiles(repo, { [`m${round}.py`]: `def f${round}(): pass\n` });
      const child = spawn(process.execPath, [CLI, "index"], { cwd: repo, stdio: "ignore" });
      const exited = once(child, "exit");
      await sleep((duration * percent) / 100);
      child.kill("SIGKILL");
      expect([0, null]).toContain((await exited)[0]);
      if (round % 3 === 2) expect(codecarto(repo, "export").stdout).toBe(coldExport(repo));
    }
  });
});

describe("damage", () => {
  const overwrite = (file: string, from: string, to: string) =>
    writeFileSync(file, readFileSync(file, "latin1").replaceAll(from, to), "latin1");

  test.each<[string, (workspace: string) => void]>([
    [
      "garbage in every file",
      (workspace) => cacheFiles(workspace).map((file) => writeFileSync(file, "x".repeat(5000))),
    ],
    ["garbage in the lock", (workspace) => writeFileSync(cacheFiles(workspace, /^lock/)[0], "x".repeat(5000))],
    ["a changed value that SQLite cannot notice", (workspace) => overwrite(indexFile(workspace), "one", "bad")],
    [
      "a truncated file after a killed run",
      (workspace) => {
        writeFileSync(indexFile(workspace), readFileSync(indexFile(workspace)).subarray(0, 20_000));
        rmSync(cacheFiles(workspace, /receipt/)[0]);
      },
    ],
  ])("%s is mended", async (_name, damage) => {
    const project = { ...makeProject(ONE_FILE), mayBlock: true };
    await withGraph(project, functions);
    damage(project.workspace);
    expect(await withGraph(project, functions)).toEqual(["one"]);
  });

  test("damage that shows only in the middle of a query makes it run again", async () => {
    const project = { ...makeProject(ONE_FILE), mayBlock: true };
    let runs = 0;
    const names = await withGraph(project, (graph) => {
      const file = indexFile(project.workspace);
      if (++runs === 1) writeFileSync(file, Buffer.alloc(statSync(file).size, 0xff), { flag: "r+" });
      return functions(graph);
    });
    expect([names, runs]).toEqual([["one"], 2]);
  });

  test("the callback's own error is passed on, without a second run", async () => {
    let runs = 0;
    await expect(withGraph(makeProject(), () => Promise.reject(new Error(`run ${++runs}`)))).rejects.toThrow("run 1");
  });
});

describe("a cache that came with the repository", () => {
  test("is not believed, even at the path where it was made", async () => {
    const project = { ...makeProject(ONE_FILE), mayBlock: true };
    await withGraph(project, functions);
    new Database(indexFile(project.workspace), "UPDATE nodes SET json = replace(json, 'one', 'lie')").close();
    rmSync(cacheFiles(project.workspace, /receipt/)[0]);
    expect(await withGraph(project, functions), "the forgery works in place").toEqual(["lie"]);

    const shipped = temporaryFolder();
    cpSync(project.workspace, shipped, { recursive: true });
    rmSync(project.workspace, { recursive: true });
    cpSync(shipped, project.workspace, { recursive: true, preserveTimestamps: true });
    rmSync(cacheFiles(project.workspace, /receipt/)[0]);
    expect(await withGraph(project, functions)).toEqual(["one"]);
    expect(cacheFiles(project.workspace, /\.sqlite$/)).toHaveLength(1);
  });

  test("cannot aim a write elsewhere through a link", async () => {
    const project = { ...makeProject(ONE_FILE), mayBlock: true };
    const outside = makeProject({ victim: "mine" }).repo;
    await withGraph(project, functions);
    for (const file of cacheFiles(project.workspace)) {
      rmSync(file);
      symlinkSync(join(outside, "victim"), file);
    }
    expect(await withGraph(project, functions)).toEqual(["one"]);

    rmSync(join(project.workspace, "cache"), { recursive: true });
    symlinkSync(outside, join(project.workspace, "cache"));
    expect(await withGraph(project, functions)).toEqual(["one"]);
    expect([readdirSync(outside), readFileSync(join(outside, "victim"), "utf8")]).toEqual([["victim"], "mine"]);
  });
});

test("git ignores the cache without `init`", async () => {
  const project = makeProject(ONE_FILE);
  commitAll(project.repo);
  await withGraph(project, functions);
  expect(git(project.repo, "status", "--porcelain")).toBe("");
});
