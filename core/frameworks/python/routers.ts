import type { Code, Repository } from "../framework.ts";
import { fullPaths, pathsIn, type Routing } from "../routes.ts";

/** In Flask and FastAPI `/items/` and `/items` are two routes, so a path is appended as it is written. */
export function pathsUnder(
  router: Code | undefined,
  path: Code | undefined,
  routing: Routing,
  repo: Repository,
): string[] {
  const prefixes = fullPaths(router, [""], routing, repo).map((prefix) => prefix.replace(/\/$/, ""));
  return prefixes.flatMap((prefix) => pathsIn(path).map((own) => prefix + own.replace(/^(?=[^/])/, "/") || "/"));
}
