// The differences between Pi's two lines. We compile against the old one (@mariozechner); the new one aliases it.
import { setTimeout as sleep } from "node:timers/promises";
import type { Usage } from "@mariozechner/pi-ai";
import type { AgentSession, CompactionResult, ModelRegistry } from "@mariozechner/pi-coding-agent";

/** The new line keeps models in a runtime, behind a private field of the registry. */
function runtimeOf(registry: ModelRegistry): unknown {
  return Reflect.get(registry, "runtime");
}

export function isOldLine(registry: ModelRegistry): boolean {
  return runtimeOf(registry) === undefined;
}

/** Each line reads one of these, and gets the parent's auth and other extensions' providers through it. */
export function modelAccess(modelRegistry: ModelRegistry): { modelRegistry: ModelRegistry; modelRuntime: unknown } {
  return { modelRegistry, modelRuntime: runtimeOf(modelRegistry) };
}

/** The new line would otherwise make calls of its own to keep the provider's cache warm. */
export function withoutCacheWarming<Settings>(settings: Settings): Settings {
  return { ...settings, cacheWarming: "off" };
}

/** Only the new line says what a compaction cost. */
export function usageOfCompaction(result: (CompactionResult & { usage?: Usage }) | undefined): Usage | undefined {
  return result?.usage;
}

const POLL_MS = 50;
const QUIET_POLLS = 6;

/** On the old line `prompt()` resolves before an overflow is dealt with, and work resumes a little after compacting. */
export async function untilQuiet(session: AgentSession): Promise<void> {
  for (let quiet = 0; quiet < QUIET_POLLS; await sleep(POLL_MS)) {
    quiet = session.isCompacting || session.isStreaming || session.isRetrying ? 0 : quiet + 1;
  }
}
