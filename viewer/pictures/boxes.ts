// Items as boxes, and links as arrows.
import type { LinkKind } from "../../core/maps/atlas/data.ts";
import { groupBy, sumOf } from "../../core/support/collections.ts";
import { type Arrow, type ArrowKind, type Box, keyOf } from "../diagram/picture.ts";
import { type Item, isEntry, isResource, type Link } from "../model.ts";
import { fullName, hrefTo, sizeOf, tailOf, withoutSitePrefix } from "../naming.ts";

const LABEL_ROOM = 32;

const ARROW_KINDS: Partial<Record<LinkKind, ArrowKind>> = {
  dispatch: "possible",
  callback: "possible",
  read: "read",
  write: "write",
  define: "write",
  shows: "shows",
};

export function boxOf(item: Item, changes: Partial<Box> = {}): Box {
  const { label = item.name, note = sizeOf(item) } = changes;
  const title = [fullName(item), item.file].filter(Boolean).join("\n");
  const usual = { id: item.id, title, shape: shapeOf(item), href: hrefTo(item) };
  return {
    ...usual,
    ...changes,
    label: tailOf(withoutSitePrefix(label), LABEL_ROOM),
    note: tailOf(note, LABEL_ROOM + 4),
  };
}

function shapeOf(item: Item): Box["shape"] {
  if (isResource(item)) return item.kind === "screen" ? "screen" : "store";
  if (isEntry(item) || (item.children.length === 1 && item.children.every(isEntry))) return "entry";
  return "code";
}

/** One arrow for each pair of boxes and kind. */
export function arrowsOf(links: Link[], endsOf: (link: Link) => [from?: string, to?: string]): Arrow[] {
  const arrows = links.flatMap((link) => {
    const [from, to] = endsOf(link);
    return from && to && from !== to ? [{ from, to, kind: ARROW_KINDS[link.kind] ?? "uses", count: link.count }] : [];
  });
  return [...groupBy(arrows, ({ from, to, kind }) => keyOf([from, to], kind)).values()].flatMap((same) => {
    const first = same.find(({ kind }) => kind !== "possible") ?? same[0];
    return first ? [{ ...first, count: sumOf(same, ({ count }) => count) }] : [];
  });
}

/** Code stays before its stores, and the head of a read shows which way the data goes. */
export function withReadsBackwards(arrows: Arrow[]): Arrow[] {
  return arrows.map((arrow) => (arrow.kind === "read" ? { ...arrow, heads: "from" } : arrow));
}
