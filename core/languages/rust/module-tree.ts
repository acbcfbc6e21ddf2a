// The tree of a crate's files. A `mod` item names a child; a file learns its parent from the keys that those provide.
import { ancestorsOf, folderOf, inFolder } from "../folders.ts";
import type { Files, ResolvedModule } from "../language.ts";
import { declaredCrate, presumedCrate } from "./crates.ts";

const OWNS_ITS_FOLDER = /(?:^|\/)(?:mod|lib|main)\.rs$/;
const USUAL_ROOT = /(?:^|\/)(?:lib|main|(?:bin|tests|examples|benches)\/[^/]+)\.rs$/;
const DEEPEST_MODULE = 64;

/** A module's place is the path of its file without `.rs` or `/mod.rs`. */
export const placeOf = (path: string): string => path.replace(/(?:\/mod)?\.rs$/, "");

const filesAt = (place: string): string[] => [`${place}.rs`, `${place}/mod.rs`];

/** Provided by the file that declares the module at a place, for its first choice of place and for its second. */
export const parentKey = (place: string, choice: number): string => `rust parent ${choice} ${place}`;

/** Provided when the module at a place is declared under a `cfg` that the usual build does not meet. */
export const otherBuildKey = (place: string): string => `rust other build ${place}`;

/**
 * Where a file's child may be, given the names that lead to it. The children of `a.rs` are in `a/`, unless it is the
 * root of a crate or was loaded by `#[path]`, which the file itself does not say.
 */
export function placesOfChild(parent: string, names: string[]): string[] {
  const folders = OWNS_ITS_FOLDER.test(parent) ? [folderOf(parent)] : [placeOf(parent), folderOf(parent)];
  return folders.map((folder) => inFolder(folder, names.join("/")));
}

function declaringFiles(path: string, files: Files): readonly string[] {
  const place = placeOf(path);
  const certain = files.providers(parentKey(place, 0));
  if (certain.length) return certain;
  const hasOwnChild = (parent: string): boolean =>
    filesAt(placeOf(parent) + place.slice(place.lastIndexOf("/"))).some((file) => files.has(file));
  return files.providers(parentKey(place, 1)).filter((parent) => !hasOwnChild(parent));
}

/** A macro may write the `mod` item. The file is then taken to be where its path says. */
function parentByLayout(path: string, files: Files): string | undefined {
  if (USUAL_ROOT.test(path)) return undefined;
  const folder = folderOf(placeOf(path));
  const candidates = [...filesAt(folder), inFolder(folder, "lib.rs"), inFolder(folder, "main.rs")];
  return candidates.find((file) => file !== path && files.has(file));
}

/** Where several crates share a file, the library's view is taken. */
function parentOf(path: string, files: Files): string | undefined {
  const parents = declaringFiles(path, files).filter((parent) => parent !== path);
  return parents.find((parent) => parent.endsWith("lib.rs")) ?? parents[0] ?? parentByLayout(path, files);
}

function rootOf(path: string, files: Files): string {
  let root = path;
  for (let depth = 0; depth < DEEPEST_MODULE; depth++) {
    const parent = parentOf(root, files);
    if (parent === undefined) break;
    root = parent;
  }
  return root;
}

/** Names a build after the module that it adds, which holds for all the files below it too. */
export function buildOf(path: string, files: Files): string | undefined {
  const place = placeOf(path);
  return [place, ...ancestorsOf(place)].find((it) => files.providers(otherBuildKey(it)).length > 0);
}

/** How the extractor asks for a module: the kind of question, then its arguments, a line each. */
export const specifier = (
  kind: "child" | "super" | "crate" | "declared" | "presumed",
  ...details: (string | number)[]
): string => [kind, ...details].join("\n");

function ancestor(path: string, steps: number, files: Files): string | undefined {
  let found: string | undefined = path;
  for (let step = 0; step < steps && found !== undefined; step++) found = parentOf(found, files);
  return found;
}

export function resolveModule(question: string, from: string, files: Files): ResolvedModule | undefined {
  const [kind, ...details] = question.split("\n");
  const [detail = ""] = details;
  if (kind === "declared") return declaredCrate(detail, from, files);
  if (kind === "presumed") return presumedCrate(detail, from, files);
  if (kind === "crate") return { path: rootOf(from, files) };
  const path =
    kind === "super" ? ancestor(from, Number(detail), files) : details.flatMap(filesAt).find((it) => files.has(it));
  return path === undefined ? undefined : { path };
}
