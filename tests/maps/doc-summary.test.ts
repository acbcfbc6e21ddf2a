import { expect, test } from "vitest";
import { docSummary } from "../../core/maps/doc-summary.ts";

test.each([
  ["a.ts", "/**\n * Adds `a`\n * to b. Slowly.\n * @param a\n */\nfunction HERE() {}", "Adds a to b."],
  ["a.java", "/* Licence */\n/** Reads a {@link Token}. */\n@Deprecated\nclass HERE {}", "Reads a Token."],
  ["a.cs", "/// <summary>\n/// Maps rows.\n/// </summary>\nclass HERE {}", "Maps rows."],
  ["a.go", "// HERE starts it, e.g. at boot.\nfunc HERE() {}", "HERE starts it, e.g. at boot."],
  ["a.py", '# unrelated\ndef HERE(\n    a: int,\n):\n    """Runs a :class:`Job`.\n\n    More."""', "Runs a Job."],
  ["a.py", 'class HERE:\n    def inner(self):\n        """Not mine."""', ""],
  ["a.ts", "/** `.req` is the request. */\nget HERE() {}", ".req is the request."],
  ["a.ts", "// eslint-disable-next-line\nfunction HERE() {}", ""],
  ["a.ts", "// See gone.ts:12\nfunction HERE() {}", ""],
  ["a.ts", "// About something else.\n\nfunction HERE() {}", ""],
])("%s %j", (file, text, summary) => {
  const lines = text.split("\n");
  const line = lines.findLastIndex((one) => one.includes("HERE")) + 1;
  expect(docSummary(() => lines, { file, line, endLine: lines.length })).toBe(summary);
});
