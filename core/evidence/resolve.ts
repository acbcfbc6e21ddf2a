// From a path as one document spells it to the files that it may mean.
import { basename, dirname, isAbsolute, join, posix, resolve } from "node:path";
import { readSource } from "../source/read.ts";
import { abbreviates, type PathOracle } from "./find/paths.ts";
import { IN_WORKSPACE, type Sources } from "./sources.ts";

const ELISION = /(?:^|\/)(?:\.\.\.|…)\/?(?=[^\]]*$)/;
const BLOB_URL = /^https?:\/\/[^/]+\/.+?\/([^/]+)(?:\/-)?\/blob\/(.+)$/;
const REMOTE_NAME = /(?<=^\s*url *=.*\/)[^/\s]+?(?=(?:\.git)?\/?$)/gm;
/** Every project has several of these, so another file of the same name proves nothing. */
const COMMON_NAME = /^(?:index|main|mod|lib|app|utils?|types?|config|__init__|readme|page|route|models|views)\./i;

export class Resolver implements PathOracle {
  private readonly known = new Map<string, string[]>();
  private remotes: string[] | undefined;
  private submodules: string[] | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly documentPath: string,
  ) {}

  /** The files that fit, the most literal reading first. */
  candidates({ path, target }: { path: string; target?: string }): string[] {
    const aimed = target === undefined ? undefined : this.fromDocument(target).find((file) => this.sources.has(file));
    if (aimed) return [aimed];
    const files = this.known.get(path) ?? this.search(path);
    this.known.set(path, files);
    return files;
  }

  /** Files that a path which leads nowhere may have meant: those of the same name in other folders. */
  namesakes(path: string, hasQuote: boolean): string[] {
    const name = posix.basename(path);
    if (this.leaves(path) || path.startsWith(IN_WORKSPACE) || this.absentSubmodule(path)) return [];
    return hasQuote || !COMMON_NAME.test(name) ? this.sources.named(name) : [];
  }

  leaves(path: string): boolean {
    return isAbsolute(path) || path.startsWith("~/") || (path.includes("../") && this.fromDocument(path).length === 0);
  }

  resolves(path: string): boolean {
    // The finder tries many runs of words, so those that no listed file could fit are refused before the disk is asked.
    const spaced = path.includes(" ");
    if (spaced || !/[./]/.test(path)) {
      const fits = (file: string): boolean => !spaced || file.includes(" ");
      if (!this.sources.named(posix.basename(path)).some(fits)) return false;
    }
    return this.candidates({ path }).length > 0;
  }

  hasExtension(extension: string): boolean {
    return this.sources.hasExtension(extension);
  }

  startsInFolder(path: string): boolean {
    const [first = "", ...rest] = path.replace(/^\.\//, "").split("/");
    return rest.length > 0 && this.sources.hasFolder(first) && !ELISION.test(path);
  }

  hasFolder(path: string): boolean {
    return this.sources.hasFolder(path);
  }

  /** The submodule that `path` lies in, when it has not been checked out. */
  absentSubmodule(path: string): string | undefined {
    this.submodules ??= readSource(this.sources.project.repo, ".gitmodules").text?.match(/(?<=^\s*path = ).+/gm) ?? [];
    return this.submodules.find((folder) => path.startsWith(`${folder}/`) && !this.hasFolder(folder));
  }

  pathOfUrl(url: string): string | undefined {
    const [, name, rest] = BLOB_URL.exec(url) ?? [];
    if (!name || !rest || !this.isThisRepository(name)) return undefined;
    // A branch's name may hold slashes too.
    const parts = rest.split("/");
    const readings = [1, 2, 3].map((skipped) => parts.slice(skipped).join("/"));
    return readings.find((path) => this.sources.has(path)) ?? readings[0];
  }

  /** By name alone, which is all that a fork, a download or a clone of a mirror keeps. */
  private isThisRepository(name: string): boolean {
    const { repo } = this.sources.project;
    this.remotes ??= readSource(repo, ".git/config").text?.match(REMOTE_NAME) ?? [];
    return [basename(repo), ...this.remotes].some((own) => own.toLowerCase() === name.toLowerCase());
  }

  private search(path: string): string[] {
    const isFromRoot = /^\w.*\//.test(path) && path === posix.normalize(path);
    if (isFromRoot && this.sources.has(path)) return [path];
    const exact = this.readings(path).filter((file) => this.sources.has(file));
    // `package.json` may be any package's; `src/a.ts` is the one at the root when there is one.
    if (exact.length > 0 && path.includes("/")) return exact.slice(0, 1);
    // `/api/users/route.ts` is the end of a path, as web frameworks are written about.
    if (this.leaves(path) && !/^\/[^/.]+\//.test(path)) return [];
    const partial = this.partialMatches(path.replace(/^(?:\.{0,2}\/|@\/?)+/, ""));
    const own = exact.filter((file) => file.startsWith(IN_WORKSPACE));
    const source = [...new Set([...exact.filter((file) => !own.includes(file)), ...partial])];
    return source.length > 0 ? source : own.slice(0, 1);
  }

  private partialMatches(path: string): string[] {
    const pieces = path.split(ELISION).filter(Boolean);
    const named = this.sources.named(posix.basename(pieces.at(-1) ?? ""));
    const ending = named.filter((file) => `/${file}`.endsWith(`/${path}`));
    // A path that starts at the root and skips a folder is wrong, not short.
    if (ending.length > 0 || this.startsInFolder(path)) return ending;
    return named.filter((file) => abbreviates(pieces.join("/"), file));
  }

  private readings(path: string): string[] {
    const { repo, workspace } = this.sources.project;
    const parts = path.split("/");
    // Another machine's path, or one that starts a folder above the repository.
    const own = parts[0] === "" || parts[0] === basename(repo) ? parts.indexOf(basename(repo)) : -1;
    const fromRoot = [resolve(repo, path), join(repo, path), join(repo, parts.slice(own + 1).join("/"))];
    const named = (paths: string[]): string[] => paths.flatMap((file) => this.sources.nameOf(file) ?? []);
    const literal = path.startsWith(".") && !path.startsWith(IN_WORKSPACE) ? this.fromDocument(path) : [];
    const fromWorkspace = named([join(workspace, path), join(repo, IN_WORKSPACE, path)]);
    return [...literal, ...named(fromRoot), ...this.fromDocument(path), ...fromWorkspace];
  }

  /** A report in a workspace elsewhere may still link as if the workspace lay in the repository. */
  private fromDocument(path: string): string[] {
    const { repo } = this.sources.project;
    const asIfInside = join(repo, this.sources.nameOf(this.documentPath) ?? "document.md");
    const folders = path.startsWith("/") ? [repo] : [dirname(this.documentPath), dirname(asIfInside)];
    return folders.flatMap((folder) => this.sources.nameOf(join(folder, path)) ?? []);
  }
}
