// What an architect would point out first, each as a count that can be checked against the graph.
import { isAside } from "../../graph/query/files.ts";
import { groupBy, sumOf } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { some } from "../survey.ts";
import type { Domain, Observation, Topology, UnitEdge } from "./model.ts";
import { unitsOf } from "./resources.ts";
import { isMainframe, shortPath, UNCLUSTERED } from "./units.ts";

const MOST_OF_A_KIND = 3;
const LONGEST_PATH = 48;
const MANY_WRITERS = 3;
const MANY_USERS = 4;
/** Of a candidate for extraction, at least this share of all links stays inside. */
const SELF_CONTAINED = 0.6;

type Facts = Pick<Topology, "domains" | "units" | "stores" | "cycles"> & { dependencies: UnitEdge[] };

interface Scene extends Facts {
  /** One for each pair of units. */
  links: { from: string; to: string }[];
  nameOf(unit: string): string;
  domainOf(unit: string): Domain | undefined;
}

export function observationsOf(facts: Facts): Observation[] {
  const units = new Map(facts.units.map((unit) => [unit.id, unit]));
  const domains = new Map(facts.domains.map((domain) => [domain.id, domain]));

  const namesakes = groupBy(units.keys(), shortPath);
  const isCode = (id: string): boolean => (units.get(id)?.kind ?? "part") !== "part" && !isAside(id);
  // Go imports a package, for which the graph names just one of its files.
  const links = facts.dependencies.filter(
    ({ from, to, kind }) => isCode(from) && isCode(to) && !(kind === "import" && to.endsWith(".go")),
  );
  const scene: Scene = {
    ...facts,
    links: [...new Map(links.map((link) => [`${link.from}\0${link.to}`, link])).values()],
    nameOf: (id) => {
      const unit = units.get(id);
      if (unit && isMainframe(unit)) return unit.name;
      return id.length > LONGEST_PATH && namesakes.get(shortPath(id))?.length === 1 ? shortPath(id) : id;
    },
    domainOf: (id) => domains.get(units.get(id)?.domain ?? ""),
  };
  return [couplingClusters, singlePoints, sharedStores, extractionCandidates].flatMap((observe) =>
    observe(scene).slice(0, MOST_OF_A_KIND),
  );
}

function couplingClusters({ cycles, links, nameOf, domainOf }: Scene): Observation[] {
  return cycles.units
    .filter((members) => members.length > 2 || new Set(members.map(domainOf)).size > 1)
    .map((members) => {
      const inside = new Set(members);
      const inner = links.filter(({ from, to }) => inside.has(from) && inside.has(to));
      const arriving = groupBy(inner, ({ to }) => to);
      const subjects = members.toSorted((a, b) => (arriving.get(b)?.length ?? 0) - (arriving.get(a)?.length ?? 0));
      const where = `${plural(members.length, "file")} in ${plural(new Set(members.map(domainOf)).size, "domain")}`;
      const text = `${where} depend on one another in a circle, so none can move alone: ${some(subjects.map(nameOf), 4)}.`;
      return { kind: "coupling", text, subjects };
    });
}

function singlePoints({ links, nameOf, domainOf }: Scene): Observation[] {
  const total = new Set(links.flatMap(({ from, to }) => [from, to])).size;
  return [...groupBy(links, ({ to }) => to)]
    .filter(([, { length }]) => length >= MANY_USERS)
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([id, users]) => {
      const domains = plural(new Set(users.map(({ from }) => domainOf(from))).size, "domain");
      const text = `${nameOf(id)} is used directly by ${users.length} of the ${total} linked files, in ${domains}. A fault in it reaches them all.`;
      return { kind: "single-point", text, subjects: [id] };
    });
}

/** A procedure or a script is not counted as a writer. */
function sharedStores({ units, stores, nameOf, domainOf }: Scene): Observation[] {
  const parts = new Set(units.flatMap(({ id, kind }) => (kind === "part" ? [id] : [])));
  return stores
    .map((store) => ({ store, writers: unitsOf(store.writers).filter((unit) => !parts.has(unit)) }))
    .filter(({ writers }) => writers.length >= MANY_WRITERS)
    .sort((a, b) => b.writers.length - a.writers.length)
    .map(({ store: { id, kind, name }, writers }) => {
      const where = `${plural(writers.length, "file")} in ${plural(new Set(writers.map(domainOf)).size, "domain")}`;
      const text = `The ${kind} ${name} is written by ${where}, so no one of them owns its rules: ${some(writers.map(nameOf), 4)}.`;
      return { kind: "many-writers", text, subjects: [id, ...writers] };
    });
}

/** A store that a unit uses counts as a link to the domain that owns it. */
function extractionCandidates({ domains, links, stores, domainOf }: Scene): Observation[] {
  const ends = [
    ...links.map(({ from, to }) => [domainOf(from)?.id, domainOf(to)?.id]),
    ...stores.flatMap(({ users, domain }) => unitsOf(users).map((unit) => [domainOf(unit)?.id, domain])),
  ];
  const total = sumOf(domains, ({ lines }) => lines);
  return domains
    .filter(
      ({ name, lines, files }) =>
        name !== UNCLUSTERED && lines < total / 2 && files.length > 2 && !files.every(isAside),
    )
    .map((domain) => {
      const count = (leaves: boolean, arrives: boolean): number =>
        ends.filter(([from, to]) => (from === domain.id) === leaves && (to === domain.id) === arrives).length;
      const [inner, out, into] = [count(true, true), count(true, false), count(false, true)];
      return { domain, inner, out, into, share: inner / (inner + out + into) };
    })
    .filter(({ inner, share }) => inner > 2 && share >= SELF_CONTAINED)
    .sort((a, b) => b.share - a.share || b.inner - a.inner)
    .map(({ domain: { id, name, files }, inner, out, into }) => ({
      kind: "extraction",
      text: `The domain ${name} (${plural(files.length, "file")}) could be taken out on its own: it has ${inner} links inside, ${out} going out and ${into} coming in.`,
      subjects: [id],
    }));
}
