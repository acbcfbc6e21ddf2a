// The program that a `WorkerProcess` runs.
import { on } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { JobRunner } from "./job-runner.ts";
import { type Outcome, READY } from "./jobs.ts";

/** An answer must have left before the next job can crash us, or the wrong file would be blamed. */
function answer(message: Outcome | typeof READY): Promise<void> {
  return new Promise((resolve) => process.send?.(message, (error: unknown) => (error ? process.exit() : resolve())));
}

// Most facts are garbage by the next file, but V8 would take them for long-lived and let them fill 100 MB.
setFlagsFromString("--heap-growing-percent=100 --no-allocation-site-pretenuring");
// The work is spread over hundreds of functions, and compiling them with inlining costs more than it gains.
setFlagsFromString("--no-turbo-inlining");

const runner = new JobRunner();
const messages = on(process, "message");
await answer(READY);
process.on("disconnect", () => process.exit());
for await (const [job] of messages) {
  await answer(await runner.run(job));
  // Syntax trees are freed only between turns of the event loop.
  await nextTurn();
}
