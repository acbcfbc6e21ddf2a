import { pacer } from "../../support/pace.ts";
import { plural } from "../../support/text.ts";
import type { Refresh } from "./jobs.ts";

const REPORT_MS = 100;

/** Starts `work` on each file as the workers get room, and waits for it all. The first error or an abort ends it. */
export async function feed<File>(
  { workers, signal, progress }: Refresh,
  verb: string,
  files: File[],
  work: (file: File) => Promise<void>,
): Promise<void> {
  const pause = pacer(signal);
  const errors: unknown[] = [];
  const started: Promise<unknown>[] = [];
  let nextReport = 0;
  for (const file of files) {
    if (performance.now() >= nextReport) {
      nextReport = performance.now() + REPORT_MS;
      progress?.(`${verb} ${plural(files.length, "file")}: ${Math.floor((100 * started.length) / files.length)}%`);
    }
    await pause();
    await workers.whenHungry();
    if (errors.length > 0) break;
    started.push(work(file).catch((error) => errors.push(error)));
  }
  await Promise.all(started);
  if (errors.length > 0) throw errors[0];
}
