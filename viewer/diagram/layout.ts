// Places boxes in layers with dagre, and runs the arrows through the lanes that it leaves between them.
import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel, type Point } from "@dagrejs/dagre";
import { groupBy, sumOf } from "../../core/support/collections.ts";
import type { Arrow } from "./picture.ts";
import { squeeze } from "./squeeze.ts";

export type Axis = "x" | "y";

interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are its centre. */
type Frame = Size & Point;

export interface Layout extends Size {
  /** The axis along which the layers follow one another. */
  along: Axis;
  frames: Map<string, Frame>;
  /** Each arrow's points in pairs: it curves from the first to the second, runs straight to the third, and so on. */
  routes: Map<Arrow, Point[]>;
}

interface Arrangement {
  along: Axis;
  /** The width that a top-down layout is squeezed into. */
  room?: number;
  extraGap?: number;
}

const MARGIN = 8;
const SPACING = {
  x: { rankdir: "LR", nodesep: 12, edgesep: 9, ranksep: 44 },
  y: { rankdir: "TB", nodesep: 16, edgesep: 10, ranksep: 48 },
} as const;
const PORT_GAP = 8;
const MOST_EXTRA_GAP = 80;
/** A little too wide is mended by scaling. */
const TOLERATED_EXCESS = 1.15;

/** Left to right reads best, with spare room given to the arrows. Top down takes over when that is too wide. */
export function layOut(sizes: Map<string, Size>, arrows: Arrow[], room: number): Layout {
  const across = layered(sizes, arrows, { along: "x" });
  const gaps = new Set([...across.frames.values()].map(({ x }) => x)).size - 1;
  const spare = Math.floor(Math.min(MOST_EXTRA_GAP, (room - across.width) / gaps));
  if (spare > 0) return layered(sizes, arrows, { along: "x", extraGap: spare });
  if (across.width <= room * TOLERATED_EXCESS) return across;
  const down = layered(sizes, arrows, { along: "y", room });
  return down.width < across.width ? down : across;
}

/** A route for an arrow that had no part in the layout. Those that leave a box keep apart from those that arrive. */
export function directRoute({ along, frames }: Layout, arrow: Arrow): Point[] {
  const [from, to] = [frames.get(arrow.from), frames.get(arrow.to)];
  if (!from || !to) return [];
  const forwards = to[along] >= from[along] ? 1 : -1;
  const sameLayer = to[along] === from[along];
  const [start, end] = [sideOf(from, along, forwards), sideOf(to, along, sameLayer ? forwards : -forwards)];
  start[acrossFrom(along)] += 2 * PORT_GAP;
  end[acrossFrom(along)] -= 2 * PORT_GAP;
  return [start, end];
}

function layered(sizes: Map<string, Size>, arrows: Arrow[], { along, room, extraGap = 0 }: Arrangement): Layout {
  const { frames, bends } = runDagre(sizes, arrows, { ...SPACING[along], ranksep: SPACING[along].ranksep + extraGap });
  const layerOf = (point: Point): number => Math.round(point[along]);
  const layers = groupBy(frames.values(), layerOf);
  const depths = evenLayers(layers, along);
  keepOrder([...layers.values()], bends.flat(), acrossFrom(along));
  // Where an arrow crosses a layer it has a lane, as deep as the boxes beside it.
  const lanes = bends.map((points) =>
    points.flatMap((point): Frame[] => {
      const depth = depths.get(layerOf(point));
      return depth ? [{ ...point, width: along === "x" ? depth : 0, height: along === "y" ? depth : 0 }] : [];
    }),
  );
  if (room) squeeze([...groupBy([...frames.values(), ...lanes.flat()], layerOf).values()], room - 2 * MARGIN);
  const routes = new Map(
    arrows.map((arrow, at) => {
      const stops = [frames.get(arrow.from), ...(lanes[at] ?? []), frames.get(arrow.to)];
      return [arrow, routeThrough(stops, along)];
    }),
  );
  spreadPorts(routes, frames, along);
  const points = [...routes.values()].flat();
  const [width, height] = [fitted([...frames.values()], points, "x"), fitted([...frames.values()], points, "y")];
  return { along, frames, routes, width, height };
}

