// Cargo packages: which crate the first name of a path stands for.
import { ancestorsOf, folderOf, inFolder } from "../folders.ts";
import type { Files, ResolvedModule } from "../language.ts";
import { type Data, readToml, select, textAt } from "../manifests/data.ts";

const BUILT_IN: Record<string, string> = { std: "std", core: "std", alloc: "std", proc_macro: "proc_macro" };
const DEPENDENCY_TABLES = ["dependencies", "dev-dependencies", "build-dependencies"].flatMap((table) => [
  `${table}/*`,
  `target/*/${table}/*`,
]);

interface Package {
  folder: string;
  data: Data;
}

const inCode = (name: string | undefined): string | undefined => name?.replaceAll("-", "_");

function packageIn(folder: string, files: Files): Package | undefined {
  return files.remember(`cargo ${folder}`, () => {
    const text = files.text(inFolder(folder, "Cargo.toml"));
    try {
      return text === undefined ? undefined : { folder, data: readToml(text) };
    } catch {
      // A manifest that does not parse is reported with the dependencies. Linking goes on as if there were none.
      return undefined;
    }
  });
}

const crateName = ({ data }: Package): string | undefined =>
  inCode(textAt(data, "lib/name") ?? textAt(data, "package/name"));

function libraryOf(it: Package | undefined, files: Files): ResolvedModule | undefined {
  const path = it && inFolder(it.folder, textAt(it.data, "lib/path") ?? "src/lib.rs");
  return path && files.has(path) ? { path } : undefined;
}

/** The package that a dependency's `path` leads to, be it stated there, by the workspace or by a patch. */
function localPackage(entry: Data, around: Package[], files: Files): Package | undefined {
  const statements = around.flatMap(({ folder, data }, depth) => {
    const inherited = textAt(entry, "workspace") ? select(data, `workspace/dependencies/${entry.key}`) : [];
    const all = [...(depth ? [] : [entry]), ...inherited, ...select(data, `patch/*/${entry.key}`)];
    return all.flatMap((it) => select(it, "path")).map(({ text = "" }) => inFolder(folder, text));
  });
  return statements[0] === undefined ? undefined : packageIn(statements[0], files);
}

function dependency(name: string, around: Package[], files: Files): ResolvedModule | undefined {
  const [own] = around;
  if (!own) return undefined;
  for (const entry of DEPENDENCY_TABLES.flatMap((table) => select(own.data, table))) {
    const local = localPackage(entry, around, files);
    if (inCode(entry.key) !== name && !(local && crateName(local) === name)) continue;
    return libraryOf(local, files) ?? { library: inCode(textAt(entry, "package")) ?? name };
  }
  return crateName(own) === name ? libraryOf(own, files) : undefined;
}

const packagesAround = (from: string, files: Files): Package[] =>
  ancestorsOf(from).flatMap((folder) => packageIn(folder, files) ?? []);

/** A crate that the file's package is known to depend on, or its own library. */
export function declaredCrate(name: string, from: string, files: Files): ResolvedModule | undefined {
  const builtIn = Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name] : undefined;
  if (builtIn) return { library: builtIn };
  return files.remember(`crate ${folderOf(from)} ${name}`, () => dependency(name, packagesAround(from, files), files));
}

/** Without a manifest, a name that the crate does not declare can only be a library's. */
export function presumedCrate(name: string, from: string, files: Files): ResolvedModule | undefined {
  return packagesAround(from, files).length ? undefined : { library: name };
}
