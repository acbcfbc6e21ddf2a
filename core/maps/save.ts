// Puts documents on the disk, and takes away the pages that an earlier run left.

import { lstatSync } from "node:fs";
import { readdir, readFile, rm, rmdir } from "node:fs/promises";
import { join } from "node:path";
import { confine } from "../support/confine.ts";
import { writeInside } from "../support/write.ts";
import { isModulePage, MODULE_PAGES } from "./code-map/page.ts";
import type { MapFile } from "./facts.ts";

/** Each write waits for the disk, so several go at once. */
const WRITES_AT_ONCE = 16;
const GENERATED_LINE = /^(- )?Generated: .*/m;

/** The maps' folder is `folder` below `root`, and no link inside `root` is followed. */
export async function saveFiles(root: string, folder: string, files: MapFile[], signal?: AbortSignal): Promise<void> {
  for (let start = 0; start < files.length; start += WRITES_AT_ONCE) {
    signal?.throwIfAborted();
    const batch = files.slice(start, start + WRITES_AT_ONCE);
    await Promise.all(batch.map(({ path, text }) => saveIfChanged(root, join(folder, path), text)));
  }
  await removeStalePages(confine(root, join(folder, MODULE_PAGES)), new Set(files.map(({ path }) => path)));
}

/** A new date alone would only make noise in version control. */
async function saveIfChanged(root: string, path: string, text: string): Promise<void> {
  const old = await textOf(confine(root, path));
  if (old?.replace(GENERATED_LINE, "") !== text.replace(GENERATED_LINE, "")) await writeInside(root, path, text);
}

/** A page is known to be ours by its own head. A list of names could have come with a clone. */
async function removeStalePages(pages: string, written: Set<string>): Promise<void> {
  if (!lstatSync(pages, { throwIfNoEntry: false })?.isDirectory()) return;
  for (const name of await readdir(pages)) {
    const file = join(pages, name);
    if (!written.has(`${MODULE_PAGES}/${name}`) && isModulePage(name, (await textOf(file)) ?? "")) await rm(file);
  }
  if ((await readdir(pages)).length === 0) await rmdir(pages);
}

async function textOf(file: string): Promise<string | undefined> {
  return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? readFile(file, "utf8") : undefined;
}
