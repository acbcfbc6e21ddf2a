// Finds the source behind what a manifest names: a built file, a `module:function` or a class.
import { posix } from "node:path";
import type { Graph } from "../graph.ts";
import type { GraphNode } from "../model.ts";
import { ownSource, roleAt } from "./files.ts";
import type { Place } from "./symbols.ts";

const BUILD_FOLDER = /^(dist|build|lib|out|esm?\d*|cjs|mjs|umd|commonjs|types)([-_.].*)?$/;
const SOURCE_FOLDERS = ["src", "source", "lib", "."];
const SOURCE_ENDINGS = ["ts", "tsx", "mts", "cts", "js", "jsx", "mjs", "cjs"].flatMap((extension) => [
  `.${extension}`,
  `/index.${extension}`,
]);

type Target = Place & { id?: string };

export function findTarget(graph: Graph, folder: string, target: string): Target | undefined {
  const file = sourcePaths(target)
    .map((path) => posix.join(folder, path))
    .find((path) => roleAt(graph, path) === "source");
  if (file) return { file, line: 1, id: graph.node(file)?.id };
  return findByDottedName(graph, folder === "." ? "" : `${folder}/`, target);
}

/** Where the source of a file may be, likeliest first: `dist/esm/a.js` gives `src/a.ts` among others. */
function sourcePaths(target: string): string[] {
  const parts = posix
    .normalize(target)
    .replace(/(\.(min|esm|umd|cjs))?\.[cm]?jsx?$/, "")
    .split("/");
  const built = parts.slice(0, -1).findIndex((part) => !BUILD_FOLDER.test(part));
  const unbuilt = parts.slice(built < 0 ? -1 : built).join("/");
  const stem = parts.join("/");
  const withEndings = (start: string): string[] => SOURCE_ENDINGS.map((ending) => start + ending);
  const sources = SOURCE_FOLDERS.flatMap((folder) => withEndings(`${folder}/${unbuilt}`));
  const inPlace = [target, ...withEndings(stem)];
  // A build that was committed is still not the source.
  return /^(dist|build|out)\//.test(stem) ? [...sources, ...inPlace] : [...inPlace, ...sources];
}

/** `package.module:function` in Python, `package.Class` on the JVM. */
function findByDottedName(graph: Graph, prefix: string, target: string): Target | undefined {
  const [, module, member = "main"] = /^([\w.]+)(?::\s*([\w.]+))?/.exec(target.includes("/") ? "" : target) ?? [];
  if (!module) return undefined;
  const stem = `/${module.replaceAll(".", "/")}`;
  const endings = [`${stem}.py`, `${stem}/__init__.py`, `${stem}.java`, `${stem.replace(/Kt$/, "")}.kt`];
  const [file] = ownSource(graph)
    .map(({ path }) => path)
    .filter((path) => path.startsWith(prefix) && endings.some((ending) => `/${path}`.endsWith(ending)))
    .sort((a, b) => a.length - b.length);
  if (!file) return undefined;
  const node: GraphNode | undefined = graph.nodes({ file, name: member.split(".").at(-1) })[0] ?? graph.node(file);
  return { file, line: node?.line ?? 1, id: node?.id };
}
