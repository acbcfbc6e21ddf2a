import type { Ledger } from "../../evidence/ledger.ts";
import type { AgentTool } from "./agent.ts";

/** The same tools, entering what they show in `ledger`, and then calling `afterUse`. */
export function recording(tools: AgentTool[], ledger: Ledger, afterUse?: () => Promise<void>): AgentTool[] {
  return tools.map((tool) => ({
    ...tool,
    execute: async (input, signal) => {
      const result = await tool.execute(input, signal);
      ledger.add(result.shown ?? []);
      await afterUse?.();
      return result;
    },
  }));
}
