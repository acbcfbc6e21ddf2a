// The files that citations can lead to, each read at most once in a run.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import type { GraphNode, NodeKind } from "../graph/model.ts";
import { IgnoreRules } from "../source/ignore-rules.ts";
import { splitLines } from "../source/lines.ts";
import { listFiles } from "../source/list.ts";
import { readSource } from "../source/read.ts";
import { groupBy } from "../support/collections.ts";
import { relativeInside } from "../support/confine.ts";
import { errorCode, UserError } from "../support/errors.ts";
import { type Activity, type Project, WORKSPACE_FOLDER } from "../support/project.ts";

export interface SourceFile {
  path: string;
  lines: string[];
  /** Why there are no lines. */
  skipped?: string;
  /** What the graph defines in this file. The first call for a parsed language refreshes the index. */
  nodes(): Promise<GraphNode[]>;
}

/** Wherever the workspace lies, its files are known by this prefix. */
export const IN_WORKSPACE = `${WORKSPACE_FOLDER}/`;

const DEFINED_KINDS: NodeKind[] = ["class", "function", "method", "program", "paragraph"];

export class Sources {
  private readonly byName: Map<string, string[]>;
  private readonly extensions: Set<string>;
  private readonly folders = new Set<string>();
  private readonly present: Map<string, boolean>;
  private readonly opened = new Map<string, SourceFile>();
  private readonly ignoreRules = new Map<string, IgnoreRules>();
  private nodes: Promise<Map<string | undefined, GraphNode[]>> | undefined;

  static async of(context: Project & Activity): Promise<Sources> {
    const listed = await listFiles(context);
    // An entry that is skipped may be a link that leads out, or a folder.
    const files = listed.filter(({ path, skipped }) => !skipped || isFileInside(context.repo, path));
    const paths = files.map(({ path }) => path);
    return new Sources(context, paths);
  }

  private constructor(
    readonly project: Project & Activity,
    readonly paths: string[],
  ) {
    this.present = new Map(paths.map((path) => [path, true]));
    this.byName = groupBy(paths, (path) => posix.basename(path).toLowerCase());
    this.extensions = new Set(paths.map((path) => posix.extname(path).slice(1).toLowerCase()));
    for (const path of paths) {
      for (let at = path.indexOf("/"); at > 0; at = path.indexOf("/", at + 1)) this.folders.add(path.slice(0, at));
    }
  }

  /** The listed files with this name, in any case. */
  named(name: string): string[] {
    return this.byName.get(name.toLowerCase()) ?? [];
  }

  hasExtension(extension: string): boolean {
    return this.extensions.has(extension);
  }

  hasFolder(path: string): boolean {
    return this.folders.has(path);
  }

  /** True also for a file that git ignores; never for one that a link leads out to. */
  has(path: string): boolean {
    const present = this.present.get(path) ?? isFileInside(...this.locate(path));
    this.present.set(path, present);
    return present;
  }

  open(path: string): SourceFile {
    const known = this.opened.get(path);
    if (known) return known;
    const { text = "", skipped } = readSource(...this.locate(path));
    const file = { path, lines: splitLines(text), skipped, nodes: () => this.nodesIn(path, text) };
    this.opened.set(path, file);
    return file;
  }

  /** The name that we give to an absolute path, unless it lies in neither the workspace nor the repository. */
  nameOf(absolute: string): string | undefined {
    const own = relativeInside(this.project.workspace, absolute);
    return own === undefined ? relativeInside(this.project.repo, absolute) : IN_WORKSPACE + own;
  }

  /** Whether git would ignore such a file, which a checkout then lacks for good reason. */
  async ignores(path: string): Promise<boolean> {
    if (relativeInside(this.project.repo, path) !== path) return false;
    let folder = posix.dirname(path);
    while (folder !== "." && !this.hasFolder(folder)) folder = posix.dirname(folder);
    return (await this.rulesInside(folder)).ignores(path);
  }

  private async rulesInside(folder: string): Promise<IgnoreRules> {
    const known = this.ignoreRules.get(folder);
    if (known) return known;
    const { repo } = this.project;
    const outer = await (folder === "." ? IgnoreRules.above(repo) : this.rulesInside(posix.dirname(folder)));
    const entries = readdirSync(join(repo, folder), { withFileTypes: true });
    const rules = await outer.inside(folder === "." ? "" : `${folder}/`, entries);
    this.ignoreRules.set(folder, rules);
    return rules;
  }

  private async nodesIn(path: string, text: string): Promise<GraphNode[]> {
    const { languageOf } = await import("../languages/registry.ts");
    if (!languageOf(path, text) || path.startsWith(IN_WORKSPACE)) return [];
    this.nodes ??= readDefinitions(this.project);
    return (await this.nodes).get(path) ?? [];
  }

  private locate(path: string): [root: string, path: string] {
    const { repo, workspace } = this.project;
    const own = path.startsWith(IN_WORKSPACE) ? path.slice(IN_WORKSPACE.length) : undefined;
    return own !== undefined && isFileInside(workspace, own) ? [workspace, own] : [repo, path];
  }
}

async function readDefinitions(context: Project & Activity): Promise<Map<string | undefined, GraphNode[]>> {
  const { withGraph } = await import("../graph/open.ts");
  try {
    const nodes = await withGraph(context, (graph) => graph.nodes({ kinds: DEFINED_KINDS }));
    return groupBy(nodes, ({ file }) => file);
  } catch (error) {
    // A read-only checkout has no room for an index, and can still be checked by its text.
    if (error instanceof UserError || errorCode(error)) return new Map();
    throw error;
  }
}

function isFileInside(root: string, path: string): boolean {
  try {
    const file = join(root, path);
    if (relativeInside(root, file) === undefined || !statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    return relativeInside(root, realpathSync(file)) !== undefined;
  } catch {
    // A name that the system refuses, such as one with a null byte, names no file.
    return false;
  }
}
