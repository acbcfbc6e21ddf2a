// Finds modules without knowing `sys.path`: from the folders around the importing file that are not packages.
import { ancestorsOf, folderOf, inFolder } from "../folders.ts";
import type { Files, ResolvedModule } from "../language.ts";
import { STANDARD_MODULES } from "./library.ts";

const PACKAGE_FILE = /(?:^|\/)__init__\.pyi?$/;
const PROJECT_FILES = ["pyproject.toml", "setup.py", "setup.cfg"];

const folderKey = (folder: string): string => `python/folder:${folder}`;
const packageKey = (name: string): string => `python/package:${name}`;

export function providedKeys(path: string): string[] {
  const folders = ancestorsOf(path).filter(Boolean);
  const name = PACKAGE_FILE.test(path) ? folders[0]?.split("/").at(-1) : undefined;
  return [...folders.map(folderKey), ...(name ? [packageKey(name)] : [])];
}

function fileAt(base: string, files: Files): string | undefined {
  const candidates = [inFolder(base, "__init__.py"), `${base}.py`, inFolder(base, "__init__.pyi"), `${base}.pyi`];
  return candidates.find((path) => files.has(path));
}

/** A module's file, or the folder of a namespace package. */
function moduleAt(base: string, files: Files): string | undefined {
  const find = (): string | undefined =>
    fileAt(base, files) ?? (base === "" || files.providers(folderKey(base)).length ? base : undefined);
  return files.remember(`python/module:${base}`, find);
}

function rootsAround(from: string, files: Files): string[] {
  const outside = ancestorsOf(from).filter((folder) => folder === "" || !files.has(`${folder}/__init__.py`));
  return outside.flatMap((folder) => [folder, inFolder(folder, "src"), inFolder(folder, "lib")]);
}

/** The root of another project in the repository, if just one has a top-level package of this name. */
function projectRoot(name: string, files: Files): string | undefined {
  const isProject = (folder: string): boolean => PROJECT_FILES.some((file) => files.has(inFolder(folder, file)));
  const roots = new Set(files.providers(packageKey(name)).map((path) => folderOf(folderOf(path))));
  const [root, other] = [...roots].filter(
    (it) => isProject(it) || (/(?:^|\/)src$/.test(it) && isProject(folderOf(it))),
  );
  return other === undefined ? root : undefined;
}

function absoluteModule([top = "", ...rest]: string[], from: string, files: Files): string | undefined {
  const roots = files.remember(`python/roots:${folderOf(from)}`, () => rootsAround(from, files)) ?? [];
  const topFile = (root: string): string | undefined =>
    files.remember(`python/file:${inFolder(root, top)}`, () => fileAt(inFolder(root, top), files));
  // A script named after the library that it imports does not mean itself.
  const isOther = (path: string | undefined): boolean =>
    path !== undefined && (path !== from || PACKAGE_FILE.test(path));
  const root = roots.find((it) => isOther(topFile(it))) ?? projectRoot(top, files);
  for (const folder of root === undefined ? roots : [root]) {
    const found = moduleAt(inFolder(folder, [top, ...rest].join("/")), files);
    if (root === undefined ? isOther(found) : found !== undefined) return found;
  }
  return undefined;
}

export function resolveModule(specifier: string, from: string, files: Files): ResolvedModule | undefined {
  const dotted = specifier.replace(/^\.+/, "");
  const levels = specifier.length - dotted.length;
  if (levels > 0) {
    const folder = ancestorsOf(from)[levels - 1];
    const path = folder === undefined ? folder : moduleAt(inFolder(folder, dotted.replaceAll(".", "/")), files);
    return path === undefined ? undefined : { path };
  }
  const names = dotted.split(".");
  const path = STANDARD_MODULES.has(names[0] ?? "") ? undefined : absoluteModule(names, from, files);
  return path === undefined ? { library: dotted } : { path };
}

export function submodule(parent: string, name: string, files: Files): string | undefined {
  if (/\.py[iw]?$/.test(parent) && !PACKAGE_FILE.test(parent)) return undefined;
  return moduleAt(inFolder(parent.replace(PACKAGE_FILE, ""), name), files);
}
