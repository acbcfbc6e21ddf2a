// The first screen of the map: how much there is, and where to start reading.
import { qualifiedName } from "../../graph/query/symbols.ts";
import { groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { docSummary } from "../doc-summary.ts";
import type { MapFacts } from "../facts.ts";
import { folderTree } from "../folder-tree.ts";
import { bulletList, citeNode, escaped, table } from "../markdown.ts";
import { filesWith, languagesOf, sizeText, some, whereAre } from "../survey.ts";

const MOST_SYMBOLS = 12;

export function overview(facts: MapFacts): string[] {
  const further = "The [code map](code-map/00-overview.md) goes on from here to every function.";
  return [bulletList(summary(facts)), further, ...startingPoints(facts)];
}

export function summary({ survey, topology, flow }: MapFacts): string[] {
  const source = filesWith(survey.files, "source");
  const tests = filesWith(survey.files, "test");
  const languages = some(
    languagesOf(survey).map(({ name }) => name),
    3,
  );
  const kinds = [...groupBy(survey.entryPoints, ({ kind }) => kind)].map(([kind, { length }]) =>
    plural(length, kind === "library" ? "library entry" : kind, kind === "library" ? "library entries" : undefined),
  );
  const busiest = survey.entryPoints.filter(({ id }) => id !== undefined && id === flow?.entry.id);
  const entries = [...new Set([...busiest, ...survey.entryPoints])].slice(0, 3).map(({ name }) => escaped(name));
  const domains = topology.domains.map(({ name }) => escaped(name));
  const stores = topology.stores.map(({ name }) => escaped(name));
  return [
    `**Source:** ${source.length > 0 ? `${sizeText(source)} of ${languages}` : "none found"}`,
    `**Tests:** ${
      tests.length > 0
        ? `${sizeText(tests)}, in ${some(
            whereAre(tests).map(({ name }) => escaped(name)),
            3,
          )}`
        : "none found"
    }`,
    ...(domains.length > 0 ? [`**Domains, most central first:** ${some(domains, 5)}`] : []),
    `**Entry points:** ${entries.length > 0 ? `${kinds.join(", ")}, such as ${entries.join(", ")}` : "none found"}`,
    ...(stores.length > 0 ? [`**Stores, most used first:** ${some(stores, 4)}`] : []),
  ];
}

function startingPoints({ graph, survey, read }: MapFacts): string[] {
  const rows = survey.central
    .slice(0, MOST_SYMBOLS)
    .map(({ node, users }) => [
      escaped(qualifiedName(graph, node)),
      users,
      escaped(docSummary(read, node)),
      citeNode(read, node),
    ]);
  if (rows.length === 0) return [];
  return [
    "The rest of the source depends most on these. `codecarto symbol <name>` shows each with its callers.",
    table(["Symbol", "Files using it", "Its comment says", "Defined at"], rows),
  ];
}

export function tree({ graph, survey }: MapFacts): string[] {
  const highlight = (paths: string[]): string => {
    const files = new Set(paths);
    const names = survey.central
      .filter(({ node }) => files.has(node.file ?? ""))
      .map(({ node }) => qualifiedName(graph, node).replace(/\..*/, ""));
    return [...new Set(names)].slice(0, 3).join(", ");
  };
  const modules = new Map(survey.modules.map(({ path, files }) => [path, highlight(files)]));
  return [
    "Each folder shows its source, tests not counted, and the names in it that other files use most.",
    `\`\`\`text\n${folderTree(survey.files, modules)}\n\`\`\``,
  ];
}
