// One level of the drill-down: the parts of an item, the links among them, and their busiest neighbours.
import { groupBy, sumOf } from "../../core/support/collections.ts";
import { plural } from "../../core/support/text.ts";
import { type Box, type Picture, thinned } from "../diagram/picture.ts";
import { fileOf, type Item, isFile, isGroup, isResource, items, type Link, pathTo, withDescendants } from "../model.ts";
import { fullName, kindName } from "../naming.ts";
import { arrowsOf, boxOf, withReadsBackwards } from "./boxes.ts";

const MOST_PARTS = { system: 30, other: 18 };
const MOST_NEIGHBOURS = { ofParts: 3, ofOne: 10 };
/** A copybook is in every program, and says little about how they work together. */
const INCLUDED_WEIGHT = 0.1;

export interface Neighbour {
  item: Item;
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
  const counts = ({ kind }: Link): boolean => !isGroup(focus) || kind !== "callback";
  const outgoing = [...inside].flatMap((item) => item.outgoing).filter(counts);
  const arriving = [...inside]
    .flatMap((item) => item.incoming)
    .filter((link) => counts(link) && !inside.has(link.from));
  const leaving = outgoing.filter(({ to }) => !inside.has(to));
  const around = new Set(pathTo(focus));
  /** A neighbour is shown at the focus's own scale: a domain beside a domain, a function beside a function. */
  const standIn = (item: Item): Item => {
    if (isGroup(focus)) return pathTo(item).find((step) => !around.has(step)) ?? item;
    const isWhole = isFile(focus) || ["class", "program"].includes(focus.kind);
    return isWhole && fileOf(item) !== fileOf(focus) ? fileOf(item) : item;
  };
  const neighbours = (links: Link[], end: "from" | "to"): Neighbour[] =>
    [...groupBy(links, (link) => standIn(link[end]))]
      .map(([item, own]) => ({ item, links: own, count: sumOf(own, ({ count }) => count) }))
      .sort((a, b) => b.count - a.count);
  const targets = neighbours(leaving, "to");
  return {
    focus,
    parts: partsOf(focus),
    inner: outgoing.filter(({ to }) => inside.has(to)),
    users: neighbours(arriving, "from"),
    used: targets.filter(({ item }) => !isResource(item)),
    resources: targets.filter(({ item }) => isResource(item)),
  };
}

/** A level of one box would be a wasted click, so a lone domain, class or program is opened. */
function partsOf({ children }: Item): Item[] {
  const [only, another] = children;
  return only && !another && only.children.length > 0 ? partsOf(only) : children;
}

export function levelPicture(level: Level): Picture {
  const { focus, parts } = level;
  const isOpen = isGroup(focus) || isFile(focus) || ["class", "program"].includes(focus.kind);
  const opened = isOpen ? parts : [];
  const partOf = new Map(opened.flatMap((part) => withDescendants(part).map((item) => [item, part] as const)));
  const shown = busiest(level, opened, partOf);
  const room = focus.kind === "system" ? 0 : opened.length > 1 ? MOST_NEIGHBOURS.ofParts : MOST_NEIGHBOURS.ofOne;
  const hidden = new Set(opened.filter((part) => !shown.includes(part)));

  // Imports belong to the file as a whole, so among its definitions they would only add a box that uses everything.
  const isDrawn = ({ kind }: Link): boolean => kind !== "import" || isGroup(focus) || opened.length === 0;
  const within = (item: Item): string | undefined => {
    const part = partOf.get(item) ?? focus;
    return hidden.has(part) ? undefined : part.id;
  };
  const sides = [level.users, level.used, level.resources].map((side, at) =>
    side
      .map(({ item, links }) => {
        const ends = (link: Link): [string?, string?] =>
          at === 0 ? [item.id, within(link.to)] : [within(link.from), item.id];
        return { item, arrows: arrowsOf(links.filter(isDrawn), ends) };
      })
      .filter(({ arrows }) => arrows.length > 0)
      .slice(0, room),
  );
  const arrows = [
    ...arrowsOf(level.inner.filter(isDrawn), ({ from, to }) => [within(from), within(to)]),
    ...sides.flat().flatMap((neighbour) => neighbour.arrows),
  ];
  const outside = [...new Set(sides.flat().map(({ item }) => item))];
  const needsSelf = opened.length === 0 || arrows.some(({ from, to }) => from === focus.id || to === focus.id);
  const largest = Math.max(...shown.map(({ lines }) => lines));
  const boxes = [
    ...shown.map((part) => boxOf(part, isGroup(focus) ? { share: part.lines / largest } : {})),
    ...(needsSelf ? [boxOf(focus, { emphasis: "focus", href: undefined })] : []),
    ...outside.map((item) => neighbourBox(item, opened.length > 0)),
  ];
  const beyond =
    new Set([...level.users, ...level.used, ...level.resources].map(({ item }) => item)).size - outside.length;
  const omissions = [
    hidden.size > 0 && `Drawn: the ${shown.length} most linked of ${plural(opened.length, "part")}.`,
    room > 0 && beyond > 0 && `${plural(beyond, "more neighbour is", "more neighbours are")} listed below.`,
  ].filter((sentence) => sentence !== false);
  return thinned(`Dependencies of ${fullName(focus)}`, boxes, withReadsBackwards(arrows), omissions);
}

function busiest({ focus, inner, users }: Level, parts: Item[], partOf: Map<Item, Item>): Item[] {
  const weights = new Map<Item | undefined, number>();
  for (const { from, to, count } of [...inner, ...users.flatMap(({ links }) => links)]) {
    const ends = [partOf.get(from), partOf.get(to)];
    if (ends[0] !== ends[1]) for (const end of ends) weights.set(end, (weights.get(end) ?? 0) + Math.sqrt(count));
  }
  const weightOf = (part: Item): number => (weights.get(part) ?? 0) * (part.kind === "part" ? INCLUDED_WEIGHT : 1);
  const ranked = parts.toSorted((a, b) => weightOf(b) - weightOf(a) || b.lines - a.lines);
  const kept = new Set(ranked.slice(0, focus.kind === "system" ? MOST_PARTS.system : MOST_PARTS.other));
  return parts.filter((part) => kept.has(part));
}

function neighbourBox(item: Item, isContext: boolean): Box {
  if (isResource(item)) return boxOf(item);
  const note = isGroup(item) ? kindName(item.kind) : item.file;
  return boxOf(item, { label: fullName(item), note, emphasis: isContext ? "outside" : undefined });
}

export function systemPicture(): Picture {
  const [system] = items();
  return system ? levelPicture(levelOf(system)) : thinned("Dependencies", [], [], []);
}
