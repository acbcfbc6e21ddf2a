// Repository paths for module resolution. The top folder is "".
import { posix } from "node:path";

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** The folders around a file, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const folders = [folderOf(path)];
  for (let folder = folders[0]; folder; folder = folders.at(-1)) folders.push(folderOf(folder));
  return folders;
}

/** Follows `.` and `..`. A path that leaves the repository starts with `..`, which no listed file does. */
export function inFolder(folder: string, relative: string): string {
  const path = posix.join(folder || ".", relative).replace(/\/$/, "");
  return path === "." ? "" : path;
}

/** The items whose paths share the most folders with `from`. */
export function nearestTo<Item>(from: string, items: readonly Item[], pathOf: (item: Item) => string): Item[] {
  for (const folder of ancestorsOf(from)) {
    const inside = items.filter((item) => folder === "" || pathOf(item).startsWith(`${folder}/`));
    if (inside.length > 0) return inside;
  }
  return [];
}
