// The graph in memory. Maps ask about every node, and a query for each would take most of their time.
import type { Graph } from "../../graph/graph.ts";
import type { GraphEdge, GraphFile, GraphNode, UnresolvedCall } from "../../graph/model.ts";
import { groupBy } from "../../support/collections.ts";

/** Answers as `graph` does, and as long as it does. `relabelled` stand in for the files at their paths. */
export function loadGraph(graph: Graph, relabelled: GraphFile[]): Graph {
  const filesByPath = new Map([...graph.files(), ...relabelled].map((file) => [file.path, file]));
  const files = [...filesByPath.values()];
  const nodes = graph.nodes();
  const nodesById = new Map(nodes.map((node) => [node.id, node]));
  const edges = graph.edges();
  // Sharing the strings saves memory, and a map finds a key that it has seen before at once.
  for (const edge of edges) {
    edge.from = nodesById.get(edge.from)?.id ?? edge.from;
    edge.to = nodesById.get(edge.to)?.id ?? edge.to;
    edge.file = filesByPath.get(edge.file)?.path ?? edge.file;
  }
  return {
    files: () => files,
    file: (path) => filesByPath.get(path),
    node: (id) => nodesById.get(id),
    nodes: selector<GraphNode>(nodes),
    edges: selector<GraphEdge>(edges),
    unresolved: selector<UnresolvedCall>(graph.unresolved()),
    nodesWithoutFile: () => graph.nodesWithoutFile(),
    fileLinks: () => graph.fileLinks(),
    fanIn: () => graph.fanIn(),
    counts: () => graph.counts(),
    fingerprint: () => graph.fingerprint(),
  };
}

/** Finds rows by the value of any field, through an index that is made when that field is first asked for. */
function selector<Row extends object>(rows: Row[]): (filter?: Partial<Row> & { kinds?: string[] }) => Row[] {
  const indexes = new Map<keyof Row, Map<unknown, Row[]>>();
  return ({ kinds, ...fields } = {}) => {
    let found = rows;
    for (const [field, value] of Object.entries(fields) as [keyof Row, unknown][]) {
      if (value === undefined) continue;
      const index = indexes.get(field) ?? groupBy(rows, (row): unknown => row[field]);
      indexes.set(field, index);
      found = found === rows ? (index.get(value) ?? []) : found.filter((row) => row[field] === value);
    }
    return kinds ? found.filter((row) => "kind" in row && kinds.includes(String(row.kind))) : [...found];
  };
}
