import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIMIT_OF_PROOF } from "../../core/evidence/citation.ts";
import { check } from "../../core/operations/check.ts";
import { perform } from "../../core/operations/operation.ts";
import { codecarto } from "../helpers/cli.ts";
import { fileWith } from "../helpers/evidence.ts";
import { makeProject, temporaryFolder, writeFiles } from "../helpers/repository.ts";

const SOURCE = { "src/pay.ts": fileWith(20, { 12: "rate += 0.02;" }) };
const SHIFTED = "# Notes\n\n`src/pay.ts:3` `rate += 0.02`\n";

test("reports a failure, repairs it with --fix, and builds no index for quotes", () => {
  const { repo, workspace } = makeProject({ ...SOURCE, "docs/my notes.md": SHIFTED });
  const failed = codecarto(repo, "check", "docs");
  expect([failed.status, ...failed.stdout.split("\n")]).toEqual([
    1,
    "docs/my notes.md:3: moved: src/pay.ts:3: `rate += 0.02` is not at the cited lines, but at src/pay.ts:12. Cite src/pay.ts:12.",
    "",
    "1 citation in 1 document: 1 moved.",
    "codecarto check --fix repairs 1 citation.",
    LIMIT_OF_PROOF,
    "",
  ]);
  expect(codecarto(repo, "check", "docs", "--format", "sarif").json().runs[0].results).toMatchObject([
    {
      ruleId: "moved",
      level: "error",
      locations: [{ physicalLocation: { artifactLocation: { uri: "docs/my%20notes.md" }, region: { startLine: 3 } } }],
    },
  ]);
  const fixed = codecarto(repo, "check", "docs", "--fix", "--json");
  expect(fixed.status).toBe(0);
  expect(fixed.json()).toMatchObject({
    repaired: 1,
    counts: { verified: 1, moved: 0 },
    citations: [
      { document: "docs/my notes.md", documentLine: 3, text: "src/pay.ts:12", file: "src/pay.ts", start: 12, end: 12 },
    ],
  });
  expect(existsSync(workspace)).toBe(false);
});

test("a broken diagram alone fails the command", () => {
  const { repo } = makeProject({ "a.md": "```mermaid\ngraph TD\na[f(x)]\n```\n" });
  expect(codecarto(repo, "check", "a.md")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("a.md:3: mermaid:"),
  });
});

test("with no reports it says what to do", () => {
  expect(codecarto(makeProject().repo, "check")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("codecarto check docs"),
  });
});

const run = (project, input, surface = "cli") => perform(check, input, { ...project, cwd: project.repo, surface });

test("takes the workspace's reports and leaves its prompts", async () => {
  const project = { ...makeProject(SOURCE), workspace: temporaryFolder() };
  const reports = ["findings/a/report.md", "maps/code-map/src.md", "runs/skill/one/report.md"];
  const others = [
    "GUIDE.md",
    "findings/a/SKILL.md",
    "findings/a/README.md",
    "findings/a/passes/1.md",
    "templates/a.md",
    "closeouts/a.md",
  ];
  writeFiles(project.workspace, Object.fromEntries([...reports, ...others].map((path) => [path, SHIFTED])));
  const absolute = reports.map((path) => join(project.workspace, path));
  expect((await run(project, {})).result.documents).toEqual(absolute);
  expect((await run(project, { paths: [".codecarto/findings"] })).result.documents).toEqual(absolute.slice(0, 1));
});

test("an agent can neither repair nor read elsewhere, and no link leads --fix out", async () => {
  const project = makeProject(SOURCE);
  const elsewhere = temporaryFolder();
  writeFiles(elsewhere, { "a.md": SHIFTED });
  symlinkSync(join(elsewhere, "a.md"), join(project.repo, "link.md"));
  await expect(run(project, { fix: true }, "agent")).rejects.toThrow('"fix" is not known');
  await expect(run(project, { paths: [elsewhere] }, "agent")).rejects.toThrow("leads outside");
  await expect(run(project, { paths: ["link.md"], fix: true })).rejects.toThrow("leads outside");
  expect(readFileSync(join(elsewhere, "a.md"), "utf8")).toBe(SHIFTED);
  expect((await run(project, { paths: [elsewhere], fix: true })).result.repaired).toBe(1);
});

test("the text is bounded, and says how to see the rest", async () => {
  const project = makeProject({ ...SOURCE, "a.md": SHIFTED.repeat(5) });
  const { text } = await run(project, { paths: ["a.md"], limit: 2 }, "agent");
  expect(text.match(/^a\.md:/gm)).toHaveLength(2);
  expect(text).toContain("and 3 more. Raise the limit");
});
