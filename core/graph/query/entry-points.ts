// Where control enters the repository's own code.
import { posix } from "node:path";
import type { DeclaredEntry, Manifest } from "../../languages/manifests/manifest.ts";
import { readManifests } from "../../languages/manifests/read.ts";
import { readSource } from "../../source/read.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Graph } from "../graph.ts";
import type { EntryKind, GraphFile, GraphNode } from "../model.ts";
import { findTarget } from "./entry-targets.ts";
import { allFiles, isAside, type Origin, ownSource, roleOf } from "./files.ts";
import { type Place, placeText, qualifiedName } from "./symbols.ts";

export interface EntryPoint extends Place {
  name: string;
  /** `library`: a file that importers load. `main`: a main function or block. `script`: a file with a `#!` line. */
  kind: EntryKind | "library" | "main" | "script";
  /** The node that runs first, when the graph has it. */
  id?: string;
  /** The manifest line that declares it. It is also the place when no source file evidently matches. */
  declared?: Place;
}

const NODE_KINDS: EntryKind[] = ["command", "route", "job", "transaction", "subscription"];
const ORDER: EntryPoint["kind"][] = [...NODE_KINDS, "main", "library", "script"];

const MAIN_BLOCK =
  /^if[ (]+(__name__ *== *["']__main__["']|["']__main__["'] *== *__name__|require\.main *===? *module|import\.meta\.main|__FILE__ *== *\$(0|PROGRAM_NAME)|\$(0|PROGRAM_NAME) *== *__FILE__)/m;
const MAIN_FILES = ["__main__.py", "main.swift"];
const SWIFT_MAIN = /^@(?:main|(?:UI|NS)ApplicationMain)\b[^{]{0,200}?\b(?:struct|class|enum|actor) (\w+)/m;
const DART_MAIN = /^(?:void |Future<void> )?main *\(/m;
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
  const declared = manifests.flatMap((manifest) => declaredIn(graph, manifest));
  const commands = new Set(declared.filter(({ kind }) => kind === "command").map(({ file }) => file));
  const written = allFiles(graph)
    .filter((file) => mayRun(file) && !commands.has(file.path))
    .flatMap((file) => writtenIn(project, graph, file));
  const own = new Set(allFiles(graph).flatMap(({ path, labels }) => (labels?.length ? [] : [path])));
  const nodes = NODE_KINDS.flatMap((kind) =>
    graph
      .nodes({ kinds: [kind] })
      .flatMap((node) => (own.has(node.file ?? "") ? [entryAt(node, kind, node.name)] : [])),
  );
  const rank = ({ kind, file }: EntryPoint): number => ORDER.indexOf(kind) + (isAside(file) ? ORDER.length : 0);
  const entries = uniqueBy([...declared, ...nodes, ...written], (entry) => `${entry.name} ${placeText(entry)}`);
  return entries.sort((a, b) => rank(a) - rank(b));
}

function entryAt({ id, file = "", line = 1 }: GraphNode, kind: EntryPoint["kind"], name: string): EntryPoint {
  return { name, kind, file, line, id };
}

function declaredIn(graph: Graph, manifest: Manifest): EntryPoint[] {
  const entries = manifest.entries
    .filter(({ target }) => !/\.(json|css|d\.[cm]?ts)$/.test(target))
    .map((entry): EntryPoint => {
      const declared = { file: manifest.file, line: entry.line };
      const target = findTarget(graph, posix.dirname(manifest.file), entry.target);
      return { name: nameOf(manifest, entry), kind: entry.kind, ...(target ?? declared), declared };
    });
  // One name often has several builds; the one that leads to source speaks for them.
  const leadsToSource = (entry: EntryPoint): number => Number(entry.file !== manifest.file);
  const traced = entries.sort((a, b) => leadsToSource(b) - leadsToSource(a));
  return uniqueBy([...traced, ...pythonPackage(graph, manifest)], ({ kind, name }) => `${kind} ${name}`);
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

function mayRun(file: GraphFile): boolean {
  const role = roleOf(file);
  return role === "source" || (role === "other" && file.lines > 0 && posix.extname(file.path) === "");
}

/** A file counts once: a `main` function behind a main block under a `#!` line is one way in. */
function writtenIn({ repo }: Origin, graph: Graph, { path, language }: GraphFile): EntryPoint[] {
  const text = readSource(repo, path).text ?? "";
  const at = (offset: number, kind: EntryPoint["kind"], name = posix.basename(path)): EntryPoint[] => [
    { name, kind, file: path, line: text.slice(0, offset).split("\n").length, id: graph.node(path)?.id },
  ];
  const block = MAIN_BLOCK.exec(text) ?? (language === "dart" ? DART_MAIN.exec(text) : null);
  if (block || MAIN_FILES.includes(posix.basename(path))) return at(block?.index ?? 0, "main");
  const marked = language === "swift" ? SWIFT_MAIN.exec(text) : null;
  if (marked) return at(marked.index, "main", marked[1]);
  const mains = /\bmain\b/i.test(text) ? graph.nodes({ file: path }).filter(isMain) : [];
  if (mains.length > 0) return mains.map((node) => entryAt(node, "main", qualifiedName(graph, node)));
  const javaModule = path.endsWith("module-info.java") ? JAVA_MODULE.exec(text) : null;
  if (javaModule) return at(javaModule.index, "library", javaModule[1]);
  // Rust's inner attributes also start with these two characters.
  return /^#! ?\//.test(text) ? at(0, "script") : [];
}

function isMain({ name, kind, parent, file = "", signature = "" }: GraphNode): boolean {
  if (kind === "function") return name === "main" && parent === file;
  const isStatic = /\bstatic\b/.test(signature) || /\.(java|kt|cs)$/.test(file);
  return kind === "method" && isStatic && name === (file.endsWith(".cs") ? "Main" : "main");
}
