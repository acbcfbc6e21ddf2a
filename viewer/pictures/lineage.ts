// Where data comes from and where it goes: writers, then stores, then readers.
import { groupBy, sumOf } from "../../core/support/collections.ts";
import { plural } from "../../core/support/text.ts";
import { type Picture, thinned } from "../diagram/picture.ts";
import { domainOf, fileOf, type Item, isFile, isStore, itemsById, type Link, summary } from "../model.ts";
import { arrowsOf, boxOf } from "./boxes.ts";

const MOST_STORES = 8;
const MOST_A_SIDE = 12;

/** The most used stores of the system. */
export function systemLineage(): Picture {
  const stores = summary().resources.filter(isStore);
  const shown = stores.slice(0, MOST_STORES).flatMap(({ id }) => itemsById().get(id) ?? []);
  const files = new Set(shown.flatMap(({ incoming }) => incoming.map(({ from }) => fileOf(from))));
  const byDomain = files.size > 2 * MOST_A_SIDE && summary().domains > 2;
  const omissions =
    stores.length > shown.length ? [`Drawn: the ${shown.length} most used of ${plural(stores.length, "store")}.`] : [];
  return lineage("Writers, the stores that they write, and readers", shown, byDomain ? domainOf : fileOf, omissions);
}

export function resourceLineage(resource: Item): Picture {
  const isFew =
    resource.incoming.length <= MOST_A_SIDE && resource.incoming.every(({ from }) => from.kind !== "paragraph");
  const picture = lineage(
    isStore(resource) ? "Its writers come before it, and its readers after it" : "What uses it",
    [resource],
    isFew ? (item) => item : fileOf,
    [],
  );
  for (const box of picture.boxes)
    if (box.id === resource.id) Object.assign(box, { emphasis: "focus", href: undefined });
  return picture;
}

/** Code that both writes and reads stands on both sides, so that every arrow runs one way. */
function lineage(title: string, stores: Item[], standIn: (item: Item) => Item, omissions: string[]): Picture {
  const links = stores.flatMap(({ incoming }) => incoming).filter(({ kind }) => kind !== "define");
  const sides = [...groupBy(links, ({ kind }) => (kind === "read" ? "reader" : "writer"))].map(([side, own]) => {
    const weight = (used: Link[]): number => sumOf(used, ({ count }) => count);
    const users = [...groupBy(own, ({ from }) => standIn(from))].sort(([, a], [, b]) => weight(b) - weight(a));
    return { side, users: users.slice(0, MOST_A_SIDE), hidden: users.slice(MOST_A_SIDE).length };
  });
  const drawn = sides.flatMap(({ side, users }) =>
    users.map(([user, own]) => {
      const id = `${side} ${user.id}`;
      return {
        box: boxOf(user, { id, note: user.kind === "domain" ? "domain" : isFile(user) ? undefined : user.file }),
        arrows: arrowsOf(own, ({ to }) => (side === "reader" ? [to.id, id] : [id, to.id])),
      };
    }),
  );
  const hidden = sumOf(sides, (side) => side.hidden);
  return thinned(
    title,
    [...stores.map((store) => boxOf(store)), ...drawn.map(({ box }) => box)],
    drawn.flatMap(({ arrows }) => arrows),
    hidden > 0 ? [...omissions, `Left out: ${plural(hidden, "user")} with fewer links.`] : omissions,
  );
}
