// The folders of a repository as a tree, opened as far as its modules go.
import type { GraphFile } from "../graph/model.ts";
import { byChildFolder, folderOf, roleOf } from "../graph/query/files.ts";
import { groupBy } from "../support/collections.ts";
import { oneLine, plural, withoutControls } from "../support/text.ts";
import { filesWith, groupFiles, sizeText } from "./survey.ts";

const MOST_CHILDREN = 25;
const WIDEST_NAME = 48;
/** A top-level folder of documents is not called a folder of source for the one script in it. */
const STRAY_SHARE = 0.02;

interface Row {
  name: string;
  note: string;
}

/** `modules` gives for each module's folder what is worth knowing in it. */
export function folderTree(files: GraphFile[], modules: Map<string, string>): string {
  const root = folderOf(files);
  const rows = [{ name: `./${root}`, note: noteOn(root, files, modules) }, ...rowsBelow(root, files, modules, "")];
  const width = Math.min(WIDEST_NAME, Math.max(...rows.map(({ name }) => name.length)));
  return rows
    .map(({ name, note }) => `${name.padEnd(width)}  ${note}`.replace(/\n/g, " "))
    .map(withoutControls)
    .join("\n");
}

function rowsBelow(folder: string, files: GraphFile[], modules: Map<string, string>, indent: string): Row[] {
  const holdsModule = (path: string): boolean => [...modules.keys()].some((module) => module.startsWith(`${path}/`));
  // Folders that only lead to the source, such as `src/main/java/com`, share one row.
  const all = byChildFolder(folder, files).map((members) => {
    const whole = folderOf(members);
    const path = holdsModule(whole) ? folderOf(filesWith(members, "source")) : whole;
    return { path, members: members.filter((file) => file.path.startsWith(`${path}/`)) };
  });
  const shown = all.length > MOST_CHILDREN ? all.filter(({ path }) => modules.has(path) || holdsModule(path)) : all;
  const hidden = all.length - shown.length;
  const rows = shown.flatMap(({ path, members }, index) => {
    const isLast = index === shown.length - 1 && hidden === 0;
    const name = `${indent}${isLast ? "└── " : "├── "}${folder ? path.slice(folder.length + 1) : path}/`;
    const below = holdsModule(path) ? rowsBelow(path, members, modules, indent + (isLast ? "    " : "│   ")) : [];
    return [{ name, note: noteOn(path, members, modules) }, ...below];
  });
  return hidden > 0 ? [...rows, { name: `${indent}└── …`, note: plural(hidden, "more folder") }] : rows;
}

function noteOn(folder: string, files: GraphFile[], modules: Map<string, string>): string {
  const highlight = modules.get(folder || ".");
  return oneLine(contentsOf(files, folder.includes("/") ? 0 : STRAY_SHARE) + (highlight ? `: ${highlight}` : ""));
}

/** The source that a folder holds or, when it holds next to none, whatever it mostly holds. */
function contentsOf(files: GraphFile[], strayShare: number): string {
  const source = filesWith(files, "source");
  if (source.length > files.length * strayShare) {
    return `${groupFiles(source, ({ language }) => language)[0]?.name}, ${sizeText(source)}`;
  }
  const kindOf = (file: GraphFile): string => {
    const role = roleOf(file);
    if (role === "other") return file.lines === 0 ? "assets" : file.language;
    return role === "test" ? "tests" : role;
  };
  const [largest] = [...groupBy(files, kindOf)].sort(([, a], [, b]) => b.length - a.length);
  return `${largest?.[0]}, ${sizeText(files)}`;
}
