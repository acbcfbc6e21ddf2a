// Models decorate their reports. A decoration must neither hide a claim from the gate nor fail a sound report.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseReport } from "../../core/workflow/report/report.ts";
import { CITATION, defect, FACT, taskIn } from "../helpers/analyst.ts";
import { writeFiles } from "../helpers/repository.ts";
import { makeWorkspace } from "../helpers/workspace.ts";

const rules = ({ faults }) => faults.map(({ rule }) => rule);

/** Judges one draft after another in the same workspace, which is what takes the time. */
async function judgeOf(pipeline: string, phase: string) {
  const space = await makeWorkspace(pipeline);
  const { reportPath, handoffPath, report } = taskIn(await space.prompt(phase));
  return async ({ body, handoff = "", change = (text) => text }) => {
    writeFiles(space.repo, { [reportPath]: change(report(body)), [handoffPath]: handoff });
    return (await space.ask("validate", { phase })).result;
  };
}

describe("an observed fact", () => {
  test("needs its own citation, however it is tagged", async () => {
    const judged = await judgeOf("lite", "architecture");
    const cases = [
      String.raw`- \[observed fact\] It retries: CITE`,
      "- [observed] It retries: CITE",
      "- [observed-fact] It retries: CITE",
      "- [Observed\u00A0Fact] It retries: CITE",
      "- It retries: CITE [observed\n  fact]",
      "- [✅ observed fact] It retries: CITE",
      "- [observed fact — read twice] It retries: CITE",
      "- It retries: CITE — observed fact",
      "- Observed fact — it retries: CITE",
      "- It retries: CITE **Evidence:** observed fact",
      "- [observed fact] It retries: CITE [strong inference] So it is slow. [open question] How often?",
      `> ${FACT}\n> - [observed fact] It retries: CITE`,
      `${FACT.slice(2)}\n[observed fact] It retries: CITE`,
      `[observed fact] It retries:\nCITE\n${FACT.slice(2)}`,
      "| Claim | Level |\n|---|---|\n| It retries: CITE | ✅ Observed |",
      "### F1. Retry\n- **Outputs:** it retries: CITE\n- **Evidence level:** observed fact\n\n### Other",
      "- It retries: CITE\n  - Evidence: observed fact",
      "It retries: CITE\n**Evidence level:** observed fact",
    ];
    for (const text of cases) {
      const citing = async (citation) =>
        rules(await judged({ body: `${FACT}\n\n### Next\n\n${text.replace("CITE", citation)}` }));
      expect.soft(await citing("always."), text).toEqual(["evidence"]);
      expect.soft(await citing(CITATION), text).toEqual([]);
    }
  });

  test("is not made by prose, a legend or a count", async () => {
    const judged = await judgeOf("lite", "architecture");
    const cases = [
      "The latency was observed (observed latency is high), which is no observed fact at all.",
      "Each claim is tagged [observed fact], [strong inference], [portability hazard] or [open question].",
      "The handoff has `open_question_closures`, and the parser an `observed_fact_count`.",
      "| Name | Role |\n|---|---|\n| `observed` | A flag. |",
      "| Evidence level | Count |\n|---|---|\n| observed fact | 12 |",
    ];
    for (const text of cases) {
      expect.soft((await judged({ body: `${FACT}\n\n${text}` })).faults, text).toEqual([]);
    }
  });
});

