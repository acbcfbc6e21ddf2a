// The thread that `launchRefresh` starts.
import { parentPort, workerData } from "node:worker_threads";
import { errorCode } from "../../support/errors.ts";
import type { RefreshMessage } from "./launch.ts";
import { refreshIndex } from "./refresh.ts";

const post = (message: RefreshMessage): void => parentPort?.postMessage(message);
const controller = new AbortController();
parentPort?.once("message", () => controller.abort());

try {
  const activity = { signal: controller.signal, progress: (progress: string) => post({ progress }) };
  await refreshIndex(workerData, activity);
} catch (error) {
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  post({ failure: Object.assign({ name, message, code: errorCode(error) }, { stack }) });
} finally {
  parentPort?.close();
}
