import { groupBy } from "../support/collections.ts";
import { formatCost, formatDuration } from "../workflow/spending.ts";
import type { Spending, UsageEntry } from "../workflow/usage.ts";
import type { Operation } from "./operation.ts";
import { columns } from "./wording.ts";

interface Result {
  total: Spending;
  phases: (Spending & { phase: string; agents: number })[];
  /** The log itself: one entry per agent. */
  runs: UsageEntry[];
}

const HEADINGS = ["Phase", "Agents", "Turns", "Input", "Output", "Cache read", "Cache write", "Time", "Cost"];

export const usage: Operation<object, Result> = {
  name: "usage",
  description: "Show the tokens and money that sub-agents spent, per phase and in total.",
  surfaces: ["cli", "pi"],
  input: {},

  async run(_input, context) {
    const { addUp, readUsage } = await import("../workflow/usage.ts");
    const runs = readUsage(context);
    const phases = [...groupBy(runs, ({ phase }) => phase)].map(([phase, own]) => ({
      phase,
      agents: own.length,
      ...addUp(own),
    }));
    return { total: addUp(runs), phases, runs };
  },

  render({ total, phases, runs }) {
    if (runs.length === 0)
      return "No model call is logged. Calls are counted when a phase runs in Pi or through: codecarto run";
    const rows = [...phases, { ...total, phase: "Total", agents: runs.length }].map(
      ({ phase, agents, turn_count, tokens, duration_ms, cost }) => {
        const counts = [agents, turn_count, tokens.input, tokens.output, tokens.cache_read, tokens.cache_write];
        return [
          phase,
          ...counts.map((count) => count.toLocaleString("en-US")),
          formatDuration(duration_ms),
          formatCost(cost),
        ];
      },
    );
    return columns([HEADINGS, ...rows], (column) => column > 0);
  },
};
