import type { Graph } from "../graph/graph.ts";
import { UserError } from "../support/errors.ts";
import type { Operation } from "./operation.ts";

const FORMAT_VERSION = 1;
const PIECE_CHARACTERS = 1 << 16;

export const exportGraph: Operation<object, object> = {
  name: "export",
  description: "Print the whole code graph as JSON: files, nodes, edges and unresolved calls.",
  surfaces: ["cli"],
  input: {},

  async run(_input, context) {
    const { withGraph } = await import("../graph/open.ts");
    return withGraph(context, (graph) => ({
      version: FORMAT_VERSION,
      ...Object.fromEntries(Object.entries(sectionsOf(graph)).map(([name, rows]) => [name, [...rows]])),
    }));
  },

  render: (result) => JSON.stringify(result),

  async stream(_input, context, write) {
    const { withGraph } = await import("../graph/open.ts");
    let hasWritten = false;
    await withGraph(context, async (graph) => {
      if (hasWritten)
        throw new UserError("The index was damaged while it was printed.", "It is rebuilt: export again.");
      for (const piece of piecesOf(graph)) {
        hasWritten = true;
        await write(piece);
      }
    });
  },
};

/** Each is read one file at a time, so that memory does not grow with the graph. */
function sectionsOf(graph: Graph): Record<string, Iterable<object>> {
  const files = graph.files();
  function* byFile(rowsOf: (file: string) => object[], last = (): object[] => []): Iterable<object> {
    for (const { path } of files) yield* rowsOf(path);
    yield* last();
  }
  return {
    files,
    nodes: byFile(
      (file) => graph.nodes({ file }),
      () => graph.nodesWithoutFile(),
    ),
    edges: byFile((file) => graph.edges({ file })),
    unresolved: byFile((file) => graph.unresolved({ file })),
  };
}

/** One row a line, so that `grep` and `diff` work on it too. */
function* piecesOf(graph: Graph): Iterable<string> {
  let piece = `{"version":${FORMAT_VERSION}`;
  for (const [name, rows] of Object.entries(sectionsOf(graph))) {
    piece += `,\n"${name}":[`;
    let separator = "\n";
    for (const row of rows) {
      piece += separator + JSON.stringify(row);
      separator = ",\n";
      if (piece.length < PIECE_CHARACTERS) continue;
      yield piece;
      piece = "";
    }
    piece += "\n]";
  }
  yield `${piece}}\n`;
}
