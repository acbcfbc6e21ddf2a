// topology.json: the estate as a tree of domains, with the edges between its leaves.
import type { EdgeKind } from "../graph/model.ts";
import { groupBy, sumOf, uniqueBy } from "../support/collections.ts";
import { plural } from "../support/text.ts";
import type { MapFacts, MapWriter } from "./facts.ts";
import type { Flow, Topology, Unit } from "./topology/model.ts";

const MOST_FLOWS = 100;
/** The format knows four kinds. `via` keeps ours. */
const KINDS: Record<EdgeKind, string> = {
  import: "call",
  call: "call",
  extends: "call",
  starts: "call",
  dispatch: "dispatch",
  read: "read",
  write: "write",
  shows: "write",
};
const VERBS: Partial<Record<EdgeKind, string>> = {
  read: "reads",
  write: "writes",
  shows: "shows",
  starts: "starts",
  dispatch: "may call",
};

interface Leaf {
  id: string;
  name: string;
  kind: "module" | "job" | "datastore" | "screen";
  language?: string;
  loc: number;
  file?: string;
}

export const topologyJson: MapWriter = (facts) => {
  const { survey, topology } = facts;
  const domains = domainsOf(facts);
  const leaves = new Set(domains.flatMap(({ children }) => children.map(({ id }) => id)));
  const document = {
    version: 1,
    system: survey.name,
    root: { id: "system:", name: survey.name, kind: "system", children: domains },
    edges: edgesOf(topology, leaves),
    entryPoints: [...new Set(topology.entryPoints.flatMap(({ units }) => units))].filter((id) => leaves.has(id)),
    deadEnds: topology.deadEnds.flatMap(({ kind, id, unit, doubt }) =>
      !doubt && isWholeUnit(facts, kind, id, unit) ? [unit] : [],
    ),
    deadCode: topology.deadEnds.filter(({ doubt }) => !doubt),
    uncertain: topology.deadEnds.filter(({ doubt }) => doubt),
    observations: topology.observations.map(({ text }) => text),
    flows: flowsOf(facts).map((flow) => describeFlow(flow, leaves)),
  };
  return [{ path: "topology.json", text: `${JSON.stringify(document, null, 2)}\n` }];
};

function isWholeUnit({ graph }: MapFacts, kind: string, id: string, unit: string): boolean {
  const [only, other] = graph.nodes({ parent: unit });
  return kind === "module" || (only?.id === id && !other && (kind === "program" || /\.(java|cs)$/.test(unit)));
}

function domainsOf({ graph, topology }: MapFacts): { id: string; name: string; kind: string; children: Leaf[] }[] {
  const domainOf = new Map(topology.units.map(({ id, domain }) => [id, domain]));
  const unitLeaf = ({ id, name, kind, language, lines }: Unit): Leaf => ({
    id,
    name,
    kind: kind === "job" ? kind : "module",
    language,
    loc: lines,
    file: id,
  });
  const placed: [string | undefined, Leaf][] = [
    ...topology.units.map((unit): [string, Leaf] => [unit.domain, unitLeaf(unit)]),
    ...topology.stores.map(({ id, name, domain, defined }): [string | undefined, Leaf] => [
      domain ?? domainOf.get(defined?.file ?? ""),
      { id, name, kind: "datastore", loc: 0, file: defined?.file },
    ]),
    ...topology.screens.map(({ id, name, users, defined }): [string | undefined, Leaf] => [
      domainOf.get(users[0]?.unit ?? defined?.file ?? ""),
      { id, name, kind: "screen", language: graph.file(defined?.file ?? "")?.language, loc: 0, file: defined?.file },
    ]),
  ];
  const members = groupBy(
    uniqueBy(placed, ([, { id }]) => id),
    ([domain]) => domain,
  );
  return topology.domains.map(({ id, name }) => ({
    id,
    name,
    kind: "domain",
    children: members.get(id)?.map(([, leaf]) => leaf) ?? [],
  }));
}

/** Taking in a copybook or a procedure's cards is no call. */
function edgesOf({ edges, units }: Topology, leaves: Set<string>): object[] {
  const parts = new Set(units.flatMap(({ id, kind }) => (kind === "part" ? [id] : [])));
  const kept = edges.filter(
    ({ from, to, kind }) => leaves.has(from) && leaves.has(to) && !(kind === "import" && parts.has(to)),
  );
  return [...groupBy(kept, ({ from, to, kind }) => `${from}\0${to}\0${KINDS[kind]}`).values()].flatMap((group) =>
    group.slice(0, 1).map(({ from, to, kind, file, line }) => ({
      source: from,
      target: to,
      kind: KINDS[kind],
      via: group.map((edge) => edge.kind),
      count: sumOf(group, ({ count }) => count),
      file,
      line,
    })),
  );
}

function flowsOf({ topology, flow }: MapFacts): Flow[] {
  const others = topology.entryPoints.filter(({ kind }) => kind !== "library").slice(0, MOST_FLOWS);
  const flows = [...(flow ? [flow] : []), ...others.map((entry) => topology.flowFrom(entry))];
  return uniqueBy(flows, ({ entry }) => entry.id).filter(({ steps }) => steps.some(({ kind }) => kind !== "external"));
}

function describeFlow({ entry, steps, omitted }: Flow, leaves: Set<string>): object {
  const actors = new Map(steps.map(({ id, name, unit }) => [id, { name, unit }]));
  return {
    name: entry.name,
    description: `What ${entry.name} (${entry.kind}) sets off, in the order of the source${omitted > 0 ? `, without ${plural(omitted, "further step")}` : ""}.`,
    steps: steps.map(({ from, id, name, unit, edge }) => {
      const actor = actors.get(from) ?? { name: entry.name, unit: entry.units[0] };
      const nodes = [...new Set([actor.unit, unit ?? id])].filter((node) => leaves.has(node ?? ""));
      return { label: `${actor.name} ${VERBS[edge] ?? "calls"} ${name}`, nodes };
    }),
  };
}
