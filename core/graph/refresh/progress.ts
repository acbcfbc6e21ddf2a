import { pacer } from "../../support/pace.ts";
import type { Activity } from "../../support/project.ts";
import { plural } from "../../support/text.ts";

const REPORT_MS = 100;

/** A loop over files awaits the returned function, which reports, lets other events in, and throws on an abort. */
export function progressOver(
  total: number,
  verb: string,
  { signal, progress }: Activity,
): (done: number) => Promise<void> {
  const pause = pacer(signal);
  let nextReport = 0;
  return (done) => {
    if (performance.now() >= nextReport) {
      nextReport = performance.now() + REPORT_MS;
      progress?.(`${verb} ${plural(total, "file")}: ${Math.floor((100 * done) / total)}%`);
    }
    return pause();
  };
}
