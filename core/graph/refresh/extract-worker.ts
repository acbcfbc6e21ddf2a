// The program that a `ParserProcess` runs.
import { on } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { extract } from "./extract.ts";
import { type Extraction, READY } from "./extraction.ts";

/** An answer must have left before the next file can crash us, or the wrong file would be blamed. */
function answer(message: Extraction | typeof READY): Promise<void> {
  return new Promise((resolve) => process.send?.(message, (error: unknown) => (error ? process.exit() : resolve())));
}

const messages = on(process, "message");
await answer(READY);
process.on("disconnect", () => process.exit());
for await (const [file] of messages) {
  await answer(await extract(file));
  // Syntax trees are freed only between turns of the event loop.
  await nextTurn();
}
