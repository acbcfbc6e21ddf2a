// Assembles what an agent is told. What is the same for every phase comes first, so that providers can cache it.
import { existsSync } from "node:fs";
import { join } from "node:path";
import matter from "gray-matter";
import { factsBrief } from "../maps/brief.ts";
import { UserError } from "../support/errors.ts";
import { type Activity, WORKSPACE_FOLDER } from "../support/project.ts";
import { type Drift, describeStaleFindings } from "./drift.ts";
import { handoffPath } from "./handoff.ts";
import { carriedTo, describeQuestion, splitByAudience } from "./questions.ts";
import type { Phase } from "./workspace/pipeline.ts";
import { noteText } from "./workspace/status.ts";
import { HANDOFF_EXAMPLE, RULES_FILE, readInstructions } from "./workspace/template.ts";
import { readReport, shownPath, unfinishedPhases, type Workflow } from "./workspace/workflow.ts";

/** `sub-agent` is ours, with our tools. `other` is whatever agent the user pastes the prompt into. */
export type Reader = "sub-agent" | "other";

const QUESTIONS_SHOWN = 60;

export async function phasePrompt(
  workflow: Workflow,
  phase: Phase,
  reader: Reader,
  activity: Activity,
): Promise<string> {
  const { project } = workflow;
  const passes = phase.required_reads.filter((path) => path.includes("/passes/"));
  return joined([
    readInstructions(project.workspace, RULES_FILE),
    await factsBrief({ ...project, ...activity }),
    ...[phase.skill_path, ...passes].map((path) => withoutFrontMatter(instructions(workflow, phase, path))),
    phase.output_template &&
      fenced("# Report template", "markdown", instructions(workflow, phase, phase.output_template)),
    assignment(workflow, phase),
    inheritance(workflow, phase),
    closing(workflow, phase, reader, ""),
  ]);
}

/** Holds only the stale findings: the rest of the report stands. */
export async function refreshPrompt(workflow: Workflow, drift: Drift, reader: Reader): Promise<string> {
  const { phase } = drift;
  return joined([
    readInstructions(workflow.project.workspace, RULES_FILE),
    `# Your task: refresh the ${phase.id} phase`,
    `The code has changed under some findings of \`${shownPath(workflow, phase.primary_output)}\`. For each one below, read today's code, then edit the report: correct the claim and its citation, or say that it no longer holds. Leave the other findings as they are.`,
    await describeStaleFindings(workflow, drift),
    closing(workflow, phase, reader, " --refresh"),
  ]);
}

function assignment(workflow: Workflow, phase: Phase): string {
  const at = (path: string): string => `\`${shownPath(workflow, path)}\``;
  const secondary = phase.secondary_outputs.map(({ path, mode }) => `${at(path)}${mode ? ` (${mode})` : ""}`);
  const later = unfinishedPhases(workflow).flatMap(({ id }) => (id === phase.id ? [] : [id]));
  return joined([
    `# Your task: the ${phase.id} phase${workflow.run ? ` of ${workflow.name}` : ""}`,
    phase.purpose,
    workflow.status.request && `The user's request: ${workflow.status.request}`,
    listed(undefined, [
      `The repository is \`${workflow.project.repo}\`, and the workspace (${WORKSPACE_FOLDER}) is \`${workflow.project.workspace}\`.`,
      `Write the report to ${at(phase.primary_output)}, and working notes under ${at("scratch")}.`,
      readReport(workflow, phase) !== undefined &&
        "That report exists from an earlier attempt. Read it first, keep what is right, and go on from there.",
      secondary.length > 0 && `You may also write ${secondary.join(", ")}.`,
      "The engine keeps status.yaml, the closeouts and the thread log. Leave them alone, whatever stands above.",
    ]),
    phase.completion_criteria.length > 0 &&
      `End the report with "## Validation": a table "# | Criterion | Result | Evidence" that answers each of these with PASS, PARTIAL or FAIL.\n\n${phase.completion_criteria.map((criterion, index) => `${index + 1}. ${criterion}`).join("\n")}`,
    fenced(
      joined([
        `Then write ${at(handoffPath(phase))} in this shape. ${later.length > 0 ? `A carry-forward can go to: ${later.join(", ")}.` : "No later phase could take a carry-forward."}`,
        listed(
          undefined,
          phase.handoff_requirements.filter((duty) => !isEnginesDuty(duty)),
        ),
      ]),
      "yaml",
      handoffExample(workflow, phase, later.length > 0),
    ),
  ]);
}

