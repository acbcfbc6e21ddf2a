// Finds required files without knowing the load path: in the folders that gems and test runners put on it.
import { UNKNOWN } from "../facts.ts";
import { ancestorsOf, folderOf, inFolder } from "../folders.ts";
import { OWN_FILE, onlyFileEndingIn } from "../globals.ts";
import type { Files, ResolvedModule } from "../language.ts";
import type { Syntax } from "../syntax.ts";
import { contextOf, type Macro, type Macros, symbolIn } from "./context.ts";

const LOAD_PATH = ["lib", "test", "spec"];
const QUOTED = /(["'])(.*?)\1/g;

export function resolveModule(specifier: string, from: string, files: Files): ResolvedModule | undefined {
  if (specifier === OWN_FILE) return { path: from };
  const file = /\.(?:rb|rake)$/.test(specifier) ? specifier : `${specifier}.rb`;
  const isRelative = specifier.startsWith(".");
  const loadPath = ancestorsOf(from).flatMap((folder) => LOAD_PATH.map((name) => inFolder(folder, name)));
  // Inside `lib`, a sibling is required by its path from there, so `require "json"` is not the `json.rb` beside it.
  const beside = isRelative || !/(?:^|\/)lib\//.test(from) ? [folderOf(from), ""] : [];
  const roots = isRelative ? beside : [...loadPath, ...beside];
  const near = roots.map((root) => inFolder(root, file)).find((path) => path !== from && files.has(path));
  const path = near ?? (isRelative ? undefined : onlyFileEndingIn(`lib/${file}`, files));
  if (path !== undefined) return { path };
  return isRelative ? undefined : { library: specifier };
}

/** A literal, or a path built from `__dir__` or `__FILE__` and literals. */
function specifierOf(path: Syntax | undefined): string | undefined {
  const literal = symbolIn(path);
  if (literal !== undefined || !path || !/__dir__|__FILE__/.test(path.text)) return literal;
  const text = path.text.replace(/#\{(?:__dir__|File\.dirname\(__FILE__\))\}/, "");
  const parts = [...text.matchAll(QUOTED)].map(([, , part]) => part);
  // `File.expand_path("../a", __FILE__)` takes the file for a folder.
  const start = /,\s*__FILE__/.test(text) ? "./file" : ".";
  return parts.length && !text.includes("#{") ? [start, ...parts].join("/") : undefined;
}

const load =
  (position: number, prefix = ""): Macro =>
  ({ args, at }, out) => {
    const specifier = specifierOf(args[position]);
    if (!specifier) return undefined;
    contextOf(out).globals.load(prefix + specifier, at.line);
    return UNKNOWN;
  };

export const REQUIRES: Macros = {
  require: load(0),
  require_dependency: load(0),
  require_relative: load(0, "./"),
  autoload: load(1),
};
