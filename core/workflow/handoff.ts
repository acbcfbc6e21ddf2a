// What an agent proposes for the status file. The engine commits it once the report passes.
import { readYaml } from "../source/yaml.ts";
import type { Schema } from "../support/schema.ts";
import type { Phase } from "./workspace/pipeline.ts";
import { type Closure, QUESTION_FIELDS, type StoredQuestion, VERSION_SCHEMA } from "./workspace/status.ts";
import type { Workflow } from "./workspace/workflow.ts";

export const HANDOFF_FOLDER = "scratch/handoffs";

export interface Handoff {
  phase_id?: string;
  owner_notes: unknown[];
  open_questions: StoredQuestion[];
  carry_forward: StoredQuestion[];
  open_question_closures: Closure[];
  carry_forward_closures: Closure[];
  closeout_summary?: string;
}

type ClosureKey = "open_question_closures" | "carry_forward_closures";
type WrittenHandoff = Omit<Handoff, ClosureKey> & Record<ClosureKey, (Closure | string)[]>;

const listOf = (items: Schema): Schema => ({ type: "array", items, default: [] });
const question = (...required: string[]): Schema => ({ type: "object", required, properties: QUESTION_FIELDS });
const closure: Schema = {
  type: ["object", "string"],
  required: ["id"],
  properties: { id: { type: "string" }, evidence: { type: "string" } },
};

const HANDOFF_SCHEMA: Schema = {
  spellchecked: true,
  type: "object",
  properties: {
    schema_version: VERSION_SCHEMA,
    phase_id: { type: "string" },
    owner_notes: listOf({}),
    open_questions: listOf(question("description")),
    carry_forward: listOf(question("description", "target_phase")),
    open_question_closures: listOf(closure),
    carry_forward_closures: listOf(closure),
    closeout_summary: { type: "string" },
  },
};

export const EMPTY_HANDOFF: Handoff = {
  owner_notes: [],
  open_questions: [],
  carry_forward: [],
  open_question_closures: [],
  carry_forward_closures: [],
};

export function handoffPath({ id }: Phase): string {
  return `${HANDOFF_FOLDER}/${id}.yaml`;
}

export function readHandoff({ root }: Workflow, phase: Phase): Handoff | undefined {
  const written = readYaml<WrittenHandoff>(root, handoffPath(phase), HANDOFF_SCHEMA)?.value;
  const asClosure = (entry: Closure | string): Closure => (typeof entry === "string" ? { id: entry } : entry);
  return (
    written && {
      ...written,
      open_question_closures: written.open_question_closures.map(asClosure),
      carry_forward_closures: written.carry_forward_closures.map(asClosure),
    }
  );
}
