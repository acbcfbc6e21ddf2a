// `write` and `edit`, with Pi's arguments, for the files that one phase owns.
import { normalizeLineEnds, splitLines } from "../../source/lines.ts";
import { readOwnFile, rewriteOwnFile } from "../../source/yaml.ts";
import { UserError } from "../../support/errors.ts";
import type { Schema } from "../../support/schema.ts";
import { oneLine, plural, shorten } from "../../support/text.ts";
import type { Phase } from "../workspace/pipeline.ts";
import { shownPath, type Workflow } from "../workspace/workflow.ts";
import type { AgentTool, ToolResult } from "./agent.ts";
import { writable } from "./guard.ts";

interface Edit {
  oldText: string;
  newText: string;
}

const text: Schema = { type: "string" };

export function writeTools(workflow: Workflow, phase: Phase): AgentTool[] {
  const save = async (path: string, content: string): Promise<ToolResult> => {
    await rewriteOwnFile(workflow.root, path, content);
    return { text: `Wrote ${shownPath(workflow, path)} (${plural(splitLines(content).length, "line")}).` };
  };
  const write: AgentTool<{ path: string; content: string }> = {
    name: "write",
    description: "Create or replace your report, your handoff or a scratch file.",
    parameters: { type: "object", required: ["path", "content"], properties: { path: text, content: text } },
    execute: async ({ path, content }) => save(writable(workflow, phase, path), content),
  };
  const edit: AgentTool<{ path: string; edits: Edit[] }> = {
    name: "edit",
    description: "Replace text in a file that you may write. Each oldText must occur exactly once.",
    parameters: {
      type: "object",
      required: ["path", "edits"],
      properties: {
        path: text,
        edits: {
          type: "array",
          items: { type: "object", required: ["oldText", "newText"], properties: { oldText: text, newText: text } },
        },
      },
    },
    execute: async ({ path: typed, edits }) => {
      const path = writable(workflow, phase, typed);
      const content = readOwnFile(workflow.root, path);
      if (content === undefined) throw new UserError(`${typed} does not exist.`, "Create it with write.");
      return save(path, edits.reduce(applyEdit, content));
    },
  };
  return [write, edit];
}

function applyEdit(content: string, { oldText, newText }: Edit): string {
  const parts = content.split(normalizeLineEnds(oldText));
  if (oldText && parts.length === 2) return parts.join(newText);
  const quoted = `"${shorten(oneLine(oldText), 60)}"`;
  throw parts.length === 1
    ? new UserError(
        `Nothing was changed: ${quoted} is not in the file.`,
        "Read it, and copy the text without line numbers.",
      )
    : new UserError(`Nothing was changed: ${quoted} occurs more than once.`, "Include more of the text around it.");
}
