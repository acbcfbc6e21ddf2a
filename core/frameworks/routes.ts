// Paths, and the prefixes that a router gets from where it is made and where it is mounted.
import { labelsOf } from "../source/labels.ts";
import { type Call, type Code, type Declaration, HOLE, type Repository } from "./framework.ts";

/** Stands for a path that is computed while the program runs. */
export const UNKNOWN_PATH = "{?}";
const MOST_PREFIXES = 16;
const MOST_ROUTERS = 100;

export function joinPath(...parts: string[]): string {
  const path = `/${parts.filter(Boolean).join("/")}`.replace(/\/{2,}/g, "/");
  return path.length > 1 && parts.at(-1) === "/" ? path.replace(/\/$/, "") : path;
}

/** The paths that an argument gives: one, or a list. None for an absent argument means the empty path. */
export function pathsIn(code: Code | undefined): string[] {
  const items = code?.items ?? [];
  return items.length ? items.map(({ template }) => template?.replaceAll(HOLE, UNKNOWN_PATH) ?? UNKNOWN_PATH) : [""];
}

/** Every way to put one of the first before one of the second. */
export const combine = (outer: string[], inner: string[]): string[] =>
  [...new Set(outer.flatMap((a) => inner.map((b) => (a && b ? joinPath(a, b) : a || b))))].slice(0, MOST_PREFIXES);

export interface Mount {
  /** A router, or a function that is given one as its first parameter. */
  child: Code;
  parent: Code | undefined;
  paths: string[];
}

export interface Routing {
  name: string;
  /** The prefix that a call gives to the router that it makes: `Group("/v1")`, `APIRouter(prefix="/v1")`. */
  prefixOf?(origin: Call): string[] | undefined;
  /** Where a function is mounted because of the folder that its file is in. */
  loaded?(declaration: Declaration, repo: Repository): string[];
  /** Every mount in the repository, from `repo.calls`. */
  mounts(repo: Repository): Mount[];
}

/** A test may register the same routes under a prefix of its own, which the program does not serve. */
function outsideTests(routers: Code[]): Code[] {
  const served = routers.filter(({ origins }) => !origins.some(({ file }) => labelsOf(file).includes("test")));
  return served.length ? served : routers;
}

class PrefixSearch {
  private readonly known = new Map<string, string[]>();

  constructor(
    private readonly routing: Routing,
    private readonly repo: Repository,
  ) {}

  ofRouter(router: Code | undefined): string[] {
    const { origins = [], parameterOf, passed = [] } = router ?? {};
    const made = origins.flatMap((origin) => this.once(origin.key, () => this.ofOrigin(origin)));
    if (made.length || !parameterOf) return made.length ? made : [""];
    const given = this.once(parameterOf.key, () => [
      ...this.ofMounts(parameterOf),
      ...(this.routing.loaded?.(parameterOf, this.repo) ?? []),
      ...outsideTests(passed).flatMap((it) => this.ofRouter(it)),
    ]);
    return given.length ? given : [""];
  }

  /** A router made from another lies under that one, unless it is mounted itself. */
  private ofOrigin(origin: Call): string[] {
    const inherited = combine(this.ofRouter(origin.receiver), this.routing.prefixOf?.(origin) ?? [""]);
    const mounted = this.ofMounts(origin);
    return mounted.length ? combine(mounted, inherited) : inherited;
  }

  private ofMounts({ key }: Call | Declaration): string[] {
    const mounts = this.repo.remember(`mounts:${this.routing.name}`, () => this.indexMounts())?.get(key) ?? [];
    return mounts.flatMap(({ parent, paths }) => combine(this.ofRouter(parent), paths));
  }

  private indexMounts(): Map<string, Mount[]> {
    const index = new Map<string, Mount[]>();
    for (const mount of this.routing.mounts(this.repo))
      for (const { key } of [...mount.child.origins, ...mount.child.declarations])
        index.get(key)?.push(mount) ?? index.set(key, [mount]);
    return index;
  }

  private once(key: string, compute: () => string[]): string[] {
    if (!this.known.has(key) && this.known.size < MOST_ROUTERS) {
      this.known.set(key, []);
      this.known.set(key, [...new Set(compute())].slice(0, MOST_PREFIXES));
    }
    return this.known.get(key) ?? [];
  }
}

/** The full paths of a route that is added to `router` with these paths of its own. */
export function fullPaths(router: Code | undefined, paths: string[], routing: Routing, repo: Repository): string[] {
  return combine(new PrefixSearch(routing, repo).ofRouter(router), paths).map((path) => joinPath(path));
}
