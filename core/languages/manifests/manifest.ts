// What a manifest declares, and what a module that reads one format must supply.

/** The version of a dependency that is chosen somewhere we cannot read: a remote parent, a script, a variable. */
export const UNKNOWN_VERSION = "unknown";
/** The version of a dependency that the manifest does not constrain. */
export const ANY_VERSION = "*";

/** `indirect` is pinned only because another dependency needs it; `managed` offers a version to other manifests. */
export type Scope = "runtime" | "development" | "test" | "build" | "optional" | "peer" | "indirect" | "managed";

export interface Dependency {
  name: string;
  /** The constraint, path or URL as written, with variables filled in. */
  version: string;
  scope: Scope;
  line: number;
}

/** A way into the project: a command that it installs, or a file that importers load. */
export interface DeclaredEntry {
  kind: "command" | "library";
  name: string;
  /** As written: a path from the manifest's folder, a class, or `module:function`. */
  target: string;
  /** Other paths at which it may start. */
  otherwise?: string[];
  /** A convention makes it a command, but only if its target exists. */
  isImplied?: true;
  line: number;
}

export interface Manifest {
  file: string;
  ecosystem: string;
  name?: string;
  dependencies: Dependency[];
  entries: DeclaredEntry[];
  /** Why the file could not be read, or why its lists may be short. */
  problem?: string;
}

export interface NearbyFile {
  text: string;
  /** Found from the manifest's own folder. */
  isBeside: boolean;
}

export interface ManifestSource {
  path: string;
  text: string;
  /** The files at `relative` from this manifest's folder and from each folder above it, nearest first. */
  above(relative: string): NearbyFile[];
}

export type Declarations = Partial<Pick<Manifest, "name" | "dependencies" | "entries" | "problem">>;

export interface Format {
  ecosystem: string;
  /** Tested against the path with a `/` before it. */
  files: RegExp;
  /** Throws when the text is malformed. */
  read(source: ManifestSource): Declarations;
}

/** The scope that a group named by the author, such as `test` or `docs`, stands for. */
export function scopeOfGroup(group: string, otherwise: Scope): Scope {
  if (/(?<!la)test/i.test(group)) return "test";
  return /(\b|_)(dev|develop|development|docs?|lint|typing)(\b|_)/i.test(group) ? "development" : otherwise;
}

/** Replaces each variable, whose name is a group of `pattern`. One that has no value makes the whole unknown. */
export function fillVariables(text: string, pattern: RegExp, variables: ReadonlyMap<string, string>): string {
  const MAX_ROUNDS = 8;
  const MAX_LENGTH = 1000;
  let filled = text;
  for (let round = 0; round < MAX_ROUNDS && filled.length < MAX_LENGTH; round++) {
    if (filled.search(pattern) < 0) return filled;
    filled = filled.replace(pattern, (whole, first, second) => variables.get(first ?? second) ?? whole);
  }
  return UNKNOWN_VERSION;
}
