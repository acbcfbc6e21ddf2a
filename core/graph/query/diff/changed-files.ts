// Which files differ between a commit and the working tree, and what they held before.
import { join } from "node:path";
import { languageOf } from "../../../languages/registry.ts";
import { runGit } from "../../../source/git.ts";
import { sourceFromBytes } from "../../../source/read.ts";
import { compareText } from "../../../support/collections.ts";
import { relativeInside } from "../../../support/confine.ts";
import { UserError } from "../../../support/errors.ts";
import type { Project } from "../../../support/project.ts";
import type { Graph } from "../../graph.ts";

export interface ChangedFile {
  status: "added" | "modified" | "deleted" | "renamed";
  /** Where it is now, or was until it was deleted. */
  file: string;
  /** Where it was at the commit. */
  oldFile?: string;
  /** Its masked text at the commit, if it is of a language that is parsed. */
  oldText?: string;
}

const STATUSES: Record<string, ChangedFile["status"]> = { A: "added", D: "deleted", R: "renamed" };
const REF_REMEDY = "Give a commit, branch or tag, such as HEAD or main; main... means where this branch left main.";

async function git(...call: Parameters<typeof runGit>): Promise<Buffer> {
  const { output, failure } = await runGit(...call);
  if (output) return output;
  throw new UserError(`The changes cannot be read: ${failure}.`, "Name a symbol or a path instead of --diff.");
}

/** Committed, staged, unstaged and untracked changes alike. */
export async function changedFiles({ repo, workspace }: Project, graph: Graph, ref: string): Promise<ChangedFile[]> {
  const tracked = await trackedChanges(repo, await commitOf(repo, ref));
  const untracked = (await git(repo, "ls-files", ["--others", "--exclude-standard", "-z"])).toString().split("\0");
  const known = new Set(tracked.map(({ file }) => file));
  const added = untracked.flatMap((file): ChangedFile[] => (known.has(file) ? [] : [{ status: "added", file }]));
  const isListed = ({ status, file }: ChangedFile): boolean =>
    status === "deleted" ? relativeInside(workspace, join(repo, file)) === undefined : graph.file(file) !== undefined;
  return [...tracked, ...added].filter(isListed).sort((a, b) => compareText(a.file, b.file));
}

async function commitOf(repo: string, ref: string): Promise<string> {
  const [, name = ref, dots] = /^(.+?)(\.{2,3})(?:HEAD)?$/.exec(ref) ?? [];
  if (/^-|\.\.|\p{Cc}/u.test(name)) {
    throw new UserError(`"${ref}" is not one commit. The other side is always the working tree.`, REF_REMEDY);
  }
  await git(repo, "rev-parse", ["--git-dir"]);
  const { output } = await runGit(repo, "rev-parse", ["--verify", "--quiet", "--end-of-options", `${name}^{commit}`]);
  const commit = output?.toString().trim() ?? "";
  if (!/^[\da-f]+$/.test(commit)) throw new UserError(`Git knows no commit "${name}".`, REF_REMEDY);
  return dots === "..." ? (await git(repo, "merge-base", [commit, "HEAD"])).toString().trim() : commit;
}

async function trackedChanges(repo: string, commit: string): Promise<ChangedFile[]> {
  const diff = async (format: string): Promise<string> =>
    (await git(repo, "diff", [format, "-z", "-M", "--relative", "--no-abbrev", commit, "--"])).toString();
  // The raw format also lists files that were only touched; the counts show which ones differ.
  const counts = [...(await diff("--numstat")).matchAll(/(\S+\t\S+)\t(?:\0[^\0]+\0)?([^\0]+)\0/gy)];
  const differing = new Set(counts.flatMap(([, lines, path]) => (lines === "0\t0" ? [] : [path])));
  const records = (await diff("--raw")).matchAll(/:\d+ \d+ (\w+) \w+ (?:R\d+\0([^\0]+)|(\w)\d*)\0([^\0]+)\0/gy);
  const entries = [...records]
    .map(([, blob = "", source, letter = "R", file = ""]) => {
      const status = STATUSES[letter] ?? "modified";
      return { blob, status, file, oldFile: status === "added" ? undefined : (source ?? file) };
    })
    .filter(({ status, file }) => status !== "modified" || differing.has(file));
  const parsed = entries.filter(({ oldFile }) => oldFile && languageOf(oldFile));
  const blobs = await readBlobs(
    repo,
    parsed.map(({ blob }) => blob),
  );
  return entries.map(({ blob, ...change }) => {
    const bytes = blobs.get(blob);
    return { ...change, oldText: bytes && change.oldFile && sourceFromBytes(change.oldFile, bytes).text };
  });
}

async function readBlobs(repo: string, ids: string[]): Promise<Map<string, Buffer>> {
  const output = await git(repo, "cat-file", ["--batch"], ids.map((id) => `${id}\n`).join(""));
  const blobs = new Map<string, Buffer>();
  for (let start = 0, end = output.indexOf("\n"); end >= 0; end = output.indexOf("\n", start)) {
    const [id = "", , size] = output.toString("latin1", start, end).split(" ");
    start = end + 1;
    if (size === undefined) continue;
    blobs.set(id, output.subarray(start, start + Number(size)));
    start += Number(size) + 1;
  }
  return blobs;
}
