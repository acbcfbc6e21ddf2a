import type { Graph } from "../graph.ts";

const LAUNCHING = ["main", "script", "manifest"];

/** The code of a main, a script or a package's command. Such a command is only another name for that code. */
export function launchedBy(graph: Graph, id: string): string[] {
  return graph.edges({ from: id, kinds: ["starts"] }).flatMap(({ to, how }) => (LAUNCHING.includes(how) ? [to] : []));
}
