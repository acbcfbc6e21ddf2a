import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkDocuments } from "../../core/evidence/check.ts";
import { brief, checkText, fileWith, verdicts } from "../helpers/evidence.ts";
import { makeProject, temporaryFolder, writeFiles } from "../helpers/repository.ts";

const PAY = fileWith(60, {
  10: "export function commission(total: number, user: User) {",
  11: "  if (total > 10000 || user.isPartner) {",
  12: "    rate += 0.02;",
  13: "  }",
  14: "  audit(",
  15: "    user,",
  16: "    `paid in full`,",
  17: "  );",
  18: "  // Partners are paid monthly,",
  19: "  // never in advance.",
  20: "  return total * rate;",
  21: "}",
  30: "// legacy.refund(total);",
  40: "flush();",
  50: "flush();",
});
const pay = () => makeProject({ "src/pay.ts": PAY, "src/other.ts": fileWith(9) });

describe("a quote", () => {
  const FORMS = [
    "`src/pay.ts:LINES` `CODE`",
    "`src/pay.ts:LINES` `CODE` and so on",
    "- A claim: `src/pay.ts:LINES`\n  `CODE` (observed fact)",
    "> `src/pay.ts:LINES`\n> `CODE`",
    "src/pay.ts:LINES `` CODE ``",
    "**`src/pay.ts:LINES`** `CODE`",
    "[pay.ts:LINES](../src/pay.ts) `CODE`",
    "`src/pay.ts:LINES` — `CODE`.",
    "`src/pay.ts:LINES` - `CODE`",
    "`src/pay.ts:LINES`: `CODE`",
    "`src/pay.ts:LINES` (`CODE`) is where",
    "| high | `src/pay.ts:LINES` `CODE` | fix |",
    "| Place | Quote |\n|---|---|\n| `src/pay.ts:LINES` | `CODE` |",
    "The rate rises in `src/pay.ts:LINES`:\n\n```ts\nCODE\n```",
  ];
  test.each(FORMS)("is judged in the form %j", async (form) => {
    const project = pay();
    const judge = (lines, code) => verdicts(project, form.replace("LINES", lines).replace("CODE", code));
    expect(await judge("11-12", "rate  +=0.02")).toEqual(["verified src/pay.ts:11-12"]);
    expect(await judge("13", "rate += 0.02")).toEqual(["moved src/pay.ts:13 -> src/pay.ts:12"]);
    expect(await judge("12", "rate += 0.03")).toEqual(["mismatch src/pay.ts:12"]);
    expect(await judge("12", "rate -= 0.02")).toEqual(["mismatch src/pay.ts:12"]);
    expect(await judge("12", "bonus = grant(user)")).toEqual(["mismatch src/pay.ts:12"]);
  });

  test.each([
    ["| `pay.ts:11` `10000 \\|\\| user.isPartner` |", "verified src/pay.ts:11"],
    ["`pay.ts:16` `` `paid in full` ``", "verified src/pay.ts:16"],
    ["`pay.ts:11` `if (total >\n10000`", "verified src/pay.ts:11"],
    ["`pay.ts:14-17` ``audit(user, `paid in full`)``", "verified src/pay.ts:14-17"],
    ["`pay.ts:18-19` `paid monthly, never in advance`", "verified src/pay.ts:18-19"],
    ["`pay.ts:11-13` `if (total > 10000 …) { rate += 0.02`", "verified src/pay.ts:11-13"],
    ["`pay.ts:10` `commission(...)`", "verified src/pay.ts:10"],
    ["`pay.ts:10` `commission()`", "verified src/pay.ts:10"],
    ["`pay.ts:11-13` `rate += 0.02 … if (total`", "mismatch src/pay.ts:11-13"],
    ["`pay.ts:10` `commission(… return total * rate`", "moved src/pay.ts:10 -> src/pay.ts:10-20"],
    ["`pay.ts:11` `total > 1000`", "mismatch src/pay.ts:11"],
    ["`pay.ts:12` `rate += 0`", "mismatch src/pay.ts:12"],
    ["`pay.ts:11` `user.isPart`", "mismatch src/pay.ts:11"],
    ["`pay.ts:11` `order.isPartner`", "mismatch src/pay.ts:11"],
    ["`pay.ts:10` `commission(total, user)`", "mismatch src/pay.ts:10"],
    ["`pay.ts:10` — `commission(total, user)`", "located src/pay.ts:10"],
    ["`pay.ts:13` `}`", "located src/pay.ts:13"],
    ["`pay.ts:900` `rate += 0.02`", "moved src/pay.ts:900 -> src/pay.ts:12"],
    ["`pay.ts:10-900` `rate += 0.02`", "out-of-range src/pay.ts:10-900 -> src/pay.ts:10-60"],
    ["`commission` at `pay.ts:10` `nothing(here)`", "mismatch src/pay.ts:10"],
  ])("%s", async (text, expected) => {
    expect(await verdicts(pay(), text)).toEqual([expected]);
  });

  test.each([
    ["stands twice", "`pay.ts:3` `flush();`"],
    ["survives only in a comment", "`pay.ts:3` `legacy.refund(total)`"],
    ["is a few letters", "`pay.ts:3` `0.02`"],
    ["is a keyword", "`pay.ts:3` `export`"],
  ])("is not repaired when it %s", async (_, text) => {
    expect(await verdicts(pay(), text)).toEqual(["moved src/pay.ts:3"]);
  });

  test("need stand at only one of several ranges", async () => {
    expect(await verdicts(pay(), "`pay.ts:12, 40` `rate += 0.02`")).toEqual([
      "verified src/pay.ts:12",
      "located src/pay.ts:40",
    ]);
    expect(await verdicts(pay(), "`pay.ts:3, 40` `rate += 0.02`")).toEqual([
      "located src/pay.ts:3",
      "moved src/pay.ts:40",
    ]);
  });

  test("is not the next citation of a list", async () => {
    expect(await verdicts(pay(), "`pay.ts:3` `other.ts:4` `src/other.ts`")).toEqual([
      "located src/pay.ts:3",
      "located src/other.ts:4",
      "located src/other.ts",
    ]);
  });

  test("tells where it stands, for the read ledger", async () => {
    const { citations } = await checkText(pay(), "`pay.ts:1-60` `rate += 0.02`");
    expect(citations).toMatchObject([{ quote: "rate += 0.02", found: { file: "src/pay.ts", start: 12, end: 12 } }]);
  });

  test("does not borrow the comment mark of an empty comment line", async () => {
    const project = makeProject({ "a.rb": "#\n# Reads the cookies\n" });
    expect(await verdicts(project, "`a.rb:1` `# Reads the cookies`")).toEqual(["moved a.rb:1 -> a.rb:2"]);
  });

  test("may span COBOL lines that carry sequence numbers", async () => {
    const card = (number, code) => `${number}     ${code.padEnd(61)}PAY01000`;
    const project = makeProject({ "PAY.cbl": `${card("000100", "MOVE WS-RATE")}\n${card("000200", "TO WS-OUT.")}\n` });
    expect(await verdicts(project, "`PAY.cbl:1-2` `MOVE WS-RATE TO WS-OUT`")).toEqual(["verified PAY.cbl:1-2"]);
  });
});

