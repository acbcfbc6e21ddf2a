import { readdirSync, readFileSync } from "node:fs";
import matter from "gray-matter";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";

const TEMPLATE = new URL("../.codecarto/", import.meta.url);
const read = (path: string) => readFileSync(new URL(path, TEMPLATE), "utf8");
const tokensIn = (text: string) => text.length / 4;
const isPass = (path: string) => path.includes("/passes/");

interface Phase {
  id: string;
  skill_path: string;
  output_template: string;
  primary_output: string;
  depends_on: string[];
  required_reads: string[];
  completion_criteria: string[];
}

const pipeline = (file: string): { phase_order: string[]; phases: Phase[] } => parse(read(`workflow/${file}`));
const pipelineFiles = readdirSync(new URL("workflow/", TEMPLATE)).filter((name) => name.startsWith("pipeline"));
const everyPhase = pipelineFiles.flatMap((file) => pipeline(file).phases);
const phaseIds = [...new Set(everyPhase.map(({ id }) => id))];

describe.each(pipelineFiles)("%s", (file) => {
  const { phase_order, phases } = pipeline(file);

  it("asks a phase to read only reports that are finished before it starts", () => {
    const finishedBefore = (phase: Phase): string[] =>
      phases
        .filter(({ id }) => phase.depends_on.includes(id))
        .flatMap((earlier) => [earlier.primary_output, ...finishedBefore(earlier)]);
    for (const phase of phases) {
      const reports = phase.required_reads.filter((path) => !isPass(path));
      expect(finishedBefore(phase)).toEqual(expect.arrayContaining(reports));
    }
  });

  it("is listed in the guide with its phases", () => {
    const row = read("GUIDE.md")
      .split("\n")
      .find((line) => line.startsWith(`| \`${file}\``));
    expect(row?.split("|")[2]?.trim()).toBe(phase_order.join(", "));
  });
});

describe.each(phaseIds)("the %s phase", (id) => {
  const copies = everyPhase.filter((phase) => phase.id === id);
  const phase = copies[0] as Phase;

  it("reads the same in every pipeline", () => {
    const ownPart = (copy: Phase) => ({ ...copy, depends_on: [], required_reads: copy.required_reads.filter(isPass) });
    for (const copy of copies) expect(ownPart(copy)).toEqual(ownPart(phase));
  });

  it("has a skill of its name", () => {
    expect(matter(read(phase.skill_path)).data).toEqual({ name: id, description: expect.any(String) });
  });

  it("has a template with nothing that could count as a report's content", () => {
    const rest = read(phase.output_template)
      .replace(/<!--[\s\S]*?-->/g, "")
      .replace(/^\|.*\n\|[-| ]+$/gm, "")
      .replace(/^##? .*$/gm, "");
    expect(rest.trim()).toBe("");
  });
});

it("starts with every phase of the default pipeline pending", () => {
  const status = parse(read("workflow/status.yaml"));
  const pending = Object.keys(status.phases).filter((id) => status.phases[id].status === "pending");
  expect(pending).toEqual(parse(read(status.pipeline)).phase_order);
});

it("keeps the instructions of the six-phase pipeline within their token budget", () => {
  const rules = read("workflow/EVIDENCE.md");
  const handoff = read("templates/handoff.yaml");
  const inlined = pipeline("pipeline-full-with-audit.yaml").phases.flatMap((phase) => [
    rules,
    handoff,
    ...phase.completion_criteria,
    ...[phase.skill_path, phase.output_template, ...phase.required_reads.filter(isPass)].map(read),
  ]);
  expect(tokensIn(rules)).toBeLessThanOrEqual(650);
  expect(tokensIn(handoff)).toBeLessThanOrEqual(200);
  expect(tokensIn(inlined.join("\n"))).toBeLessThanOrEqual(14_000);
});
