// Who reads and writes each store, and who uses each screen, host and environment variable.
import type { LinkKind, Resource, ResourceKind } from "../../core/maps/atlas/data.ts";
import { plural } from "../../core/support/text.ts";
import { diagram } from "../diagram/diagram.ts";
import { type Child, html } from "../dom.ts";
import { type Item, isStore, itemsById, once, summary } from "../model.ts";
import { fullName, hrefTo, kindName, placeOf, withoutSitePrefix } from "../naming.ts";
import { heading, listing, notFound, type Row, remark } from "../parts.ts";
import { resourceLineage, systemLineage } from "../pictures/lineage.ts";
import { hrefOf, type Route } from "../route.ts";
import { browser } from "./browser.ts";
import { observationList } from "./observations.ts";

const GROUPS: Record<ResourceKind, string> = {
  table: "Tables",
  dataset: "Datasets",
  queue: "Queues",
  screen: "Screens",
  host: "Hosts",
  variable: "Environment",
};

const USES: Partial<Record<LinkKind, string>> = {
  write: "Written by",
  read: "Read by",
  define: "Set up by",
  shows: "Shown by",
};

export const NO_STORES = "No table, dataset or queue was found. Names that are only known at run time are missed.";

const beside = once(() => {
  const choices = summary().resources.map((resource) => {
    const { figure, ...rest } = resourceRow(resource);
    return { ...rest, detail: figure, group: GROUPS[resource.kind] };
  });
  return browser("stores", choices);
});

export function dataView(route: Route): HTMLElement {
  if (route.subject === undefined) {
    return summary().resources.length > 0 ? beside()(undefined, allStores()) : html("div", allStores());
  }
  const resource = itemsById().get(route.subject);
  return beside()(hrefOf(route), resource ? oneResource(resource) : notFound(route.subject));
}

export function resourceRow(resource: Resource): Row {
  const { id, name, readers, writers, users } = resource;
  const figure = isStore(resource)
    ? `${plural(writers, "writer")} · ${plural(readers, "reader")}`
    : plural(users, "user");
  return { name: withoutSitePrefix(name), title: name, href: hrefOf({ view: "data", subject: id }), figure };
}

function allStores(): Child {
  const { length } = summary().resources.filter(isStore);
  if (length === 0) return [heading("Data"), remark(NO_STORES)];
  return [heading("Data", plural(length, "store")), diagram(systemLineage), observationList(["many-writers"])];
}

function oneResource(resource: Item): Child {
  const titles = [...new Set([...Object.values(USES), "Used by"])];
  const lists = titles.map((title) =>
    listing(
      title,
      resource.incoming.filter(({ kind }) => (USES[kind] ?? "Used by") === title),
      (link) => ({ name: fullName(link.from), href: hrefTo(link.from), place: placeOf(link) }),
    ),
  );
  return [
    heading(resource.name, kindName(resource.kind), resource.file && ["defined at ", html("code", placeOf(resource))]),
    resource.incoming.some(({ kind }) => kind !== "define")
      ? diagram(() => resourceLineage(resource))
      : remark("No code here is proven to use it."),
    html("div.columns", lists),
  ];
}
