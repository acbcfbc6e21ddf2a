// The graph in the shape that `codecarto export` prints.
import type { Graph } from "./graph.ts";
import type { GraphFile, GraphNode } from "./model.ts";

const FORMAT_VERSION = 1;
const PIECE_CHARACTERS = 1 << 16;

/** Each list is read one file at a time, so that memory does not grow with the graph. */
export type Sections = Record<"files" | "nodes" | "edges" | "unresolved", Iterable<object>>;

export interface Excerpt extends Record<keyof Sections, object[]> {
  version: number;
  /** The lists that were cut short. */
  truncated: string[];
}

/** What stands in `files`, and every node elsewhere that their edges name. */
export function sectionsOf(graph: Graph, files: GraphFile[]): Sections {
  function* byFile(rowsOf: (file: string) => object[], last = (): object[] => []): Iterable<object> {
    for (const { path } of files) yield* rowsOf(path);
    yield* last();
  }
  const isWhole = files.length === graph.counts().files;
  return {
    files,
    nodes: byFile(
      (file) => graph.nodes({ file }),
      () => (isWhole ? graph.nodesWithoutFile() : nodesNamedElsewhere(graph, files)),
    ),
    edges: byFile((file) => graph.edges({ file })),
    unresolved: byFile((file) => graph.unresolved({ file })),
  };
}

function nodesNamedElsewhere(graph: Graph, files: GraphFile[]): GraphNode[] {
  const paths = new Set(files.map(({ path }) => path));
  const ids = new Set<string>();
  for (const file of paths) for (const { from, to } of graph.edges({ file })) ids.add(from).add(to);
  return [...ids].sort().flatMap((id) => {
    const node = graph.node(id);
    return node && !paths.has(node.file ?? "") ? [node] : [];
  });
}

/** One JSON document with one row a line, so that `grep` and `diff` work on it too. */
export function* jsonPieces(sections: Sections): Iterable<string> {
  let piece = `{"version":${FORMAT_VERSION}`;
  for (const [name, rows] of Object.entries(sections)) {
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

/** The start of each list. One that needs less than its share of the characters leaves the rest to the next. */
export function excerptOf(sections: Sections, characters: number): Excerpt {
  const excerpt: Excerpt = { version: FORMAT_VERSION, files: [], nodes: [], edges: [], unresolved: [], truncated: [] };
  const names = ["files", "unresolved", "nodes", "edges"] as const;
  let room = characters;
  for (const [index, name] of names.entries()) {
    const floor = room - room / (names.length - index);
    for (const row of sections[name]) {
      const cost = JSON.stringify(row).length + 1;
      if (room - cost < floor) {
        excerpt.truncated.push(name);
        break;
      }
      room -= cost;
      excerpt[name].push(row);
    }
  }
  return excerpt;
}
