// Breadth-first walks along edges, for traces and for impact.
import type { Pause } from "../../support/pace.ts";
import type { GraphEdge } from "../model.ts";

export interface Arrival {
  /** How many edges lie between this node and the nearest start. */
  distance: number;
  /** The last of those edges. */
  edge?: GraphEdge;
}

export interface Walk {
  starts: string[];
  /** The edges that leave a node in the walk's direction. */
  edgesAt(id: string): GraphEdge[];
  /** The end of an edge that the walk goes on to. */
  toward: "from" | "to";
  /** Asked before each node is left. */
  ends?(distance: number, reached: Map<string, Arrival>): boolean;
}

/** Every node reached, nearest first. Each is visited once, so cycles cost nothing. */
export async function walk({ starts, edgesAt, toward, ends }: Walk, pause: Pause): Promise<Map<string, Arrival>> {
  const reached = new Map<string, Arrival>(starts.map((id) => [id, { distance: 0 }]));
  for (const [id, { distance }] of reached) {
    if (ends?.(distance, reached)) break;
    for (const edge of edgesAt(id)) {
      if (!reached.has(edge[toward])) reached.set(edge[toward], { distance: distance + 1, edge });
    }
    await pause();
  }
  return reached;
}
