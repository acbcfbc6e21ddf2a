// What a model would otherwise spend its first twenty tool calls finding out.
import type { Graph } from "../graph/graph.ts";
import { withGraph } from "../graph/open.ts";
import type { Role } from "../graph/query/files.ts";
import { fitPages, type Listing, listing } from "../graph/query/paging.ts";
import { placeText, qualifiedName } from "../graph/query/symbols.ts";
import type { Manifest } from "../languages/manifests/manifest.ts";
import { groupBy } from "../support/collections.ts";
import type { Activity, Project } from "../support/project.ts";
import { oneLine, plural, shorten } from "../support/text.ts";
import { moduleName } from "./markdown.ts";
import { filesWith, gapsOf, languagesOf, type Survey, sizeText, some, surveyOf, whereAre } from "./survey.ts";

const BUDGET = 3900;
const LONGEST_LINE = 900;
const MOST_SYMBOLS = 25;
const MOST_MANIFESTS = 12;
/** More than this many entry points of one kind are a list to look up, not to read. */
const MOST_OF_A_KIND = 15;

/** Markdown of at most 4,000 tokens, with headings of the third level. */
export function factsBrief(context: Project & Activity): Promise<string> {
  return withGraph(context, async (graph) => briefOf(graph, await surveyOf(context, graph)));
}

function briefOf(graph: Graph, survey: Survey): string {
  if (survey.files.length === 0) return "The repository holds no files.";
  const sections = {
    Size: bullets(sizeLines(survey), 4),
    "Manifests and dependencies": bullets(manifestLines(survey.manifests), 1),
    "Modules, most central first (→ the modules it uses, with the number of imports and calls)": bullets(
      moduleLines(survey),
      4,
    ),
    "Entry points": bullets(entryLines(survey), 1),
    "Most used symbols (by how many other source files)": bullets(symbolLines(graph, survey), 1),
    "Not in the call graph (search still reads text files)": bullets(gapLines(survey), 1),
  };
  const pages = fitPages<Record<string, string>>(sections, { budget: BUDGET }, "");
  return Object.entries(pages)
    .flatMap(([title, page]) => {
      if (!page?.total) return [];
      const more = page.total - page.items.length;
      return [`### ${title}`, ...page.items, ...(more > 0 ? [`- and ${more} more`] : [])].join("\n");
    })
    .join("\n\n");
}

function bullets(lines: string[], weight: number): Listing<string> {
  return listing(lines, (line) => `- ${shorten(oneLine(line), LONGEST_LINE)}`, String, weight);
}

function sizeLines(survey: Survey): string[] {
  const languages = languagesOf(survey).map(({ name, files }) => `${name} (${sizeText(files)})`);
  const located = (title: string, role: Role): string[] => {
    const groups = whereAre(filesWith(survey.files, role));
    const places = groups.map(({ name, files }) => `${name} (${plural(files.length, "file")})`);
    return places.length > 0 ? [`${title}: ${some(places, 6)}`] : [];
  };
  const [tests = "Tests: none found"] = located("Tests", "test");
  const guides = survey.files.filter(({ path }) => /^([^/]+\.(md|rst|adoc)|readme[^/]*)$/i.test(path));
  return [
    `Source: ${some(languages, 8) || "none found"}`,
    tests,
    ...located("Documents, data and assets", "other"),
    ...(guides.length > 0
      ? [
          `Documents at the root: ${some(
            guides.map(({ path }) => path),
            8,
          )}`,
        ]
      : []),
    ...located("Generated", "generated"),
    ...located("Vendored", "vendored"),
    ...located("Minified", "minified"),
  ];
}

function manifestLines(manifests: Manifest[]): string[] {
  const lines = manifests.slice(0, MOST_MANIFESTS).map(({ file, name, dependencies, problem }, index) => {
    const direct = dependencies.filter(({ scope }) => scope !== "indirect" && scope !== "managed");
    const scopes = [...groupBy(direct, ({ scope }) => scope)]
      .sort(([a], [b]) => Number(b === "runtime") - Number(a === "runtime"))
      .map(([scope, members]) => {
        // In a long list, which is often alphabetical, more names tell more than versions do.
        const withVersions = scope === "runtime" && members.length <= 15;
        const names = members.map(({ name, version }) => (withVersions ? `${name} ${version}` : name));
        return `${scope}: ${some([...new Set(names)], scope === "runtime" && index < 3 ? 60 : 4)}`;
      });
    return `${file}${name ? ` (${name})` : ""}: ${problem ?? (scopes.join("; ") || "no dependencies")}`;
  });
  const others = manifests.slice(MOST_MANIFESTS).map(({ file }) => file);
  return others.length > 0 ? [...lines, `Also ${some(others, 3)}`] : lines;
}

function moduleLines({ modules, dependencies }: Survey): string[] {
  return modules.map(({ path, files, lines }) => {
    const uses = dependencies.filter(({ from }) => from === path).map(({ to, count }) => `${moduleName(to)} ${count}`);
    const size = `${plural(files.length, "file")}, ${plural(lines, "line")}`;
    return `${moduleName(path)} (${size})${uses.length > 0 ? ` → ${some(uses, 4)}` : ""}`;
  });
}

function entryLines({ entryPoints }: Survey): string[] {
  return [...groupBy(entryPoints, ({ kind }) => kind)].flatMap(([kind, entries]) => {
    const lines = entries.slice(0, MOST_OF_A_KIND).map((entry) => `${kind} ${entry.name}: ${placeText(entry)}`);
    const more = entries.length - lines.length;
    return more > 0 ? [...lines, `${more} more of kind ${kind}`] : lines;
  });
}

function symbolLines(graph: Graph, { central }: Survey): string[] {
  return central
    .slice(0, MOST_SYMBOLS)
    .map(({ node, users }) => `${qualifiedName(graph, node)} ${placeText(node)} (${users})`);
}

function gapLines(survey: Survey): string[] {
  return gapsOf(survey).map(
    ({ name, files }) =>
      `${name}: ${some(
        files.map(({ path }) => path),
        2,
      )}`,
  );
}
