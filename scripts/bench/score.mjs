// Scores the output of `codecarto export` against a truth file, whose format docs/benchmarks.md gives.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

/** Tools differ on where a multi-line call or an annotated definition starts. */
const SLACK_LINES = 4;

export const readTruth = (path) => JSON.parse(gunzipSync(readFileSync(path)).toString());

/** Percentages, with the rows behind them in `wrong` and `missed`. */
export const score = (graph, truth) => (truth.sites ? scoreCalls : scoreMainframe)(graph, truth);

const percent = (part, whole) => (whole ? Math.round((1000 * part) / whole) / 10 : 0);
const justAbove = (reported, actual) => actual - reported >= 0 && actual - reported <= SLACK_LINES;

function byFile(items) {
  const groups = new Map(items.map(({ file }) => [file, []]));
  for (const item of items) groups.get(item.file).push(item);
  return groups;
}

function isSameDefinition(node, target) {
  if (node.file !== target.file) return false;
  return node.line === target.line || (node.name === target.name && justAbove(node.line, target.line));
}

/**
 * Judges `call` edges site by site. An edge is wrong where the compiler bound the call of that
 * name to something else, and unjudged where the compiler has no answer or saw no such call.
 */
function scoreCalls(graph, truth) {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const sitesIn = byFile(truth.sites);
  const found = new Set();
  const wrong = [];
  let right = 0;
  for (const edge of graph.edges) {
    const callee = nodes.get(edge.to);
    if (edge.kind !== "call" || !callee?.file || !sitesIn.has(edge.file)) continue;
    const near = sitesIn.get(edge.file).filter((site) => justAbove(edge.line, site.line));
    const hits = near.filter((site) => site.targets?.some((target) => isSameDefinition(callee, target)));
    const named = near.filter((site) => site.name === callee.name);
    if (hits.length > 0) {
      right++;
      const { line } = hits.find((site) => !found.has(site)) ?? hits[0];
      for (const site of hits) if (site.line === line) found.add(site);
    } else if (named.length > 0 && named.every((site) => !site.unknown)) {
      wrong.push(`${edge.file}:${edge.line} ${callee.name} -> ${callee.file}:${callee.line}`);
    }
  }
  const internal = truth.sites.filter((site) => site.targets);
  const nodesIn = byFile(graph.nodes);
  const defined = truth.definitions.filter(({ file, line }) =>
    nodesIn.get(file)?.some((node) => justAbove(node.line, line)),
  );
  return {
    precision: percent(right, right + wrong.length),
    recall: percent(found.size, internal.length),
    definitions: percent(defined.length, truth.definitions.length),
    wrong,
    missed: internal.filter((site) => !found.has(site)).map((site) => `${site.file}:${site.line} ${site.name}`),
  };
}

/** Judges program-level facts such as `CAUP starts COACTUPC` or `CBACT01C read SOME.DATASET`. */
function scoreMainframe(graph, truth) {
  const reported = mainframeFacts(graph, truth);
  const expected = new Set(truth.facts);
  const wrong = [...reported].filter((fact) => !expected.has(fact) && !truth.neutral.includes(fact));
  const missed = truth.facts.filter((fact) => !reported.has(fact));
  const right = expected.size - missed.length;
  return { precision: percent(right, right + wrong.length), recall: percent(right, expected.size), wrong, missed };
}

function mainframeFacts(graph, truth) {
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const ownerOf = (node) =>
    !node || ["program", "job", "transaction"].includes(node.kind) ? node : ownerOf(nodes.get(node.parent));
  const programs = new Set(truth.programs);
  const facts = new Set();
  for (const edge of graph.edges) {
    const [from, to] = [ownerOf(nodes.get(edge.from)), nodes.get(edge.to)];
    if (!from || !to || !truth.folders.some((folder) => edge.file.startsWith(`${folder}/`))) continue;
    const [source, target] = [from.name.toUpperCase(), to.name.toUpperCase()];
    const kind = edge.kind === "dispatch" ? "call" : edge.kind;
    const isJudged =
      kind === "starts" || kind === "call"
        ? to.kind === "program" && programs.has(target)
        : from.kind === "program" && programs.has(source) && ["dataset", "table", "screen"].includes(to.kind);
    if (isJudged) facts.add(`${source} ${from.kind === "program" ? kind : "starts"} ${target}`);
  }
  return facts;
}
