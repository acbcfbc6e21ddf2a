// The log of every model call, grouped into one entry per agent.
import { readYaml } from "../source/yaml.ts";
import { updatedYaml } from "../source/yaml-update.ts";
import { sumOf } from "../support/collections.ts";
import { withLock } from "../support/lock.ts";
import type { Project } from "../support/project.ts";
import type { Schema } from "../support/schema.ts";
import { writeInside } from "../support/write.ts";
import { VERSION_SCHEMA } from "./workspace/status.ts";

const USAGE_FILE = "workflow/.usage.local.yaml";

export interface Tokens {
  input: number;
  output: number;
  cache_read: number;
  cache_write: number;
}

export interface Spending {
  turn_count: number;
  tool_uses: number;
  duration_ms: number;
  tokens: Tokens;
  /** In dollars, at the prices that Pi has for the model. */
  cost: number;
}

export interface UsageEntry extends Spending {
  id?: string;
  timestamp?: string;
  phase: string;
  /** `author`, `steering` or `second-reader`. */
  role: string;
  /** `completed`, `failed` (at the gate), `aborted` or `error`; `unfinished` while running, and after a crash. */
  status?: string;
  model?: string;
  session_file?: string;
}

interface UsageLog {
  version: number;
  runs: UsageEntry[];
}

const amount: Schema = { type: "number", default: 0 };
const USAGE_SCHEMA: Schema = {
  type: "object",
  properties: {
    version: { ...VERSION_SCHEMA, default: 1 },
    runs: {
      type: "array",
      default: [],
      items: {
        type: "object",
        required: ["phase"],
        properties: {
          phase: { type: "string" },
          role: { type: "string", default: "author" },
          turn_count: amount,
          tool_uses: amount,
          duration_ms: amount,
          cost: amount,
          tokens: {
            type: "object",
            default: {},
            properties: { input: amount, output: amount, cache_read: amount, cache_write: amount },
          },
        },
      },
    },
  },
};

export function readUsage({ workspace }: Project): UsageEntry[] {
  return readYaml<UsageLog>(workspace, USAGE_FILE, USAGE_SCHEMA)?.value.runs ?? [];
}

/** Adds the entry, or replaces the one with its id. */
export function logUsage({ workspace }: Project, entry: UsageEntry): Promise<void> {
  return withLock({ workspace }, "usage", async () => {
    const file = readYaml<UsageLog>(workspace, USAGE_FILE, USAGE_SCHEMA);
    const runs = [...(file?.value.runs ?? [])];
    const at = runs.findIndex(({ id }) => id === entry.id);
    runs[at === -1 ? runs.length : at] = entry;
    await writeInside(workspace, USAGE_FILE, updatedYaml(file, { version: 1, ...file?.value, runs }));
  });
}

export function addUp(parts: Partial<Spending>[]): Spending {
  const tokens = (kind: keyof Tokens): number => sumOf(parts, (part) => part.tokens?.[kind] ?? 0);
  return {
    turn_count: sumOf(parts, (part) => part.turn_count ?? 0),
    tool_uses: sumOf(parts, (part) => part.tool_uses ?? 0),
    duration_ms: sumOf(parts, (part) => part.duration_ms ?? 0),
    tokens: {
      input: tokens("input"),
      output: tokens("output"),
      cache_read: tokens("cache_read"),
      cache_write: tokens("cache_write"),
    },
    cost: Number(sumOf(parts, (part) => part.cost ?? 0).toFixed(8)),
  };
}
