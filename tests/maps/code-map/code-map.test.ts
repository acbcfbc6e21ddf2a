import { expect, test } from "vitest";
import { checkPages } from "../../../core/maps/code-map/gates.ts";
import { resultTypeOf } from "../../../core/maps/code-map/result-type.ts";
import { mapsOf, WEB_APP } from "../../helpers/maps.ts";
import { SHOP } from "../../helpers/queries.ts";
import { makeProject, writeFiles } from "../../helpers/repository.ts";

const idsIn = (maps) => maps["code-map/04-function-index.md"].match(/(?<=^## )F-.*/gm);

test("the ten pages of a small web application", async () => {
  const maps = await mapsOf(makeProject(WEB_APP));
  const pages = Object.keys(maps).filter((path) => path.startsWith("code-map/"));
  expect(pages).toHaveLength(10);
  const text = pages.sort().map((path) => maps[path]);
  await expect(text.join("\n").replace(/codecarto-\w+/g, "notes")).toMatchFileSnapshot("notes-code-map.snap");
});

test("ids stay when other code comes, even code of the same name, and records follow an edit", async () => {
  const project = makeProject(SHOP);
  const before = await mapsOf(project);
  expect(before["code-map/04-function-index.md"]).toMatch(/Side effects: file through \[F-repo-save-\w+\]/);
  const price = `function Total() {}\n${SHOP["src/orders/price.ts"].replace("return 0", "return 77")}`;
  writeFiles(project.repo, { "src/a.ts": "export function total() {}\n", "src/orders/price.ts": price });
  const after = await mapsOf(project);
  expect(idsIn(after)).toEqual(expect.arrayContaining(idsIn(before)));
  expect(new Set(idsIn(after).map((heading) => heading.split(" ")[0])).size).toBe(idsIn(before).length + 2);
  expect(after["code-map/04-function-index.md"]).toContain("Path A: always -> `77`");
});

test("each gate fails on its own fault, and not on a link inside code", () => {
  const head = "- Generated: 2020\n- Scope: x\n- Confidence: high\n";
  const pages = [
    { path: "a.md", text: `${head}<a id="f-a"></a>\n## F-a x\n[a](#f-a) [b](m/b.md#f-a) [c](c.md) \`[d](d.md)\`` },
    { path: "m/b.md", text: "[a](../a.md#f-a)" },
  ];
  expect(checkPages(pages, ["F-a", "F-b", "C-c"]).map(({ examples }) => examples)).toEqual([
    ["F-b"],
    ["F-b", "C-c"],
    ["m/b.md#f-a", "c.md#"],
    ["m/b.md"],
  ]);
});

test.each([
  ["a.ts", "f = <T>(a: (b) => T): Promise<T> =>", "Promise<T>"],
  ["a.ts", "function f(a: number)", ""],
  ["a.ts", "function f(a): Very<Lo…", ""],
  ["a.py", "def f(a: int = g(1)) -> dict[str, int]", "dict[str, int]"],
  ["a.java", "public static <T extends List<T>> Map<T, T> f(T a) throws X", "Map<T, T>"],
  ["a.java", '@Get("/f") public f(int a)', ""],
  ["a.go", "func (s *S) f(a int) (int, error)", "(int, error)"],
  ["a.rs", "pub fn f<T>(a: T) -> Option<T> where T: Eq", "Option<T>"],
  ["a.rs", "fn f<P: FnOnce() -> bool>(&self, p: P) -> u8", "u8"],
  ["a.swift", "func f() async throws -> [Int]", "[Int]"],
  ["a.cpp", "static const std::string& A::f(int a) const", "const std::string&"],
])("the declared type in %s: %s", (file, signature, text) => {
  expect(resultTypeOf({ node: { name: "f", file, signature }, bodies: [] }).text).toBe(text);
});
