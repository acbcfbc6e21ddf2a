// Holds the layering of docs/architecture.md, with our own graph.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { codecarto } from "./helpers/cli.ts";
import { PACKAGE } from "./helpers/pi.ts";
import { writeFiles } from "./helpers/repository.ts";

/** Each may import from those after it. */
const LAYERS = ["operations", "workflow", "maps", "evidence", "graph", "frameworks", "languages", "source", "support"];

let imports: { from: string; to: string }[];

beforeAll(() => {
  const workspace = mkdtempSync(join(tmpdir(), "codecarto-"));
  writeFiles(workspace, { "workflow/config.yaml": 'index: { include: ["{cli,core,extensions,viewer}/**"] }' });
  imports = codecarto(PACKAGE, "export", "--workspace", workspace)
    .json()
    .edges.filter(({ kind }) => kind === "import")
    .map(({ file, to }) => ({ from: file, to }));
  rmSync(workspace, { recursive: true });
}, 120_000);

test("a folder of core imports only from those below it", () => {
  const depthOf = (path) => (path.startsWith("core/") ? LAYERS.indexOf(path.split("/")[1]) : -1);
  const fromCore = imports.filter(({ from, to }) => /^core\/.+\//.test(from) && !to.startsWith("external:"));
  expect(fromCore.length).toBeGreaterThan(500);
  expect(fromCore.filter(({ from, to }) => depthOf(from) === -1 || depthOf(to) < depthOf(from))).toEqual([]);
});

test("only the extension imports Pi, and it reaches core only through the bundle", () => {
  const ofPi = imports.filter(({ to }) => /^external:@(mariozechner|earendil-works)/.test(to));
  expect(new Set(ofPi.map(({ from }) => from.split("/")[0]))).toEqual(new Set(["extensions"]));
  expect(imports.filter(({ from, to }) => from.startsWith("extensions/") && /^core\/.+\//.test(to))).toEqual([]);
});

test("no file imports itself by way of others", () => {
  const targets = new Map();
  for (const { from, to } of imports) targets.set(from, [...(targets.get(from) ?? []), to]);
  const cycles = [];
  const visited = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    if (visited.has(file)) return;
    visited.add(file);
    for (const target of targets.get(file) ?? []) visit(target, [...trail, file]);
  };
  for (const file of targets.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});
