import { readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { relativeInside } from "../support/confine.ts";
import { errorCode } from "../support/errors.ts";
import { decode } from "./decode.ts";
import { normalizeLineEnds } from "./lines.ts";

export type SourceText = { text: string; skipped?: undefined } | { text?: undefined; skipped: string };

/**
 * A file below `root` as everything else sees it: decoded, with `\n` line ends and secrets masked.
 * Never throws, and never opens a file outside `root`; `skipped` says why there is no text.
 */
export function readSource(root: string, path: string): SourceText {
  try {
    const real = realpathSync(resolve(root, path));
    if (relativeInside(root, real) === undefined) return { skipped: "outside the repository" };
    if (!statSync(real).isFile()) return { skipped: "not a regular file" };
    return { text: normalizeLineEnds(decode(readFileSync(real))) };
  } catch (error) {
    return { skipped: `unreadable (${errorCode(error)})` };
  }
}
