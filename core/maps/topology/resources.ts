// Stores, screens, environment variables and hosts, each with the code that uses it.
import type { Graph } from "../../graph/graph.ts";
import type { GraphEdge, GraphNode, StoreKind } from "../../graph/model.ts";
import { isAside } from "../../graph/query/files.ts";
import { nodeOf, qualifiedName } from "../../graph/query/symbols.ts";
import { compareText, groupBy, uniqueBy } from "../../support/collections.ts";
import type { Resource, Store, Topology, Use } from "./model.ts";
import { STORE_KINDS, unitOf } from "./units.ts";

/** Migrations, seeds and schema scripts touch every table once, which says nothing of how data flows. */
export const SET_UP_FILE =
  /(^|\/)(migrations?|migrate|seed(s|ers)?|fixtures)[/.]|\.ddl$|(schema|data|seed|init|load|create|setup|dump)[^/]*\.sql$/i;

type Resources = Pick<Topology, "stores" | "screens" | "environment" | "hosts">;

/** `domainOf` has every unit of the map. */
export function resourcesOf(graph: Graph, domainOf: Map<string, string>): Resources {
  const usesOf = (node: GraphNode, test: (edge: GraphEdge) => boolean = () => true): Use[] =>
    uniqueBy(graph.edges({ to: node.id }).filter(test), ({ from }) => from).flatMap(({ from, file, line }) => {
      const unit = unitOf(graph, from) ?? "";
      return domainOf.has(unit)
        ? [{ by: from, name: qualifiedName(graph, nodeOf(graph, from)), unit, file, line }]
        : [];
    });
  const resource = (node: GraphNode, name = node.name): Resource => ({
    id: node.id,
    name,
    defined: node.file === undefined ? undefined : { file: node.file, line: node.line ?? 1 },
    users: usesOf(node),
  });
  const store = (node: GraphNode): Store => {
    const readers = usesOf(node, (edge) => edge.kind === "read" && !setsUp(edge));
    const writers = usesOf(node, (edge) => edge.kind === "write" && !setsUp(edge));
    const definers = usesOf(node, setsUp);
    const main = [writers, readers, definers].find(({ length }) => length > 0) ?? [];
    const [owner] = [...groupBy(main, ({ unit }) => domainOf.get(unit))].sort(([, a], [, b]) => b.length - a.length);
    return { ...resource(node), kind: node.kind as StoreKind, domain: owner?.[0], readers, writers, definers };
  };
  const inMap = <Found extends Resource>(all: Found[]): Found[] =>
    all
      .filter(({ users, defined }) => users.length > 0 || domainOf.has(defined?.file ?? ""))
      .sort((a, b) => reachOf(b) - reachOf(a) || compareText(a.name, b.name));
  const outside = (prefix: string): Resource[] =>
    graph
      .nodes({ kinds: ["external"] })
      .flatMap((node) => (node.id.startsWith(prefix) ? [resource(node, node.id.slice(prefix.length))] : []));
  const shown = new Set(graph.edges({ kinds: ["shows"] }).map(({ to }) => to));
  const screens = graph.nodes().filter(({ id, kind }) => kind === "screen" || shown.has(id));
  return {
    stores: inMap(graph.nodes({ kinds: STORE_KINDS }).map(store)),
    screens: inMap(screens.map((node) => resource(node))),
    environment: inMap(outside("env:")),
    hosts: inMap(outside("http:")),
  };
}

export function setsUp({ how, file }: GraphEdge): boolean {
  return how === "define" || SET_UP_FILE.test(file);
}

/** What only examples and tools use comes last. */
function reachOf({ users }: Resource): number {
  return unitsOf(users).filter((unit) => !isAside(unit)).length;
}

export function unitsOf(uses: Use[]): string[] {
  return [...new Set(uses.map(({ unit }) => unit))];
}
