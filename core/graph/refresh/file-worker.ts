// The program that a `WorkerProcess` runs.
import { on } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { JobRunner } from "./job-runner.ts";
import { type Outcome, READY } from "./jobs.ts";

/** An answer must have left before the next job can crash us, or the wrong file would be blamed. */
function answer(message: Outcome | typeof READY): Promise<void> {
  return new Promise((resolve) => process.send?.(message, (error: unknown) => (error ? process.exit() : resolve())));
}

const runner = new JobRunner();
const messages = on(process, "message");
await answer(READY);
process.on("disconnect", () => process.exit());
for await (const [job] of messages) {
  await answer(await runner.run(job));
  // Syntax trees are freed only between turns of the event loop.
  await nextTurn();
}
