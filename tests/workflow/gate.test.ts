import { describe, expect, test } from "vitest";
import { CITATION, defect, FACT } from "../helpers/analyst.ts";
import { makeWorkspace } from "../helpers/workspace.ts";

const rules = ({ faults }) => faults.map(({ rule }) => rule);
const replacing = (from, to) => ({ change: (text) => text.replace(from, to) });
const judged = async (draft, files = {}) => (await makeWorkspace("lite", files)).verdict("architecture", draft);

test("a filled report with verified evidence passes, and says what was not checked", async () => {
  expect(await judged({})).toMatchObject({
    overall: "PASS",
    faults: [],
    gaps: [],
    citations: { verified: 1 },
    notChecked: [expect.stringContaining("read ledger")],
  });
});

test("a phase without a report fails", async () => {
  const { ask } = await makeWorkspace();
  expect(await ask("complete")).toMatchObject({ failed: true, text: expect.stringContaining("was not written") });
});

test("an untouched template fails in every phase", async () => {
  const space = await makeWorkspace("full-with-deep-audit");
  for (const { id, report } of (await space.ask("status")).result.phases) {
    space.write(report.replace(".codecarto/", ""), space.read(`templates/${report.split("/").at(-1)}`));
    const { result } = await space.ask("validate", { phase: id });
    expect(new Set(rules(result))).toEqual(new Set(["section", "evidence", "criterion"]));
  }
});

describe("sections", () => {
  const coverage = /## Coverage\n\n.*/;
  test.each([
    ["missing", ""],
    ["empty", "## Coverage"],
    ["only a comment", "## Coverage\n\n<!-- later\n\nreally -->"],
    ["only a placeholder", "## Coverage\n\n_TBD_"],
    ["only a subheading and a table's header", "## Coverage\n\n### Read\n\n| Module | Status |\n|---|---|"],
    ["only named inside a fence", "```\n## Coverage\n\ntext\n```"],
  ])("one that is %s fails", async (_name, text) => {
    expect(rules(await judged(replacing(coverage, text)))).toEqual(["section"]);
  });

  test.each(["## 9. COVERAGE", "## **Coverage** (all of it)", "Coverage\n--------", "##\u00A0Coverage"])(
    "%j names its section",
    async (heading) => {
      expect((await judged(replacing("## Coverage", heading))).overall).toBe("PASS");
    },
  );
});

