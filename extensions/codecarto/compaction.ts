// The old line of Pi does not say what a compaction cost, so there we write the summary with an agent that we meter.
import { convertToLlm, type ExtensionFactory, serializeConversation } from "@mariozechner/pi-coding-agent";
import type { AgentOutcome } from "#core";

export const SUMMARY_SYSTEM =
  "An agent's context is full. Summarise its conversation so that it can go on from your summary alone. Keep its task, the files that it must write and their required form, what it has written, each finding with its exact citation and quote, and what remains to do.";

export function meteredCompaction(summarise: (conversation: string) => Promise<AgentOutcome>): ExtensionFactory {
  return (pi) => {
    pi.on("session_before_compact", async ({ preparation }) => {
      const { previousSummary, messagesToSummarize, turnPrefixMessages, firstKeptEntryId, tokensBefore } = preparation;
      const conversation = serializeConversation(convertToLlm([...messagesToSummarize, ...turnPrefixMessages]));
      const outcome = await summarise(
        `${previousSummary ?? ""}\n\n${conversation}`.trim() || "Nothing has happened yet.",
      );
      if (outcome.stop !== "done") return { cancel: true };
      return { compaction: { summary: outcome.text, firstKeptEntryId, tokensBefore } };
    });
  };
}
