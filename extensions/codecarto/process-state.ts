// /new and /reload load the extension again. What must outlive that is kept on the process.
import type { Project } from "#core";

interface ProcessState {
  /** Undefined until the guard has been turned on or off in this process. */
  guard?: { project?: Project };
  /** What the last session had no time to say. */
  unsaid: string[];
}

const holder = globalThis as { codecartoState?: ProcessState };
holder.codecartoState ??= { unsaid: [] };

export const processState: ProcessState = holder.codecartoState;
