// What the three topology diagrams share.
import { groupBy } from "../../support/collections.ts";
import type { Topology } from "../topology/model.ts";
import { shortPath } from "../topology/units.ts";
import { type Box, chart } from "./mermaid.ts";

export const MOST_BOXES = 40;

export interface Drawing {
  mermaid: string;
  /** Plain text: what is drawn, and what is left out. */
  caption: string;
}

export function nothingToDraw(head: string, caption: string): Drawing {
  return { mermaid: chart(head, [{ id: "", label: [caption] }]), caption };
}

export function domainName({ domains }: Topology, id: string | undefined): string | undefined {
  return domains.find((domain) => domain.id === id)?.name;
}

/** Files that share a name also show their folder. */
export function unitBoxes(topology: Topology, ids: string[]): Box[] {
  const started = new Set(topology.entryPoints.flatMap(({ units }) => units));
  const units = topology.units.filter(({ id }) => ids.includes(id));
  const namesakes = groupBy(units, ({ name }) => name);
  return units.map(({ id, name, domain }) => ({
    id,
    label: [namesakes.get(name)?.length === 1 ? name : shortPath(id)],
    shape: started.has(id) ? "entry" : "code",
    cluster: domainName(topology, domain),
  }));
}
