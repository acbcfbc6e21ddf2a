// What the Pi extension uses, as `#core`. Not a public API.
export { agentTools } from "./operations/agent-tools.ts";
export { projectFor } from "./operations/arguments.ts";
export { type Operation, perform } from "./operations/operation.ts";
export { completeSlashCommand, parseSlashCommand } from "./operations/slash-command.ts";
export { operationsOn } from "./operations/table.ts";
export { describeError, UserError } from "./support/errors.ts";
export { locateProject, type Project } from "./support/project.ts";
export { oneLine, shorten, withoutControls } from "./support/text.ts";
export type {
  Agent,
  AgentHost,
  AgentOutcome,
  AgentProgress,
  AgentRequest,
  AgentTool,
} from "./workflow/agents/agent.ts";
export { ruleOnParentTool } from "./workflow/agents/parent-guard.ts";
export { progressLine } from "./workflow/progress-line.ts";
export { formatDuration, formatTokens, PROGRESS_MARK, spendingFigures, totalTokens } from "./workflow/spending.ts";
