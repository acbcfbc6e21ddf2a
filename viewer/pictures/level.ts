// A level as a picture: its busiest parts, with its busiest neighbours around them.
import { plural } from "../../core/support/text.ts";
import { type Arrow, type Box, type Picture, thinned } from "../diagram/picture.ts";
import { isContainer, type Level, levelOf, type Neighbour } from "../level.ts";
import { type Item, isEntry, isGroup, isResource, items, type Link, withDescendants } from "../model.ts";
import { fullName, kindName } from "../naming.ts";
import { arrowsOf, boxOf, withReadsBackwards } from "./boxes.ts";

const MOST_PARTS = { system: 30, other: 18 };
const MOST_NEIGHBOURS = { ofParts: 3, ofOne: 10 };

/** The id of the box that stands for an item inside the focus, if one is drawn. */
type BoxFinder = (item: Item) => string | undefined;

export function systemPicture(): Picture {
  const [system] = items();
  return system ? levelPicture(levelOf(system)) : thinned("Dependencies", [], [], []);
}

export function levelPicture(level: Level): Picture {
  const { focus } = level;
  const parts = isContainer(focus) ? level.parts : [];
  const partOf = new Map(parts.flatMap((part) => withDescendants(part).map((item) => [item, part] as const)));
  const worthDrawing = withoutIncluded(parts);
  const shown = busiest(level, worthDrawing, partOf);
  const within: BoxFinder = (item) => {
    const part = partOf.get(item);
    return part ? shown.find((one) => one === part)?.id : focus.id;
  };
  // Imports belong to a file as a whole, so among its definitions they would only add a box that uses everything.
  const drawn = (links: Link[]): Link[] =>
    isGroup(focus) || parts.length === 0 ? links : links.filter(({ kind }) => kind !== "import");

  const room = parts.length > 1 ? MOST_NEIGHBOURS.ofParts : MOST_NEIGHBOURS.ofOne;
  const sides = focus.kind === "system" ? [] : [level.users, level.used, level.resources];
  const around = sides.flatMap((side) => linked(side, within, drawn).slice(0, room));
  const arrows = [
    ...arrowsOf(drawn(level.inner), ({ from, to }) => [within(from), within(to)]),
    ...around.flatMap((neighbour) => neighbour.arrows),
  ];
  const outside = new Set(around.map(({ item }) => item));
  const needsSelf = parts.length === 0 || arrows.some(({ from, to }) => from === focus.id || to === focus.id);
  const boxes = [
    ...partBoxes(focus, shown),
    ...(needsSelf ? [boxOf(focus, { emphasis: "focus", href: undefined })] : []),
    ...[...outside].map((item) => neighbourBox(item, parts.length > 0)),
  ];
  const beyond = new Set(sides.flat().map(({ item }) => item)).size - outside.size;
  const omissions = omissionsOf(focus, {
    parts: parts.length,
    worth: worthDrawing.length,
    shown: shown.length,
    beyond,
  });
  return thinned(titleOf(focus, parts), boxes, withReadsBackwards(arrows), omissions);
}

function omissionsOf(focus: Item, counts: Record<"parts" | "worth" | "shown" | "beyond", number>): string[] {
  const { parts, worth, shown, beyond } = counts;
  const { namesakes = 0 } = focus;
  const unparsed = withDescendants(focus).filter((item) => item.unparsed).length;
  return [
    shown < worth && `Drawn: the ${shown} most linked of ${plural(worth, "part")}.`,
    worth < parts && `Left out: ${plural(parts - worth, "included file")}.`,
    beyond > 0 && `${plural(beyond, "more neighbour is", "more neighbours are")} listed below.`,
    namesakes > 0 && `${plural(namesakes, "call")} of this name with no proven target may also use it.`,
    unparsed > 0 && `The links of ${plural(unparsed, "unparsed file")} are unknown.`,
  ].filter((sentence) => sentence !== false);
}

function titleOf(focus: Item, [first]: Item[]): string {
  if (!first) return `What uses ${fullName(focus)}, and what it uses`;
  const parts = first.kind === "domain" ? "Domains" : isGroup(focus) && isContainer(first) ? "Files" : "Definitions";
  return `${parts} and what they use. Open one to go a level down.`;
}

/** A copybook is in every program, and says little about how they work together. */
function withoutIncluded(parts: Item[]): Item[] {
  const others = parts.filter(({ kind }) => kind !== "part");
  return others.length > 1 ? others : parts;
}

function busiest({ focus, inner, users, resources }: Level, parts: Item[], partOf: Map<Item, Item>): Item[] {
  const weights = new Map<Item | undefined, number>();
  for (const { from, to, count } of [...inner, ...[...users, ...resources].flatMap(({ links }) => links)]) {
    const ends = [partOf.get(from), partOf.get(to)];
    if (ends[0] !== ends[1]) for (const end of ends) weights.set(end, (weights.get(end) ?? 0) + Math.sqrt(count));
  }
  const weightOf = (part: Item): number => weights.get(part) ?? 0;
  const ranked = parts.toSorted((a, b) => weightOf(b) - weightOf(a) || b.lines - a.lines);
  const kept = new Set(ranked.slice(0, focus.kind === "system" ? MOST_PARTS.system : MOST_PARTS.other));
  return parts.filter((part) => kept.has(part));
}

/** The neighbours that have an arrow to or from a box. */
function linked(
  side: Neighbour[],
  within: BoxFinder,
  drawn: (links: Link[]) => Link[],
): { item: Item; arrows: Arrow[] }[] {
  return side.flatMap(({ item, links, isUser }) => {
    const arrows = arrowsOf(drawn(links), ({ from, to }) => (isUser ? [item.id, within(to)] : [within(from), item.id]));
    return arrows.length > 0 ? [{ item, arrows }] : [];
  });
}

function partBoxes(focus: Item, parts: Item[]): Box[] {
  const largest = Math.max(...parts.map(({ lines }) => lines));
  return parts.map((part) => boxOf(part, isGroup(focus) ? { share: part.lines / largest } : {}));
}

function neighbourBox(item: Item, isContext: boolean): Box {
  if (isResource(item) || isEntry(item)) return boxOf(item);
  const note = isGroup(item) ? kindName(item.kind) : item.file;
  return boxOf(item, { label: fullName(item), note, emphasis: isContext ? "outside" : undefined });
}
