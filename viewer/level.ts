// One level of the drill-down: the parts of an item, the links among them, and its neighbours.
import { groupBy, sumOf } from "../core/support/collections.ts";
import { fileOf, type Item, isFile, isGroup, isResource, type Link, pathTo, withDescendants } from "./model.ts";

export interface Neighbour {
  item: Item;
  /** Whether the links come from it. */
  isUser: boolean;
  links: Link[];
  count: number;
}

export interface Level {
  focus: Item;
  parts: Item[];
  inner: Link[];
  /** Each list has the busiest first. */
  users: Neighbour[];
  used: Neighbour[];
  resources: Neighbour[];
}

export function levelOf(focus: Item): Level {
  const inside = new Set(withDescendants(focus));
  const linksAt = (end: "incoming" | "outgoing"): Link[] =>
    [...inside].flatMap((item) => item[end]).filter(({ kind }) => !isGroup(focus) || kind !== "callback");
  const outgoing = linksAt("outgoing");
  const arriving = linksAt("incoming").filter(({ from }) => !inside.has(from));
  const leaving = outgoing.filter(({ to }) => !inside.has(to));
  const targets = neighbours(focus, leaving, "to");
  return {
    focus,
    parts: partsOf(focus),
    inner: outgoing.filter(({ to }) => inside.has(to)),
    users: neighbours(focus, arriving, "from"),
    used: targets.filter(({ item }) => !isResource(item)),
    resources: targets.filter(({ item }) => isResource(item)),
  };
}

/** Whether it is best understood by its parts. A function is understood by its neighbours. */
export function isContainer(item: Item): boolean {
  return isGroup(item) || isFile(item) || item.kind === "class" || item.kind === "program";
}

/** A level of one box would be a wasted click, so a lone domain, class or program is opened. */
function partsOf({ children }: Item): Item[] {
  const [only, another] = children;
  return only && !another && isContainer(only) && only.children.length > 0 ? partsOf(only) : children;
}

function neighbours(focus: Item, links: Link[], end: "from" | "to"): Neighbour[] {
  return [...groupBy(links, (link) => standIn(focus, link[end]))]
    .map(([item, own]) => ({ item, isUser: end === "from", links: own, count: sumOf(own, ({ count }) => count) }))
    .sort((a, b) => b.count - a.count);
}

/** A neighbour is shown at the focus's own scale: a domain beside a domain, a function beside a function. */
function standIn(focus: Item, item: Item): Item {
  const above = pathTo(focus);
  if (isGroup(focus)) return pathTo(item).find((step, depth) => step !== above[depth]) ?? item;
  return isContainer(focus) && fileOf(item) !== fileOf(focus) ? fileOf(item) : item;
}
