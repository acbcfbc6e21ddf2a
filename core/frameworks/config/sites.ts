// Where a command runs: which file of the repository stands at each path that it sees.
import { posix } from "node:path";
import type { Copy, Stage } from "../../languages/config/model.ts";
import { ancestorsOf, folderOf, inFolder } from "../../languages/folders.ts";
import type { Repository } from "../framework.ts";

export interface Site {
  cwd: string;
  variables?: Record<string, string>;
  /** The paths in the repository that an absolute path may have come from, likeliest first. They need not exist. */
  origins(path: string): string[];
  /** The Go packages, as paths in the repository, that the program at an absolute path may be compiled from. */
  compiledFrom?(path: string): string[];
}

/** No command can spell this folder, so an absolute path never leads into the repository. */
const CHECKOUT = "/\0";
const MANIFESTS = ["package.json", "pyproject.toml", "requirements.txt", "go.mod", "pom.xml", "Gemfile"];
const MOST_ORIGINS = 32;
/** Where Maven and Gradle leave a jar, from the folder of its project. */
export const JAR_IN_PROJECT = /(?:^|\/)(?:target|build\/libs)\/[^/]+$/;

/** The rest of a path below a folder. */
function within(folder: string, path: string): string | undefined {
  const relative = posix.relative(folder, path);
  return relative.startsWith("..") ? undefined : relative;
}

export const locate = (site: Site, path: string): string[] => site.origins(posix.resolve(site.cwd, path));

export function folderSite(folder: string): Site {
  return { cwd: posix.join(CHECKOUT, folder), origins: (path) => [within(CHECKOUT, path) ?? []].flat() };
}

/** The checkout is somewhere on the machine. A path leads into it when it ends in a whole path with a folder. */
export const UNKNOWN_MACHINE: Site = {
  cwd: CHECKOUT,
  origins(path) {
    const parts = /^\/(?:usr\/)?s?bin\//.test(path) ? [] : path.split("/").slice(1);
    return parts.slice(0, -1).map((_, index) => parts.slice(index).join("/"));
  },
};

/** Nothing tells whether the source is a file or a folder, so both readings are given. */
function sourcesOf({ source, destination }: Copy, path: string): string[] {
  const rest = within(destination, path);
  if (rest === undefined) return [];
  const [head = "", ...tail] = posix.basename(source).split("*");
  const isNamed =
    tail.length > 0 ? !rest.includes("/") && rest.startsWith(head) && rest.endsWith(tail.at(-1) ?? "") : rest === head;
  return [...(isNamed ? [posix.join(posix.dirname(source), rest)] : []), posix.join(source, rest)];
}

/** Follows a path back through the stages to the build context. */
function traceBack(stages: Stage[], index: number, path: string, isCompiled: boolean, seen: Set<string>): string[] {
  const key = `${index} ${isCompiled} ${path}`;
  if (seen.has(key) || seen.size > MOST_ORIGINS) return [];
  seen.add(key);
  if (
    JAR_IN_PROJECT.test(path) &&
    stages[index]?.copies.every(({ destination }) => within(destination, path) === undefined)
  ) {
    // No copy brings this jar, so it is built here, from the sources beside it.
    const sources = traceBack(stages, index, path.replace(JAR_IN_PROJECT, "/src"), false, seen);
    return sources.map((source) => posix.join(source, "../target", posix.basename(path)));
  }
  return (stages[index]?.copies ?? []).toReversed().flatMap((copy) => {
    if (copy.isCompiled)
      return isCompiled && copy.destination === path ? traceBack(stages, index, copy.source, false, seen) : [];
    const { stage } = copy;
    if (stage === undefined) return isCompiled ? [] : sourcesOf(copy, path);
    return sourcesOf(copy, path).flatMap((source) => traceBack(stages, stage, source, isCompiled, seen));
  });
}

export interface Image {
  dockerfile: string;
  stages: Stage[];
  stage: number;
  /** The folder that it is built from, when a compose file says so. */
  context?: string;
}

/** The context is the Dockerfile's folder or one above it. One that stands in a project builds that project. */
function inContext({ dockerfile, context }: Image, paths: string[], repo: Repository): string[] {
  if (context !== undefined) return paths.map((path) => inFolder(context, path));
  const home = folderOf(dockerfile);
  const isProject = home !== "" && MANIFESTS.some((name) => repo.has(inFolder(home, name)));
  return ancestorsOf(dockerfile)
    .flatMap((folder) => paths.map((path) => inFolder(folder, path)))
    .filter((path) => !isProject || `${path}/`.startsWith(`${home}/`));
}

/** `mounts` have paths in the repository as their sources, and hide what the image holds. */
export function containerSite(image: Image | undefined, mounts: Copy[], cwd: string, repo: Repository): Site {
  const inImage = (path: string, isCompiled: boolean): string[] =>
    image ? inContext(image, traceBack(image.stages, image.stage, path, isCompiled, new Set()), repo) : [];
  const innermostFirst = mounts.toSorted((a, b) => b.destination.length - a.destination.length);
  return {
    cwd,
    variables: image?.stages[image.stage]?.variables,
    origins(path) {
      const mount = innermostFirst.find(({ destination }) => within(destination, path) !== undefined);
      return mount ? [inFolder(mount.source, within(mount.destination, path) ?? "")] : inImage(path, false);
    },
    compiledFrom: (path) => inImage(path, true),
  };
}
