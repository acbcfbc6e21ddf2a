import { pacer } from "../../support/pace.ts";
import { plural } from "../../support/text.ts";
import type { Refresh } from "./jobs.ts";

const REPORT_MS = 100;

interface Stage<File, Result> {
  verb: string;
  work(file: File): Promise<Result>;
  /** Never called after an error: SQLite may have ended the transaction, and later rows would be kept on their own. */
  save(result: Result, file: File): void;
}

/** Starts work on each file as the workers get room, and saves the results. The first error or an abort ends it. */
export async function feed<File, Result>(
  { workers, signal, progress }: Pick<Refresh, "workers" | "signal" | "progress">,
  files: File[],
  { verb, work, save }: Stage<File, Result>,
): Promise<void> {
  const pause = pacer(signal);
  const errors: unknown[] = [];
  const started: Promise<unknown>[] = [];
  const complete = async (file: File): Promise<void> => {
    try {
      const result = await work(file);
      if (errors.length === 0) save(result, file);
    } catch (error) {
      errors.push(error);
    }
  };
  let nextReport = 0;
  for (const file of files) {
    if (performance.now() >= nextReport) {
      nextReport = performance.now() + REPORT_MS;
      progress?.(`${verb} ${plural(files.length, "file")}: ${Math.floor((100 * started.length) / files.length)}%`);
    }
    await pause();
    await workers.whenHungry();
    if (errors.length > 0) break;
    started.push(complete(file));
  }
  await Promise.all(started);
  if (errors.length > 0) throw errors[0];
}
