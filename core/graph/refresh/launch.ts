// Chooses the thread for a refresh. One of its own keeps a user interface alive, and gives its memory back at the end.
import { Worker } from "node:worker_threads";
import { UserError } from "../../support/errors.ts";
import type { Activity } from "../../support/project.ts";
import { REFRESH_WORKER } from "../workers.ts";
import { type RefreshJob, refreshIndex } from "./refresh.ts";

export type RefreshMessage = { progress: string } | { failure: { message: string; name: string; code?: string } };

export function launchRefresh(job: RefreshJob, activity: Activity): Promise<void> {
  return activity.mayBlock ? refreshIndex(job, activity) : refreshOffThread(job, activity);
}

/** Settles only when the thread has ended, and with it every use of the index file. */
async function refreshOffThread(job: RefreshJob, { signal, progress }: Activity): Promise<void> {
  signal?.throwIfAborted();
  const worker = new Worker(REFRESH_WORKER, { workerData: job, execArgv: [] });
  const abort = (): void => worker.postMessage("abort");
  let failure: Error | undefined;
  signal?.addEventListener("abort", abort);
  worker.on("error", (error) => {
    failure = error;
  });
  worker.on("message", (message: RefreshMessage) => {
    if ("progress" in message) progress?.(message.progress);
    else failure = revive(message.failure);
  });
  await new Promise((resolve) => worker.once("exit", resolve));
  signal?.removeEventListener("abort", abort);
  signal?.throwIfAborted();
  if (failure) throw failure;
}

/** An error loses its class and its code between threads. */
function revive(fields: { name: string }): Error {
  return Object.assign(fields.name === UserError.name ? new UserError("", "") : new Error(), fields);
}
