import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkDocuments } from "../../core/evidence/check.ts";
import { recordEvidence, staleEvidence } from "../../core/evidence/drift.ts";
import { repairDocument } from "../../core/evidence/repair.ts";
import { brief, fileWith } from "../helpers/evidence.ts";
import { makeProject, writeFiles } from "../helpers/repository.ts";

const REPORT = ".codecarto/findings/contracts/report.md";
const RECORD = ".codecarto/workflow/evidence/findings/contracts/report.md.json";
const PAY = fileWith(30, {
  10: "if total > 10000:",
  11: "    rate += 0.02",
  12: "    notify(user)",
  20: "raise PaymentError(reason)",
  27: "raise PaymentError(reason)",
});

async function accepted(report: string, source = PAY) {
  const project = makeProject({ "src/pay.py": source, [REPORT]: report });
  const path = join(project.repo, REPORT);
  const check = async (options?) =>
    (await checkDocuments(project, [{ path, text: readFileSync(path, "utf8") }], options)).citations;
  await recordEvidence(project, path, await check());
  return {
    project,
    path,
    check,
    verdicts: async (options?) => (await check(options)).map(brief),
    write: (files) => writeFiles(project.repo, files),
    remove: () => rmSync(join(project.repo, "src/pay.py")),
  };
}

test("lines that moved are repaired whole, even with no quote, and are followed from there", async () => {
  const { project, path, write, verdicts } = await accepted("`pay.py:10-12` `rate += 0.02` and `pay.py:20`");
  write({ "src/pay.py": `import os\n\n${PAY}` });
  expect(await verdicts()).toEqual([
    "moved src/pay.py:10-12 -> src/pay.py:12-14",
    "moved src/pay.py:20 -> src/pay.py:22",
  ]);
  expect(await repairDocument(project, path)).toBe(2);
  expect(await verdicts()).toEqual(["verified src/pay.py:12-14", "located src/pay.py:22"]);

  write({
    [REPORT]: `# A new title\n\n${readFileSync(path, "utf8")}`,
    "src/pay.py": `import os\n\n${PAY.replace("10000", "500")}`,
  });
  expect(await verdicts()).toEqual(["stale src/pay.py:12-14", "located src/pay.py:22"]);
});

test("lines that changed are stale though the quote survives, until the report is judged afresh", async () => {
  const { project, path, write, check, verdicts } = await accepted("`src/pay.py:10-12` `rate += 0.02`");
  write({ "src/pay.py": `import os\n${PAY.replace("10000", "500")}` });
  expect(await verdicts()).toEqual(["stale src/pay.py:10-12"]);
  expect(await repairDocument(project, path)).toBe(0);
  expect((await staleEvidence(project, await check())).map(({ diff }) => diff.split("\n"))).toEqual([
    [
      "--- a/src/pay.py",
      "+++ b/src/pay.py",
      "@@ -7,7 +8,7 @@",
      " // filler 7",
      " // filler 8",
      " // filler 9",
      "-if total > 10000:",
      "+if total > 500:",
      "     rate += 0.02",
      "     notify(user)",
      " // filler 13",
    ],
  ]);
  expect(await verdicts({ afresh: true })).toEqual(["verified src/pay.py:10-12"]);
  await recordEvidence(project, path, await check({ afresh: true }));
  expect(await verdicts()).toEqual(["verified src/pay.py:10-12"]);
});

test("a twin of a changed line is not where it went", async () => {
  const { write, verdicts } = await accepted("`pay.py:20`");
  write({ "src/pay.py": PAY.replace("raise PaymentError(reason)", "pass") });
  expect(await verdicts()).toEqual(["stale src/pay.py:20"]);
});

test("new indentation and line ends change nothing, but a line that leaves its block does", async () => {
  const { write, verdicts } = await accepted("`pay.py:10-12`");
  write({ "src/pay.py": PAY.replaceAll("    ", "\t").replaceAll("\n", "\r\n") });
  expect(await verdicts()).toEqual(["located src/pay.py:10-12"]);
  write({ "src/pay.py": PAY.replace("    notify", "notify") });
  expect(await verdicts()).toEqual(["stale src/pay.py:10-12"]);
});

test("a renamed file is followed", async () => {
  const { project, path, write, remove, verdicts } = await accepted("`src/pay.py:10-12`");
  remove();
  write({ "billing/rates.py": `import os\n${PAY}` });
  expect(await verdicts()).toEqual(["moved src/pay.py:10-12 -> billing/rates.py:11-13"]);
  await repairDocument(project, path);
  expect(await verdicts()).toEqual(["located billing/rates.py:11-13"]);
  write({ "billing/rates.py": `import os\n${PAY.replace("0.02", "0.03")}` });
  expect(await verdicts()).toEqual(["stale billing/rates.py:11-13"]);
});

test("a bare name follows its file into another folder", async () => {
  const { write, remove, verdicts } = await accepted("`pay.py:10-12`");
  remove();
  write({ "billing/pay.py": PAY });
  expect(await verdicts()).toEqual(["located billing/pay.py:10-12"]);
});

test("a deleted file is missing, though another file holds a copy of the lines", async () => {
  const { project, write, remove, check, verdicts } = await accepted("`src/pay.py:10-11`");
  remove();
  write({ "src/refund.py": "if total > 10000:\n    rate += 0.02\n" });
  expect(await verdicts()).toEqual(["missing src/pay.py:10-11"]);
  expect((await staleEvidence(project, await check()))[0].diff).toMatch(
    /\+\+\+ \/dev\/null\n[\s\S]*^-if total > 10000:$/m,
  );
});

test("the record holds the masked text of a secret file", async () => {
  const project = makeProject({ ".env": "DB_PASSWORD=hunter2\n" });
  const path = join(project.repo, REPORT);
  const { citations } = await checkDocuments(project, [{ path, text: "`.env:1` `DB_PASSWORD`" }]);
  await recordEvidence(project, path, citations);
  const record = readFileSync(join(project.repo, RECORD), "utf8");
  expect(record).toContain("DB_PASSWORD=");
  expect(record).not.toContain("hunter2");
});

test.each([
  ["{", /is not JSON\. Restore it/],
  ['{"version":1,"ranges":[{}],"signatures":{}}', /is damaged/],
  ['{"version":2}', /Upgrade codecarto/],
])("the record %s is refused with a remedy", async (content, message) => {
  const { write, check } = await accepted("`pay.py:10`");
  write({ [RECORD]: content });
  await expect(check()).rejects.toThrow(message);
});
