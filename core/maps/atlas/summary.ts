// What the first screen shows, kept small so that it never waits for the graph.
import { linesOf, roleOf } from "../../graph/query/files.ts";
import { nodeOf, qualifiedName } from "../../graph/query/symbols.ts";
import { sumOf } from "../../support/collections.ts";
import type { MapFacts } from "../facts.ts";
import { filesWith, gapsOf, groupFiles, languagesOf, type Survey } from "../survey.ts";
import type { Flow, Resource, Store, Topology } from "../topology/model.ts";
import { unitsOf } from "../topology/resources.ts";
import { STORE_KINDS } from "../topology/units.ts";
import type { EntryPoint, Gap, ResourceKind, Summary } from "./data.ts";

const MOST_HOTSPOTS = 30;
const MOST_NAMED = 50;

type AnyResource = Resource & Partial<Pick<Store, "readers" | "writers">> & { kind: ResourceKind };

/** `flows` are those of all entry points. */
export function summaryOf({ graph, survey, scope, topology }: MapFacts, flows: Flow[]): Summary {
  const source = filesWith(survey.files, "source");
  const dead = topology.deadEnds.filter(({ doubt }) => !doubt).sort((a, b) => b.lines - a.lines);
  return {
    name: survey.name,
    scope,
    files: source.length,
    lines: linesOf(source),
    languages: languagesOf(survey).map(({ name, files }) => ({ name, lines: linesOf(files) })),
    domains: topology.domains.length,
    entryPoints: entryPointsOf(flows),
    resources: listResources(topology).map(({ id, name, kind, users, readers = [], writers = [] }) => ({
      id,
      name,
      kind,
      readers: unitsOf(readers).length,
      writers: unitsOf(writers).length,
      users: unitsOf(users).length,
    })),
    hotspots: topology.hotspots.slice(0, MOST_HOTSPOTS).map(({ unit, hardest, ...figures }) => ({
      id: unit,
      hardest: qualifiedName(graph, nodeOf(graph, hardest)),
      ...figures,
    })),
    observations: topology.observations.map(({ kind, text, subjects }) => ({ kind, text, subject: subjects[0] })),
    deadEnds: {
      dead: dead.length,
      uncertain: topology.deadEnds.length - dead.length,
      largest: dead.slice(0, MOST_NAMED).map(({ id, name, file, lines }) => ({ id, name, file, lines })),
    },
    gaps: leftOut(survey),
    unresolvedCalls: sumOf(source, ({ path }) => graph.unresolved({ file: path }).length),
  };
}

export function listResources({ stores, screens, hosts, environment }: Topology): AnyResource[] {
  const as = (kind: ResourceKind, all: Resource[]): AnyResource[] => all.map((resource) => ({ ...resource, kind }));
  return [...stores, ...as("screen", screens), ...as("host", hosts), ...as("variable", environment)];
}

export function entryPointsOf(flows: Flow[]): EntryPoint[] {
  const taken = new Map<string, number>();
  return flows.map(({ entry: { name, kind, file, line }, steps }) => {
    const stores = new Set(steps.flatMap((step) => (STORE_KINDS.includes(step.kind) ? [step.id] : []))).size;
    const count = (taken.get(name) ?? 0) + 1;
    taken.set(name, count);
    return { key: count > 1 ? `${name} (${count})` : name, name, kind, file, line, stores };
  });
}

function leftOut(survey: Survey): Gap[] {
  const isAside = (role: string): boolean => role !== "source" && role !== "other";
  const aside = survey.files.filter((file) => isAside(roleOf(file)));
  const own = survey.files.filter((file) => !isAside(roleOf(file)));
  const groups = [...gapsOf({ ...survey, files: own }), ...groupFiles(aside, (file) => `${roleOf(file)} files`)];
  return groups.map(({ name, files }) => ({
    reason: name,
    count: files.length,
    files: files.slice(0, MOST_NAMED).map(({ path }) => path),
  }));
}
