// Turns a name that a person or a model typed into a node.
import { uniqueBy } from "../../support/collections.ts";
import { UserError } from "../../support/errors.ts";
import { closest } from "../../support/text.ts";
import type { Graph } from "../graph.ts";
import type { GraphNode, NodeKind } from "../model.ts";
import { fanIn } from "./centrality.ts";
import { allFiles, byInterest, findPath, type Origin, roleAt } from "./files.ts";
import { basesOf } from "./hierarchy.ts";
import { launchedBy } from "./launchers.ts";
import { ancestorsOf, definitionAt, placeText, qualifiedName } from "./symbols.ts";

const SEPARATOR = /::|->|[.#\\/]/;
/** Mainframes and databases take a name in any case. */
const CASELESS: NodeKind[] = ["program", "paragraph", "job", "transaction", "screen", "dataset", "table"];
const MOST_SUGGESTIONS = 5;

/**
 * Every node that fits, likeliest first.
 * Takes an id, `save`, `Repo.save`, `src/a.ts:save`, `src/a.ts:12`, a file, an entry point or a library's function.
 */
export async function resolveName(graph: Graph, origin: Origin, typed: string): Promise<GraphNode[]> {
  const name = typed.trim().replace(/\(\)$/, "");
  const attempts = [
    () => nodeWithId(graph, name).filter(({ kind }) => kind !== "external"),
    () => byPlace(graph, origin, name),
    () => byName(graph, name),
    () => filesNamed(graph, origin, name).flatMap((file) => nodeWithId(graph, file)),
    () => byCommand(graph, name),
    () => byEntryPoint(graph, origin, name),
    () => inLibraries(graph, name),
    () => graph.nodes({ kinds: CASELESS }).filter((node) => node.name.toLowerCase() === name.toLowerCase()),
  ];
  for (const attempt of attempts) {
    const found = await attempt();
    if (found.length > 0) return likeliestFirst(graph, found);
  }
  throw unknownName(graph, origin, name);
}

function byCommand(graph: Graph, name: string): GraphNode[] {
  const ids = graph.nodes({ name, kinds: ["command"] }).flatMap(({ id }) => launchedBy(graph, id));
  return [...new Set(ids)].flatMap((id) => nodeWithId(graph, id));
}

async function byEntryPoint(graph: Graph, origin: Origin, name: string): Promise<GraphNode[]> {
  // Only now are the manifests' parsers worth loading.
  const { listEntryPoints } = await import("./entry-points.ts");
  const ids = listEntryPoints(origin, graph).flatMap((entry) => (entry.name === name && entry.id ? [entry.id] : []));
  return [...new Set(ids)].flatMap((id) => nodeWithId(graph, id));
}

function nodeWithId(graph: Graph, id: string): GraphNode[] {
  const node = graph.node(id);
  return node ? [node] : [];
}

function likeliestFirst(graph: Graph, nodes: GraphNode[]): GraphNode[] {
  if (nodes.length === 1) return nodes;
  const uses = ({ id }: GraphNode): number => fanIn(graph).get(id) ?? 0;
  const mostUsed = nodes.toSorted((a, b) => uses(b) - uses(a));
  return byInterest(graph, mostUsed, ({ file }) => file);
}

/** By its whole path, or by the end of it. */
function filesNamed(graph: Graph, origin: Origin, typed: string): string[] {
  const exact = findPath(graph, origin, typed);
  if (exact?.kind === "file") return [exact.path];
  return allFiles(graph).flatMap(({ path }) => (path.endsWith(`/${typed}`) ? [path] : []));
}

function splitPlace(name: string): { path: string; inside: string } | undefined {
  const [, path, inside] = /^(.+?\.\w+)::?(.+)$/.exec(name) ?? /^(.+):(\d+)$/.exec(name) ?? [];
  return path && inside ? { path, inside } : undefined;
}

function byPlace(graph: Graph, origin: Origin, name: string): GraphNode[] {
  const place = splitPlace(name);
  if (!place) return [];
  const files = filesNamed(graph, origin, place.path);
  const line = /^(\d+)([-:]\d+)?$/.exec(place.inside)?.[1];
  if (line) return files.flatMap((file) => byLine(graph, file, Number(line)));
  return files.flatMap((file) => byName(graph, place.inside, file));
}

function byLine(graph: Graph, file: string, line: number): GraphNode[] {
  if (line < 1 || line > (graph.file(file)?.lines ?? 0)) return [];
  const nodes = graph.nodes({ file });
  const starting = nodes.filter((node) => node.line === line && node.kind !== "module" && !isLauncher(graph, node));
  if (starting.length > 0) return starting.filter(({ parent }) => !starting.some(({ id }) => id === parent));
  const enclosing = definitionAt(nodes, line);
  return enclosing ? [enclosing] : nodeWithId(graph, file);
}

/** A main's or a package's command is often named like its code, which comes first. */
function isLauncher(graph: Graph, { id, kind }: GraphNode): boolean {
  return kind === "command" && launchedBy(graph, id).length > 0;
}

function definitionsNamed(graph: Graph, name: string, file?: string): GraphNode[] {
  return graph
    .nodes({ name, file })
    .filter((node) => node.kind !== "external" && node.kind !== "module" && !isLauncher(graph, node));
}

function byName(graph: Graph, name: string, file?: string): GraphNode[] {
  const whole = definitionsNamed(graph, name, file);
  if (whole.length > 0) return withoutShadows(graph, whole);
  const [, owner, last] = /^(.+?)(?:::|->|[.#\\/])(#?[^.#:\\/>]+)$/.exec(name) ?? [];
  if (!owner || !last) return [];
  const qualifiers = owner.split(SEPARATOR);
  const candidates = definitionsNamed(graph, last, file);
  const inOwner = candidates.filter((node) => endsWith(qualifiedName(graph, node).split("."), [...qualifiers, last]));
  if (inOwner.length > 0) return inOwner;
  const inFile = candidates.filter((node) => endsWith(scopesOf(graph, node), qualifiers));
  if (inFile.length > 0) return inFile;
  const inherited = byName(graph, owner, file).flatMap((type) => inheritedMember(graph, type, last));
  if (inherited.length > 0) return uniqueBy(inherited, ({ id }) => id);
  return candidates.filter((node) => holdsInOrder(scopesOf(graph, node), qualifiers));
}

/** Neither a constructor named like its class nor a test's local helper is a second meaning of a name. */
function withoutShadows(graph: Graph, nodes: GraphNode[]): GraphNode[] {
  const meant = nodes.filter(({ name, file, parent = "" }) => {
    const owner = graph.node(parent);
    if (owner?.kind === "class") return owner.name !== name;
    return owner?.kind === "module" || roleAt(graph, file) !== "test";
  });
  return meant.length > 0 ? meant : nodes;
}

/** Folders, file and enclosing definitions, outermost first. */
function scopesOf(graph: Graph, node: GraphNode): string[] {
  const owners = ancestorsOf(graph, node).filter(({ kind }) => kind !== "module");
  const path = (node.file ?? "").replace(/\.\w+$/, "").split("/");
  return [...path, ...owners.reverse().map(({ name }) => name)];
}

function endsWith(scopes: string[], qualifiers: string[]): boolean {
  return qualifiers.every((qualifier, index) => scopes.at(index - qualifiers.length) === qualifier);
}

/** Lets `click.echo` find `src/click/utils.py:echo`, which the package exports again. */
function holdsInOrder(scopes: string[], qualifiers: string[]): boolean {
  return scopes.reduce((found, scope) => found + Number(scope === qualifiers[found]), 0) === qualifiers.length;
}

function inheritedMember(graph: Graph, type: GraphNode, name: string): GraphNode[] {
  const members = basesOf(graph, type).map((base) => graph.nodes({ parent: base.id, name }));
  return members.find((found) => found.length > 0) ?? [];
}

function inLibraries(graph: Graph, name: string): GraphNode[] {
  const externals = graph.nodes({ kinds: ["external"] });
  const exact = externals.filter((node) => node.id === name || qualifiedName(graph, node) === name);
  return exact.length > 0
    ? exact
    : externals.filter(({ id }) => id.endsWith(name) && /\W/.test(id.at(-name.length - 1) ?? ""));
}

function unknownName(graph: Graph, origin: Origin, name: string): UserError {
  const place = splitPlace(name);
  const file = graph.file(filesNamed(graph, origin, place?.path ?? name)[0] ?? "");
  if (file?.status === "skipped") {
    return new UserError(`${file.path} is not parsed (${file.reason}).`, "Use search, or read the file.");
  }
  if (file && /^\d+$/.test(place?.inside ?? "")) {
    return new UserError(`${file.path} has no line ${place?.inside}.`, `Give one from 1 to ${file.lines}.`);
  }
  const near = nearNames(graph, name.split(/[.#:\\/>]/).at(-1) ?? name, file?.path);
  const suggestions = near.map((node) => `${qualifiedName(graph, node)} (${placeText(node)})`).join(", ");
  const remedy = "Only classes and functions are indexed: use search for other names, and outline for files.";
  return new UserError(`No symbol is named "${name}".`, suggestions ? `Did you mean ${suggestions}?` : remedy);
}

function nearNames(graph: Graph, word: string, file?: string): GraphNode[] {
  const definitions = graph.nodes({ file }).filter(({ kind }) => kind !== "external" && kind !== "module");
  const guess = closest(word, new Set(definitions.map(({ name }) => name)))?.toLowerCase();
  const misspelt = definitions.filter(({ name }) => name.toLowerCase() === guess);
  const longer = definitions.filter(({ name }) => word.length > 2 && name.toLowerCase().includes(word.toLowerCase()));
  return [...new Set([...likeliestFirst(graph, misspelt), ...likeliestFirst(graph, longer)])].slice(
    0,
    MOST_SUGGESTIONS,
  );
}
