import { expect, test } from "vitest";
import { extractFacts } from "../../core/languages/registry.ts";

test.each([
  ["a.c", "void f() {\n  g(1;\n}\nvoid h() {}\n"],
  ["a.cpp", "void f() {\n  g(1;\n}\nvoid h() {}\n"],
  ["a.rs", "fn f() {\n  g(1;\n}\nfn h() {}\n"],
])("a bracket that the parser supplies in the middle of %s makes it partial", async (path, text) => {
  expect((await extractFacts(path, text)).partial).toBe("syntax error at line 2");
});

test("a lone bracket in a comment does not", async () => {
  expect((await extractFacts("a.c", "// 1) first\nvoid f() {}\n")).partial).toBeUndefined();
});
