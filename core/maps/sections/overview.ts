// The first screen of the map: how much there is, and where to start reading.
import { qualifiedName } from "../../graph/query/symbols.ts";
import { groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { docSummary } from "../doc-summary.ts";
import type { MapFacts } from "../facts.ts";
import { folderTree } from "../folder-tree.ts";
import { bulletList, citeNode, escaped, moduleName, table } from "../markdown.ts";
import { filesWith, languagesOf, sizeText, some, whereAre } from "../survey.ts";

const MOST_SYMBOLS = 12;

export function overview(facts: MapFacts): string[] {
  const { survey } = facts;
  const source = filesWith(survey.files, "source");
  const tests = filesWith(survey.files, "test");
  const languages = some(
    languagesOf(survey).map(({ name }) => name),
    3,
  );
  const kinds = [...groupBy(survey.entryPoints, ({ kind }) => kind)].map(([kind, { length }]) =>
    plural(length, kind === "library" ? "library entry" : kind, kind === "library" ? "library entries" : undefined),
  );
  const entries = survey.entryPoints.slice(0, 3).map(({ name }) => escaped(name));
  const modules = survey.modules.map(({ path }) => escaped(moduleName(path)));
  const summary = [
    `**Source:** ${source.length > 0 ? `${sizeText(source)} of ${languages}` : "none found"}`,
    `**Tests:** ${
      tests.length > 0
        ? `${sizeText(tests)}, in ${some(
            whereAre(tests).map(({ name }) => escaped(name)),
            3,
          )}`
        : "none found"
    }`,
    ...(modules.length > 0 ? [`**Modules, most central first:** ${some(modules, 5)}`] : []),
    `**Entry points:** ${entries.length > 0 ? `${kinds.join(", ")}, starting with ${entries.join(", ")}` : "none found"}`,
  ];
  return [bulletList(summary), ...startingPoints(facts)];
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
