// The facts about a whole repository, or a part of it, that the brief and the maps are written from.
import { basename } from "node:path";
import type { Graph } from "../graph/graph.ts";
import type { GraphFile } from "../graph/model.ts";
import { type CentralSymbol, centralSymbols, type FileDependency } from "../graph/query/centrality.ts";
import { type EntryPoint, listEntryPoints, ownManifests } from "../graph/query/entry-points.ts";
import { allFiles, childFolder, folderOf, linesOf, type Role, roleOf } from "../graph/query/files.ts";
import type { LineReader } from "../graph/query/line-reader.ts";
import { listModules, type Module, moduleDependencies } from "../graph/query/modules.ts";
import type { Manifest } from "../languages/manifests/manifest.ts";
import { groupBy } from "../support/collections.ts";
import { type Pause, pacer } from "../support/pace.ts";
import type { Activity, Project } from "../support/project.ts";
import { plural } from "../support/text.ts";

export interface Survey {
  name: string;
  files: GraphFile[];
  manifests: Manifest[];
  modules: Module[];
  dependencies: FileDependency[];
  entryPoints: EntryPoint[];
  central: CentralSymbol[];
}

export interface SurveyFacts {
  project: Project;
  /** In memory, so any number of questions is cheap. It is not narrowed to the scope. */
  graph: Graph;
  survey: Survey;
  /** Empty for the whole repository. */
  scope: string;
  read: LineReader;
  pause: Pause;
}

export interface FileGroup {
  name: string;
  files: GraphFile[];
}

export async function surveyOf(
  context: Project & Activity,
  graph: Graph,
  files: GraphFile[] = allFiles(graph),
): Promise<Survey> {
  const pause = pacer(context.signal);
  const paths = new Set(files.map(({ path }) => path));
  const modules = listModules(graph, filesWith(files, "source"));
  await pause();
  const manifests = ownManifests(context, graph);
  const entryPoints = listEntryPoints(context, graph, manifests).filter(({ file }) => paths.has(file));
  await pause();
  const root = `${folderOf(files)}/`;
  const governs = (manifest: string): boolean => root.startsWith(manifest.replace(/[^/]*$/, ""));
  return {
    name: basename(context.repo),
    files,
    manifests: manifests.filter(({ file }) => paths.has(file) || governs(file)),
    modules,
    dependencies: moduleDependencies(graph, modules),
    entryPoints,
    central: centralSymbols(graph, paths),
  };
}

export function filesWith(files: GraphFile[], role: Role): GraphFile[] {
  return files.filter((file) => roleOf(file) === role);
}

export function sizeText(files: GraphFile[]): string {
  const lines = linesOf(files);
  return plural(files.length, "file") + (lines > 0 ? `, ${plural(lines, "line")}` : "");
}

/** Largest first. */
export function groupFiles(files: GraphFile[], nameOf: (file: GraphFile) => string): FileGroup[] {
  return [...groupBy(files, nameOf)]
    .map(([name, members]) => ({ name, files: members }))
    .sort((a, b) => linesOf(b.files) - linesOf(a.files) || b.files.length - a.files.length);
}

export function languagesOf({ files }: Survey): FileGroup[] {
  return groupFiles(filesWith(files, "source"), ({ language }) => language);
}

/** Files by top-level folder, each group named for the deepest folder that holds it. */
export function whereAre(files: GraphFile[]): FileGroup[] {
  return groupFiles(files, ({ path }) => childFolder("", path) ?? "").map((group) => ({
    name: `${folderOf(group.files) || "."}/`,
    files: group.files,
  }));
}

/** Code that the graph lacks wholly or in part, and files that could not be read at all, by reason. */
export function gapsOf({ files }: Survey): FileGroup[] {
  const lacking = files.filter(({ status, reason }) => status !== "parsed" && reason !== "not code");
  return groupFiles(lacking, ({ status, reason }) => (status === "partial" ? "parsed in part" : (reason ?? status)));
}

/** The first few, and how many more there are. */
export function some(items: string[], limit: number): string {
  const more = items.length - limit;
  return items.slice(0, limit).join(", ") + (more > 0 ? ` and ${more.toLocaleString("en-US")} more` : "");
}
