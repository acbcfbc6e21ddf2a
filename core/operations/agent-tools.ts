import type { Project } from "../support/project.ts";
import type { AgentTool } from "../workflow/agents/agent.ts";
import { inputSchema, perform } from "./operation.ts";
import { operationsOn } from "./table.ts";

/** The operations that a sub-agent may call, as its tools. */
export function agentTools({ repo, workspace }: Project): AgentTool<object>[] {
  return operationsOn("agent").map((operation) => ({
    name: `codecarto_${operation.name}`,
    description: operation.description,
    parameters: inputSchema(operation, "agent"),
    execute: (input, signal) => perform(operation, input, { repo, workspace, cwd: repo, surface: "agent", signal }),
  }));
}
