// Where control enters the repository's own code.
import { posix } from "node:path";
import { findMains } from "../../languages/config/mains.ts";
import { sourcesOfBuilt } from "../../languages/manifests/built.ts";
import type { DeclaredEntry, Manifest } from "../../languages/manifests/manifest.ts";
import { readManifests } from "../../languages/manifests/read.ts";
import { readSource } from "../../source/read.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Graph } from "../graph.ts";
import type { EntryKind, GraphFile, GraphNode } from "../model.ts";
import { allFiles, isAside, type Origin, ownSource, roleAt, roleOf } from "./files.ts";
import { type Place, placeText } from "./symbols.ts";

export interface EntryPoint extends Place {
  name: string;
  /** `library`: a file that importers load. `main`: a main function or block. `script`: a file with a `#!` line. */
  kind: EntryKind | "library" | "main" | "script";
  /** Its node, which `starts` the code. For a library, the file that importers load. */
  id?: string;
  /** The line of a manifest, a Dockerfile or the like that declares it. It is also the place when no source file evidently matches. */
  declared?: Place;
}

const NODE_KINDS: EntryKind[] = ["command", "route", "job", "transaction", "subscription"];
const ORDER: EntryPoint["kind"][] = [...NODE_KINDS, "main", "library", "script"];

const JAVA_MODULE = /^(?:open )?module ([\w.]+)/m;

/** The manifests of the repository itself, not of its fixtures or of vendored code; those nearest the root first. */
export function ownManifests({ repo }: Origin, graph: Graph): Manifest[] {
  const paths = allFiles(graph).flatMap(({ path, labels }) => (labels?.length ? [] : [path]));
  const depth = ({ file }: Manifest): number => file.split("/").length;
  const needs = ({ dependencies }: Manifest): number => dependencies.filter(({ scope }) => scope === "runtime").length;
  return readManifests(repo, paths).sort((a, b) => depth(a) - depth(b) || needs(b) - needs(a));
}

/** The product's own first, then those of its examples and tools. */
export function listEntryPoints(
  project: Origin,
  graph: Graph,
  manifests: Manifest[] = ownManifests(project, graph),
): EntryPoint[] {
  const own = new Set(allFiles(graph).flatMap(({ path, labels }) => (labels?.length ? [] : [path])));
  const nodes = NODE_KINDS.flatMap((kind) =>
    graph.nodes({ kinds: [kind] }).flatMap((node) => (own.has(node.file ?? "") ? [entryOf(graph, node, kind)] : [])),
  );
  const libraries = manifests.flatMap((manifest) => librariesIn(graph, manifest));
  const written = allFiles(graph).flatMap((file) => (isLeftOut(file) ? writtenIn(project, graph, file) : []));
  // A main or script that a command starts is that command's way in, and no second one.
  const started = new Set(
    nodes.flatMap(({ id, declared }) => (declared ? startedBy(graph, id) : [])).map(({ file }) => file),
  );
  const entries = uniqueBy(
    [...nodes, ...libraries, ...written].filter(({ kind, file }) => !(isMain(kind) && started.has(file))),
    (entry) => `${entry.name} ${placeText(entry)}`,
  );
  const rank = ({ kind, file }: EntryPoint): number => ORDER.indexOf(kind) + (isAside(file) ? ORDER.length : 0);
  return entries.sort((a, b) => rank(a) - rank(b));
}

const isMain = (how: string | undefined): how is "main" | "script" => how === "main" || how === "script";

const startedBy = (graph: Graph, from = ""): GraphNode[] =>
  graph.edges({ from, kinds: ["starts"] }).flatMap(({ to }) => graph.node(to) ?? []);

/** What a manifest or a Dockerfile declares stands at the code that it comes to last. */
function entryOf(graph: Graph, { id, name, file = "", line = 1 }: GraphNode, kind: EntryKind): EntryPoint {
  const entry = { name, kind, file, line, id };
  if (kind !== "command" && kind !== "job") return entry;
  const how = graph.edges({ from: id, kinds: ["starts"] })[0]?.how;
  if (isMain(how)) return { ...entry, kind: how };
  if (how !== "manifest" && roleAt(graph, file) === "source") return entry;
  const code = startedBy(graph, id).at(-1);
  return { ...entry, file: code?.file ?? file, line: code?.line ?? line, declared: { file, line } };
}

function librariesIn(graph: Graph, manifest: Manifest): EntryPoint[] {
  const entries = manifest.entries
    .filter(({ kind, target }) => kind === "library" && !/\.(json|css|d\.[cm]?ts)$/.test(target))
    .map((entry): EntryPoint => {
      const declared = { file: manifest.file, line: entry.line };
      const inPackage = (path: string): string => posix.join(posix.dirname(manifest.file), path);
      // A package that is published from its build folder names its files without it.
      const paths = [entry.target, `dist/${entry.target}`].map(inPackage).flatMap(sourcesOfBuilt);
      const file = paths.find((path) => roleAt(graph, path) === "source");
      const target = file ? { file, line: 1, id: graph.node(file)?.id } : declared;
      return { name: nameOf(manifest, entry), kind: "library", ...target, declared };
    });
  // One name often has several builds; the one that leads to source speaks for them.
  const leadsToSource = (entry: EntryPoint): number => Number(entry.file !== manifest.file);
  const traced = entries.sort((a, b) => leadsToSource(b) - leadsToSource(a));
  return uniqueBy([...traced, ...pythonPackage(graph, manifest)], ({ name }) => name);
}

function nameOf(manifest: Manifest, { name }: DeclaredEntry): string {
  return name.startsWith(".") ? posix.join(manifest.name ?? posix.dirname(manifest.file), name) : name;
}

/** Python declares no library entry: importers load the package that is named like the project. */
function pythonPackage(graph: Graph, { file, name }: Manifest): EntryPoint[] {
  const folder = name?.toLowerCase().replaceAll("-", "_");
  if (!folder) return [];
  const inits = ["", "src"].map((root) => posix.join(posix.dirname(file), root, folder, "__init__.py"));
  const init = ownSource(graph).find(({ path }) => inits.includes(path));
  return init ? [{ name: folder, kind: "library", file: init.path, line: 1, id: graph.node(init.path)?.id }] : [];
}

/** Whether a file may hold a way in that the graph has no node for: it is not parsed, or declares a Java module. */
function isLeftOut(file: GraphFile): boolean {
  const role = roleOf(file);
  const mayRun = role === "source" || (role === "other" && file.lines > 0 && posix.extname(file.path) === "");
  return mayRun && (file.status === "skipped" || file.path.endsWith("module-info.java"));
}

function writtenIn({ repo }: Origin, graph: Graph, { path }: GraphFile): EntryPoint[] {
  const text = readSource(repo, path).text ?? "";
  const place = { file: path, id: graph.node(path)?.id };
  const module = path.endsWith("module-info.java") ? JAVA_MODULE.exec(text) : null;
  if (module)
    return [
      { name: module[1] ?? path, kind: "library", ...place, line: text.slice(0, module.index).split("\n").length },
    ];
  return findMains(path, text, []).map(({ name, how, line }) => ({ name, kind: how, ...place, line }));
}
