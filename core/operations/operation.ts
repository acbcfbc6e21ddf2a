import type { LineRange } from "../source/lines.ts";
import { UserError } from "../support/errors.ts";
import type { Activity, Project } from "../support/project.ts";
import { findSchemaFault, type Schema } from "../support/schema.ts";
import type { AgentHost } from "../workflow/agents/agent.ts";

/** `cli`: `codecarto <name>`. `pi`: `/codecarto-<name>`. `agent`: the sub-agent tool `codecarto_<name>`. */
export type Surface = "cli" | "pi" | "agent";

export interface OperationContext extends Project, Activity {
  /** Where the paths that the user typed start from. */
  cwd: string;
  surface: Surface;
  /** Asks a yes-or-no question. Absent when nobody is there to answer. */
  confirm?: (question: string) => Promise<boolean>;
  /** Shows something that should not wait for the result, and that stays on the screen. */
  tell?: (message: string) => void;
  /** Present where we can run a model ourselves. Elsewhere a phase's prompt is handed to the user's agent. */
  agents?: AgentHost;
}

/**
 * One thing that a user can ask for, on any surface.
 * Every operation's file is loaded at start-up, so `run` imports what is heavy with `await import()`.
 */
export interface Operation<Input = unknown, Result = unknown> {
  name: string;
  description: string;
  surfaces: Surface[];
  /** Each property is an argument or a flag: `maxDepth` is `--max-depth`. */
  input: Record<string, Schema>;
  required?: string[];
  /** The properties given by position, in order. */
  positional?: string[];
  /** Properties that write files or run programs, which sub-agents are not offered. */
  userOnly?: string[];
  /** Values to offer when the user completes an argument. */
  choices?(project: Project): Promise<string[]>;
  /** The result is what `--json` prints. */
  run(input: Input, context: OperationContext): Promise<Result>;
  render(result: Result, input: Input, surface: Surface): string;
  /** For output too large to hold: the CLI prints these pieces instead of calling `run`. */
  stream?(input: Input, context: OperationContext, write: (piece: string) => Promise<void>): Promise<void>;
  /** True when a check or gate said no: exit code 1. */
  failed?(result: Result): boolean;
  /** The source lines that the rendered result shows, for the read ledger. */
  shown?(result: Result): LineRange[];
}

export interface Outcome {
  result: unknown;
  text: string;
  failed: boolean;
  shown: LineRange[];
}

export function inputSchema(operation: Operation, surface: Surface): Schema {
  const hidden = surface === "agent" ? (operation.userOnly ?? []) : [];
  const properties = Object.fromEntries(Object.entries(operation.input).filter(([name]) => !hidden.includes(name)));
  return { type: "object", properties, required: operation.required ?? [], additionalProperties: false };
}

/** A copy of `input` with defaults filled in and types coerced. */
export function checkInput(operation: Operation, input: object, surface: Surface): object {
  const checked = structuredClone(input);
  const fault = findSchemaFault(inputSchema(operation, surface), checked);
  if (fault) throw new UserError(fault.message, `See: codecarto ${operation.name} --help`);
  return checked;
}

export async function perform(operation: Operation, input: object, context: OperationContext): Promise<Outcome> {
  const checked = checkInput(operation, input, context.surface);
  const result = await operation.run(checked, context);
  return {
    result,
    text: operation.render(result, checked, context.surface),
    failed: operation.failed?.(result) ?? false,
    shown: operation.shown?.(result) ?? [],
  };
}
