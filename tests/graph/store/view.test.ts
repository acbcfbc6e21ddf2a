import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withGraph } from "../../../core/graph/open.ts";
import { makeProject, writeFiles } from "../../helpers/repository.ts";

const SHAPES = {
  "shape.ts": `export class Shape { area() {} }
    export class Polygon extends Shape {}
    export class Circle extends Shape { area() {} }`,
  "square.ts": `import { Polygon } from "./shape";
    export class Square extends Polygon { area() { super.area(); } }
    export class Tile extends Square { area() {} }`,
  "use.ts": `import { Polygon, Shape } from "./shape";
    export function any(shape: Shape) { shape.area(); }
    export function angular(polygon: Polygon, other) { polygon.area(); other.area(); }`,
};

const dispatches = (graph) =>
  graph.edges({ kinds: ["dispatch"] }).map(({ from, to, file, line, how }) => {
    return `${file}:${line} ${graph.node(from).name} -> ${graph.node(graph.node(to).parent).name} (${how})`;
  });

test("a call dispatches to the overrides below its receiver, and follows them as they come and go", async () => {
  const project = { ...makeProject(SHAPES), mayBlock: true };
  expect(await withGraph(project, dispatches)).toEqual([
    "use.ts:2 any -> Circle (override)",
    "use.ts:2 any -> Square (override)",
    "use.ts:2 any -> Tile (override)",
    "use.ts:3 angular -> Square (override)",
    "use.ts:3 angular -> Tile (override)",
  ]);
  rmSync(join(project.repo, "square.ts"));
  expect(await withGraph(project, dispatches)).toEqual(["use.ts:2 any -> Circle (override)"]);
});

test("every filter and summary agrees with the full lists", async () => {
  await withGraph(makeProject(SHAPES), (graph) => {
    const [nodes, edges, unresolved] = [graph.nodes(), graph.edges(), graph.unresolved()];
    expect(unresolved).toMatchObject([{ name: "area", file: "use.ts", line: 3 }]);
    for (const { id, name, file, kind } of nodes) {
      expect(graph.nodes({ name, file })).toEqual(nodes.filter((node) => node.name === name && node.file === file));
      expect(graph.nodes({ parent: id })).toEqual(nodes.filter((node) => node.parent === id));
      expect(graph.nodes({ kinds: [kind] })).toEqual(nodes.filter((node) => node.kind === kind));
      expect(graph.edges({ from: id })).toEqual(edges.filter((edge) => edge.from === id));
      expect(graph.edges({ to: id })).toEqual(edges.filter((edge) => edge.to === id));
      expect(graph.unresolved({ from: id })).toEqual(unresolved.filter((call) => call.from === id));
      expect(graph.fanIn().get(id) ?? 0).toBe(graph.edges({ to: id }).length);
    }
    const crossing = edges.filter(({ to, file }) => graph.node(to).file !== file);
    expect(graph.fileLinks().reduce((sum, { count }) => sum + count, 0)).toBe(crossing.length);
    expect(graph.fileLinks()).toContainEqual({ from: "use.ts", to: "square.ts", kind: "dispatch", count: 4 });
    expect([graph.node("nothing"), graph.file("nothing"), graph.edges({ to: "nothing" })]).toEqual([
      undefined,
      undefined,
      [],
    ]);
  });
});

test("an external node exists exactly while an edge leads to it", async () => {
  const calling = 'import { debounce } from "lodash"; debounce();';
  const project = { ...makeProject({ "a.ts": calling, "b.ts": calling }), mayBlock: true };
  const externals = () => withGraph(project, (graph) => graph.nodesWithoutFile());
  const before = await externals();
  expect(before).toContainEqual(
    expect.objectContaining({ kind: "external", name: expect.stringContaining("debounce") }),
  );
  writeFiles(project.repo, { "a.ts": "" });
  expect(await externals()).toEqual(before);
  writeFiles(project.repo, { "b.ts": "" });
  expect(await externals()).toEqual([]);
});
