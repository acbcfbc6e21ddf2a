// Draws an arrow along its route.
import type { Point } from "@dagrejs/dagre";
import { svg } from "../dom.ts";
import type { Axis } from "./layout.ts";
import type { Arrow } from "./picture.ts";

const HEAD = 7;
/** How far an arrow between two boxes of one layer swings out. */
const SWING = 44;

/** `strength` runs from 0 to 1 and sets the line's width. */
export function drawArrow(arrow: Arrow, route: Point[], along: Axis, strength: number): SVGElement {
  const [first, second, beforeLast, last] = [route[0], route[1], route.at(-2), route.at(-1)];
  const group = svg(`g.arrow.${arrow.kind}`);
  if (!first || !second || !beforeLast || !last) return group;
  const leaves = Math.sign(second[along] - first[along]) || 1;
  const arrives = Math.sign(beforeLast[along] - last[along]) || 1;
  const [atStart, atEnd] = [arrow.heads !== undefined, arrow.heads !== "from"];
  const line = [
    atStart ? moved(first, along, leaves * HEAD) : first,
    ...route.slice(1, -1),
    atEnd ? moved(last, along, arrives * HEAD) : last,
  ];
  const width = 1.1 + 1.9 * strength;
  group.append(svg("path.line", { d: curve(line, along), "stroke-width": width.toFixed(1) }));
  if (atStart) group.append(head(first, along, leaves, width));
  if (atEnd) group.append(head(last, along, arrives, width));
  return group;
}

function curve(points: Point[], along: Axis): string {
  const steps = points.map((point, index) => {
    const previous = points[index - 1];
    if (!previous) return `M${spelt(point)}`;
    if (index % 2 === 0) return `L${spelt(point)}`;
    const half = (point[along] - previous[along]) / 2;
    const [out, back] = Math.abs(half) <= HEAD ? [SWING, SWING] : [half, -half];
    return `C${spelt(moved(previous, along, out))} ${spelt(moved(point, along, back))} ${spelt(point)}`;
  });
  return steps.join("");
}

function head(tip: Point, along: Axis, away: number, lineWidth: number): SVGElement {
  const base = moved(tip, along, away * (HEAD + 0.5));
  const corners = [1, -1].map((side) => moved(base, along === "x" ? "y" : "x", side * (2.6 + lineWidth / 2)));
  return svg("path.head", { d: `M${[tip, ...corners].map(spelt).join("L")}Z` });
}

function moved(point: Point, axis: Axis, distance: number): Point {
  return { ...point, [axis]: point[axis] + distance };
}

function spelt({ x, y }: Point): string {
  return `${x.toFixed(1)},${y.toFixed(1)}`;
}
