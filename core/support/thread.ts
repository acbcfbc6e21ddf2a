// Runs one job on a thread of its own, which keeps a user interface alive and gives its memory back at the end.
import { parentPort, Worker, workerData } from "node:worker_threads";
import { errorCode, UserError } from "./errors.ts";
import type { Activity } from "./project.ts";

type Message<Result> =
  { progress: string } | { result: Result } | { failure: { message: string; name: string; code?: string } };

/** `script` calls `serveJob`. Settles only when the thread has ended, and with it every use of a file. */
export async function runOnThread<Result>(script: string, job: object, activity: Activity): Promise<Result> {
  const { signal, progress } = activity;
  signal?.throwIfAborted();
  const worker = new Worker(script, { workerData: job, execArgv: [] });
  const abort = (): void => worker.postMessage("abort");
  let failure: Error | undefined;
  let done: { result: Result } | undefined;
  signal?.addEventListener("abort", abort);
  worker.on("error", (error) => {
    failure = error;
  });
  worker.on("message", (message: Message<Result>) => {
    if ("progress" in message) progress?.(message.progress);
    else if ("result" in message) done = message;
    else failure = revive(message.failure);
  });
  await new Promise((resolve) => worker.once("exit", resolve));
  signal?.removeEventListener("abort", abort);
  signal?.throwIfAborted();
  if (failure || !done) throw failure ?? new Error("A worker thread ended before its job did.");
  return done.result;
}

/** The thread's side of `runOnThread`. */
export async function serveJob<Job, Result>(work: (job: Job, activity: Activity) => Promise<Result>): Promise<void> {
  const post = (message: Message<Result>): void => parentPort?.postMessage(message);
  const controller = new AbortController();
  parentPort?.once("message", () => controller.abort());
  try {
    const activity = { signal: controller.signal, progress: (progress: string) => post({ progress }), mayBlock: true };
    post({ result: await work(workerData, activity) });
  } catch (error) {
    const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
    post({ failure: Object.assign({ name, message, code: errorCode(error) }, { stack }) });
  } finally {
    parentPort?.close();
  }
}

/** An error loses its class and its code between threads. */
function revive(fields: { name: string }): Error {
  return Object.assign(fields.name === UserError.name ? new UserError("", "") : new Error(), fields);
}
