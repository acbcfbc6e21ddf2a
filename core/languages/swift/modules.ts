// Which module a file belongs to, and what it sees of the others.
import { posix } from "node:path";
import { ancestorsOf, folderOf, inFolder } from "../folders.ts";
import type { Files, LinkRules, ResolvedModule } from "../language.ts";
import { textAt } from "../manifests/data.ts";
import { readScript } from "../manifests/script.ts";

const MANIFEST = "Package.swift";
const SOURCE_FOLDERS = ["Sources", "Source", "src", "srcs", "Tests", "Plugins"];
/** Without a manifest, a folder at the top or inside one of these may be a module. */
const MODULE_PARENT = /(?:^|^[^/]+|\/(?:Sources?|Modules|Packages|Frameworks))$/;

/** The keys that a file provides. */
export const moduleKey = {
  folder: (name: string): string => `swift/${name}`,
  imports: (module: string): string => `swift<${module}`,
  tests: (module: string): string => `swift<<${module}`,
  exports: (module: string): string => `swift>${module}`,
};

interface Target {
  name: string;
  folder: string;
}

/** The targets of the package in a folder, those with a stated path first. */
function targetsIn(root: string, files: Files): Target[] {
  const read = (): Target[] => {
    const calls = readScript("swift", files.text(inFolder(root, MANIFEST)) ?? "").calls;
    const targets = calls.filter(({ key }) => /target$|^macro$|^plugin$/i.test(key));
    const placed = targets.flatMap((call) => {
      const [name, path] = [textAt(call, "name"), textAt(call, "path")];
      const folders = path === undefined ? SOURCE_FOLDERS.map((folder) => `${folder}/${name}`) : [path];
      return name ? folders.map((it) => ({ name: name.replace(/\W/g, "_"), folder: inFolder(root, it) })) : [];
    });
    return placed.sort((a, b) => b.folder.length - a.folder.length);
  };
  return files.remember(`swift targets ${root}`, read) ?? [];
}

const isInside = (path: string, folder: string): boolean => !folder || path.startsWith(`${folder}/`);

/** Undefined for a file that no manifest claims, as in an Xcode project. */
function targetOf(path: string, files: Files): Target | undefined {
  return files.remember(`swift target ${folderOf(path)}`, () =>
    ancestorsOf(path)
      .filter((root) => files.has(inFolder(root, MANIFEST)))
      .flatMap((root) => targetsIn(root, files))
      .find(({ folder }) => isInside(path, folder)),
  );
}

function filesOf(module: string, from: string, files: Files): readonly string[] {
  const claimed = files.remember(`swift module ${module}`, () =>
    files
      .named(MANIFEST)
      .flatMap((manifest) => targetsIn(folderOf(manifest), files))
      .filter(({ name }) => name === module)
      .flatMap(({ folder }) =>
        files.providers(moduleKey.folder(posix.basename(folder))).filter((it) => isInside(it, folder)),
      ),
  );
  if (claimed?.length) return claimed;
  const isModule = (folder: string): boolean =>
    posix.basename(folder) === module && MODULE_PARENT.test(folderOf(folder)) && !isInside(from, folder);
  return files
    .providers(moduleKey.folder(module))
    .filter((path) => ancestorsOf(path).some(isModule) && !targetOf(path, files));
}

/** One file stands for a module: the one that is named after it, or else the first. */
export function resolveModule(module: string, from: string, files: Files): ResolvedModule {
  const paths = filesOf(module, from, files);
  const path = paths.find((it) => posix.basename(it) === `${module}.swift`) ?? paths[0];
  return path === undefined ? { library: module } : { path };
}

/** Whether the file imports the module, or one of which a file says `@_exported import` of it. */
function isImported(module: string, provides: string[], own: Target | undefined, files: Files): boolean {
  const modules = new Set([module]);
  for (const name of modules) {
    if (name === own?.name || provides.includes(moduleKey.imports(name))) return true;
    for (const path of files.providers(moduleKey.exports(name))) modules.add(targetOf(path, files)?.name ?? "");
  }
  return modules.has("") && !own;
}

const [HIDDEN, UNCLAIMED, IMPORTED, OWN] = [0, 1, 2, 3];

/** The folder that is most likely a file's module, where no manifest says. */
const likelyModule = (path: string): string => /^(?:(?:.*\/)?(?:Sources|Tests)\/)?[^/]*\//.exec(path)?.[0] ?? "";

export const reach: LinkRules["reach"] = ({ path, facts: { provides } }, declaration, files) => {
  if (posix.basename(declaration.path) === MANIFEST) return declaration.path === path ? OWN : HIDDEN;
  const [ours, theirs] = [targetOf(path, files), targetOf(declaration.path, files)];
  if (theirs) {
    if (theirs.folder === ours?.folder) return OWN;
    if (provides.includes(moduleKey.tests(theirs.name))) return IMPORTED;
    return declaration.isPublic && isImported(theirs.name, provides, ours, files) ? IMPORTED : HIDDEN;
  }
  if (!ours && likelyModule(path) === likelyModule(declaration.path)) return OWN;
  if (declaration.path.split("/").some((folder) => provides.includes(moduleKey.imports(folder)))) return IMPORTED;
  return ours ? HIDDEN : UNCLAIMED;
};
