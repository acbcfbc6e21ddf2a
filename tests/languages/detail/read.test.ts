import { expect, test } from "vitest";
import { readFunctionDetails } from "../../../core/languages/detail/read.ts";
import { extractFacts } from "../../../core/languages/registry.ts";

test.each([
  ["a.tsx", "function f() {\n  return <p>Terms & Conditions</p>;\n}"],
  ["a.go", "package a\nfunc f() *int {\n  return new(1 + 2)\n}"],
  ["a.kt", "fun f(a: Int): Int {\n  return when (a) {\n    1 -> 2\n    in 2..3 -> 4\n    else -> 5\n  }\n}\n"],
])("what the index reads without an error has none in its details: %s", async (path, text) => {
  expect((await extractFacts(path, text)).partial).toBeUndefined();
  expect(readFunctionDetails(path, text)).toMatchObject([{ name: "f", syntaxErrorLine: undefined }]);
});

test("a real error is still reported", () => {
  expect(readFunctionDetails("a.ts", "function f() {\n  a = = 1;\n}")).toMatchObject([{ syntaxErrorLine: 2 }]);
});