describe("a name or an excerpt", () => {
  test.each([
    ["`pay.ts:commission`", "verified src/pay.ts"],
    ["`pay.ts:invented`", "mismatch src/pay.ts"],
    ["`pay.ts:20 / commission`", "verified src/pay.ts:20"],
    ["`pay.ts:45 / commission`", "moved src/pay.ts:45 -> src/pay.ts:10"],
    ["`pay.ts:45 / invented`", "mismatch src/pay.ts:45"],
    ["`pay.ts:commission` (~25-30)", "verified src/pay.ts:25-30"],
    ["`pay.ts:commission` (~45-55)", "moved src/pay.ts:45-55 -> src/pay.ts:10-21"],
    ["`commission()` (`pay.ts:20`)", "verified src/pay.ts:20"],
    ["`commission()` (`pay.ts:8`)", "located src/pay.ts:8"],
    ["`commission()` (`pay.ts:45`)", "moved src/pay.ts:45 -> src/pay.ts:10"],
    ["`commission()` is never called from `pay.ts:45`", "located src/pay.ts:45"],
    ["The handler never calls `commission()` at `pay.ts:45`", "located src/pay.ts:45"],
    ["`isPartner` is read early, see `pay.ts:11`", "verified src/pay.ts:11"],
    ["`isPartner` is a flag. See `pay.ts:11`", "located src/pay.ts:11"],
    ["It does `return` at `pay.ts:20`", "located src/pay.ts:20"],
    ["`pay.ts:3` — `npm run build`", "located src/pay.ts:3"],
    ["`pay.ts:11-20`:\n```ts\nrate += 0.02; // why?\n// ...\nreturn total * rate;\n```", "verified src/pay.ts:11-20"],
    ["`pay.ts:11-20`:\n```ts\nrate += 0.02;\nreturn total + fee;\n```", "located src/pay.ts:11-20"],
    ["`pay.ts:3`:\n```ts\nrate += 0.02;\nflush(); flush();\n```", "moved src/pay.ts:3"],
    ["Change `pay.ts:12`:\n```ts\nrate += bonus(user);\n```", "located src/pay.ts:12"],
    ["```ts\n// src/pay.ts:40\nreturn total * rate;\n```", "moved src/pay.ts:40 -> src/pay.ts:20"],
  ])("%j", async (text, expected) => {
    expect(await verdicts(pay(), text)).toEqual([expected]);
  });

  test("is told from another class's member", async () => {
    const store = [
      "class Cart:",
      "    def save(self):",
      "        pass",
      "class Order:",
      "    def save(self):",
      "        pass",
    ];
    const project = makeProject({ "store.py": `${store.join("\n")}\n` });
    expect(await verdicts(project, "`store.py:6 / Order.save`, `store.py:3 / Order.save`")).toEqual([
      "verified store.py:6",
      "moved store.py:3 -> store.py:5",
    ]);
  });

  test("is taken from the graph, which knows a definition that the text does not show", async () => {
    const project = makeProject({ "cart.ts": "class Cart {\n  save(\n    force,\n  ) {\n    flush();\n  }\n}\n" });
    expect(await verdicts(project, "`cart.ts:5 / save`")).toEqual(["verified cart.ts:5"]);
  });

  test("is found in the text of a language that is not parsed", async () => {
    const project = makeProject({
      "sync.dart": fileWith(30, { 5: "Future<void> merge() async {", 6: "  push();", 7: "}" }),
    });
    expect(await verdicts(project, "`sync.dart:6 / merge`, `sync.dart:20-25 / merge`")).toEqual([
      "verified sync.dart:6",
      "moved sync.dart:20-25 -> sync.dart:5-7",
    ]);
  });
});

