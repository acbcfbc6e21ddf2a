// Runs the rest of the pipeline in a Pi without a screen, through our own extension.
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { UserError } from "../../support/errors.ts";
import { PACKAGE_ROOT } from "../../support/package.ts";
import type { Activity, Project } from "../../support/project.ts";
import type { Step } from "../advance.ts";
import { PROGRESS_MARK } from "../spending.ts";
import { type Pi, spawnPi } from "./pi-process.ts";

const EXTENSION = join(PACKAGE_ROOT, "extensions", "codecarto", "index.ts");
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export async function runPipeline(
  pi: Pi,
  context: Project & Activity & { tell?: (message: string) => void },
): Promise<Step> {
  const place = `-C ${JSON.stringify(context.repo)} --workspace ${JSON.stringify(context.workspace)}`;
  const child = spawnPi(pi, ["-e", EXTENSION, "-p", `/codecarto-next --auto --json ${place}`]);
  child.stdin.end();
  createInterface({ input: child.stderr }).on("line", (line) => {
    if (line.startsWith(PROGRESS_MARK)) context.progress?.(line.slice(PROGRESS_MARK.length));
    else context.tell?.(line);
  });
  // Left running, Pi would go on spending after we are gone.
  const stop = (): boolean => child.kill();
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  const [output] = await Promise.all([text(child.stdout), once(child, "close")]).finally(() => {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  });
  try {
    return JSON.parse(output);
  } catch {
    throw new UserError(
      "Pi stopped before the pipeline ended.",
      "Finished work is kept: run the same command to go on.",
    );
  }
}
