// All that core knows of a model. The Pi extension implements it.
import type { LineRange } from "../../source/lines.ts";
import type { Schema } from "../../support/schema.ts";
import type { Spending, Tokens } from "../usage.ts";

export interface ToolResult {
  text: string;
  /** The source lines that `text` displays, for the read ledger. */
  shown?: LineRange[];
}

export interface AgentTool<Input = never> {
  name: string;
  description: string;
  parameters: Schema;
  /** What it throws goes to the model as a failed call. */
  execute(input: Input, signal: AbortSignal): Promise<ToolResult>;
}

export type AgentEvent = { type: "model-call"; tokens: Tokens; cost: number } | { type: "activity"; text: string };

/** An agent has these tools and this system prompt, and nothing from the host or the repository. */
export interface AgentRequest {
  name: string;
  system: string;
  tools: AgentTool[];
  signal: AbortSignal;
  onEvent(event: AgentEvent): void;
}

export type AgentOutcome = { stop: "done"; text: string } | { stop: "aborted" | "error"; reason: string };

export interface Agent {
  sessionFile?: string;
  /** Resolves when the model has stopped. A second prompt continues the conversation. Never rejects. */
  prompt(text: string): Promise<AgentOutcome>;
  close(): Promise<void>;
}

/** One agent as the widget shows it. */
export interface AgentProgress {
  id: string;
  label: string;
  /** `unfinished`, then how it ended. */
  status: string;
  activity: string;
  startedAt: number;
  spending: Spending;
}

export interface AgentHost {
  model: string;
  /** The graph and evidence tools. */
  queryTools: AgentTool[];
  start(request: AgentRequest): Promise<Agent>;
  onProgress(progress: AgentProgress): void;
}
