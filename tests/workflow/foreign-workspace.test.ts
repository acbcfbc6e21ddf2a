// A workspace in CodeCartographer's format, as models leave it after editing it by hand.
import { expect, test } from "vitest";
import { CITATION, fillTemplate, readIn, SHOP, statusIn } from "../helpers/analyst.ts";
import { makeProject, writeFiles } from "../helpers/repository.ts";
import { operate } from "../helpers/workspace.ts";

const STATUS = `project_name: 2048
# Change the pipeline here.
pipeline: workflow/pipeline-defect-scan.yaml
current_phase: architecture
team: payments # not a key of ours
phases:
  architecture:
    status: complete
    owner_notes:
      - Stack: TypeScript
    open_questions:
      - Is the rate audited?
    carry_forward:
      # Raised in review.
      - id: CF1
        kind: needs-fixture-capture
        owner: finance
        target_phase: defect-scan
        description: "Check the tiers."
      - { id: CF2, target_phase: defect-scan, description: Check the floor. }
  defect-scan:
current_phase: defect-scan # the last one counts
`;

const PIPELINE = `workflow_name: audit
source_location: ../
phase_order: [architecture, defect-scan]
phases:
  - id: architecture
    skill_path: findings/architecture/SKILL.md
    primary_output: findings/architecture/architecture-map.md
  - id: defect-scan
    skill_path: findings/defect-scan/SKILL.md
    output_template: templates/defect-report.md
    depends_on: [architecture]
    primary_output: findings/defect-scan/defect-report.md
    secondary_outputs: [{ path: findings/config-model/config-model.md, mode: append }]
    required_reads: [GUIDE.md, workflow/status.yaml, findings/architecture/architecture-map.md]
    completion_criteria: [Defects are listed.]
    handoff_requirements: [Update workflow/status.yaml.]
`;

const FILES = {
  "workflow/status.yaml": STATUS,
  "workflow/pipeline-defect-scan.yaml": PIPELINE,
  "workflow/.usage.local.yaml":
    "version: 1\nruns:\n  - { phase: architecture, status: completed, turn_count: 3, tokens: { input: 900, output: 90, cache_write: 9 } }\n",
  "findings/defect-scan/SKILL.md": "Their own method.",
  "templates/defect-report.md": "## Findings\n\n[List them here.]\n\n## Validation\n",
  "skills/tidy/SKILL.md": "Their own skill.",
  "THREAD_LOG.md": "- 2026-05-06 — architecture done\n",
};

function foreign(files = {}) {
  const project = makeProject(SHOP);
  writeFiles(project.workspace, { ...FILES, ...files });
  return { ...project, ask: (name, input = {}) => operate(project, name, input) };
}

test("it opens as it is, with its own prompts", async () => {
  const { ask, workspace } = foreign();
  expect((await ask("status")).result).toMatchObject({
    project: "2048",
    currentPhase: "defect-scan",
    phases: [{ status: "complete", reportState: "missing" }, { status: "pending" }],
    openQuestions: [{ description: "Is the rate audited?" }],
  });
  const { prompt } = (await ask("next")).result;
  expect(prompt).toMatch(/Their own method.*CF1 \(for defect-scan\): Check the tiers/s);
  expect(prompt).not.toContain("Update workflow/status.yaml");
  expect((await ask("usage")).result.total.tokens).toEqual({ input: 900, output: 90, cache_read: 0, cache_write: 9 });
  expect(readIn(workspace, "workflow/status.yaml")).toBe(STATUS);
});

test("completing a phase keeps its comments and unknown keys, and then its skills run", async () => {
  const table = `| # | Location | Defect | Severity | Evidence Level |\n|---|---|---|---|---|\n| 1 | ${CITATION} | A cliff | high | observed |`;
  const { ask, workspace } = foreign({
    "findings/defect-scan/defect-report.md": fillTemplate(
      FILES["templates/defect-report.md"],
      ["Defects are listed."],
      table,
    ),
    "scratch/handoffs/defect-scan.yaml": "carry_forward_closures: [CF2]",
  });
  expect((await ask("complete")).result).toMatchObject({ completed: true });

  const text = readIn(workspace, "workflow/status.yaml");
  const kept = [
    "# Change the pipeline here.",
    "team: payments # not a key of ours",
    "# Raised in review.",
    "owner: finance",
    '"Check the tiers."',
  ];
  for (const part of kept) expect(text).toContain(part);
  expect(statusIn(workspace)).toMatchObject({
    current_phase: "complete",
    phases: { "defect-scan": { status: "complete" } },
  });
  expect(readIn(workspace, "THREAD_LOG.md")).toContain(FILES["THREAD_LOG.md"]);

  expect((await ask("skill", { name: "tidy", args: ["the", "rates"] })).text).toMatch(
    /Their own skill.*request: the rates/s,
  );
  const [run] = /tidy\/the-rates-\w+/.exec((await ask("skill", { name: "tidy", args: ["the rates"] })).text);
  writeFiles(workspace, { [`runs/${run}/report.md`]: "Tidied." });
  expect((await ask("complete", { skill: run })).result.completed).toBe(true);
});

test.each([
  ["a BOM and CRLF", `\uFEFF${STATUS.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${STATUS}`, "utf16le")],
])("its status reads the same with %s", async (_name, content) => {
  expect((await foreign({ "workflow/status.yaml": content }).ask("status")).text).toBe(
    (await foreign().ask("status")).text,
  );
});

test.each([
  [STATUS.replace("status: complete", "status: completed"), /status\.yaml:8: .*Did you mean "complete"/],
  [`schema_version: 2\n${STATUS}`, /status\.yaml:1: .*upgrade/],
  [STATUS.replace("    open_questions:", "   open_questions:"), /status\.yaml:11: /],
  ["", /"pipeline" is required/],
])("a status that cannot be understood is named with its line, and left alone", async (text, message) => {
  const { ask, workspace } = foreign({ "workflow/status.yaml": text });
  await expect(ask("complete")).rejects.toThrow(message);
  expect(readIn(workspace, "workflow/status.yaml")).toBe(text);
});
