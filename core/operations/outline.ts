import type { Graph } from "../graph/graph.ts";
import type { GraphFile } from "../graph/model.ts";
import type { Selection } from "../graph/query/files.ts";
import type { FileOutline, FolderOutline, SymbolOutline } from "../graph/query/outline.ts";
import { fitPages, listing, type Pages, type Paging, pageLines, sectionLines } from "../graph/query/paging.ts";
import { signatureText } from "../graph/query/symbols.ts";
import { plural } from "../support/text.ts";
import type { Operation } from "./operation.ts";
import { PAGING_INPUT, QUERY_SURFACES, query, SECTION_INPUT } from "./query.ts";

type FolderLists = { folders: FolderOutline; source: FileOutline; files: FileOutline };
type FolderAnswer = { folder: FolderOutline } & Pages<FolderLists>;
type FileAnswer = { file: FileOutline } & Pages<{ symbols: SymbolOutline }>;
type MatchesAnswer = { matching: string } & Pages<{ files: FileOutline }>;

export const outline: Operation<Paging & { path?: string }, FolderAnswer | FileAnswer | MatchesAnswer> = {
  name: "outline",
  description: "List a folder's files, most central first, or a file's symbols. Also finds files.",
  surfaces: QUERY_SURFACES,
  input: {
    path: { type: "string", description: "folder, file, glob or part of a file name" },
    section: SECTION_INPUT,
    ...PAGING_INPUT,
  },
  positional: ["path"],
  run: (input, context) =>
    query(context, input, async (graph, paging) => {
      const { selectFiles } = await import("../graph/query/files.ts");
      const selection = await selectFiles(graph, context, input.path);
      const [first, second] = selection.files;
      if (selection.kind === "folder") return folderAnswer(graph, selection, paging);
      return first && !second ? fileAnswer(graph, first, paging) : matchesAnswer(graph, selection, paging);
    }),
  render(answer) {
    if ("file" in answer) return [fileTitle(answer.file), ...pageLines(answer.symbols, symbolLine)].join("\n");
    if ("matching" in answer) {
      return [matchesTitle(answer.matching, answer.files?.total), ...pageLines(answer.files, fileLine)].join("\n");
    }
    return [
      folderLine(answer.folder),
      ...sectionLines("Folders", answer.folders, folderLine, "folders"),
      ...sectionLines("Source below, most central first, with name:line of symbols", answer.source, fileLine, "source"),
      ...sectionLines("Other files here", answer.files, fileLine, "files"),
    ].join("\n");
  },
};

async function folderAnswer(graph: Graph, { path, files }: Selection, paging: Paging): Promise<FolderAnswer> {
  const { childFolder, roleOf } = await import("../graph/query/files.ts");
  const { mostCentralFirst, outlineFile, outlineFolder, subfolders } = await import("../graph/query/outline.ts");
  const folder = outlineFolder(path || ".", files);
  const source = files.filter((file) => roleOf(file) === "source");
  const others = files.filter((file) => roleOf(file) !== "source" && !childFolder(path, file.path));
  const lists = {
    folders: listing(subfolders(graph, path, files), (child) => child, folderLine),
    source: listing(mostCentralFirst(graph, source), (file) => outlineFile(graph, file), fileLine, 3),
    files: listing(others, (file) => outlineFile(graph, file, source.length > 0 ? 0 : undefined), fileLine),
  };
  return { folder, ...fitPages<FolderLists>(lists, paging, folderLine(folder)) };
}

async function fileAnswer(graph: Graph, listed: GraphFile, paging: Paging): Promise<FileAnswer> {
  const { outlineFile, outlineSymbols } = await import("../graph/query/outline.ts");
  const file = outlineFile(graph, listed);
  const symbols = listing(outlineSymbols(graph, file.path), (symbol) => symbol, symbolLine);
  return { file, ...fitPages<{ symbols: SymbolOutline }>({ symbols }, paging, fileTitle(file)) };
}

async function matchesAnswer(graph: Graph, { path, files: found }: Selection, paging: Paging): Promise<MatchesAnswer> {
  const { mostCentralFirst, outlineFile } = await import("../graph/query/outline.ts");
  const files = listing(mostCentralFirst(graph, found), (file) => outlineFile(graph, file, 0), fileLine);
  return { matching: path, ...fitPages<{ files: FileOutline }>({ files }, paging, matchesTitle(path, found.length)) };
}

function matchesTitle(matching: string, total = 0): string {
  return `${plural(total, "file")} matching "${matching}", own source first:`;
}

function folderLine({ path, files, lines, roles }: FolderOutline): string {
  const kinds = Object.entries(roles).map(([role, count]) => (count === files ? role : `${count} ${role}`));
  return `${path}/  ${plural(files, "file")}${files > 0 ? ` (${kinds.join(", ")}), ${plural(lines, "line")}` : ""}`;
}

function fileLabel({ path, lines, role, note }: FileOutline): string {
  const facts = [
    lines > 0 || !note ? plural(lines, "line") : "",
    role === "source" || role === "other" ? "" : role,
    note,
  ];
  return `${path} (${facts.filter(Boolean).join(", ")})`;
}

function namesText({ symbols, moreSymbols }: FileOutline): string {
  return symbols.map(({ name, line }) => `${name}:${line}`).join(" ") + (moreSymbols > 0 ? ` +${moreSymbols}` : "");
}

function fileLine(file: FileOutline): string {
  return `${fileLabel(file)} ${namesText(file)}`.trimEnd();
}

function fileTitle(file: FileOutline): string {
  if (file.symbols.length === 0)
    return `${fileLabel(file)}\nNo class or function is indexed in it: read it, or use search.`;
  const central = file.moreSymbols > 0 ? `\nMost used: ${namesText({ ...file, moreSymbols: 0 })}` : "";
  return `${fileLabel(file)}${central}\nLines, definition, ←uses:`;
}

function symbolLine({ kind, name, line, endLine, signature, depth, uses }: SymbolOutline): string {
  const lines = endLine === line ? line : `${line}-${endLine}`;
  return `${"  ".repeat(depth)}${lines} ${signature ? signatureText(name, signature) : `${kind} ${name}`}${uses > 0 ? ` ←${uses}` : ""}`;
}
