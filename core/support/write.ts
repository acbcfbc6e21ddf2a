import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import writeFileAtomic from "write-file-atomic";
import { confine } from "./confine.ts";
import { errorCode } from "./errors.ts";

/** On Windows a rename fails with one of these while a scanner or an editor holds the target. */
const BUSY_CODES = ["EPERM", "EBUSY"];
const RETRY_DELAYS_MS = [20, 50, 150, 400, 1000];

/**
 * Writes a file below `root`, whole or not at all, and returns its absolute path.
 * The file is replaced, not opened, so a hard link to it keeps its content.
 */
export async function writeInside(root: string, path: string, content: string | Buffer): Promise<string> {
  const target = confine(root, path);
  await mkdir(dirname(target), { recursive: true });
  await retryWhileBusy(() => writeFileAtomic(target, content));
  return target;
}

export async function retryWhileBusy<T>(action: () => Promise<T>): Promise<T> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await action();
    } catch (error) {
      if (!BUSY_CODES.includes(errorCode(error) ?? "")) throw error;
      await sleep(delay);
    }
  }
  return action();
}
