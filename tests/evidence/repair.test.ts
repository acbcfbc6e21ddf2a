import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repairDocument } from "../../core/evidence/repair.ts";
import { fileWith } from "../helpers/evidence.ts";
import { makeProject } from "../helpers/repository.ts";

async function repaired(content: string | Buffer) {
  const project = makeProject({
    "src/pay.ts": fileWith(40, { 12: "rate += 0.02;", 20: "audit(user,", 21: "  total);" }),
    ".git/config": '[remote "origin"]\n\turl = https://github.com/acme/shop\n',
    "docs/report.md": content,
  });
  const path = join(project.repo, "docs/report.md");
  const count = await repairDocument(project, path);
  expect(await repairDocument(project, path)).toBe(0);
  return { count, bytes: readFileSync(path) };
}

const ONE_LINE = " `rate += 0.02`";
const TWO_LINES = " `audit(user, total)`";

test.each([
  ["`pay.ts:3`", "`pay.ts:12`", ONE_LINE],
  ["`pay.ts:3-5`", "`pay.ts:12`", ONE_LINE],
  ["`pay.ts:3:7`", "`pay.ts:12:7`", ONE_LINE],
  ["`pay.ts:3–5`", "`pay.ts:20–21`", TWO_LINES],
  ["`pay.ts` (lines 3 to 5)", "`pay.ts` (lines 20 to 21)", TWO_LINES],
  ["`pay.ts:1` and `:3`", "`pay.ts:1` and `:12`", ONE_LINE],
  ["`lib\\pay.ts:12`", "`src\\pay.ts:12`", ONE_LINE],
  ["[pay.ts:3](../src/pay.ts#L3)", "[pay.ts:20-21](../src/pay.ts#L20-L21)", TWO_LINES],
  ["[L3-4](../src/pay.ts#L3-L4)", "[L20-21](../src/pay.ts#L20-L21)", TWO_LINES],
  ["[lib/pay.ts:3](../lib/pay.ts#L3)", "[src/pay.ts:12](../src/pay.ts#L12)", ONE_LINE],
  ["[pay.ts](file://lib/pay.ts#L12)", "[pay.ts](file://src/pay.ts#L12)", ONE_LINE],
  [
    "[x](https://github.com/acme/shop/blob/main/src/pay.ts#L3)",
    "[x](https://github.com/acme/shop/blob/main/src/pay.ts#L12)",
    ONE_LINE,
  ],
])("keeps the spelling of %s", async (before, after, quote) => {
  const { count, bytes } = await repaired(`Claim: ${before}${quote}.`);
  expect([count, bytes.toString()]).toEqual([1, `Claim: ${after}${quote}.`]);
});

test("leaves a link to one commit alone", async () => {
  const text = `[x](https://github.com/acme/shop/blob/0a1b2c3d/src/pay.ts#L3)${ONE_LINE}`;
  expect(await repaired(text)).toEqual({ count: 0, bytes: Buffer.from(text) });
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}😀`)],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
])("changes no other byte of %s with mixed line ends", async (_, encode) => {
  const report = (line) => `# Café \r\n<!-- pay.ts:3 -->\r\n\n> déjà\r> \`pay.ts:${line}\`\r\n>${ONE_LINE}\t`;
  expect(await repaired(encode(report(3)))).toEqual({ count: 1, bytes: encode(report(12)) });
});
