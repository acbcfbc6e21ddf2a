// The format of workflow/status.yaml, which people, models and other tools also edit.
import { readYaml, type YamlFile } from "../../source/yaml.ts";
import type { Schema } from "../../support/schema.ts";

export const STATUS_FILE = "workflow/status.yaml";
export const STATUS_VERSION = 1;

const STATES = ["pending", "in-progress", "partial", "complete"] as const;
export type PhaseState = (typeof STATES)[number];

export interface StoredQuestion {
  id?: string;
  kind?: string;
  description?: string;
  deferred_reason?: string;
  /** On a carry-forward: the phase that it is meant for. */
  target_phase?: string;
}

export interface Closure {
  id: string;
  description?: string;
  evidence?: string;
}

export interface PhaseStatus {
  status: PhaseState;
  owner_notes: unknown[];
  outputs_present: unknown[];
  open_questions: (StoredQuestion | string)[];
  carry_forward: (StoredQuestion | string)[];
  /** Earlier questions and carry-forwards that this phase settled. */
  closed?: Closure[];
  verdict?: string;
  /** Of the report as it was accepted. */
  report_hash?: string;
}

export interface Status {
  schema_version?: number;
  project_name?: string;
  pipeline: string;
  current_phase?: string;
  last_updated?: string;
  next_actions?: unknown[];
  /** What the user asked of a skill. */
  request?: string;
  /** May hold phases of an earlier pipeline, which count again if it returns. */
  phases: Record<string, PhaseStatus>;
}

const text: Schema = { type: "string" };
const list: Schema = { type: "array", default: [] };

export const VERSION_SCHEMA: Schema = {
  type: "integer",
  maximum: STATUS_VERSION,
  expected: `${STATUS_VERSION}; if a newer codecarto wrote this file, upgrade`,
};
export const QUESTION_FIELDS: Record<string, Schema> = {
  id: text,
  kind: text,
  description: text,
  deferred_reason: text,
  target_phase: text,
};
export const CLOSURES_SCHEMA: Schema = {
  type: "array",
  items: { type: "object", required: ["id"], properties: { id: text, evidence: text } },
};
const questions: Schema = { ...list, items: { type: ["object", "string"], properties: QUESTION_FIELDS } };

const STATUS_SCHEMA: Schema = {
  type: "object",
  required: ["pipeline"],
  properties: {
    schema_version: VERSION_SCHEMA,
    project_name: text,
    pipeline: text,
    request: text,
    phases: {
      type: "object",
      default: {},
      additionalProperties: {
        type: "object",
        properties: {
          status: { enum: STATES, default: "pending" },
          owner_notes: list,
          outputs_present: list,
          open_questions: questions,
          carry_forward: questions,
          closed: CLOSURES_SCHEMA,
          verdict: text,
          report_hash: text,
        },
      },
    },
  },
};

export function readStatus(root: string): YamlFile<Status> | undefined {
  return readYaml<Status>(root, STATUS_FILE, STATUS_SCHEMA);
}

/** A phase's entry, added as pending if the file lacks it. */
export function entryOf(status: Status, phase: string): PhaseStatus {
  status.phases[phase] ??= {
    status: "pending",
    owner_notes: [],
    outputs_present: [],
    open_questions: [],
    carry_forward: [],
  };
  return status.phases[phase];
}

/** A note as text. An unquoted `Stack: Rust` in YAML arrives as a map. */
export function noteText(note: unknown): string {
  if (typeof note !== "object" || note === null) return String(note);
  return Object.entries(note)
    .map(([key, value]) => `${key}: ${noteText(value)}`)
    .join(", ");
}
