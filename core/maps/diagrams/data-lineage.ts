// Where data comes from and goes to: the most used stores, with their writers and readers.
import { plural } from "../../support/text.ts";
import type { MapFacts } from "../facts.ts";
import type { Store, Use } from "../topology/model.ts";
import { unitsOf } from "../topology/resources.ts";
import { type Drawing, domainName, MOST_BOXES, nothingToDraw, unitBoxes } from "./drawing.ts";
import { type Arrow, type Box, chart } from "./mermaid.ts";

const HEAD = "graph LR";
/** When not all fit, a store brings in this many writers and readers, and no more. */
const [MOST_WRITERS, MOST_READERS] = [4, 2];
const MOST_ARROWS = 55;

export function dataLineage({ topology }: MapFacts): Drawing {
  const used = topology.stores.filter(({ readers, writers }) => readers.length + writers.length > 0);
  if (used.length === 0) return nothingToDraw(HEAD, "No table, dataset or queue was found in use.");
  const jobs = new Set(topology.units.flatMap(({ id, kind }) => (kind === "module" ? [] : [id])));
  const users = new Set(used.flatMap(({ readers, writers }) => unitsOf([...readers, ...writers])));
  const { stores, units } =
    used.length + users.size <= MOST_BOXES ? { stores: used, units: users } : choose(used, jobs);
  const storeBoxes = stores.map(
    ({ id, name, domain }): Box => ({ id, label: [name], shape: "store", cluster: domainName(topology, domain) }),
  );
  const part = stores.length < used.length || units.size < users.size;
  const what = part
    ? `${stores.length} of ${plural(used.length, "store")}, the most used, with ${units.size} of the ${users.size} files that use any.`
    : "Every store, with the files that use it.";
  return {
    mermaid: chart(HEAD, [...unitBoxes(topology, [...units]), ...storeBoxes], stores.flatMap(arrowsOf)),
    caption: `${what} An arrow points at the store: thick for a write, dotted for a read.`,
  };
}

/** Programs come before the jobs that only load or copy their data. */
function choose(candidates: Store[], jobs: Set<string>): { stores: Store[]; units: Set<string> } {
  const stores: Store[] = [];
  let units = new Set<string>();
  const programs = (uses: Use[]): string[] => unitsOf(uses).filter((unit) => !jobs.has(unit));
  const first = (uses: Use[], limit: number): string[] =>
    (programs(uses).length > 0 ? programs(uses) : unitsOf(uses))
      .sort((a, b) => Number(units.has(b)) - Number(units.has(a)))
      .slice(0, limit);
  for (const store of candidates.toSorted((a, b) => programs(b.users).length - programs(a.users).length)) {
    const grown = new Set([...units, ...first(store.writers, MOST_WRITERS), ...first(store.readers, MOST_READERS)]);
    const arrows = [...stores, store].flatMap(arrowsOf).filter(({ from }) => grown.has(from));
    if (stores.length + 1 + grown.size > MOST_BOXES || arrows.length > MOST_ARROWS) break;
    stores.push(store);
    units = grown;
  }
  return { stores, units };
}

function arrowsOf({ id: to, readers, writers }: Store): Arrow[] {
  const [reading, writing] = [unitsOf(readers), unitsOf(writers)];
  return unitsOf([...writers, ...readers]).map((from) =>
    writing.includes(from)
      ? { from, to, label: reading.includes(from) ? "read, write" : "write", line: "thick" }
      : { from, to, label: "read", line: "dotted" },
  );
}
