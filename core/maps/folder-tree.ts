// The folders of a repository as a tree, opened as far as its modules go.
import type { GraphFile } from "../graph/model.ts";
import { childFolder, commonFolder, roleOf } from "../graph/query/files.ts";
import { groupBy } from "../support/collections.ts";
import { oneLine, plural, withoutControls } from "../support/text.ts";
import { groupFiles, type Survey, sizeText } from "./survey.ts";

const MOST_CHILDREN = 25;
const WIDEST_NAME = 48;

interface Row {
  name: string;
  note: string;
}

/** `highlight` names what is worth knowing in a module. */
export function folderTree(survey: Survey, highlight: (module: string) => string): string {
  const modules = survey.modules.map(({ path }) => path);
  const note = (folder: string, files: GraphFile[]): string =>
    [contentsOf(files), modules.includes(folder || ".") ? highlight(folder || ".") : ""].filter(Boolean).join("; ");

  function rowsBelow(folder: string, files: GraphFile[], indent: string): Row[] {
    const children = groupBy(files, ({ path }) => childFolder(folder, path));
    children.delete(undefined);
    const holdsModule = (child: string): boolean => modules.some((path) => `${path}/`.startsWith(`${child}/`));
    const all = [...children].map(([child = "", members]) => ({ child, members }));
    const shown = all.length > MOST_CHILDREN ? all.filter(({ child }) => holdsModule(child)) : all;
    const hidden = all.length - shown.length;
    const rows = shown.flatMap(({ members }, index) => {
      const path = commonFolder(members.map((file) => file.path));
      const isLast = index === shown.length - 1 && hidden === 0;
      const name = `${indent}${isLast ? "└── " : "├── "}${printable(path.slice((folder && folder.length + 1) || 0))}/`;
      const opens = modules.some((module) => module.startsWith(`${path}/`));
      const below = opens ? rowsBelow(path, members, indent + (isLast ? "    " : "│   ")) : [];
      return [{ name, note: note(path, members) }, ...below];
    });
    return hidden > 0 ? [...rows, { name: `${indent}└── …`, note: plural(hidden, "more folder") }] : rows;
  }

  const root = commonFolder(survey.files.map(({ path }) => path));
  const rows = [{ name: `./${printable(root)}`, note: note(root, survey.files) }, ...rowsBelow(root, survey.files, "")];
  const width = Math.min(WIDEST_NAME, Math.max(...rows.map(({ name }) => name.length)));
  return rows.map(({ name, note }) => `${name.padEnd(width)}  ${printable(note)}`).join("\n");
}

const printable = (text: string): string => withoutControls(oneLine(text));

/** The source that a folder holds or, when it holds none, whatever it mostly holds. */
function contentsOf(files: GraphFile[]): string {
  const source = files.filter((file) => roleOf(file) === "source");
  const [{ name: role = "other", files: most = [] } = {}] = groupFiles(files, roleOf);
  const languageOf = (members: GraphFile[]): string => groupFiles(members, ({ language }) => language)[0]?.name ?? "";
  const rest = `${{ test: "tests", other: languageOf(most) }[role] ?? role}, ${sizeText(most)}`;
  if (source.length === 0) return rest;
  const isStray = source.length * 20 < most.length && role !== "source" && most.length > files.length * 0.9;
  return isStray ? rest : `${languageOf(source)}, ${sizeText(source)}`;
}
