import { expect, test } from "vitest";
import { ask, SHOP } from "../helpers/queries.ts";
import { makeProject } from "../helpers/repository.ts";

const placesOf = ({ result }) => result.matches.items.map(({ file, line }) => `${file}:${line}`);

test("text is literal, found in any text file, own source first, and reported as shown", async () => {
  const project = makeProject({ ...SHOP, "a/notes.txt": "total(x) or totalx\n", "a/pay.lua": "  CALL TOTAL(X)\n" });
  const { text, shown } = await ask(project, "search", { text: "total(", ignoreCase: true, path: "!price.ts" });
  expect(text).toBe(`5 lines in 4 files, own source first:
a/pay.lua:1  CALL TOTAL(X)
src/orders/checkout.ts:6 (in checkout)  repo.save(total(count));
tests/price.test.ts:3  function checksTotal() {
tests/price.test.ts:4 (in checksTotal)  total(1);
a/notes.txt:1  total(x) or totalx`);
  expect(shown).toContainEqual({ file: "src/orders/checkout.ts", start: 6, end: 6 });
  expect(placesOf(await ask(project, "search", { text: "^export class \\w+ \\{", regex: true }))).toEqual([
    "src/store/repo.ts:3",
  ]);
  const counted = await ask(project, "search", { text: "count", path: "src/orders", files: true });
  expect(counted.text).toContain("src/orders/checkout.ts:4 and 3 more");
  expect(counted.shown).toEqual([]);
});

test("a secret can be neither seen nor guessed", async () => {
  const project = makeProject({ ".env": "DB_PASSWORD=hunter2hunter2\n" });
  const named = await ask(project, "search", { text: "DB_PASSWORD" });
  expect(placesOf(named)).toEqual([".env:1"]);
  expect(JSON.stringify(named)).not.toContain("hunter2");
  expect(placesOf(await ask(project, "search", { text: "PASSWORD=h", regex: true }))).toEqual([]);
});

test("a minified line is cut around the match and does not count as read", async () => {
  const project = makeProject({ "data.txt": `${"a,".repeat(200_000)}needle${",b".repeat(200_000)}` });
  const { text, shown } = await ask(project, "search", { text: "needle" });
  expect(text).toMatch(/data\.txt:1 {2}….*needle.*…$/);
  expect(text.length).toBeLessThan(300);
  expect(shown).toEqual([]);
});

test("a file on which a regex backtracks without end is reported, and the others are searched", async () => {
  const project = makeProject({ "bad.txt": `${"a".repeat(60)}!\n`, "good.txt": "aa\n" });
  const found = await ask(project, "search", { text: "^(a+)+$", regex: true });
  expect(placesOf(found)).toEqual(["good.txt:1"]);
  expect(found.text).toContain("1 file not searched, such as bad.txt (the expression takes too long on it)");
});

const CALLS = {
  "a.c": "void f() {\n  int x = pay(1, 2);\n  o.pay(1);\n}",
  "a.cpp": "void f() {\n  pay(1, 2);\n  o.pay(1);\n}",
  "a.cs": "class A { void F() {\n  pay(1, 2);\n  o.pay(1);\n} }",
  "a.go": "package a; func f() {\n  pay(1, 2)\n  o.pay(1)\n}",
  "a.java": "class A { void f() {\n  pay(1, 2);\n  o.pay(1);\n} }",
  "a.js": "// pay(1, 2)\npay(1, 2);\no.pay(1);",
  "a.kt": "fun f() {\n  pay(1, 2)\n  o.pay(1)\n}",
  "a.php": "<?php\npay(1, 2);\n$o->pay(1);",
  "a.py": "# pay(1, 2)\npay(1, 2)\no.pay(1)",
  "a.rb": "# pay(1, 2)\npay(1, 2)\no.pay(1)",
  "a.rs": "fn f() {\n  pay(1, 2);\n  o.pay(1);\n}",
  "a.swift": "func f() {\n  pay(1, 2)\n  o.pay(1)\n}",
  "a.ts": "'pay(1, 2)';\npay(1, 2);\no.pay(1);",
};

test("a call pattern matches calls, and only calls, in every language", async () => {
  const project = makeProject(CALLS);
  const files = Object.keys(CALLS);
  const find = async (pattern) => placesOf(await ask(project, "search", { pattern }));
  expect(await find("pay($$$)")).toEqual(files.map((file) => `${file}:2`));
  expect(await find("$O.pay($A)")).toEqual(files.filter((file) => file !== "a.php").map((file) => `${file}:3`));
  expect(await find("$O->pay($$$ARGS)")).toEqual(["a.php:3"]);
});

test("a bad query gets its cause and a remedy", async () => {
  const project = makeProject({ "a.ts": "a;\n" });
  const faults = [
    [{}, "nothing to search for"],
    [{ text: "a", pattern: "a" }, "either text or --pattern"],
    [{ text: "a\nb" }, "within one line"],
    [{ text: "(", regex: true }, "drop --regex"],
    [{ pattern: "a; b" }, "not valid in the languages searched"],
    [{ text: "a", path: "../.." }, "No file of the repository matches"],
  ];
  for (const [input, message] of faults) await expect(ask(project, "search", input)).rejects.toThrow(message);
});
