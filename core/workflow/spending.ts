// Amounts of tokens, money and time, in words.
import { plural } from "../support/text.ts";
import type { Spending } from "./usage.ts";

export function formatTokens(count: number): string {
  if (count < 1000) return String(count);
  return count < 999_950 ? `${(count / 1000).toFixed(1)}k` : `${(count / 1_000_000).toFixed(1)}M`;
}

export function formatCost(dollars: number): string {
  return `$${dollars.toFixed(dollars > 0 && dollars < 0.1 ? 4 : 2)}`;
}

export function formatDuration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return seconds < 60 ? `${seconds}s` : `${Math.floor(seconds / 60)}m${String(seconds % 60).padStart(2, "0")}s`;
}

export function totalTokens({ tokens }: Spending): number {
  return tokens.input + tokens.output + tokens.cache_read + tokens.cache_write;
}

/** `3 turns`, `5 tool uses`, `12.3k tokens`, `1m32s`. */
export function spendingFigures(spending: Spending): string[] {
  return [
    plural(spending.turn_count, "turn"),
    plural(spending.tool_uses, "tool use"),
    `${formatTokens(totalTokens(spending))} tokens`,
    formatDuration(spending.duration_ms),
  ];
}

/** Without a screen, the extension starts a passing line on stderr with this, and `run` shows it as progress. */
export const PROGRESS_MARK = "… ";