test("a section that holds only a placeholder is empty", async () => {
  const judged = await judgeOf("lite", "architecture");
  const cases = ["TODO: fill this in", "_To be determined._", "[To be filled in later]", "<details>\n</details>"];
  for (const text of cases) {
    const change = (report) => report.replace(/## Coverage\n\n.*/, `## Coverage\n\n${text}`);
    expect.soft(rules(await judged({ change })), text).toEqual(["section"]);
  }
});

test("the report's own verdict is understood", async () => {
  const judged = await judgeOf("lite", "architecture");
  const cases = [
    ["**Overall:** PASS", "**Overall validation result:** ❌ FAIL", "FAIL"],
    ["**Overall:** PASS", "**Verdict:** FAIL", "FAIL"],
    ["**Overall:** PASS", "**Overall:** does not pass", "FAIL"],
    ["**Overall:** PASS", "## Overall\n\nFAIL", "FAIL"],
    ["**Overall:** PASS", "**Overall:** FAIL. An overall pass needs the build.", "FAIL"],
    ["**Overall:** PASS", "**Overall:** PASS, with minor gaps", "PASS WITH GAPS"],
    ["**Overall:** PASS", "**Overall:** PASS. No criterion fails.", "PASS"],
    ["**Overall:** PASS", "**Overall:** PASS\n\nThe overall failure handling is described above.", "PASS"],
    ["| PASS |", "| Partially passed |", "PASS WITH GAPS"],
    ["| PASS |", "| Doesn't pass |", "FAIL"],
    ["| # | Criterion | Result | Evidence |", "| No. | Criteria | Status | Evidence / notes |", "PASS"],
  ];
  for (const [from, to, overall] of cases) {
    expect.soft((await judged({ change: (text) => text.replace(from, to) })).overall, to).toBe(overall);
  }
});

test("one row cannot answer two criteria", async () => {
  const judged = await judgeOf("lite", "architecture");
  const renumbered = (text) => {
    let number = 0;
    return text.replace(/\| 2 \|.*\n/, "").replace(/^\| \d /gm, () => `| ${++number} `);
  };
  expect((await judged({ change: renumbered })).faults).toMatchObject([
    { message: expect.stringContaining("Criterion 2") },
  ]);
});

describe("a defect", () => {
  const scanner = async () => {
    const judged = await judgeOf("defect-scan", "defect-scan");
    return async (body, handoff = "") =>
      (await judged({ body: `${FACT}\n\n${body}`, handoff })).faults.map(({ message }) => message);
  };
  const summary = (row) => `| Id | Severity | Location | Defect |\n|---|---|---|---|\n${row}\n\n`;

  test("is judged alike in any layout", async () => {
    const faultsOf = await scanner();
    const cases = [
      ["a bold title", (text) => text.replace(/### (.*)/, "**$1**")],
      ["a title as an item", (text) => text.replaceAll("\n", "\n  ").replace(/### (.*)/, "1. **$1**")],
      ["a second-level heading", (text) => text.replace("###", "##")],
      ["a quotation around it", (text) => text.replace(/^/gm, "> ")],
      ["icons", (text) => text.replace("### M1", "### 🔴 M1").replaceAll("- **", "- 🔹 **")],
      ["two fields on a line", (text) => text.replace("\n- **Evidence", " | **Evidence")],
      ["a value on the next line", (text) => text.replaceAll("- **", "\n**").replace("Trigger:** ", "Trigger:**\n")],
      [
        "a table of fields",
        (text) =>
          text.replace("\n", "\n\n| Field | Value |\n|---|---|\n").replace(/- (\*\*.*?):\*\*(.*)/g, "| $1** |$2 |"),
      ],
      ["a summary that gives its location", (text) => summary("| M1 | high | `src/rate.ts:4` | A cliff. |") + text],
      ["a heading that only looks numbered", (text) => `### UTF-8 handling\n\nNothing found.\n\n${text}`],
    ];
    for (const [name, decorate] of cases) {
      const guess = defect({ "Evidence level": "strong inference", Location: "somewhere" });
      expect.soft(await faultsOf(decorate(defect())), name).toEqual([]);
      expect
        .soft(await faultsOf(decorate(guess)), name)
        .toEqual([expect.stringContaining("M1 is high and so needs a verified")]);
    }
  });

  test("cannot hide under another's heading, or under none", async () => {
    const faultsOf = await scanner();
    const untitled = defect({ Location: "somewhere" }).replace(/.*\n/, "");
    for (const body of [`${defect({ Severity: "low" })}\n\n${untitled}`, `It also overflows.\n\n${untitled}`]) {
      expect(await faultsOf(body)).toContainEqual(expect.stringContaining("needs a heading of its own"));
    }
  });

  test("cannot be more serious in the summary than in its entry", async () => {
    const faultsOf = await scanner();
    const body = summary("| M1 | critical | `src/rate.ts:4` | A cliff. |") + defect({ Severity: "low" });
    expect(await faultsOf(body)).toEqual([expect.stringContaining("is low, but critical in the table")]);
  });

  test("cannot stand in the summary alone", async () => {
    const faultsOf = await scanner();
    const body = "| Id | Severity | Defect | Action |\n|---|---|---|---|\n| D1 | critical | It overflows. | Fix it. |";
    expect(await faultsOf(body)).toEqual([expect.stringContaining("D1 stands only in a table")]);
  });

  test("rests on a question with a bare number only where it says so", async () => {
    const faultsOf = await scanner();
    const handoff = "open_questions:\n  - { id: 4, description: Are sales ever negative? }";
    expect(await faultsOf(defect(), handoff)).toEqual([]);
    expect(await faultsOf(defect({ "Second reader": "undecided. See question 4." }), handoff)).toEqual([]);
    expect(await faultsOf(defect({ Trigger: "See question 4." }), handoff)).toEqual([
      expect.stringContaining("rests on 4"),
    ]);
  });
});

test("whatever the markup, each finding and defect lies within the report", () => {
  const marks = ["\n", "\n\n", "- ", "  ", "\t", "> ", "### ", "**", "|", "|---|\n", "```", "<!--", "-->", ": "];
  const words = ["M1. ", "[observed fact]", "Evidence level: observed fact", "Severity: high", "Location: here"];
  const texts = fc
    .array(fc.constantFrom(...marks, ...words), { maxLength: 60, size: "max" })
    .map((all) => all.join(""));
  const liesWithin = (text) => {
    const { findings, defects } = parseReport(text, { checks: ["defects"] });
    const last = text.split("\n").length;
    return [...findings, ...defects].every(({ line, endLine }) => line >= 1 && line <= endLine && endLine <= last);
  };
  fc.assert(fc.property(texts, liesWithin), { seed: 1, numRuns: 1000 });
});
