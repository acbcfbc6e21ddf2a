import { expect, test } from "vitest";
import { exportGraph } from "../../core/operations/export.ts";
import { perform } from "../../core/operations/operation.ts";
import { codecarto } from "../helpers/cli.ts";
import { makeProject } from "../helpers/repository.ts";

const FILES = {
  "app/main.py": "from lib import save\n\ndef main(job):\n    save()\n    job.start()\n",
  "lib.py": "def save():\n    pass\n\ndef unused():\n    pass\n",
};

test("the export has the documented shape", () => {
  const graph = codecarto(makeProject(FILES).repo, "export").json();
  const idOf = (name: string) => graph.nodes.find((node) => node.name === name).id;
  expect(Object.keys(graph)).toEqual(["version", "files", "nodes", "edges", "unresolved"]);
  expect(graph.version).toBe(1);
  expect(graph.files[1]).toEqual({ path: "lib.py", language: "python", lines: 5, status: "parsed" });
  expect(graph.nodes).toContainEqual(
    expect.objectContaining({ kind: "function", name: "save", parent: "lib.py", file: "lib.py", line: 1, endLine: 2 }),
  );
  const site = { from: idOf("main"), file: "app/main.py" };
  expect(graph.edges).toContainEqual({ ...site, kind: "call", to: idOf("save"), line: 4, how: "import" });
  expect(graph.unresolved).toEqual([{ ...site, name: "start", line: 5 }]);
});

test("a path selects its files, with the nodes that their edges lead to", () => {
  const { files, nodes } = codecarto(makeProject(FILES).repo, "export", "app").json();
  expect(files.map(({ path }) => path)).toEqual(["app/main.py"]);
  expect(nodes.filter(({ kind }) => kind === "function").map(({ name }) => name)).toEqual(["main", "save"]);
});

test("a model gets a bounded excerpt that says how to narrow it", async () => {
  const long = Array.from({ length: 1000 }, (_, n) => `def f${n}(): f${n + 1}()\n`).join("");
  const project = makeProject({ ...FILES, "long.py": long });
  const context = { ...project, cwd: project.repo, surface: "agent" as const };
  const { text } = await perform(exportGraph, {}, context);
  expect(text.length).toBeLessThan(25_000);
  expect(text).toContain("Cut short: nodes, edges. Give a narrower path");
  const narrowed = await perform(exportGraph, { path: "app" }, context);
  expect(JSON.parse(narrowed.text)).toEqual(codecarto(project.repo, "export", "app").json());
});
