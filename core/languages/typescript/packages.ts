// The repository's own npm packages, found without `node_modules`.
import { ancestorsOf, folderOf, inFolder } from "../folders.ts";
import type { Files } from "../language.ts";
import { asObject, asStrings, type JsonObject, matchPattern, readSettings } from "./json.ts";

const MANIFEST = "package.json";
const DEEPEST_CONDITION = 8;

/** `@scope/name/sub/path` as the package's name and `./sub/path`. */
export function splitSpecifier(specifier: string): [name: string, subpath: string] {
  const parts = specifier.split("/");
  const name = parts.splice(0, specifier.startsWith("@") ? 2 : 1).join("/");
  return [name, [".", ...parts].join("/")];
}

const manifestIn = (folder: string, files: Files): JsonObject | undefined =>
  readSettings(inFolder(folder, MANIFEST), files);

/** The folder patterns that make a folder the root of a workspace. */
function memberPatterns(folder: string, files: Files): string[] {
  const { workspaces } = manifestIn(folder, files) ?? {};
  const pnpm =
    /^packages:.*\n((?:[ \t]*(?:[-#].*)?\n?)*)/m.exec(files.text(inFolder(folder, "pnpm-workspace.yaml")) ?? "")?.[1] ??
    "";
  return [
    ...asStrings(asObject(workspaces)?.packages ?? workspaces),
    ...asStrings(readSettings(inFolder(folder, "lerna.json"), files)?.packages),
    ...[...pnpm.matchAll(/^\s*-\s*["']?([^\s"'#]+)/gm)].flatMap(([, pattern]) => pattern ?? []),
  ];
}

/** A name with `*` in it matches by its start and end; `**` matches all below. */
function isUnder(folder: string, pattern: string): boolean {
  const [names, wanted] = [folder.split("/"), pattern.split("/")];
  const deep = wanted.indexOf("**");
  const matches = (glob: string, depth: number): boolean =>
    matchPattern({ [glob]: true }, names[depth] ?? "") !== undefined;
  return (deep >= 0 || names.length === wanted.length) && wanted.slice(0, deep < 0 ? undefined : deep).every(matches);
}

function membersOf(root: string, files: Files): Map<unknown, string> {
  const patterns = memberPatterns(root, files)
    .filter((it) => !it.startsWith("!"))
    .map((it) => inFolder(root, it));
  if (!patterns.length) return new Map();
  const folders = files
    .named(MANIFEST)
    .map(folderOf)
    .filter((folder) => patterns.some((pattern) => isUnder(folder, pattern)));
  return new Map(folders.reverse().map((folder) => [manifestIn(folder, files)?.name, folder]));
}

/** The folder of the package that this name means: an enclosing one, a `file:` dependency, or a workspace member. */
export function workspacePackage(name: string, from: string, files: Files): string | undefined {
  for (const folder of ancestorsOf(from)) {
    const manifest = manifestIn(folder, files);
    if (manifest?.name === name) return folder;
    const [version = ""] = [manifest?.dependencies, manifest?.devDependencies].flatMap((it) =>
      asStrings(asObject(it)?.[name]),
    );
    if (/^(?:file|link):/.test(version)) return inFolder(folder, version.slice("file:".length));
    const member = manifest && files.remember(`js/members:${folder}`, () => membersOf(folder, files))?.get(name);
    if (member !== undefined) return member;
  }
  return undefined;
}

/** Every path under an entry of `exports` or `imports`, whatever its condition: only source matters here. */
function targetsOf(entry: unknown, depth = 0): string[] {
  if (typeof entry === "string") return [entry];
  return typeof entry === "object" && entry && depth < DEEPEST_CONDITION
    ? Object.values(entry).flatMap((it) => targetsOf(it, depth + 1))
    : [];
}

function mapped(table: JsonObject, key: string): string[] {
  const match = matchPattern(table, key);
  return targetsOf(match?.target).map((target) => target.split("*").join(match?.star));
}

/** A manifest names built files, which a checkout rarely has. Their source is looked for first. */
function withSources(folder: string, targets: string[]): string[] {
  const paths = targets.map((target) => inFolder("", target));
  const built = /^(?:dist|build|lib|out|esm|cjs)\/(?:(?:esm|cjs|es|types|src)\/)?/;
  const sources = paths
    .filter((path) => built.test(path))
    .map((path) => path.replace(built, "src/").replace(/(?:\.d)?\.[cm]?[jt]s$/, ""));
  return [...sources, ...paths].map((path) => inFolder(folder, path));
}

/** The places where a package's subpath may be. */
export function entryPaths(folder: string, subpath: string, files: Files): string[] {
  const { exports, source, module, main, types } = manifestIn(folder, files) ?? {};
  const table = asObject(exports);
  const hasSubpaths = table && Object.keys(table).some((key) => key.startsWith("."));
  const exported = mapped(hasSubpaths ? table : { ".": exports }, subpath);
  const plain =
    subpath === "." ? [...asStrings([source, module, main, types]), "index", "src/index"] : [subpath, `src/${subpath}`];
  return withSources(folder, [...exported, ...plain]);
}

/** The places where `#name` may be, by the `imports` of the nearest manifest. */
export function privatePaths(specifier: string, from: string, files: Files): string[] {
  const folder = ancestorsOf(from).find((it) => manifestIn(it, files));
  return folder === undefined
    ? []
    : withSources(folder, mapped(asObject(manifestIn(folder, files)?.imports) ?? {}, specifier));
}