describe("a place", () => {
  const project = () =>
    makeProject({
      "api/index.ts": fileWith(20, { 5: "listen(port);" }),
      "api/routes.ts": fileWith(20),
      "web/index.ts": fileWith(40, { 5: "render(app);" }),
      "lib/tax.ts": fileWith(10, { 2: "const VAT = 0.2;" }),
      "logo.png": new Uint8Array([137, 80, 0, 0, 0, 1]),
    });

  test.each([
    ["`tax.ts:8-11`", "located lib/tax.ts:8-11"],
    ["`tax.ts:8-12`", "out-of-range lib/tax.ts:8-12"],
    ["`tax.ts:11`", "out-of-range lib/tax.ts:11"],
    ["`tax.ts:0`", "out-of-range lib/tax.ts:0"],
    ["`tax.ts:8-3`", "out-of-range lib/tax.ts:8-3"],
    ["`logo.png:3` `x = 1`", "located logo.png:3"],
    ["`index.ts:5`", "ambiguous index.ts:5"],
    ["`index.ts:5` `render(app)`", "verified web/index.ts:5"],
    ["`index.ts:9` `render(app)`", "moved web/index.ts:9 -> web/index.ts:5"],
    ["`index.ts:5` `invented(app)`", "mismatch index.ts:5"],
    ["`index.ts:30`", "located web/index.ts:30"],
    ["`index.ts:90`", "out-of-range index.ts:90"],
    ["`web/index.ts:1`, later `index.ts:5`", "located web/index.ts:5"],
    ["`routes.ts:1`, later `index.ts:5`", "located api/index.ts:5"],
    ["`api/tax.ts:2`", "moved api/tax.ts:2 -> lib/tax.ts:2"],
    ["`api/tax.ts:7` `VAT = 0.2`", "moved api/tax.ts:7 -> lib/tax.ts:2"],
    ["`api/tax.ts:2` `GST = 0.1`", "missing api/tax.ts:2"],
    ["`api/tax.ts:70`", "missing api/tax.ts:70"],
    ["`lib/index.ts:30`", "missing lib/index.ts:30"],
    ["`payments.go:3`", "missing payments.go:3"],
  ])("%s", async (text, expected) => {
    expect((await verdicts(project(), text)).at(-1)).toBe(expected);
  });

  test("that starts at the root and skips a folder has moved", async () => {
    const nested = makeProject({ "src/billing/tax.ts": fileWith(9) });
    expect(await verdicts(nested, "`src/tax.ts:2`")).toEqual(["moved src/tax.ts:2 -> src/billing/tax.ts:2"]);
  });

  test("in a submodule that is not checked out says so, and is not taken for a namesake", async () => {
    const outer = makeProject({ ".gitmodules": '[submodule "x"]\n\tpath = deps/x\n', "tax.ts": fileWith(9) });
    const { citations } = await checkText(outer, "`deps/x/tax.ts:2`");
    expect(citations).toMatchObject([{ status: "missing", message: expect.stringContaining("git submodule update") }]);
  });

  test("outside the repository is missing, though the quote stands there", async () => {
    const folder = temporaryFolder();
    writeFiles(folder, { "secret.ts": "const key = 1;\n", "repo/src/a.ts": "" });
    symlinkSync(join(folder, "secret.ts"), join(folder, "repo/src/link.ts"));
    symlinkSync(folder, join(folder, "repo/up"));
    const outside = { repo: join(folder, "repo"), workspace: join(folder, "repo/.codecarto") };
    const paths = ["../secret.ts", join(folder, "secret.ts"), "src/link.ts", "up/secret.ts", "src/../../secret.ts"];
    const text = paths.map((path) => `- \`${path}:1\` \`const key = 1\``).join("\n");
    const { citations } = await checkText(outside, text, "report.md");
    expect(citations.map(({ status }) => status)).toEqual(paths.map(() => "missing"));
  });

  test("in the workspace is marked, wherever the workspace lies", async () => {
    const context = { ...project(), workspace: temporaryFolder() };
    writeFiles(context.workspace, { "findings/architecture/map.md": fileWith(9) });
    const text = "`.codecarto/findings/architecture/map.md:3`, `findings/architecture/map.md:4`, `../lib/tax.ts:2`";
    const { citations } = await checkDocuments(context, [{ path: join(context.workspace, "findings/x/y.md"), text }]);
    expect(citations.map((citation) => [brief(citation), citation.inWorkspace])).toEqual([
      ["located .codecarto/findings/architecture/map.md:3", true],
      ["located .codecarto/findings/architecture/map.md:4", true],
      ["located lib/tax.ts:2", undefined],
    ]);
  });
});
