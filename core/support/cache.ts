// The workspace's `cache/` folder. It may have come with a clone, so only files made in this very folder are opened.
import { closeSync, lstatSync, mkdirSync, openSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isLink } from "./confine.ts";
import { errorCode } from "./errors.ts";
import { hashOf } from "./hash.ts";

const CACHE_FOLDER = "cache";
const SEAL_FILE = "seal";
const SEALED_NAME = /^([\w.-]+)\.sealed-[0-9a-f]{16}/;
const IGNORE_ALL = "*\n";

/**
 * Where to keep `name`. The path holds a hash of an empty file's inode and change time,
 * which no clone or archive can set or foresee, so nothing can have been planted there.
 */
export function cachePath(workspace: string, name: string): string {
  const folder = prepareFolder(workspace);
  const seal = join(folder, SEAL_FILE);
  unlessPresent(() => closeSync(openSync(seal, "wx")));
  const { ino, ctimeNs } = lstatSync(seal, { bigint: true });
  return join(folder, `${name}.sealed-${hashOf(`${folder}:${ino}:${ctimeNs}`)}`);
}

/** The names with this prefix that `cachePath` has been used for. Creates nothing. */
export function cachedNames(workspace: string, prefix: string): string[] {
  const folder = join(workspace, CACHE_FOLDER);
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = readdirSync(folder).flatMap((file) => SEALED_NAME.exec(file)?.[1] ?? []);
  return [...new Set(names)].filter((name) => name.startsWith(prefix));
}

/** Removes `file`, its companions, and whatever earlier versions or other folders kept under a name with this prefix. */
export function clearCached(file: string, prefix: string): void {
  const folder = dirname(file);
  for (const name of readdirSync(folder)) {
    if (!SEALED_NAME.exec(name)?.[1]?.startsWith(prefix)) continue;
    try {
      rmSync(join(folder, name), { recursive: true, force: true });
    } catch (error) {
      // Windows keeps a file that another process has open. Only one that is in our way matters.
      if (name.startsWith(basename(file))) throw error;
    }
  }
}

function prepareFolder(workspace: string): string {
  const folder = join(workspace, CACHE_FOLDER);
  if (isLink(folder)) rmSync(folder, { force: true });
  mkdirSync(folder, { recursive: true });
  const ignoreFile = join(folder, ".gitignore");
  const found = lstatSync(ignoreFile, { throwIfNoEntry: false });
  if (!found?.isFile() || found.size !== IGNORE_ALL.length) {
    if (found) rmSync(ignoreFile, { recursive: true, force: true });
    unlessPresent(() => writeFileSync(ignoreFile, IGNORE_ALL, { flag: "wx" }));
  }
  return folder;
}

/** Creating with `wx` fails on whatever is there, a link included. */
function unlessPresent(create: () => void): void {
  try {
    create();
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  }
}
