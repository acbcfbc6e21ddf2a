// `read` and `ls`. Ours rather than Pi's, because lines must be numbered, masked and recorded.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { splitLines } from "../../source/lines.ts";
import { readSource } from "../../source/read.ts";
import { UserError } from "../../support/errors.ts";
import type { Project } from "../../support/project.ts";
import { CHARACTERS_PER_TOKEN, shorten } from "../../support/text.ts";
import type { AgentTool, ToolResult } from "./agent.ts";
import { readable, resolveTyped } from "./guard.ts";

const READ_BUDGET = 12_000 * CHARACTERS_PER_TOKEN;
const LONGEST_LINE = 2000;
const ENTRIES_LISTED = 400;

interface ReadInput {
  path: string;
  offset?: number;
  limit?: number;
}

export function readTools(project: Project): AgentTool[] {
  const read: AgentTool<ReadInput> = {
    name: "read",
    description: "Read a file, with line numbers.",
    parameters: {
      type: "object",
      required: ["path"],
      properties: {
        path: { type: "string" },
        offset: { type: "integer", description: "first line, from 1" },
        limit: { type: "integer", description: "how many lines" },
      },
    },
    execute: async (input) => readLines(project, input),
  };
  const ls: AgentTool<{ path?: string }> = {
    name: "ls",
    description: "List a folder.",
    parameters: { type: "object", properties: { path: { type: "string" } } },
    execute: async ({ path = "." }) => ({ text: listFolder(project, path) }),
  };
  return [read, ls];
}

function readLines(project: Project, { path: typed, offset = 1, limit }: ReadInput): ToolResult {
  const { root, path, isFolder } = existing(project, typed);
  if (isFolder) return { text: listFolder(project, typed) };
  const { text, skipped } = readSource(root, resolveTyped(project.repo, typed));
  if (text === undefined) throw new UserError(`${typed} cannot be read: ${skipped}.`, "Go on without it.");
  const lines = splitLines(text);
  if (lines.length === 0) return { text: "The file is empty." };
  const start = Math.max(1, offset);
  if (start > lines.length) throw new UserError(`${typed} has ${lines.length} lines.`, "Give a smaller offset.");

  const rows: string[] = [];
  let room = READ_BUDGET;
  for (const line of lines.slice(start - 1, limit && limit > 0 ? start - 1 + limit : undefined)) {
    const row = `${start + rows.length}\t${shorten(line, LONGEST_LINE)}`;
    room -= row.length + 1;
    if (room < 0) break;
    rows.push(row);
  }
  const end = start + rows.length - 1;
  if (end < lines.length) rows.push(`[Lines ${start}-${end} of ${lines.length}. Continue with offset ${end + 1}.]`);
  return { text: rows.join("\n"), shown: root === project.repo ? [{ file: path, start, end }] : [] };
}

function listFolder(project: Project, typed: string): string {
  const { root, path, isFolder } = existing(project, typed);
  if (!isFolder) throw new UserError(`${typed} is a file.`, "Use read.");
  const entries = readdirSync(join(root, path), { withFileTypes: true }).filter(({ name }) => name !== ".git");
  const names = entries.map((entry) => `${entry.name}${entry.isDirectory() ? "/" : ""}`).sort();
  const more =
    names.length > ENTRIES_LISTED ? [`[${names.length - ENTRIES_LISTED} more. Find files with codecarto_search.]`] : [];
  return [...names.slice(0, ENTRIES_LISTED), ...more].join("\n") || "The folder is empty.";
}

function existing(project: Project, typed: string): { root: string; path: string; isFolder: boolean } {
  const { root, path } = readable(project, typed);
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats) throw new UserError(`${typed} does not exist.`, "Paths start at the repository's root.");
  return { root, path, isFolder: stats.isDirectory() };
}
