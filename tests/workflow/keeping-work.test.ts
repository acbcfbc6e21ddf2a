// What the engine must leave as it found it: bytes, questions, verdicts and its own template.
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Ledger } from "../../core/evidence/ledger.ts";
import { readOwnFile, rewriteOwnFile } from "../../core/source/yaml.ts";
import { locateProject } from "../../core/support/project.ts";
import { writeTools } from "../../core/workflow/agents/write-tools.ts";
import { saveLedger } from "../../core/workflow/workspace/ledgers.ts";
import { openAnalysis } from "../../core/workflow/workspace/workflow.ts";
import { CITATION, FACT, SHOP } from "../helpers/analyst.ts";
import { PACKAGE } from "../helpers/pi.ts";
import { makeProject, writeFiles } from "../helpers/repository.ts";
import { makeWorkspace } from "../helpers/workspace.ts";

const REPORT = "findings/architecture/architecture-map.md";
const pushDown = ({ repo }) => writeFiles(repo, { "src/rate.ts": "// Rates\n".repeat(20) + SHOP["src/rate.ts"] });
const asWindows = (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");

describe("a file saved on Windows keeps its encoding and line ends", () => {
  const bytesOf = ({ workspace }, path) => readFileSync(join(workspace, path));

  test("when a phase completes", async () => {
    const space = await makeWorkspace();
    await space.draft("architecture");
    const report = space.read(REPORT);
    space.write(REPORT, asWindows(report.replace("rate.ts:4", "rate.ts:1")));
    space.write("THREAD_LOG.md", asWindows("# Journal für uns\n"));
    space.write("workflow/status.yaml", asWindows(space.read("workflow/status.yaml")));
    expect((await space.ask("complete")).failed).toBe(false);
    expect(bytesOf(space, REPORT)).toEqual(asWindows(report));
    expect(bytesOf(space, "THREAD_LOG.md").toString("utf16le")).toMatch(/^\uFEFF# Journal für uns\r\n- .*PASS.*\r\n$/);
    expect(bytesOf(space, "workflow/status.yaml").toString("utf16le")).toContain("current_phase: contracts\r\n");
  });

  test("when an agent edits it", async () => {
    const space = await makeWorkspace();
    space.write(REPORT, asWindows("# Größe\n\nOld.\n"));
    const workflow = openAnalysis(space);
    const [, edit] = writeTools(workflow, workflow.phases[0]);
    await edit.execute({ path: `.codecarto/${REPORT}`, edits: [{ oldText: "Old.", newText: "New.\nMore." }] });
    expect(bytesOf(space, REPORT)).toEqual(asWindows("# Größe\n\nNew.\nMore.\n"));
  });
});

test("text written over a file in a code page reads back as it was written", async () => {
  const { workspace } = makeProject();
  for (const text of ["Ã©t\n", "½\n", "Größe → Maß\n", "Le café est fermé.\n"]) {
    writeFiles(workspace, { "a.md": Buffer.from("Le café est déjà très fréquenté à côté.\n", "latin1") });
    await rewriteOwnFile(workspace, "a.md", text);
    expect(readOwnFile(workspace, "a.md")).toBe(text);
  }
});

test("a folder in a report's place is named, with a remedy", async () => {
  const space = await makeWorkspace();
  mkdirSync(join(space.workspace, REPORT));
  await expect(space.ask("status")).rejects.toThrow(/architecture-map\.md is a folder.*Move it away/);
});

describe("a saved read ledger", () => {
  const showing = (space, start, end) => {
    const workflow = openAnalysis(space);
    return saveLedger(workflow, workflow.phases[0], new Ledger([{ file: "src/rate.ts", start, end }]));
  };

  test("still holds after the gate has corrected a citation", async () => {
    const space = await makeWorkspace();
    await space.draft("architecture", { change: (text) => text.replace("rate.ts:4", "rate.ts:1") });
    await showing(space, 1, 1);
    for (const command of ["validate", "complete"]) {
      expect((await space.ask(command)).result.faults).toMatchObject([{ rule: "ledger" }]);
    }
  });

  test.each([
    ["next", { refresh: true }],
    ["complete", { phase: "architecture" }],
  ])("does not turn against an accepted report when the code moves, in %s", async (command, input) => {
    const space = await makeWorkspace();
    await space.finish("architecture");
    await showing(space, 1, 7);
    pushDown(space);
    expect((await space.ask(command, input)).failed).toBe(false);
    expect(space.read(REPORT)).toContain("rate.ts:24");
    expect((await space.ask("status")).result.phases[0].reportState).toBe("present");
  });
});

describe("the report's open questions", () => {
  const body = `${FACT}\n- arch-Q1 [open question] Negative sales?\n- arch-Q2 [open question] Which currency?`;
  const handoff =
    "open_questions:\n  - { id: arch-Q1, description: Are sales ever negative? }\ncloseout_summary: Small.";
  const open = async ({ ask }) =>
    (await ask("status")).result.openQuestions.map(({ id, description }) => `${id}: ${description}`);

  test("are carried even if the handoff forgets one", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture", { body, handoff });
    expect(await open(space)).toEqual(["arch-Q1: Are sales ever negative?", "arch-Q2: arch-Q2 Which currency?"]);
  });

  test("stay closed in a clone, which has no handoffs", async () => {
    const space = await makeWorkspace();
    await space.finish("architecture", { body, handoff });
    const closures = ["arch-Q1", "arch-Q2"].map((id) => `  - { id: ${id}, evidence: "${CITATION}" }`);
    await space.finish("contracts", { handoff: ["open_question_closures:", ...closures].join("\n") });
    rmSync(join(space.workspace, "scratch"), { recursive: true });
    pushDown(space);
    await space.ask("next", { refresh: true });
    expect(space.read("THREAD_LOG.md")).toContain("Small.");
    expect((await space.ask("complete", { phase: "architecture" })).failed).toBe(false);
    expect(await open(space)).toEqual([]);
  });
});

test("no workspace holds the repository or is the packaged template, since init --force would move it away", () => {
  expect(locateProject(PACKAGE).workspace).toMatch(/\.codecarto.self$/);
  expect(() => locateProject(PACKAGE, join(PACKAGE, ".codecarto"))).toThrow("codecarto's own template");
  expect(() => locateProject(join(PACKAGE, "core"), PACKAGE)).toThrow("a folder that holds it");
});