function runDagre(
  sizes: Map<string, Size>,
  arrows: Arrow[],
  spacing: GraphLabel,
): { frames: Map<string, Frame>; bends: Point[][] } {
  // Dagre keeps its nodes in plain objects, where a name such as `__proto__` would not be safe.
  const keyOf = (id: string): string => `box ${id}`;
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>({ multigraph: true });
  graph.setGraph({ ...spacing, acyclicer: "greedy" });
  for (const [id, size] of sizes) graph.setNode(keyOf(id), { ...size });
  const edges = arrows.map(({ from, to, count }, at) => {
    const edge = { v: keyOf(from), w: keyOf(to), name: `arrow ${at}` };
    graph.setEdge(edge, { weight: Math.ceil(Math.log2(count + 1)) });
    return edge;
  });
  layout(graph, { useDynamic: false });
  const frames = [...sizes].map(([id, size]): [string, Frame] => {
    const { x = 0, y = 0 } = graph.node(keyOf(id));
    return [id, { ...size, x, y }];
  });
  return { frames: new Map(frames), bends: edges.map((edge) => graph.edge(edge).points?.slice(1, -1) ?? []) };
}

/** Moves everything to the margin, and returns its extent. Dagre's own figure leaves out arrows that pass outside. */
function fitted(frames: Frame[], points: Point[], axis: Axis): number {
  const sides = frames.flatMap((frame) => [sideOf(frame, axis, -1), sideOf(frame, axis, 1)]);
  const positions = [...sides, ...points].map((point) => point[axis]);
  const least = Math.min(...positions);
  for (const point of [...frames, ...points]) point[axis] += MARGIN - least;
  return Math.max(...positions) - least + 2 * MARGIN;
}

/** Dagre is as happy with a mirror image. A reader expects what comes first in the source to come first. */
function keepOrder(layers: Frame[][], bends: Point[], across: Axis): void {
  const steps = layers.flatMap((layer) => layer.slice(1).map((next, at) => next[across] - (layer[at]?.[across] ?? 0)));
  if (sumOf(steps, Math.sign) < 0) for (const point of [...layers.flat(), ...bends]) point[across] *= -1;
}

/** Gives the boxes of each layer one depth, so that their sides line up, and returns it. */
function evenLayers(layers: Map<number, Frame[]>, along: Axis): Map<number, number> {
  const extent = along === "x" ? "width" : "height";
  const depths = new Map<number, number>();
  for (const [position, layer] of layers) {
    const depth = Math.max(...layer.map((frame) => frame[extent]));
    for (const frame of layer) frame[extent] = depth;
    depths.set(position, depth);
  }
  return depths;
}

function routeThrough(stops: (Frame | undefined)[], along: Axis): Point[] {
  const frames = stops.filter((stop) => stop !== undefined);
  const forwards = Math.sign((frames.at(-1)?.[along] ?? 0) - (frames[0]?.[along] ?? 0));
  return frames.flatMap((frame) => [sideOf(frame, along, -forwards), sideOf(frame, along, forwards)]).slice(1, -1);
}

function acrossFrom(along: Axis): Axis {
  return along === "x" ? "y" : "x";
}

function sideOf({ x, y, width, height }: Frame, along: Axis, side: number): Point {
  return along === "x" ? { x: x + (side * width) / 2, y } : { x, y: y + (side * height) / 2 };
}

/** Arrows that meet one side of a box get a place each, in the order in which they arrive. */
function spreadPorts(routes: Map<Arrow, Point[]>, frames: Map<string, Frame>, along: Axis): void {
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
