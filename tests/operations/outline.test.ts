import { expect, test } from "vitest";
import { ask, SHOP } from "../helpers/queries.ts";
import { makeProject } from "../helpers/repository.ts";

test("a folder lists its subfolders, its source by centrality, and its other files", async () => {
  expect((await ask(makeProject(SHOP), "outline")).text).toMatchInlineSnapshot(`
    "./  8 files (5 source, 1 test, 2 other), 59 lines

    Folders (2):
    src/  5 files (source), 48 lines
    tests/  1 file (test), 5 lines

    Source below, most central first, with name:line of symbols (5):
    src/store/repo.ts (8 lines) Repo:3
    src/orders/price.ts (13 lines) total:3 discount:7 unused:11
    src/orders/checkout.ts (12 lines) checkout:4 replay:10
    src/store/audited.ts (11 lines) AuditedRepo:3 audit:9
    src/cli.ts (4 lines)

    Other files here (2):
    README.md (1 line)
    package.json (5 lines)"
  `);
});

test("a file lists its definitions, and shows no source", async () => {
  const { text, shown } = await ask(makeProject(SHOP), "outline", { path: "src/store/repo.ts" });
  expect(text).toMatchInlineSnapshot(`
    "src/store/repo.ts (8 lines)
    Lines, definition, ←uses:
    3-8 class Repo ←2
      4-6 save(amount: number) ←1
      7 load()"
  `);
  expect(shown).toEqual([]);
});

test("files are found by glob or by part of a name, and brackets in a real path are no glob", async () => {
  const project = makeProject({ ...SHOP, "app/[id]/page.ts": "export {};\n" });
  const find = async (path) => (await ask(project, "outline", { path })).result;
  const pathsOf = async (path) => (await find(path)).files.items.map((file) => file.path);
  expect(await pathsOf("*.{md,json}")).toEqual(["README.md", "package.json"]);
  expect(await pathsOf("PRICE")).toEqual(["src/orders/price.ts", "tests/price.test.ts"]);
  expect((await find("app/[id]")).folder.path).toBe("app/[id]");
  await expect(find("src/stroe")).rejects.toThrow('Did you mean "src/store"?');
});
