// Breadth-first walks against the direction of edges, for paths and for impact.
import type { Pause } from "../../support/pace.ts";

export interface Arrival<Edge> {
  /** How many edges lie between this node and the nearest start. */
  distance: number;
  /** The edge that leaves this node on the way there. */
  edge?: Edge;
}

export interface Walk<Edge> {
  starts: string[];
  edgesInto(id: string, arrival: Arrival<Edge>): Edge[];
  /** Asked before each node is left. */
  ends(distance: number, reached: Map<string, Arrival<Edge>>): boolean;
}

/** Every node that leads to a start, nearest first. Each is visited once, so cycles cost nothing. */
export async function walkBack<Edge extends { from: string }>(
  { starts, edgesInto, ends }: Walk<Edge>,
  pause: Pause,
): Promise<Map<string, Arrival<Edge>>> {
  const reached = new Map<string, Arrival<Edge>>(starts.map((id) => [id, { distance: 0 }]));
  for (const [id, arrival] of reached) {
    const { distance } = arrival;
    if (ends(distance, reached)) break;
    for (const edge of edgesInto(id, arrival)) {
      if (!reached.has(edge.from)) reached.set(edge.from, { distance: distance + 1, edge });
    }
    await pause();
  }
  return reached;
}
