// What `tsconfig.json` and `jsconfig.json` say about where modules are.
import { ancestorsOf, folderOf, inFolder } from "../folders.ts";
import type { Files } from "../language.ts";
import { asObject, asStrings, type JsonObject, matchPattern, readSettings } from "./json.ts";
import { splitSpecifier, workspacePackage } from "./packages.ts";

const CONFIG_DIR = /^\$\{configDir\}/;

interface Options {
  folder: string;
  options: JsonObject;
}

function extendedConfig(specifier: string, from: string, files: Files): string | undefined {
  const [name, subpath] = splitSpecifier(specifier);
  const folder = specifier.startsWith(".") ? undefined : workspacePackage(name, from, files);
  const base = folder === undefined ? inFolder(folderOf(from), specifier) : inFolder(folder, subpath);
  return [base, `${base}.json`, inFolder(base, "tsconfig.json")].find((path) => files.has(path));
}

/** The options of a config and of all that it extends, the deciding one first. */
function optionsOf(config: string, files: Files): Options[] {
  const found: Options[] = [];
  const pending = [config];
  const seen = new Set<string>();
  for (let path = pending.pop(); path; path = pending.pop()) {
    if (seen.has(path)) continue;
    seen.add(path);
    const settings = readSettings(path, files);
    found.push({ folder: folderOf(path), options: asObject(settings?.compilerOptions) ?? {} });
    for (const base of asStrings(settings?.extends)) pending.push(...asStrings(extendedConfig(base, path, files)));
  }
  return found;
}

/** The nearest config, and the projects in its folder that it refers to, as `tsconfig.app.json` often is. */
function configsFor(from: string, files: Files): string[] {
  const candidates = ancestorsOf(from).flatMap((folder) => [
    inFolder(folder, "tsconfig.json"),
    inFolder(folder, "jsconfig.json"),
  ]);
  const nearest = candidates.find((path) => files.has(path));
  if (!nearest) return [];
  const references = [readSettings(nearest, files)?.references].flat().flatMap((it) => asStrings(asObject(it)?.path));
  const siblings = references.map((path) => inFolder(folderOf(nearest), path)).filter((path) => path.endsWith(".json"));
  return [nearest, ...siblings.filter((path) => folderOf(path) === folderOf(nearest))];
}

/** The places, without extensions, where `paths` and `baseUrl` put a bare specifier. */
export function mappedPaths(specifier: string, from: string, files: Files): string[] {
  const configs = files.remember(`js/configs:${folderOf(from)}`, () => configsFor(from, files)) ?? [];
  return configs.flatMap((config) => {
    const chain = files.remember(`js/options:${config}`, () => optionsOf(config, files)) ?? [];
    const locate = (folder: string, path: string): string =>
      CONFIG_DIR.test(path) ? inFolder(folderOf(config), path.replace(CONFIG_DIR, ".")) : inFolder(folder, path);
    const [base] = chain.flatMap(({ folder, options }) =>
      asStrings(options.baseUrl).map((path) => locate(folder, path)),
    );
    const mapping = chain.find(({ options }) => options.paths);
    const match = matchPattern(asObject(mapping?.options.paths) ?? {}, specifier);
    const mapped = asStrings(match?.target).map((target) =>
      locate(base ?? mapping?.folder ?? "", target.split("*").join(match?.star)),
    );
    return base === undefined ? mapped : [...mapped, inFolder(base, specifier)];
  });
}
