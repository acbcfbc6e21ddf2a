import type { Graph } from "../graph/graph.ts";
import type { LineReader } from "../graph/query/line-reader.ts";
import { fitPages, listing, type Pages, type Paging, pageLines } from "../graph/query/paging.ts";
import type { Findings, Match, SearchRequest } from "../graph/query/search/request.ts";
import { excerpt, rangesShown, type SourceLine } from "../graph/query/source-lines.ts";
import { definitionAt, placeText, qualifiedName } from "../graph/query/symbols.ts";
import { groupBy, remembered } from "../support/collections.ts";
import { UserError } from "../support/errors.ts";
import { plural, shorten } from "../support/text.ts";
import type { Operation } from "./operation.ts";
import { PAGING_INPUT, QUERY_SURFACES, query } from "./query.ts";

const MOST_UNSEARCHED = 3;

interface Input extends Paging {
  text?: string;
  regex?: boolean;
  pattern?: string;
  path?: string;
  ignoreCase?: boolean;
  files?: boolean;
}

type MatchingLine = SourceLine & { symbol?: string };
type MatchingFile = { file: string; line: number; count: number };

interface Summary {
  matchingLines: number;
  matchingFiles: number;
  searchedFiles: number;
  /** Files that were in scope and should have been searched. Binaries are not counted. */
  unsearched: { total: number; items: Findings["unsearched"] };
  stopped?: true;
}

type Answer = Summary & Pages<{ matches: MatchingLine; files: MatchingFile }>;

export const search: Operation<Input, Answer> = {
  name: "search",
  description: "Find text or a syntax pattern in the repository's files.",
  surfaces: QUERY_SURFACES,
  input: {
    text: { type: "string", description: "literal, within one line" },
    regex: { type: "boolean", description: "text is a regex" },
    pattern: { type: "string", description: "ast-grep pattern instead, e.g. $X.save($$$)" },
    path: { type: "string", description: "folder, file or glob" },
    ignoreCase: { type: "boolean", description: "in any case" },
    files: { type: "boolean", description: "only count per file" },
    ...PAGING_INPUT,
  },
  positional: ["text"],
  async run(input, context) {
    const wanted = queryOf(input);
    return query(context, input, async (graph, paging) => {
      const { searchFiles } = await import("../graph/query/search/find.ts");
      const { selectFiles } = await import("../graph/query/files.ts");
      const { lineReader } = await import("../graph/query/line-reader.ts");
      const { files } = await selectFiles(graph, context, input.path);
      const { matches, unsearched, stopped, searched } = await searchFiles(graph, context, files, wanted);
      const summary = {
        matchingLines: matches.length,
        matchingFiles: new Set(matches.map(({ file }) => file)).size,
        searchedFiles: searched,
        unsearched: { total: unsearched.length, items: unsearched.slice(0, MOST_UNSEARCHED) },
        stopped,
      };
      const reserved = summaryText(summary, input) + NARROWING;
      const page = input.files
        ? filePage(matches, paging, reserved)
        : matchPage(graph, lineReader(context.repo), matches, paging, reserved);
      return { ...summary, ...page };
    });
  },
  render(answer, input) {
    const lines = [
      summaryText(answer, input),
      ...pageLines(answer.matches, matchLine),
      ...pageLines(answer.files, fileLine),
    ];
    return lines.join("\n") + (answer.matches?.nextOffset ? NARROWING : "");
  },
  shown: ({ matches }) => rangesShown(matches?.items ?? []),
};

const NARROWING = ", or narrow with --path, or count per file with --files";

function queryOf({ text, regex, pattern, ignoreCase }: Input): Pick<SearchRequest, "mode" | "query" | "ignoreCase"> {
  if (pattern && (text || regex || ignoreCase)) {
    throw new UserError("A pattern takes no text, --regex or --ignore-case.", "Give either text or --pattern.");
  }
  if (pattern) return { mode: "pattern", query: pattern };
  if (!text) throw new UserError("There is nothing to search for.", "Give some text, or --pattern 'save($$$)'.");
  if (/[\r\n]/.test(text)) throw new UserError("Text is matched within one line.", "Search for one of its lines.");
  return { mode: regex ? "regex" : "text", query: text, ignoreCase };
}

function matchPage(
  graph: Graph,
  read: LineReader,
  found: Match[],
  paging: Paging,
  reserved: string,
): Pages<{ matches: MatchingLine }> {
  const definitions = remembered((file) => graph.nodes({ file }));
  const lineOf = (match: Match): MatchingLine => {
    const node = definitionAt(definitions(match.file), match.line);
    const symbol = node && node.line !== match.line ? qualifiedName(graph, node) : undefined;
    return { ...excerpt(read, match, match.column), symbol };
  };
  return fitPages({ matches: listing(found, lineOf, matchLine) }, paging, reserved);
}

function filePage(found: Match[], paging: Paging, reserved: string): Pages<{ files: MatchingFile }> {
  const counted = ([file, matches]: [string, Match[]]): MatchingFile => ({
    file,
    line: matches[0]?.line ?? 1,
    count: matches.length,
  });
  return fitPages({ files: listing([...groupBy(found, ({ file }) => file)], counted, fileLine) }, paging, reserved);
}

function matchLine(match: MatchingLine): string {
  return `${placeText(match)}${match.symbol ? ` (in ${match.symbol})` : ""}  ${match.text}`;
}

function fileLine(match: MatchingFile): string {
  return `${placeText(match)}${match.count > 1 ? ` and ${match.count - 1} more` : ""}`;
}

function summaryText(
  { matchingLines, matchingFiles, searchedFiles, unsearched, stopped }: Summary,
  input: Input,
): string {
  const found = `${stopped ? "Stopped after " : ""}${plural(matchingLines, "line")} in ${plural(matchingFiles, "file")}`;
  const examples = unsearched.items.map(({ file, reason }) => `${file} (${shorten(reason, 60)})`).join(", ");
  return [
    matchingLines > 0
      ? `${found}${matchingFiles > 1 ? ", own source first" : ""}:`
      : `No match in ${plural(searchedFiles, "file")}. ${adviceFor(input)}`.trim(),
    ...(unsearched.total > 0 ? [`(${plural(unsearched.total, "file")} not searched, such as ${examples})`] : []),
  ].join("\n");
}

function adviceFor({ text = "", regex, pattern, ignoreCase }: Input): string {
  if (pattern) return "A pattern must be whole, valid code: $A stands for one node and $$$ for any number.";
  if (!regex && /\||\\[a-z(.]|\.[*+]/.test(text)) return "The text was taken literally: add --regex for an expression.";
  if (/^[\w*/.-]+\.[a-z]{1,4}$/.test(text)) return "To find files by name, use outline.";
  return ignoreCase ? "" : "Case matters without --ignore-case.";
}
