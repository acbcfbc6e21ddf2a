import { CONFIG_FILE, type Project } from "../support/project.ts";
import type { Schema } from "../support/schema.ts";
import { parseYaml, readOwnFile } from "./yaml.ts";

/** The workspace's settings. None may name a program or a path to open: the file can come with a clone. */
export interface Config {
  orchestrator: { llm_steer_next_phase: boolean };
  evidence: { second_reader: boolean };
  index: { include: string[]; exclude: string[] };
}

const section = (properties: Record<string, Schema>): Schema => ({
  type: "object",
  default: {},
  properties,
});
const globs: Schema = { type: "array", items: { type: "string" }, default: [] };

// Other tools share this file, so unknown keys pass.
const CONFIG_SCHEMA: Schema = {
  spellchecked: true,
  type: "object",
  properties: {
    orchestrator: section({ llm_steer_next_phase: { type: "boolean", default: false } }),
    evidence: section({ second_reader: { type: "boolean", default: true } }),
    index: section({ include: globs, exclude: globs }),
  },
};

export function readConfig({ workspace }: Project): Config {
  const text = readOwnFile(workspace, CONFIG_FILE) ?? "";
  return parseYaml<Config>(text, `${workspace}/${CONFIG_FILE}`, CONFIG_SCHEMA).value;
}
