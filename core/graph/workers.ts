import { readFileSync } from "node:fs";
import { join } from "node:path";
import { hashOf } from "../support/hash.ts";
import { PACKAGE_ROOT } from "../support/package.ts";

export const REFRESH_WORKER: string = join(PACKAGE_ROOT, "dist", "refresh-worker.js");
export const FILE_WORKER: string = join(PACKAGE_ROOT, "dist", "file-worker.js");

/**
 * Changes with any code that writes the index: a bundle imports its chunks by names that hold their hashes,
 * and package.json pins the grammars.
 */
export function indexVersion(): string {
  const files = [REFRESH_WORKER, FILE_WORKER, join(PACKAGE_ROOT, "package.json")];
  return hashOf([process.platform, process.arch, ...files.map((file) => readFileSync(file, "utf8"))].join("\0"));
}
