// Domains are folders, except in an estate, whose folders only tell programs from jobs and copybooks.
import type { Graph } from "../../graph/graph.ts";
import { type FileDependency, sumDependencies } from "../../graph/query/centrality.ts";
import { sumOf } from "../../support/collections.ts";
import { moduleName } from "../markdown.ts";
import type { Survey } from "../survey.ts";
import type { Domain, Unit, UnitEdge } from "./model.ts";
import { isMainframe } from "./units.ts";

export async function domainsOf(
  graph: Graph,
  { modules }: Survey,
  units: Omit<Unit, "domain">[],
  edges: UnitEdge[],
): Promise<Domain[]> {
  const members = units.some(isMainframe) ? units.filter((unit) => isMainframe(unit) || unit.kind === "part") : [];
  const clusters = members.length > 0 ? (await import("./estate.ts")).clusterEstate(graph, members, edges) : [];
  const clustered = new Set(members.map(({ id }) => id));
  const folders = modules.map(({ path, files }) => ({
    name: moduleName(path),
    files: files.filter((file) => !clustered.has(file)),
  }));
  const taken = new Map<string, number>();
  return [...clusters, ...folders]
    .filter(({ files }) => files.length > 0)
    .map(({ name: wanted, files }) => {
      const count = (taken.get(wanted) ?? 0) + 1;
      taken.set(wanted, count);
      const name = count > 1 ? `${wanted} (${count})` : wanted;
      return { id: `domain:${name}`, name, files, lines: sumOf(files, (file) => graph.file(file)?.lines ?? 0) };
    });
}

/** A call through an override runs against the dependency, so it does not count. A variable program call does. */
export function dependsOn(graph: Graph, { from, kind }: UnitEdge): boolean {
  if (kind === "dispatch") return graph.file(from)?.language === "cobol";
  return ["import", "call", "extends", "starts"].includes(kind);
}

export function domainEdges(dependencies: UnitEdge[], domainOf: Map<string, string>): FileDependency[] {
  const crossing = dependencies.flatMap((edge) => {
    const [from, to] = [domainOf.get(edge.from), domainOf.get(edge.to)];
    return from && to && from !== to ? [{ from, to, count: edge.count }] : [];
  });
  return sumDependencies(crossing).sort((a, b) => b.count - a.count);
}
