// Which documents `check` reads.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import glob from "fast-glob";
import { decode } from "../source/decode.ts";
import { isBinary } from "../source/encoding.ts";
import { MAX_READ_BYTES } from "../source/limits.ts";
import { TOO_LARGE } from "../source/read.ts";
import { relativeInside } from "../support/confine.ts";
import { UserError } from "../support/errors.ts";
import { type Project, WORKSPACE_FOLDER } from "../support/project.ts";
import type { MarkdownDocument } from "./examine.ts";

const MARKDOWN = "**/*.{md,markdown,mdx}";
const NOT_REPORTS = ["**/SKILL.md", "**/README.md", "**/{passes,templates,references}/**"];

export interface Selection extends Project {
  cwd: string;
  /** A model may name only what lies in the repository or the workspace. */
  confined: boolean;
}

/** The absolute paths of the named files and of the Markdown in the named folders; without names, the reports. */
export async function selectDocuments(selection: Selection, names: string[]): Promise<string[]> {
  if (names.length === 0) {
    const reports = await reportsIn(selection.workspace);
    if (reports.length > 0) return reports;
    throw new UserError(
      `There are no reports in ${selection.workspace}.`,
      "Name the Markdown files or folders to check, as in: codecarto check docs",
    );
  }
  const paths: string[] = [];
  for (const name of names) paths.push(...(await documentsAt(selection, name)));
  return [...new Set(paths)];
}

export function readDocument(path: string): MarkdownDocument {
  const refuse = (cause: string): UserError => new UserError(`${path} is ${cause}.`, "Name a Markdown document.");
  if (statSync(path).size > MAX_READ_BYTES) throw refuse(TOO_LARGE);
  const bytes = readFileSync(path);
  if (isBinary(bytes)) throw refuse("not text");
  return { path, text: decode(bytes) };
}

async function documentsAt(selection: Selection, name: string): Promise<string[]> {
  const { repo, workspace } = selection;
  const path = locate(selection, name);
  const stats = statSync(path);
  if (stats.isFile()) return [path];
  if (!stats.isDirectory()) throw new UserError(`${name} is not a regular file.`, "Name a Markdown document.");
  const isOwn = [workspace, join(repo, WORKSPACE_FOLDER)].some((folder) => relativeInside(folder, path) !== undefined);
  const ownFolder = relativeInside(path, workspace) ?? relativeInside(path, join(repo, WORKSPACE_FOLDER));
  const ignore = isOwn ? NOT_REPORTS : ownFolder ? [`${glob.escapePath(ownFolder)}/**`] : [];
  const found = path === workspace ? [] : await markdownIn(path, MARKDOWN, ignore);
  const reports = relativeInside(path, workspace) === undefined ? [] : await reportsIn(workspace);
  if (found.length + reports.length > 0) return [...found, ...reports];
  throw new UserError(`There is no Markdown in ${name}.`, "Name a folder that has some, or a file.");
}

function locate({ cwd, repo, workspace, confined }: Selection, name: string): string {
  const inWorkspace = relativeInside(join(repo, WORKSPACE_FOLDER), resolve(repo, name)) ?? name;
  const readings = [resolve(cwd, name), resolve(repo, name), resolve(workspace, inWorkspace)];
  const given = readings.find((path) => statSync(path, { throwIfNoEntry: false }));
  if (!given) throw new UserError(`${name} does not exist.`, "Name a Markdown file or a folder.");
  const real = realpathSync(given);
  const isInside = (path: string): boolean =>
    [repo, workspace].some((root) => relativeInside(root, path) !== undefined);
  // A link that came with the repository must not lead `--fix` out of it.
  if (!isInside(real) && (confined || isInside(given))) {
    throw new UserError(`${name} leads outside the repository and the workspace.`, "Name a document inside them.");
  }
  return real;
}

function reportsIn(workspace: string): Promise<string[]> {
  const ignore = [...NOT_REPORTS, "!(findings|runs|maps)/**"];
  // The pattern starts at the workspace, as a folder named in it would be entered even if it were a link.
  return markdownIn(workspace, `*/${MARKDOWN}`, ignore);
}

async function markdownIn(folder: string, pattern: string, ignore: string[]): Promise<string[]> {
  const options = { cwd: folder, dot: true, followSymbolicLinks: false, suppressErrors: true };
  const found = await glob(pattern, { ...options, ignore: [...ignore, "**/{.git,node_modules}/**"] });
  return found.sort().map((path) => join(folder, path));
}
