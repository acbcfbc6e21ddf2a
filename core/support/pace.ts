import { setImmediate as nextTurn } from "node:timers/promises";

/** About one frame of a terminal interface. */
const TURN_MS = 16;

export type Pause = () => Promise<void>;

/** Long loops await the returned function, which lets the interface draw and throws once the work is aborted. */
export function pacer(signal?: AbortSignal): Pause {
  let turnEnds = performance.now() + TURN_MS;
  return async () => {
    if (performance.now() >= turnEnds) {
      await nextTurn();
      turnEnds = performance.now() + TURN_MS;
    }
    signal?.throwIfAborted();
  };
}
