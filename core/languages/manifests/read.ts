import { posix } from "node:path";
import { readSource } from "../../source/read.ts";
import { uniqueBy } from "../../support/collections.ts";
import { describeError } from "../../support/errors.ts";
import { cargoToml } from "./cargo.ts";
import { composerJson } from "./composer.ts";
import { goMod } from "./go.ts";
import { buildGradle, versionCatalog } from "./gradle.ts";
import {
  type Declarations,
  type DeclaredEntry,
  type Format,
  type Manifest,
  type NearbyFile,
  UNKNOWN_VERSION,
} from "./manifest.ts";
import { pomXml } from "./maven.ts";
import { cmakeLists, conanfilePy, conanfileTxt, vcpkgJson } from "./native.ts";
import { packageJson } from "./npm.ts";
import { msbuildProject, packagesConfig } from "./nuget.ts";
import { pipfile, pyprojectToml, requirementsTxt, setupCfg, setupPy } from "./python.ts";
import { gemfile, podfile } from "./ruby.ts";
import { packageSwift } from "./swift.ts";

const FORMATS: Format[] = [
  packageJson,
  requirementsTxt,
  pyprojectToml,
  setupCfg,
  setupPy,
  pipfile,
  pomXml,
  buildGradle,
  versionCatalog,
  msbuildProject,
  packagesConfig,
  goMod,
  cargoToml,
  composerJson,
  gemfile,
  podfile,
  packageSwift,
  cmakeLists,
  vcpkgJson,
  conanfileTxt,
  conanfilePy,
];

/** The manifests among `paths`, in their order. Never throws: one that cannot be read has a `problem`. */
export function readManifests(repo: string, paths: readonly string[]): Manifest[] {
  return paths.flatMap((file) => {
    const format = FORMATS.find(({ files }) => files.test(`/${file}`));
    if (!format) return [];
    const { name, dependencies = [], entries = [], problem } = declarationsOf(repo, file, format);
    return {
      file,
      ecosystem: format.ecosystem,
      ...(name && { name }),
      dependencies: dependencies.toSorted(byLine),
      entries: uniqueBy(
        entries.toSorted(byLine),
        ({ kind, name, target }) => `${kind} ${name} ${posix.normalize(target)}`,
      ),
      ...(problem && { problem }),
    };
  });
}

/** What one manifest says without the help of those around it. Throws when it is malformed. */
export function entriesDeclaredIn(path: string, text: string): DeclaredEntry[] {
  const format = FORMATS.find(({ files }) => files.test(`/${path}`));
  return (format?.read({ path, text, above: () => [] }).entries ?? []).filter(({ name }) => name !== UNKNOWN_VERSION);
}

function declarationsOf(repo: string, path: string, format: Format): Declarations {
  const { text, skipped } = readSource(repo, path);
  if (text === undefined) return { problem: `Not read: ${skipped}.` };
  try {
    return format.read({ path, text, above: (relative) => filesAbove(repo, path, relative) });
  } catch (error) {
    return { problem: `Malformed: ${describeError(error).split("\n")[0]}` };
  }
}

function filesAbove(repo: string, path: string, relative: string): NearbyFile[] {
  const folders = path.split("/").map((_, depth, parts) => parts.slice(0, depth));
  return folders.toReversed().flatMap((folder, distance) => {
    const { text } = readSource(repo, posix.join(...folder, relative));
    return text === undefined ? [] : [{ text, isBeside: distance === 0 }];
  });
}

const byLine = (a: { line: number }, b: { line: number }): number => a.line - b.line;
