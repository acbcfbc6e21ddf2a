// The file that remembers what a report's citations pointed at when it was accepted.
import { join } from "node:path";
import { readOwnFile } from "../source/yaml.ts";
import { relativeInside } from "../support/confine.ts";
import { UserError } from "../support/errors.ts";
import { hashOf } from "../support/hash.ts";
import type { Project } from "../support/project.ts";
import { findSchemaFault, type Schema } from "../support/schema.ts";
import { writeInside } from "../support/write.ts";

const VERSION = 1;

export interface RecordedRange {
  file: string;
  start: number;
  end: number;
  quote?: string;
  /** Set when the citation gives this name and no lines. */
  symbol?: string;
  fingerprint: string;
  /** The cited lines and a few on either side, with secrets masked. */
  text: string[];
  before: string[];
  after: string[];
  /** The same lines also stood elsewhere in the file. */
  repeated?: boolean;
}

export interface EvidenceRecord {
  ranges: RecordedRange[];
  /** For each cited file, hashes of some of its lines, by which it is known under another name. */
  signatures: Record<string, string[]>;
}

const string: Schema = { type: "string" };
const strings: Schema = { type: "array", items: string };
const line: Schema = { type: "integer", minimum: 1 };
const required = {
  file: string,
  start: line,
  end: line,
  fingerprint: string,
  text: strings,
  before: strings,
  after: strings,
};
const RECORD_SCHEMA: Schema = {
  type: "object",
  required: ["version", "ranges", "signatures"],
  properties: {
    ranges: {
      type: "array",
      items: {
        type: "object",
        required: Object.keys(required),
        properties: { ...required, quote: string, symbol: string },
      },
    },
    signatures: { type: "object", additionalProperties: strings },
  },
};

export function readRecord(project: Project, documentPath: string): EvidenceRecord | undefined {
  const path = recordPath(project, documentPath);
  const text = readOwnFile(project.workspace, path);
  if (text === undefined) return undefined;
  const unusable = (cause: string, remedy: string): UserError =>
    new UserError(`${join(project.workspace, path)} ${cause}`, remedy);
  const restore = "Restore it from version control, or delete it to stop tracking drift for that report.";
  let record: EvidenceRecord & { version?: unknown };
  try {
    record = JSON.parse(text);
  } catch {
    throw unusable("is not JSON.", restore);
  }
  if (Number(record?.version) > VERSION) throw unusable("was written by a newer codecarto.", "Upgrade codecarto.");
  const fault = findSchemaFault(RECORD_SCHEMA, record);
  if (fault) throw unusable(`is damaged: ${fault.message}`, restore);
  return record;
}

export async function writeRecord(
  project: Project,
  documentPath: string,
  { ranges, signatures }: EvidenceRecord,
): Promise<void> {
  const json = JSON.stringify({ version: VERSION, ranges, signatures }, null, 1);
  await writeInside(project.workspace, recordPath(project, documentPath), `${json}\n`);
}

function recordPath({ repo, workspace }: Project, documentPath: string): string {
  const own = relativeInside(workspace, documentPath);
  return `workflow/evidence/${own ?? `other/${hashOf(relativeInside(repo, documentPath) ?? documentPath)}`}.json`;
}
