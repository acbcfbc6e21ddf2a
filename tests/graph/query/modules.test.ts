import { expect, test } from "vitest";
import { withGraph } from "../../../core/graph/open.ts";
import { listModules } from "../../../core/graph/query/modules.ts";
import { makeProject } from "../../helpers/repository.ts";

const code = (lines) => "x = 1\n".repeat(lines);
const modulesOf = (files) => withGraph(makeProject(files), (graph) => listModules(graph));

test("modules hold own source only, the most depended on first", async () => {
  const user = `from lib.money import add\nadd()\n${code(20)}`;
  const modules = await modulesOf({
    "app/a.py": user,
    "app/b.py": user,
    "lib/money.py": "def add():\n    pass\n",
    "tests/test_money.py": user,
    "docs/guide.md": "Money\n",
  });
  expect(modules).toEqual([
    { path: "lib", files: ["lib/money.py"], lines: 2 },
    { path: "app", files: ["app/a.py", "app/b.py"], lines: 44 },
  ]);
});

test("depth is skipped, unparsed languages count, and a stray file is no module", async () => {
  const modules = await modulesOf({
    "app/src/main/com/acme/billing/a.lua": code(500),
    "app/src/main/com/acme/billing/tiny/b.lua": code(3),
    "app/src/main/com/acme/web/c.lua": code(400),
    "app/src/main/stray.lua": code(1),
    "tools/d.lua": code(30),
    "setup.lua": code(20),
  });
  expect(modules.map(({ path, files }) => [path, files.length])).toEqual([
    ["app/src/main/com/acme/billing", 2],
    ["app/src/main/com/acme/web", 1],
    ["tools", 1],
    [".", 2],
  ]);
});

test("a monorepo of many small packages gives 30 modules that hold every file once", async () => {
  const paths = Array.from({ length: 250 }, (_, index) => `packages/p${index}/main.lua`);
  const modules = await modulesOf(Object.fromEntries(paths.map((path) => [path, code(10)])));
  expect(modules).toHaveLength(30);
  expect(modules.flatMap(({ files }) => files).sort()).toEqual(paths.sort());
});
