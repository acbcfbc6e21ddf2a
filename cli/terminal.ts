import { once } from "node:events";
import { createInterface } from "node:readline/promises";
import { withoutControls } from "../core/support/text.ts";

const ERASE_LINE = "\r\x1b[K";
/** A log file gets a progress line this often, at most. */
const LOG_INTERVAL_MS = 2000;
let loggedAt = Date.now();

export function showProgress(message: string): void {
  const line = withoutControls(message);
  if (process.stderr.isTTY) {
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  } else if (Date.now() - loggedAt >= LOG_INTERVAL_MS) {
    loggedAt = Date.now();
    process.stderr.write(`${line}\n`);
  }
}

function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(ERASE_LINE);
}

/** Writes to stdout no faster than its reader reads. */
export async function print(text: string): Promise<void> {
  clearProgress();
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export function tell(message: string): void {
  clearProgress();
  process.stderr.write(`${withoutControls(message)}\n`);
}

export async function confirm(question: string): Promise<boolean> {
  clearProgress();
  const dialog = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return /^y(es)?$/i.test((await dialog.question(`${question} [y/N] `)).trim());
  } catch {
    // Ctrl-C and Ctrl-D end the question.
    return false;
  } finally {
    dialog.close();
  }
}
