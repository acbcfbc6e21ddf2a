import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeMaps } from "../../core/maps/write.ts";
import { UserError } from "../../core/support/errors.ts";
import { mapsOf, WEB_APP } from "../helpers/maps.ts";
import { SHOP } from "../helpers/queries.ts";
import { makeProject, temporaryFolder, writeFiles } from "../helpers/repository.ts";

const functions = (name, count) =>
  Array.from({ length: count }, (_, index) => `def ${name}${index}():\n    pass\n`).join("");

test("large code gets a page a module, and a later run removes only its own stale pages", async () => {
  const project = makeProject({ "big.py": functions("f", 301), "gone.py": functions("g", 1) });
  const pages = join(project.workspace, "maps/code-map/modules");
  await mapsOf(project);
  const [big, gone] = readdirSync(pages).sort();
  expect(readFileSync(join(pages, big), "utf8").match(/^## F-/gm)).toHaveLength(301);
  copyFileSync(join(pages, gone), join(pages, "M-my-copy.md"));
  writeFiles(pages, { "M-notes.md": "# M-notes \n" });
  rmSync(join(project.repo, "gone.py"));
  const { gates } = JSON.parse((await mapsOf(project))["manifest.json"]);
  expect(readdirSync(pages).sort()).toEqual([big, "M-my-copy.md", "M-notes.md"]);
  expect(gates.map(({ failed }) => failed)).toEqual([0, 0, 0, 0]);
});

test("a cold run and a cached one give the same bytes, with secrets masked", async () => {
  const secret = "bm90IGEgcmVhbCBrZXkgYXQgYWxsLCBqdXN0IGEgdGVzdA";
  const key = ["BEGIN", "END"].map((word) => `-----${word} PRIVATE KEY-----`).join(`\\n${secret}\\n`);
  const keys = `import "./app.js";\nexport function login(key = "${key}") {\n  return "${key}";\n}\nfunction hook() {}\n`;
  const project = makeProject({ ...WEB_APP, "src/keys.js": keys, ".env.example": `hook=${secret}\n` });
  const cold = await mapsOf(project);
  expect(await mapsOf(project, { out: temporaryFolder() })).toEqual(cold);
  expect(Object.keys(cold).filter((path) => cold[path].includes(secret))).toEqual([]);
  expect(cold["code-map/04-function-index.md"]).toContain("login(key");
  expect(cold["01-structure-map.md"]).toContain("| POST /notes | addNote | notes |");
  expect(cold["01-structure-map.md"]).toContain("| notes | table | save | listNotes |");
  expect(cold["01-structure-map.md"]).toContain("| PORT | src/app.js |");
  expect(JSON.parse(cold["manifest.json"]).files.sort()).toEqual(
    Object.keys(cold)
      .filter((path) => path !== "manifest.json")
      .sort(),
  );
});

test("a scope narrows every document, and one of tests alone maps the tests", async () => {
  const project = makeProject(SHOP);
  const { "atlas.html": atlas, "TOPOLOGY.html": page, ...narrow } = await mapsOf(project, { scope: "src/store" });
  expect(Object.keys(narrow).filter((path) => narrow[path].includes("discount"))).toEqual([]);
  expect(narrow["code-map/04-function-index.md"]).toContain("- Called by: checkout");
  expect((await mapsOf(project, { scope: "tests" }))["code-map/04-function-index.md"]).toContain("## F-checks-total-");
});

test("bad requests are refused before anything is written, also from the thread", async () => {
  const project = makeProject({ ...WEB_APP, "public/manifest.json": "{}" });
  const refusal = await writeMaps(project, { flow: "POST /note" }).catch((error) => error);
  expect(refusal).toBeInstanceOf(UserError);
  expect(refusal.message).toContain('Did you mean "POST /notes"?');
  expect(existsSync(join(project.workspace, "maps"))).toBe(false);
  await expect(mapsOf(project, { out: "public" })).rejects.toThrow("that codecarto did not write");
  expect(readdirSync(join(project.repo, "public"))).toEqual(["manifest.json"]);
});

test("a link that came with the workspace leads no write outside it", async () => {
  const [project, outside] = [makeProject({ "a.py": "x = 1\n", ".codecarto/maps/keep": "" }), temporaryFolder()];
  symlinkSync(outside, join(project.workspace, "maps/code-map"), "junction");
  await expect(mapsOf(project)).rejects.toThrow("symbolic link");
  expect(readdirSync(outside)).toEqual([]);
});