/** A model copies an example's ids, so they must be this phase's own. */
function handoffExample({ project }: Workflow, phase: Phase, canCarry: boolean): string {
  const prefix = /([\w-]+)-Q1\b/.exec(phase.handoff_requirements.join(" "))?.[1] ?? phase.id;
  const example = (readInstructions(project.workspace, HANDOFF_EXAMPLE) ?? "")
    .replace(/^phase_id:.*$/m, `phase_id: ${phase.id}`)
    .replace(/\bcon-(?=(Q|CF)1\b)/g, `${prefix}-`);
  return canCarry ? example : example.replace(/^carry_forward: \[\].*\n/m, "");
}

/** Pipelines written for use by hand ask the model to do the bookkeeping. */
function isEnginesDuty(text: string): boolean {
  return /status\.yaml|THREAD_LOG|VALIDATE\.md|GUIDE\.md|closeouts\//.test(text);
}

/** What earlier phases left for this one. */
function inheritance(workflow: Workflow, phase: Phase): string {
  const reads = phase.required_reads.filter((path) => !path.includes("/passes/") && !isEnginesDuty(path));
  const describeRead = (path: string): string =>
    `\`${shownPath(workflow, path)}\`${existsSync(join(workflow.root, path)) ? "" : " is not there: work from the source instead."}`;
  const notes = phase.depends_on.flatMap((id) => workflow.status.phases[id]?.owner_notes.map(noteText) ?? []);
  const carried = carriedTo(workflow, phase);
  const open = splitByAudience(workflow).questions.filter(({ id }) => !carried.some((item) => item.id === id));
  const hidden = open.length - QUESTIONS_SHOWN;
  return joined([
    listed("## Read first", reads.map(describeRead)),
    listed("## Notes from earlier phases", notes),
    listed(
      "## Carried forward to you\n\nDeal with each, and list its id under carry_forward_closures.",
      carried.map(describeQuestion),
    ),
    listed("## Open questions\n\nThese are unknown. Build nothing on them; close one only if the source settles it.", [
      ...open.slice(0, QUESTIONS_SHOWN).map(describeQuestion),
      hidden > 0 && `${hidden} more stand in \`${shownPath(workflow, "workflow/status.yaml")}\`.`,
    ]),
  ]);
}

function closing({ project, run }: Workflow, phase: Phase, reader: Reader, flags: string): string {
  if (reader === "sub-agent") {
    return "## Finishing\n\nA program judges the report when you stop, and sends back what fails. Run codecarto_check on it first, with afresh. Then end with one sentence.";
  }
  const elsewhere = project.workspace !== join(project.repo, WORKSPACE_FOLDER);
  const command = `codecarto -C ${quoted(project.repo)}${elsewhere ? ` --workspace ${quoted(project.workspace)}` : ""}`;
  const target = `${phase.id}${run ? ` --skill ${run}` : ""}${flags}`;
  return joined([
    "## Tools and finishing",
    `If you can run commands, \`${command} <command>\` answers from a parsed index, for fewer tokens than reading files: \`outline [path]\`, \`symbol <name>\`, \`trace <from> [to]\`, \`impact <name>\`, \`search <text>\`.`,
    `When the report is written, run \`validate ${target}\` in the same way and mend what it lists. Then run \`complete ${target}\`.`,
  ]);
}

function instructions(workflow: Workflow, phase: Phase, path: string): string {
  const text = workflow.instructions(path);
  if (text !== undefined) return text;
  throw new UserError(
    `The ${phase.id} phase needs ${path}, which does not exist.`,
    "Restore it, or correct the pipeline.",
  );
}

/** gray-matter would run `---js` front matter, so only YAML gets through. We need none of its data. */
function withoutFrontMatter(text: string): string {
  const language = /^\uFEFF*---(?!-)(.*)/.exec(text)?.[1]?.trim();
  if (language && language !== "yaml") {
    throw new UserError(`A prompt has "${language}" front matter, which codecarto does not run.`, "Change it to YAML.");
  }
  const ignore = (): object => ({});
  return matter(text, { engines: { yaml: ignore, js: ignore, javascript: ignore } }).content;
}

type Part = string | false | undefined;

function joined(parts: Part[]): string {
  return parts.flatMap((part) => (part ? [part.trim()] : [])).join("\n\n");
}

function listed(heading: string | undefined, items: Part[]): Part {
  const rows = items.flatMap((item) => (item ? [`- ${item}`] : []));
  return rows.length > 0 && joined([heading, rows.join("\n")]);
}

function fenced(heading: string, language: string, text: string): string {
  return `${heading}\n\n\`\`\`\`${language}\n${text.trim()}\n\`\`\`\``;
}

function quoted(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", String.raw`'\''`)}'`;
}
