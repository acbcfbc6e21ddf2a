import { expect, test } from "vitest";
import { ask, SHOP } from "../helpers/queries.ts";
import { makeProject } from "../helpers/repository.ts";

test("the tree below an entry point marks dispatch and opens a cycle once", async () => {
  expect((await ask(makeProject(SHOP), "trace", { from: "shop" })).text).toMatchInlineSnapshot(`
    "(top level) src/cli.ts:1
      4 → Repo src/store/repo.ts:3
      4 → checkout src/orders/checkout.ts:4
        6 → total src/orders/price.ts:3
          4 → discount src/orders/price.ts:7
            8 → total src/orders/price.ts:3 *
        6 → Repo.save src/store/repo.ts:4
        6 → [dispatch] AuditedRepo.save src/store/audited.ts:4
          5 → audit src/store/audited.ts:9

    n → the line of the call in the symbol above. [dispatch] a possible target. * opened elsewhere in this tree. Library calls are left out: symbol lists them."
  `);
});

test("a path runs through dispatch, and a missing one says what could hide it", async () => {
  const project = makeProject(SHOP);
  const between = async (from, to) => (await ask(project, "trace", { from, to })).text;
  expect(await between("shop", "audit")).toMatchInlineSnapshot(`
    "1 path from (top level) src/cli.ts:1 to audit src/store/audited.ts:9.
    Not followed: 0 unresolved calls named like the goal.

    (top level)
      src/cli.ts:4 → checkout
      src/orders/checkout.ts:6 → [dispatch] AuditedRepo.save
      src/store/audited.ts:5 → audit"
  `);
  expect(await between("replay", "Repo.save")).toContain("1 unresolved call named like the goal");
  expect(await between("total", "checkout")).toContain("There is one the other way.");
  expect(await between("total", "total")).toContain("price.ts:4 → discount\n  src/orders/price.ts:8 → total");
});

test("functions that all call one another give a bounded tree and a bounded number of paths", async () => {
  const names = Array.from({ length: 40 }, (_, index) => `f${index}`);
  const calls = names.map((name) => `${name}();`).join(" ");
  const project = makeProject({ "knot.js": names.map((name) => `function ${name}() { ${calls} }\n`).join("") });
  const tree = await ask(project, "trace", { from: "f0", budget: 800 });
  expect(tree.text.length).toBeLessThanOrEqual(3200);
  expect(tree.text).toContain("+n callees left out");
  const { result } = await ask(project, "trace", { from: "f0", to: "f39" });
  expect(result).toMatchObject({ capped: true, paths: { total: 20 } });
  expect(result.paths.items.slice(0, 2).map(({ length }) => length)).toEqual([2, 3]);
});

test("making an instance is a proven call of its constructor", async () => {
  const project = makeProject({ "a.py": "class A:\n    def __init__(self):\n        pass\n\ndef make():\n    A()\n" });
  expect((await ask(project, "trace", { from: "make" })).text).toMatch(/^make a.py:5\n {2}6 → A.__init__ a.py:2\n\n/);
  for (const name of ["A", "A.__init__"]) {
    expect((await ask(project, "symbol", { name })).result.counts).toMatchObject({ callers: 1, possibleCallers: 0 });
  }
});
