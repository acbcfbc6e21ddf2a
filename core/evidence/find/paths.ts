// Tells a path to a source file from the other things that have dots and slashes in them.
import { posix } from "node:path";
import { isSubsequence } from "../../support/collections.ts";

/** What the finder may ask about the repository. */
export interface PathOracle {
  /** Whether the path, whole or partial, leads to a file. */
  resolves(path: string): boolean;
  hasExtension(extension: string): boolean;
  hasFolder(path: string): boolean;
  /** Whether the path starts in a folder that the repository has. */
  startsInFolder(path: string): boolean;
  /** The path in a link to this repository on its forge. */
  pathOfUrl(url: string): string | undefined;
}

const SOURCE_EXTENSIONS = new Set(
  `asm astro bash bat bms c cbl cc cfg cjs clj cmake cob conf cpp cpy cs cshtml csproj css cts cxx dart erb erl ex exs
  f90 fs go gradle graphql groovy h hpp hs htm html ini java jcl jl js json jsp jsx kt kts less lua m md mjs mm mts php
  pl pm properties proto ps1 py r rb rpgle rs rst sass scala scss sh sql svelte swift tf toml ts tsx txt vb vue xml yaml
  yml zig`.split(/\s+/),
);
const BARE_NAMES = /^(?:Makefile|Dockerfile|Containerfile|Gemfile|Rakefile|Jenkinsfile|Procfile|Vagrantfile|Justfile)$/;
const HOST = /^(?:[\w-]+\.)+(?:com|org|net|io|dev|app|ai|co|in|local|internal)(?:\/|$)|^(?:docs|crates)\.rs$/;
const PRODUCT = /^(?:node|next|nuxt|vue|react|express|nest|three|d3|chart|angular|ember|backbone)\.js$/i;
const DEPENDENCY = /(?:^|\/)(?:node_modules|site-packages|dist-packages|\.cargo)\/|^@[\w-]+\/|@v?\d|-\d+\.\d+\.\d+\//;
const EXAMPLE = /(?:^|\/)path\/to\/|^(?:path\/)?(?:file|filename|your[\w-]*|xxx+)\.\w+$/;

export function normalizePath(written: string, inCode: boolean): string {
  const unescaped = inCode ? written : written.replace(/\\(?=[_[\]()])/g, "");
  const path = unescaped.replace(/^file:\/\//, "").replace(/\\+/g, "/");
  return path.includes("%") && !inCode ? decodePercents(path) : path;
}

export function decodePercents(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** `src/a.ts` from `../../src/a.ts`. */
export function withoutClimb(path: string): string {
  return path.replace(/^(?:\.{0,2}\/)+/, "");
}

/** Whether `short` is `full` with folders left out, as `ui/state.rs` is of `crates/ui/src/state.rs`. */
export function abbreviates(short: string, full: string): boolean {
  return posix.basename(short) === posix.basename(full) && isSubsequence(short.split("/"), full.split("/"));
}

function extensionOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase();
}

/** `node:20` and `build:3` name no file, even where `bin/node` and `build` exist. */
export function hasFileShape(path: string): boolean {
  return /[./]\p{L}|^\p{Lu}/u.test(path) && !path.endsWith("/");
}

/** Whether a path that leads nowhere was still meant as a file of the repository. */
export function claimsToBeSource(path: string, oracle: PathOracle): boolean {
  if ([HOST, PRODUCT, DEPENDENCY, EXAMPLE].some((pattern) => pattern.test(path))) return false;
  const extension = extensionOf(path);
  if (SOURCE_EXTENSIONS.has(extension) || BARE_NAMES.test(posix.basename(path))) return true;
  if (extension === "") return /^(?:\.\.)?\/.+\//.test(path) || oracle.startsInFolder(path);
  // `pkg/driver.buildDate` is a name in a package.
  return (
    (/\.[a-z][a-z\d]{0,3}$/.test(path) && path.includes("/")) ||
    (/^[a-z]/.test(extension) && oracle.hasExtension(extension))
  );
}
