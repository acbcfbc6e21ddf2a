// The packaged template, and which copy of a prompt a run uses.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { readOwnFile, readYaml } from "../../source/yaml.ts";
import { confine } from "../../support/confine.ts";
import { hashOf } from "../../support/hash.ts";
import { PACKAGE_ROOT } from "../../support/package.ts";
import { WORKSPACE_FOLDER } from "../../support/project.ts";
import type { Schema } from "../../support/schema.ts";
import { writeInside } from "../../support/write.ts";
import { PIPELINE_FILES } from "./pipeline-names.ts";

const TEMPLATE_ROOT = join(PACKAGE_ROOT, WORKSPACE_FOLDER);
const HASHES_FILE = "workflow/template.json";

export const RULES_FILE = "workflow/EVIDENCE.md";
export const HANDOFF_EXAMPLE = "templates/handoff.yaml";

const REPORT_NAMES: Record<string, string> = {
  architecture: "architecture-map.md",
  "defect-scan": "defect-report.md",
  "defect-scan-mechanical": "mechanical-defects.md",
  contracts: "behavioral-contracts.md",
  protocols: "protocols-and-state.md",
  "defect-scan-semantic": "semantic-defects.md",
  porting: "reverse-engineering-bundle.md",
  "reimplementation-spec": "reimplementation-spec.md",
};
export const PACKAGED_PHASES: string[] = Object.keys(REPORT_NAMES);

const PASSES = [
  "01-logic",
  "02-error-handling",
  "03-concurrency",
  "04-security",
  "05-api-contracts",
  "06-configuration",
];

/** Named one by one: the packaged folder is also a workspace whenever codecarto analyses itself. */
export const TEMPLATE_FILES: string[] = [
  "GUIDE.md",
  "NEW_THREAD_BLURB.md",
  "workflow/VALIDATE.md",
  "workflow/config.yaml",
  RULES_FILE,
  HANDOFF_EXAMPLE,
  ...Object.values(PIPELINE_FILES),
  ...Object.entries(REPORT_NAMES).flatMap(([phase, report]) => [`findings/${phase}/SKILL.md`, `templates/${report}`]),
  ...PASSES.map((pass) => `findings/defect-scan/passes/${pass}.md`),
];

const HASHES_SCHEMA: Schema = {
  type: "object",
  properties: {
    version: { const: 1 },
    files: { type: "object", additionalProperties: { type: "string" }, default: {} },
  },
};

function packagedText(path: string): string | undefined {
  return TEMPLATE_FILES.includes(path) ? readOwnFile(TEMPLATE_ROOT, path) : undefined;
}

/** Copies the template files that the workspace lacks, and records what an unedited copy looks like. */
export async function copyTemplate(workspace: string): Promise<void> {
  const files: Record<string, string> = {};
  for (const path of TEMPLATE_FILES) {
    const text = packagedText(path) ?? "";
    files[path] = hashOf(text.trim());
    if (!existsSync(confine(workspace, path))) await writeInside(workspace, path, text);
  }
  await writeInside(workspace, HASHES_FILE, `${JSON.stringify({ version: 1, files }, null, 2)}\n`);
}

/** The workspace's copy if someone edited or supplied it; otherwise the packaged file, so that upgrades arrive. */
export function readInstructions(workspace: string, path: string): string | undefined {
  const copy = readOwnFile(workspace, path);
  const recorded = readYaml<{ files: Record<string, string> }>(workspace, HASHES_FILE, HASHES_SCHEMA)?.value.files[
    path
  ];
  const edited = copy !== undefined && hashOf(copy.trim()) !== recorded;
  return edited ? copy : (packagedText(path) ?? copy);
}
