// A skill runs as a workflow of its own, in runs/<skill>/<run>/.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { readOwnFile } from "../../source/yaml.ts";
import { confine } from "../../support/confine.ts";
import { UserError } from "../../support/errors.ts";
import { hashOf } from "../../support/hash.ts";
import { PACKAGE_ROOT } from "../../support/package.ts";
import type { Project } from "../../support/project.ts";
import { chooseFrom } from "../../support/text.ts";
import { parsePipeline } from "./pipeline.ts";
import { entryOf, readStatus } from "./status.ts";
import { updateStatus } from "./update.ts";
import { openAnalysis, unfinishedPhases, type Workflow } from "./workflow.ts";

const DEFAULT_RUN = "default";

/** For a skill that is only a SKILL.md. */
const PLAIN_WORKFLOW = `
after_pipeline: true
phases:
  - { id: run, skill_path: SKILL.md, primary_output: report.md }
`;

/** Skill names and their folders. The workspace's own skills hide packaged ones of the same name. */
export function listSkills({ workspace }: Project): Map<string, string> {
  const homes = [join(PACKAGE_ROOT, "skills"), confine(workspace, "skills")].filter((home) => existsSync(home));
  return new Map(
    homes.flatMap((home) =>
      readdirSync(home, { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && existsSync(join(home, entry.name, "SKILL.md")))
        .map(({ name }): [string, string] => [name, join(home, name)]),
    ),
  );
}

/** `run` is `<skill>` or `<skill>/<run>`. A run that has not begun opens with every phase pending. */
export function openSkillRun({ repo, workspace }: Project, run: string): Workflow & { afterPipeline: boolean } {
  const project = { repo, workspace };
  const [name = "", runName = DEFAULT_RUN] = run.split("/");
  const skills = listSkills(project);
  const folder = skills.get(name);
  if (!folder) throw new UserError(`There is no skill "${name}".`, chooseFrom(name, [...skills.keys()]));
  const source = readOwnFile(folder, "workflow.yaml") ?? PLAIN_WORKFLOW;
  const { phases, after_pipeline } = parsePipeline(source, join(folder, "workflow.yaml"), "");
  const root = confine(project.workspace, `runs/${name}/${slugOf(runName) || DEFAULT_RUN}`);
  return {
    project,
    name,
    run: runName === DEFAULT_RUN ? name : run,
    root,
    phases,
    afterPipeline: after_pipeline,
    status: readStatus(root)?.value ?? { pipeline: `skills/${name}/workflow.yaml`, phases: {} },
    instructions: (path) => readOwnFile(folder, path),
    reopen: () => openSkillRun(project, run),
  };
}

/** The same request leads to the same run, which goes on where it stopped, or revises its reports if it had finished. */
export function startSkillRun(project: Project, skill: string, request: string): Promise<Workflow> {
  const runName = request ? `${slugOf(request.slice(0, 40))}-${hashOf(request).slice(0, 6)}` : DEFAULT_RUN;
  const workflow = openSkillRun(project, `${skill}/${slugOf(runName)}`);
  const waiting = workflow.afterPipeline ? unfinishedPhases(openAnalysis(project)).map(({ id }) => id) : [];
  if (waiting.length > 0) {
    throw new UserError(
      `${skill} runs after the pipeline, and these phases are not complete: ${waiting.join(", ")}.`,
      "Finish them with: codecarto next",
    );
  }
  return updateStatus(workflow, (current) => {
    if (request) current.status.request = request;
    if (unfinishedPhases(current).length > 0) return;
    for (const { id } of current.phases) entryOf(current.status, id).status = "partial";
  });
}

export function openWorkflow(project: Project, skillRun: string | undefined): Workflow {
  return skillRun === undefined ? openAnalysis(project) : openSkillRun(project, skillRun);
}

function slugOf(text: string): string {
  return (text.toLowerCase().match(/[a-z0-9]+/g) ?? []).join("-");
}