describe("the report's own verdict", () => {
  test.each([
    ["**Overall:** PASS", "**Overall: FAIL**", "FAIL"],
    ["**Overall:** PASS", "> **Overall verdict**: ⚠️ _pass with gaps_ (see row 2)", "PASS WITH GAPS"],
    ["**Overall:** PASS", "", "PASS"],
    ["| PASS |", "| ✅ **Pass** |", "PASS"],
    ["| PASS |", "| PARTIAL |", "PASS WITH GAPS"],
    ["| PASS |", "| FAIL |", "FAIL"],
    ["| PASS |", "| PASS / PARTIAL / FAIL |", "FAIL"],
    ["| PASS |", "| not passed |", "FAIL"],
    ["| PASS |", "| |", "FAIL"],
    ["| See above. |", "| |", "FAIL"],
    ["| See above. |", "| The guard is `a || b`; overall FAIL is ruled out. |", "PASS"],
    [/\| 2 \|.*\n/, "", "FAIL"],
    [/## Validation.*/s, "**Overall:** PASS", "FAIL"],
  ])("with %s as %j gives %s", async (from, to, overall) => {
    expect((await judged(replacing(from, to))).overall).toBe(overall);
  });
});

describe("evidence", () => {
  test.each([
    ["an invented file", "- [strong inference] It retries: `src/retry.ts:4`", "citation"],
    ["a line past the end", "- [strong inference] It retries: `src/rate.ts:400`", "citation"],
    ["an invented quote", "- [observed fact] It retries: `src/rate.ts:4` `retry(three)`", "citation"],
    ["a fact without a citation", "- [observed fact] It retries.", "evidence"],
    ["a fact with only a place", "- [observed fact] It retries: `src/rate.ts:4`", "evidence"],
    [
      "a fact whose neighbour has the citation",
      "- Plain item.\n  - It retries (observed fact).\n- Another.",
      "evidence",
    ],
    ["a fact in a table", "| Claim | Evidence level |\n|---|---|\n| `a || b` retries | observed fact |", "evidence"],
    [
      "a fact backed by a workspace file",
      "- [observed fact] It is so: `.codecarto/workflow/config.yaml:3` `orchestrator:`",
      "evidence",
    ],
    ["a broken link", "See [the design](design.md).", "report"],
  ])("%s fails, though the report says PASS", async (_name, text, rule) => {
    const verdict = await judged({ body: `${text}\n\nAlso:\n\n${FACT}` });
    expect(rules(verdict)).toEqual([rule]);
    expect(verdict.overall).toBe("FAIL");
  });

  test.each([
    ["in a nested item", `- [observed fact] Two tiers:\n  - the upper: ${CITATION}`],
    ["in the list that a paragraph opens", `**Observed fact:** there are two tiers:\n\n1. ${CITATION}`],
    ["in a table's row", `| Claim | Evidence level |\n|---|---|\n| ${CITATION} | Observed fact |`],
    ["beside a legend", `Levels: \`observed fact\`, \`strong inference\`, \`open question\`.\n\n${FACT}`],
  ])("evidence %s counts", async (_name, body) => {
    expect((await judged({ body })).faults).toEqual([]);
  });

  test("a fault names its line, however the report is nested", async () => {
    const body = `<!-- a\n\nb -->\n\n[ref]: https://example.test\n\n1. One\n\n   more\n\n   - [observed fact] Bare.\n${FACT}`;
    const space = await makeWorkspace();
    const [{ line }] = (await space.verdict("architecture", { body })).faults;
    expect(space.read("findings/architecture/architecture-map.md").split("\n")[line - 1]).toContain("Bare.");
  });

  test("a report with no evidence at all fails", async () => {
    expect(rules(await judged({ body: "It is a shop." }))).toEqual(["evidence", "evidence"]);
  });

  test("a citation with one repair is corrected before judging", async () => {
    const space = await makeWorkspace();
    const verdict = await space.verdict("architecture", replacing("rate.ts:4", "rate.ts:1"));
    expect(verdict).toMatchObject({ overall: "PASS", repaired: 1 });
    expect(space.read("findings/architecture/architecture-map.md")).toContain(FACT);
  });
});

describe("defects", () => {
  const faultsOf = async (body, handoff = "") => {
    const space = await makeWorkspace("defect-scan");
    await space.finish("architecture", {
      handoff: "open_questions:\n  - { id: arch-Q1, description: Are sales ever negative? }",
    });
    return (await space.verdict("defect-scan", { body: `${FACT}\n\n${body}`, handoff })).faults.map(
      ({ message }) => message,
    );
  };

  test.each([
    [{ Trigger: "" }, /lacks "- \*\*Trigger/],
    [{ Action: "" }, /lacks "- \*\*Action/],
    [{ Severity: "" }, /needs "- \*\*Severity/],
    [{ Severity: "scary" }, /critical, high, medium, low/],
    [{ "Evidence level": "" }, /Evidence level/],
    [{ "Evidence level": "open question" }, /rests on an open question/],
    [{ "Evidence level": "strong inference", Location: "`src/rate.ts:4`" }, /needs a verified citation/],
    [{ Trigger: "Negative sales (arch-Q1)." }, /rests on arch-Q1, which is still open/],
  ])("%j is a fault", async (fields, message) => {
    expect(await faultsOf(defect(fields))).toEqual([expect.stringMatching(message)]);
  });

  test("two defects cannot share an id", async () => {
    expect(await faultsOf(`${defect()}\n\n${defect()}`)).toEqual([expect.stringContaining("shares its id")]);
  });

  test("a question may back a lesser defect, or a serious one once evidence closes it", async () => {
    const trigger = "Negative sales (arch-Q1).";
    expect(await faultsOf(defect({ Trigger: trigger, Severity: "medium" }))).toEqual([]);
    const closure = `open_question_closures:\n  - { id: arch-Q1, evidence: "${CITATION}" }`;
    expect(await faultsOf(defect({ Trigger: trigger }), closure)).toEqual([]);
  });
});

describe("coverage", () => {
  const files = { "billing/invoice.py": "def total():\n    return 1\n", "mail/send.py": "def send():\n    return 2\n" };
  const declaring = (...rows) =>
    replacing(
      /## Coverage\n\n.*/,
      ["## Coverage\n", "| Module | Status | Reason |", "|---|---|---|", ...rows].join("\n"),
    );

  test("what is neither cited nor skipped with a reason is a gap, and becomes a question", async () => {
    const space = await makeWorkspace("lite", files);
    const result = await space.finish(
      "architecture",
      declaring("| `billing/invoice.py` | read | All of it. |", "| `mail/` | skipped | |"),
    );
    expect(result.overall).toBe("PASS WITH GAPS");
    expect(result.coverage.unexplained.sort()).toEqual(["billing", "mail"]);
    expect(await space.prompt("contracts")).toMatch(
      /architecture-gap1: Marked read .*`billing`.\n- architecture-gap2: Neither cited .*`mail`/,
    );

    await space.finish("architecture", declaring("| `billing`, `mail/**` | skipped | Retired last year. |"));
    expect(space.status().phases.architecture).toMatchObject({ verdict: "PASS", open_questions: [] });
  });
});
