// The code behind a name that a command or a manifest gives: a file, a Python module, a class, a project.
import { posix } from "node:path";
import { configKey } from "../../languages/config/model.ts";
import { providerKey } from "../../languages/facts.ts";
import { folderOf, inFolder, nearestTo } from "../../languages/folders.ts";
import { sourcesOfBuilt } from "../../languages/manifests/built.ts";
import type { DeclaredEntry } from "../../languages/manifests/manifest.ts";
import { labelsOf } from "../../source/labels.ts";
import type { Declaration, Repository, Started } from "../framework.ts";
import { classNamed } from "../jvm/classes.ts";

export type Target = Started | Declaration;

const RUNS_FROM_TOP = /\.(?:py|rb|php|[cm]?[jt]sx?)$/;

export const only = <Item>(items: readonly Item[]): Item[] => (items.length === 1 ? [...items] : []);

/** The first of the paths that exists, or whose source does. */
export function fileAmong(paths: string[], repo: Repository): Started[] {
  const file = paths.flatMap(sourcesOfBuilt).find((path) => repo.has(path));
  if (file === undefined) return [];
  const [main] = RUNS_FROM_TOP.test(file) ? [] : (repo.config(file)?.mains ?? []);
  return [{ file, member: main?.member }];
}

/** The main of a project, if it has just one. */
export function mainUnder(folder: string, repo: Repository, isWanted: (path: string) => boolean): Started[] {
  const files = repo
    .providers(configKey.main)
    .filter((path) => (folder === "" || path.startsWith(`${folder}/`)) && isWanted(path));
  return fileAmong(only(files.filter((path) => !labelsOf(path.slice(folder.length)).includes("test"))), repo);
}

/** `package.module:function`. The module stands for an object that is no function or class, as an application is. */
export function pythonTarget(written: string, locate: (path: string) => string[], repo: Repository): Target[] {
  const [, module, members = ""] = /^([\w.]+)(?:\s*:\s*([\w.]+))?/.exec(written) ?? [];
  if (!module) return [];
  const stems = ["", "src/", "lib/"].map((root) => root + module.replaceAll(".", "/"));
  const file = stems
    .flatMap((stem) => [`${stem}/__init__.py`, `${stem}.py`].flatMap(locate))
    .find((path) => repo.has(path));
  if (!file) return [];
  let code = members ? repo.module(file) : undefined;
  for (const name of members.split(".")) code = code?.get(name);
  return [code?.declarations[0] ?? { file }];
}

/** Kotlin's `AppKt` holds the functions of `App.kt`. */
export function mainOfClass(name: string, from: string, repo: Repository): Target[] {
  const type = classNamed(name, from, repo);
  const main = [type ?? [], type?.ancestors ?? []]
    .flat()
    .flatMap(({ methods }) => methods.filter((it) => it.name === "main"));
  if (type) return main.length > 0 ? main.slice(0, 1) : fileAmong([type.file], repo);
  const [, prefix = "", stem] = /^(.*?)(\w+)Kt$/.exec(name) ?? [];
  const files = stem ? repo.providers(providerKey.member("jvm", `${prefix}main`)) : [];
  const named = files.filter((path) => posix.basename(path).toLowerCase() === `${stem}.kt`.toLowerCase());
  return fileAmong(only(nearestTo(from, named, (path) => path)), repo);
}

export const mainOfDotnetProject = (folder: string, repo: Repository): Started[] =>
  mainUnder(folder, repo, (path) => path.endsWith(".cs"));

/** What a command of a manifest runs. */
export function declaredTarget(manifest: string, entry: DeclaredEntry, repo: Repository): Target[] {
  const { target, otherwise = [] } = entry;
  const inProject = (path: string): string => inFolder(folderOf(manifest), path);
  if (/proj$/.test(manifest)) return mainOfDotnetProject(folderOf(manifest), repo);
  if (/\.swift$/.test(manifest)) return mainUnder(inProject(target), repo, (path) => path.endsWith(".swift"));
  if (/(?:pom\.xml|\.gradle(?:\.kts)?)$/.test(manifest)) return mainOfClass(target, manifest, repo);
  if (/^[\w.]+\s*:/.test(target)) return pythonTarget(target, (path) => [inProject(path)], repo);
  const files = [target, ...otherwise].map(inProject);
  // Of the sources of a C program, the one with `main` starts it.
  const compiled = manifest.endsWith("CMakeLists.txt");
  return fileAmong(compiled ? files.filter((path) => repo.config(path)?.mains) : files, repo);
}

/** A command that just one package of the repository installs. */
export function installedTarget(name: string, repo: Repository): Target[] {
  return only(repo.providers(configKey.command(name))).flatMap((manifest) =>
    (repo.config(manifest)?.commands ?? []).flatMap((it) =>
      it.name === name ? declaredTarget(manifest, it, repo) : [],
    ),
  );
}
