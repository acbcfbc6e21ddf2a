// Which files are the repository's own, and which ones a typed path means.
import { posix, resolve } from "node:path";
import { isProgrammingLanguage } from "../../source/file-types.ts";
import { selectionOf } from "../../source/globs.ts";
import { groupBy, remembered, sumOf } from "../../support/collections.ts";
import { relativeInside } from "../../support/confine.ts";
import { UserError } from "../../support/errors.ts";
import { closest } from "../../support/text.ts";
import type { Graph } from "../graph.ts";
import type { GraphFile } from "../model.ts";

/** Where typed paths start from: the current folder if that finds something, else the repository. */
export interface Origin {
  repo: string;
  cwd?: string;
}

/** A graph never changes, so what is derived from it is computed once. */
export function perGraph<Value>(derive: (graph: Graph) => Value): (graph: Graph) => Value {
  const derived = new WeakMap<Graph, Value>();
  return (graph) => {
    const value = derived.get(graph) ?? derive(graph);
    derived.set(graph, value);
    return value;
  };
}

export const allFiles = perGraph((graph) => graph.files());
const filesByPath = perGraph((graph) => new Map(allFiles(graph).map((file) => [file.path, file])));
export const ownSource = perGraph((graph) => allFiles(graph).filter((file) => roleOf(file) === "source"));

/** In the order of interest to a reader. */
export const ROLES = ["source", "test", "other", "generated", "vendored", "minified"] as const;
export type Role = (typeof ROLES)[number];

/** `source` is own code, parsed or not; `other` is documents, data and assets. */
export function roleOf({ labels, language, lines }: GraphFile): Role {
  const label = ROLES.findLast((role) => labels?.some((given) => given === role));
  return label ?? (lines > 0 && isProgrammingLanguage(language) ? "source" : "other");
}

export function roleAt(graph: Graph, path: string | undefined): Role {
  const file = filesByPath(graph).get(path ?? "");
  return file ? roleOf(file) : "other";
}

/** Whether a file serves the project, as an example or a tool does, rather than its users. */
export function isAside(path: string): boolean {
  // `com/example/demo` names a package, not a purpose.
  const folders = path.replace(/(?<=src\/main\/(?:java|kotlin|scala|groovy)\/).*?(?=examples\/[^/]*$|[^/]*$)/, "");
  return /(^|\/)(\.[^/]+|examples?|samples?|demos?|bench\w*|fuzz|scripts?|docs?|tests?-[^/]+)\//.test(folders);
}

/** Own source first, vendored code last; otherwise in the order given. */
export function byInterest<Item>(graph: Graph, items: Item[], pathOf: (item: Item) => string | undefined): Item[] {
  const rank = remembered((path) => 2 * ROLES.indexOf(roleAt(graph, path)) + Number(isAside(path)));
  return items.toSorted((a, b) => rank(pathOf(a) ?? "") - rank(pathOf(b) ?? ""));
}

/** The deepest folder that holds all the files; empty for the root. */
export function folderOf(files: GraphFile[]): string {
  let folder = files[0]?.path ?? "";
  do folder = folder.slice(0, Math.max(0, folder.lastIndexOf("/")));
  while (folder && !files.every(({ path }) => path.startsWith(`${folder}/`)));
  return folder;
}

/** The subfolder of `folder` that leads to the file, unless the file lies in `folder` itself. */
export function childFolder(folder: string, path: string): string | undefined {
  const end = path.indexOf("/", folder ? folder.length + 1 : 0);
  return end < 0 ? undefined : path.slice(0, end);
}

/** The files below each subfolder of `folder`. */
export function byChildFolder(folder: string, files: GraphFile[]): GraphFile[][] {
  const children = groupBy(files, ({ path }) => childFolder(folder, path));
  children.delete(undefined);
  return [...children.values()];
}

export function linesOf(files: GraphFile[]): number {
  return sumOf(files, ({ lines }) => lines);
}

export interface Selection {
  kind: "file" | "folder" | "matches";
  /** From the repository's root, which is the empty path; as typed for `matches`. */
  path: string;
  files: GraphFile[];
}

/** The file or folder at exactly this path. */
export function findPath(graph: Graph, { repo, cwd = repo }: Origin, typed: string): Selection | undefined {
  for (const base of [cwd, repo]) {
    const path = relativeInside(repo, resolve(base, typed));
    if (path === undefined) continue;
    const file = filesByPath(graph).get(path);
    if (file) return { kind: "file", path, files: [file] };
    const files = allFiles(graph).filter((other) => path === "" || other.path.startsWith(`${path}/`));
    if (files.length > 0 || path === "") return { kind: "folder", path, files };
  }
  return undefined;
}

/** The files that a path, a glob or a part of a path means; all of them when nothing was typed. */
export async function selectFiles(graph: Graph, origin: Origin, typed: string | undefined): Promise<Selection> {
  if (!typed) return { kind: "folder", path: "", files: allFiles(graph) };
  const exact = findPath(graph, origin, typed);
  if (exact) return exact;
  const matches = await matcherFor(typed);
  const files = allFiles(graph).filter(({ path }) => matches(path));
  if (files.length > 0) return { kind: "matches", path: typed, files };
  const names = allFiles(graph).flatMap(({ path }) => [path, posix.dirname(path), posix.basename(path)]);
  const guess = typed.length > 2 && closest(typed, new Set(names));
  throw new UserError(
    `No file of the repository matches "${typed}".`,
    guess
      ? `Did you mean "${guess}"?`
      : "Give a folder, a file, a glob or part of a name; ignored files are not listed.",
  );
}

/** Each `*` multiplies the time that a failing match can take. */
const MOST_WILDCARDS = 6;

async function matcherFor(typed: string): Promise<(path: string) => boolean> {
  if (!/^!|[*?{[]/.test(typed)) return (path) => path.toLowerCase().includes(typed.toLowerCase());
  if ((typed.match(/\*+/g) ?? []).length > MOST_WILDCARDS) {
    throw new UserError(`The glob "${typed}" has too many wildcards.`, `Use at most ${MOST_WILDCARDS}.`);
  }
  const negated = typed.startsWith("!");
  const { includes } = await selectionOf({ include: [negated ? typed.slice(1) : typed], exclude: [] });
  return (path) => includes(path) !== negated;
}
