import { isBuiltin } from "node:module";
import { folderOf, inFolder } from "../folders.ts";
import type { Files, ResolvedModule } from "../language.ts";
import { entryPaths, privatePaths, splitSpecifier, workspacePackage } from "./packages.ts";
import { mappedPaths } from "./tsconfig.ts";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".d.ts"];

function findFile(base: string, files: Files): string | undefined {
  const [, stem, flavour = "", x] = /^(.*)\.([cm]?)js(x?)$/.exec(base) ?? [];
  const typed = stem === undefined ? [] : [`${stem}.${flavour}ts${x}`, `${stem}.tsx`];
  const declared = stem === undefined ? [] : [`${stem}.d.${flavour}ts`];
  const exact = /\.\w+$/.test(base) ? [base] : [];
  const candidates = [
    ...typed,
    ...exact,
    ...declared,
    ...EXTENSIONS.map((it) => base + it),
    ...EXTENSIONS.map((it) => inFolder(base, `index${it}`)),
  ];
  return candidates.find((path) => files.has(path));
}

function firstFile(bases: string[], files: Files): ResolvedModule | undefined {
  for (const base of bases) {
    const path = files.remember(`js/file:${base}`, () => findFile(base, files));
    if (path) return { path };
  }
  return undefined;
}

function resolveBare(specifier: string, from: string, files: Files): ResolvedModule | undefined {
  const mapped = firstFile(mappedPaths(specifier, from, files), files);
  if (mapped) return mapped;
  if (specifier.startsWith("#")) return firstFile(privatePaths(specifier, from, files), files);
  const [name, subpath] = splitSpecifier(specifier);
  const folder = workspacePackage(name, from, files);
  if (folder !== undefined) return firstFile(entryPaths(folder, subpath, files), files);
  // No package is named so: it is an alias from a bundler's config, which cannot be read without running it.
  return /^(?:@\/|[~$/])/.test(specifier) ? undefined : { library: specifier };
}

/** The empty specifier is the module itself, as `exports` means it. */
export function resolveModule(written: string, from: string, files: Files): ResolvedModule | undefined {
  if (written === "") return { path: from };
  const specifier = written.replace(/\?.*/, "");
  if (specifier.startsWith("node:") || isBuiltin(specifier)) return { library: specifier };
  if (!/^\.\.?(?:\/|$)/.test(specifier))
    return files.remember(`js/bare:${folderOf(from)} ${specifier}`, () => resolveBare(specifier, from, files));
  const base = inFolder(folderOf(from), specifier);
  const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
  return (isFolder ? undefined : firstFile([base], files)) ?? firstFile(entryPaths(base, ".", files), files);
}
