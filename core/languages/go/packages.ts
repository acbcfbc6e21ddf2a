// From an import path to a folder of the repository, by way of its `go.mod` files.
import { ancestorsOf, folderOf, inFolder } from "../folders.ts";
import type { Files, ResolvedModule } from "../language.ts";

export const USUAL_BUILD = "+";

/** A file that others can import provides this key with its package's name, and with `USUAL_BUILD` or nothing. */
export const packageKey = (folder: string, name: string): string => `go package ${folder} ${name}`;

/** A module path and the folder that holds it. */
type Root = [modulePath: string, folder: string];

const MODULE = /^\s*module\s+(?:\(\s*)?"?([^\s"]+)/m;
const LOCAL_REPLACEMENT = /^\s*(?:replace\s+)?"?([^\s"]+)"?(?:\s+v\S+)?\s*=>\s*"?(\.[^\s"]*)/gm;
const STANDARD = new Set(
  `archive bufio bytes cmp compress container context crypto database debug embed encoding errors expvar flag fmt go
  hash html image index io iter log maps math mime net os path plugin reflect regexp runtime slices sort strconv
  strings sync syscall testing text time unicode unique unsafe weak C`.split(/\s+/),
);

function modulesOf(files: Files): Root[] {
  const read = (path: string): Root[] => {
    const name = MODULE.exec(files.text(path) ?? "")?.[1];
    return name ? [[name, folderOf(path)]] : [];
  };
  return files.remember("go modules", () => files.named("go.mod").flatMap(read)) ?? [];
}

/** Replacements first, then the modules around the folder, then the others, which a workspace may join to them. */
function rootsSeenFrom(from: string, files: Files): Root[] {
  const around = ancestorsOf(from);
  const replacements = (folder: string, name: string): Root[] =>
    [...(files.text(inFolder(folder, name)) ?? "").matchAll(LOCAL_REPLACEMENT)].map(([, path = "", target = ""]) => [
      path,
      inFolder(folder, target),
    ]);
  const modules = modulesOf(files);
  const own = around.flatMap((folder) => modules.filter((root) => root[1] === folder));
  return [
    ...around.flatMap((folder) => replacements(folder, "go.work")),
    ...own.slice(0, 1).flatMap(([, folder]) => replacements(folder, "go.mod")),
    ...own,
    ...modules,
  ];
}

/** Without modules, a path is a folder under some `src`, or starts with the address that the repository has. */
function foldersInGopath(path: string, from: string): string[] {
  const parts = path.split("/");
  if (STANDARD.has(parts[0] ?? "")) return [];
  const inside = parts.slice(parts[0]?.includes(".") ? 3 : 1).join("/");
  return [...ancestorsOf(from).map((folder) => inFolder(folder, path)), ...(inside ? [inside] : [])];
}

function foldersOf(path: string, from: string, files: Files): string[] {
  if (path.startsWith(".")) return [inFolder(folderOf(from), path)];
  const roots = files.remember(`go roots ${folderOf(from)}`, () => rootsSeenFrom(from, files)) ?? [];
  const around = ancestorsOf(from);
  const inModules = roots
    .filter(([name]) => path === name || path.startsWith(`${name}/`))
    .filter(([name, folder]) => around.includes(folder) || !STANDARD.has(name))
    .sort(([a], [b]) => b.length - a.length)
    .map(([name, folder]) => inFolder(folder, `.${path.slice(name.length)}`));
  return roots.some(([, folder]) => around.includes(folder))
    ? inModules
    : [...inModules, ...foldersInGopath(path, from)];
}

/** One file stands for a package, and shows the members of all: the one named after the folder, or else the first. */
function fileOfPackage(path: string, name: string, from: string, files: Files): string | undefined {
  for (const folder of foldersOf(path, from, files)) {
    const usual = files.providers(packageKey(folder, name || USUAL_BUILD));
    const members = usual.length ? usual : files.providers(packageKey(folder, name));
    const namesake = `${folder}/${folder.slice(folder.lastIndexOf("/") + 1)}.go`;
    if (members.length) return members.includes(namesake) ? namesake : members[0];
  }
  return undefined;
}

/** The specifier is an import path, or a package's name and then the paths of which one may hold it. */
export function resolvePackage(specifier: string, from: string, files: Files): ResolvedModule | undefined {
  const words = specifier.split(" ");
  const name = words.length > 1 ? (words.shift() ?? "") : "";
  const [path] = words.flatMap((word) => fileOfPackage(word, name, from, files) ?? []);
  if (path !== undefined) return { path };
  const [library, other] = words.filter((word) => fileOfPackage(word, "", from, files) === undefined);
  return library && !other ? { library } : undefined;
}
