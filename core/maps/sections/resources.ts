// Stores, screens, hosts and environment variables, with the code that uses each.
import { uniqueBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import type { MapFacts } from "../facts.ts";
import { cite, escaped, longTable, plainNames } from "../markdown.ts";
import { some } from "../survey.ts";
import type { Resource, Use } from "../topology/model.ts";
import type { Naming } from "./section.ts";

const MOST_USERS = 6;

export function stores(facts: MapFacts, naming: Naming = plainNames(facts.graph)): string[] {
  const { topology, read } = facts;
  const [used, idle] = [true, false].map((wanted) =>
    topology.stores.filter(({ readers, writers }) => readers.length + writers.length > 0 === wanted),
  );
  const rows = (used ?? []).map(({ name, kind, readers, writers, defined }) => {
    const [first] = [...writers, ...readers];
    const place = defined ?? first;
    return [
      escaped(name),
      kind,
      usersText(facts, writers, naming),
      usersText(facts, readers, naming),
      place ? cite(read, place) : "",
    ];
  });
  const names = (idle ?? []).map(({ name }) => escaped(name));
  return [
    ...longTable(["Store", "Kind", "Written by", "Read by", "Defined or first used at"], rows, "more store"),
    ...(names.length > 0
      ? [`Defined, but not found to be read or written (${plural(names.length, "store")}): ${names.join(", ")}.`]
      : []),
  ];
}

export function screens(facts: MapFacts, naming: Naming = plainNames(facts.graph)): string[] {
  return usedBy(facts, facts.topology.screens, ["Screen", "Shown by"], "more screen", naming);
}

export function hosts(facts: MapFacts, naming: Naming = plainNames(facts.graph)): string[] {
  return usedBy(facts, facts.topology.hosts, ["Host", "Called by"], "more host", naming);
}

export function environment(facts: MapFacts, naming: Naming = plainNames(facts.graph)): string[] {
  return usedBy(facts, facts.topology.environment, ["Variable", "Read by"], "more variable", naming);
}

function usedBy(facts: MapFacts, resources: Resource[], header: string[], noun: string, naming: Naming): string[] {
  const rows = resources.map(({ name, users, defined }) => {
    const place = users[0] ?? defined;
    return [escaped(name), usersText(facts, users, naming) || "none found", place ? cite(facts.read, place, name) : ""];
  });
  return longTable([...header, "For example"], rows, noun);
}

/** A paragraph is given as its program, which is what an estate's people know. */
function usersText({ graph }: MapFacts, uses: Use[], naming: Naming): string {
  const actorOf = (id: string): string => {
    const node = graph.node(id);
    return node?.kind === "paragraph" && node.parent ? actorOf(node.parent) : id;
  };
  return some(
    uniqueBy(
      uses.map(({ by }) => actorOf(by)),
      String,
    ).map(naming),
    MOST_USERS,
  );
}
