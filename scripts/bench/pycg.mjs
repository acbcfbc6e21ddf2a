#!/usr/bin/env node
// Scores the call graph on PyCG's micro-benchmark (github.com/vitsalis/PyCG).
//   node scripts/bench/pycg.mjs PYCG/micro-benchmark/snippets [--misses]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import glob from "fast-glob";
import { CLI } from "./tools.mjs";

/** These edges say that a function is handed on, which PyCG's graphs do not record. */
const HANDED_ON = new Set(["callback", "table", "returned"]);
const BUILT_IN_TYPES = { str: "<**PyStr**>", dict: "<**PyDict**>", list: "<**PyList**>" };

function exportGraph(folder) {
  const workspace = mkdtempSync(join(tmpdir(), "pycg-"));
  try {
    const args = [CLI, "-C", folder, "--workspace", workspace, "export"];
    return JSON.parse(execFileSync(process.execPath, args, { maxBuffer: 2 ** 28, stdio: "pipe" }));
  } finally {
    rmSync(workspace, { recursive: true });
  }
}

function externalName({ id }) {
  const [head, ...rest] = id.slice("external:".length).split(".");
  return rest.length ? [BUILT_IN_TYPES[head] ?? head, ...rest].join(".") : `<builtin>.${head}`;
}

/** PyCG's name for a node. It numbers the lambdas of a scope, where we use the variable's name. */
function nameOf(node, folder, nodes) {
  if (!node.file) return externalName(node);
  if (node.kind === "module")
    return node.file
      .slice(folder.length + 1)
      .replace(/(?:\/__init__)?\.py$/, "")
      .replaceAll("/", ".");
  const isLambda = ({ signature }) => signature?.startsWith("lambda");
  const lambdas = [...nodes.values()].filter((other) => other.parent === node.parent && isLambda(other));
  const name = isLambda(node) ? `<lambda${lambdas.indexOf(node) + 1}>` : node.name;
  return `${nameOf(nodes.get(node.parent), folder, nodes)}.${name}`;
}

/** PyCG records a construction as a call of `__init__` alone, so the edge to the class is left out. */
function callsIn(graph, folder, nodes) {
  const isCall = ({ kind, how, to }) =>
    (kind === "call" || kind === "dispatch") && !HANDED_ON.has(how) && nodes.get(to).kind !== "class";
  const edges = graph.edges.filter((edge) => edge.file.startsWith(`${folder}/`) && isCall(edge));
  return new Set(
    edges.map((edge) => [edge.from, edge.to].map((id) => nameOf(nodes.get(id), folder, nodes)).join(" -> ")),
  );
}

const [snippets, flag] = process.argv.slice(2);
if (!snippets) {
  console.error("Name PyCG's micro-benchmark/snippets folder.");
  process.exit(2);
}
const graph = exportGraph(snippets);
const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
const results = glob
  .sync("*/*/callgraph.json", { cwd: snippets })
  .sort()
  .map((file) => {
    const callees = Object.entries(JSON.parse(readFileSync(join(snippets, file), "utf8")));
    const expected = callees.flatMap(([from, targets]) => targets.map((to) => `${from} -> ${to}`));
    const found = callsIn(graph, dirname(file), nodes);
    const wrong = [...found].filter((edge) => !expected.includes(edge));
    return { name: dirname(file), wrong, missed: expected.filter((edge) => !found.has(edge)) };
  });

if (flag === "--misses")
  for (const { name, wrong, missed } of results) {
    for (const edge of wrong) console.log(`${name}: false ${edge}`);
    for (const edge of missed) console.log(`${name}: missed ${edge}`);
  }
const without = (fault) => results.filter((result) => !result[fault].length).length;
console.log(`${results.length} cases: ${without("wrong")} have no false edge, ${without("missed")} miss none`);
