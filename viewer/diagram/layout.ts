// Places boxes in layers with dagre, and runs the arrows through the lanes that it leaves between them.
import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel, type Point } from "@dagrejs/dagre";
import { groupBy } from "../../core/support/collections.ts";
import type { Arrow } from "./picture.ts";

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are its centre. */
export type Frame = Size & Point;

export interface Layout extends Size {
  /** The axis along which the layers follow one another. */
  along: "x" | "y";
  frames: Map<string, Frame>;
  /** Each arrow's points in pairs: it curves from the first to the second, runs straight to the third, and so on. */
  routes: Map<Arrow, Point[]>;
}

const MARGIN = 8;
const SPACING = {
  x: { rankdir: "LR", nodesep: 12, edgesep: 9, ranksep: 56 },
  y: { rankdir: "TB", nodesep: 16, edgesep: 10, ranksep: 48 },
} as const;
const PORT_GAP = 9;
const MOST_EXTRA_GAP = 70;
/** A little too wide is mended by scaling. */
const TOLERATED_EXCESS = 1.1;

/** Left to right reads best, with spare room given to the arrows. Top down takes over when that is too wide. */
export function layOut(sizes: Map<string, Size>, arrows: Arrow[], room: number): Layout {
  const across = layered(sizes, arrows, "x");
  const gaps = new Set([...across.frames.values()].map(({ x }) => x)).size - 1;
  const spare = Math.floor(Math.min(MOST_EXTRA_GAP, (room - across.width) / gaps));
  if (spare > 0) return layered(sizes, arrows, "x", spare);
  if (across.width <= room * TOLERATED_EXCESS) return across;
  const down = layered(sizes, arrows, "y");
  return down.width < across.width ? down : across;
}

/** A route for an arrow that had no part in the layout. */
export function directRoute({ along, frames }: Layout, arrow: Arrow): Point[] {
  const [from, to] = [frames.get(arrow.from), frames.get(arrow.to)];
  if (!from || !to) return [];
  const forwards = to[along] >= from[along] ? 1 : -1;
  const sameLayer = to[along] === from[along];
  return [sideOf(from, along, forwards), sideOf(to, along, sameLayer ? forwards : -forwards)];
}

function layered(sizes: Map<string, Size>, arrows: Arrow[], along: "x" | "y", extraGap = 0): Layout {
  // Dagre keeps its nodes in plain objects, where a name such as `__proto__` would not be safe.
  const keys = new Map([...sizes.keys()].map((id, index) => [id, `n${index}`]));
  const keyOf = (id: string): string => keys.get(id) ?? "";
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ ...SPACING[along], ranksep: SPACING[along].ranksep + extraGap, acyclicer: "greedy" });
  for (const [id, size] of sizes) graph.setNode(keyOf(id), { ...size });
  for (const [index, { from, to, count }] of arrows.entries()) {
    graph.setEdge(keyOf(from), keyOf(to), { weight: Math.ceil(Math.log2(count + 1)) }, `e${index}`);
  }
  layout(graph, { useDynamic: false });

  const frames = new Map<string, Frame>();
  for (const [id, size] of sizes) {
    const { x = 0, y = 0 } = graph.node(keyOf(id));
    frames.set(id, { ...size, x, y });
  }
  const layers = evenLayers(frames, along);
  const routes = new Map<Arrow, Point[]>();
  for (const [index, arrow] of arrows.entries()) {
    const bends = graph.edge(keyOf(arrow.from), keyOf(arrow.to), `e${index}`).points?.slice(1, -1) ?? [];
    const crossed = bends.flatMap((bend) => {
      const layer = layers.get(Math.round(bend[along]));
      return layer ? [{ ...layer, ...bend }] : [];
    });
    routes.set(arrow, routeThrough([frames.get(arrow.from), ...crossed, frames.get(arrow.to)], along));
  }
  spreadPorts(routes, frames, along);
  const points = [...routes.values()].flat();
  const [width, height] = [fitted([...frames.values()], points, "x"), fitted([...frames.values()], points, "y")];
  return { along, frames, routes, width, height };
}

/** Moves everything to the margin, and returns its extent. Dagre's own figure leaves out arrows that pass outside. */
function fitted(frames: Frame[], points: Point[], axis: "x" | "y"): number {
  const sides = frames.flatMap((frame) => [sideOf(frame, axis, -1), sideOf(frame, axis, 1)]);
  const positions = [...sides, ...points].map((point) => point[axis]);
  const least = Math.min(...positions);
  for (const point of [...frames, ...points]) point[axis] += MARGIN - least;
  return Math.max(...positions) - least + 2 * MARGIN;
}

/** Gives the boxes of a layer one depth, so that their sides line up. Returns a box of each layer by its position. */
function evenLayers(frames: Map<string, Frame>, along: "x" | "y"): Map<number, Frame> {
  const extent = along === "x" ? "width" : "height";
  const layers = new Map<number, Frame>();
  for (const [position, layer] of groupBy(frames.values(), (frame) => Math.round(frame[along]))) {
    const depth = Math.max(...layer.map((frame) => frame[extent]));
    for (const frame of layer) layers.set(position, Object.assign(frame, { [extent]: depth }));
  }
  return layers;
}

function routeThrough(stops: (Frame | undefined)[], along: "x" | "y"): Point[] {
  const frames = stops.filter((stop) => stop !== undefined);
  const forwards = Math.sign((frames.at(-1)?.[along] ?? 0) - (frames[0]?.[along] ?? 0));
  return frames.flatMap((frame) => [sideOf(frame, along, -forwards), sideOf(frame, along, forwards)]).slice(1, -1);
}

function sideOf({ x, y, width, height }: Frame, along: "x" | "y", side: number): Point {
  return along === "x" ? { x: x + (side * width) / 2, y } : { x, y: y + (side * height) / 2 };
}

/** Arrows that meet one side of a box get a place each, in the order in which they arrive. */
function spreadPorts(routes: Map<Arrow, Point[]>, frames: Map<string, Frame>, along: "x" | "y"): void {
  const [across, extent] = along === "x" ? (["y", "height"] as const) : (["x", "width"] as const);
  const ends = [...routes].flatMap(([{ from, to }, points]) => [
    { box: from, port: points[0], towards: points[1]?.[across] ?? 0 },
    { box: to, port: points.at(-1), towards: points.at(-2)?.[across] ?? 0 },
  ]);
  for (const side of groupBy(ends, ({ box, port }) => `${port?.[along]} ${box}`).values()) {
    for (const [index, { box, port }] of side.sort((a, b) => a.towards - b.towards).entries()) {
      const gap = Math.min(
        along === "x" ? PORT_GAP : 2 * PORT_GAP,
        ((frames.get(box)?.[extent] ?? 0) - 10) / side.length,
      );
      if (port) port[across] += gap * (index - (side.length - 1) / 2);
    }
  }
}
