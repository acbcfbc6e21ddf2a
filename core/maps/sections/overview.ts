// The first screen of the map: how much there is, and where to start reading.
import { qualifiedName } from "../../graph/query/symbols.ts";
import { groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { folderTree } from "../folder-tree.ts";
import { bulletList, cite, citeNode, escaped, table } from "../markdown.ts";
import { filesWith, languagesOf, sizeText, some, whereAre } from "../survey.ts";
import type { MapFacts } from "./section.ts";

const MOST_SYMBOLS = 12;

export function overview(facts: MapFacts): string[] {
  const { survey, read } = facts;
  const source = filesWith(survey.files, "source");
  const tests = filesWith(survey.files, "test");
  const languages = some(
    languagesOf(survey).map(({ name }) => name),
    3,
  );
  const kinds = [...groupBy(survey.entryPoints, ({ kind }) => kind)].map(([kind, { length }]) =>
    plural(length, kind === "library" ? "library entry" : kind, kind === "library" ? "library entries" : undefined),
  );
  const [first] = survey.entryPoints;
  const modules = survey.modules.map(({ path }) => escaped(path));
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
    `**Entry points:** ${first ? `${kinds.join(", ")}; the first is ${cite(read, first)}` : "none found"}`,
  ];
  return [bulletList(summary), ...startingPoints(facts)];
}

function startingPoints({ graph, survey, read }: MapFacts): string[] {
  const rows = survey.central
    .slice(0, MOST_SYMBOLS)
    .map(({ node, users }) => [escaped(qualifiedName(graph, node)), users, citeNode(read, node)]);
  if (rows.length === 0) return [];
  return [
    "The rest of the source depends most on these. `codecarto symbol <name>` shows each with its callers.",
    table(["Symbol", "Files using it", "Defined at"], rows),
  ];
}

export function tree({ graph, survey }: MapFacts): string[] {
  const highlight = (path: string): string => {
    const files = new Set(survey.modules.find((module) => module.path === path)?.files);
    const names = survey.central
      .filter(({ node }) => files.has(node.file ?? ""))
      .map(({ node }) => qualifiedName(graph, node).replace(/\..*/, ""));
    return [...new Set(names)].slice(0, 3).join(", ");
  };
  return [
    "Each folder shows its source, tests not counted, and the names in it that other files use most.",
    `\`\`\`text\n${folderTree(survey, highlight)}\n\`\`\``,
  ];
}
