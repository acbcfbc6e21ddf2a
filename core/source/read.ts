import { closeSync, constants, openSync, readSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { relativeInside } from "../support/confine.ts";
import { errorCode } from "../support/errors.ts";
import { decode } from "./decode.ts";
import { splitRecords } from "./ebcdic.ts";
import { isBinary, SAMPLE_BYTES } from "./encoding.ts";
import { MAX_READ_BYTES, MEGABYTE } from "./limits.ts";
import { normalizeLineEnds } from "./lines.ts";
import { maskSecrets } from "./mask.ts";

export type SourceText = { text: string; skipped?: undefined } | { text?: undefined; skipped: string };

export const NOT_A_FILE = "not a regular file";
export const TOO_LARGE = `larger than ${MAX_READ_BYTES / MEGABYTE} MB`;

/**
 * A file below `root` as everything else sees it: decoded, with `\n` line ends and secrets masked.
 * Never throws, and never opens a file outside `root`; `skipped` says why there is no text.
 */
export function readSource(root: string, path: string): SourceText {
  try {
    const given = resolve(root, path);
    const real = realpathSync.native(given);
    if (!liesInside(root, real)) return { skipped: "outside the repository" };
    const stats = statSync(real);
    if (!stats.isFile()) return { skipped: NOT_A_FILE };
    if (stats.size > MAX_READ_BYTES) return { skipped: TOO_LARGE };
    const source = sourceFromBytes(real, readUnlessBinary(real, stats.size));
    return source.text === undefined || given === real ? source : { text: maskSecrets(given, source.text) };
  } catch (error) {
    return { skipped: whyUnreadable(error) };
  }
}

/** What `readSource` would give for a file at `path` that held these bytes. */
export function sourceFromBytes(path: string, bytes: Buffer): SourceText {
  if (bytes.length > MAX_READ_BYTES) return { skipped: TOO_LARGE };
  if (isBinary(bytes)) return { skipped: "binary" };
  return { text: maskSecrets(path, splitRecords(normalizeLineEnds(decode(bytes)))) };
}

export function whyUnreadable(error: unknown): string {
  return errorCode(error) === "ELOOP" ? "symbolic link loop" : `unreadable (${errorCode(error)})`;
}

/** The system may spell `root` differently, with another case or a mapped drive expanded. */
function liesInside(root: string, real: string): boolean {
  return (relativeInside(root, real) ?? relativeInside(realpathSync.native(root), real)) !== undefined;
}

/** The whole file, or only its start when that shows it to be binary. */
function readUnlessBinary(file: string, size: number): Buffer {
  // Should the file have become a FIFO since it was checked, opening it must not wait.
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const start = readStart(descriptor, Math.min(size, SAMPLE_BYTES));
    return size <= SAMPLE_BYTES || isBinary(start) ? start : readStart(descriptor, size);
  } finally {
    closeSync(descriptor);
  }
}

function readStart(descriptor: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const count = readSync(descriptor, bytes, filled, length - filled, filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}
