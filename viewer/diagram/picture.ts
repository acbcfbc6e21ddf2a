// What a diagram shows, before it has a layout, and the rule that keeps it readable.
import { groupBy } from "../../core/support/collections.ts";
import { plural } from "../../core/support/text.ts";

export interface Box {
  id: string;
  label: string;
  note: string;
  /** The whole name, when the label is a part of it. */
  title?: string;
  shape: "code" | "entry" | "store" | "screen";
  /** `outside`: drawn only for context. */
  emphasis?: "focus" | "outside";
  /** The box's size against the largest of its kind, from 0 to 1. */
  share?: number;
  href?: string;
}

export type ArrowKind = "uses" | "possible" | "read" | "write" | "shows";

/** The layout puts `from` before `to`. */
export interface Arrow {
  from: string;
  to: string;
  kind: ArrowKind;
  count: number;
  /** Where the heads are, if not at `to` alone. */
  heads?: "from" | "both";
}

export interface Picture {
  title: string;
  boxes: Box[];
  arrows: Arrow[];
  /** Drawn only while one of their boxes is pointed at. */
  weak: Arrow[];
  /** Sentences on what was left out. */
  omissions: string[];
}

const ARROWS_PER_BOX = 1.15;
const SPARE_ARROWS = 5;
/** A utility that everything uses would otherwise take most of the arrows, and they would say nothing. */
const MOST_INTO_A_BOX = 5;

/** Keeps as many arrows as the eye can follow. A write outranks any count. */
export function thinned(title: string, boxes: Box[], all: Arrow[], omissions: string[]): Picture {
  const isWrite = ({ kind }: Arrow): number => Number(kind === "write");
  const arrows = joinOpposites(all.toSorted((a, b) => isWrite(b) - isWrite(a) || b.count - a.count));
  const kept = chosen(arrows, boxes.length * ARROWS_PER_BOX + SPARE_ARROWS);
  const weak = arrows.filter((arrow) => !kept.has(arrow));
  const note = `Not drawn: ${weak.length} of ${plural(arrows.length, "link")}. Point at a box to see all of its own.`;
  return { title, boxes, arrows: [...kept], weak, omissions: weak.length > 0 ? [...omissions, note] : omissions };
}

/** Each box keeps its strongest arrow in and out, and no box is left without any. */
function chosen(strongestFirst: Arrow[], budget: number): Set<Arrow> {
  if (strongestFirst.length <= budget) return new Set(strongestFirst);
  const kept = new Set<Arrow>();
  const degree = (end: "from" | "to", box: string): number => [...kept].filter((arrow) => arrow[end] === box).length;
  const hasRoom = ({ to }: Arrow): boolean => degree("to", to) < MOST_INTO_A_BOX;
  const rules: ((arrow: Arrow) => boolean)[] = [
    ({ to }) => degree("to", to) === 0,
    (arrow) => degree("from", arrow.from) === 0 && hasRoom(arrow),
    ({ from }) => degree("from", from) + degree("to", from) === 0,
    (arrow) => kept.size < budget && hasRoom(arrow),
  ];
  for (const isWanted of rules) for (const arrow of strongestFirst) if (isWanted(arrow)) kept.add(arrow);
  return kept;
}

/** The same for arrows that can be drawn as one. A possible use adds nothing to a proven one. */
export function keyOf(ends: string[], kind: ArrowKind): string {
  return [...ends, kind === "possible" ? "uses" : kind].join("\0");
}

/** Two boxes that use each other share one arrow, laid out in the stronger direction. */
function joinOpposites(strongestFirst: Arrow[]): Arrow[] {
  const pairs = groupBy(strongestFirst, ({ from, to, kind }) => keyOf([from, to].sort(), kind));
  return [...pairs.values()].flatMap(([first, opposite]): Arrow[] => {
    if (!first) return [];
    if (!opposite) return [first];
    const kind = first.kind === opposite.kind ? first.kind : "uses";
    return [{ ...first, kind, count: first.count + opposite.count, heads: "both" }];
  });
}
