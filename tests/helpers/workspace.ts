// An initialised workspace, and the workflow operations as a user's agent would use them.
import { perform } from "../../core/operations/operation.ts";
import { operationsOn } from "../../core/operations/table.ts";
import { readIn, SHOP, statusIn, taskIn } from "./analyst.ts";
import { makeProject, writeFiles } from "./repository.ts";

export function operate(project, name: string, input = {}, context = {}) {
  const operation = operationsOn("cli").find((candidate) => candidate.name === name);
  return perform(operation, input, { ...project, cwd: project.repo, surface: "cli", ...context });
}

export async function makeWorkspace(pipeline = "lite", files = {}) {
  const project = makeProject({ ...SHOP, ...files });
  const ask = (name: string, input = {}) => operate(project, name, input);
  await ask("init", { pipeline });
  const workspace = {
    ...project,
    ask,
    read: (path: string) => readIn(project.workspace, path),
    write: (path: string, content: string | Uint8Array) => writeFiles(project.workspace, { [path]: content }),
    status: () => statusIn(project.workspace),
    prompt: async (phase: string) => (await ask("phase", { phase })).text,
    /** Writes a report from the phase's prompt. `change` edits its text first. */
    async draft(phase: string, { body, handoff, change = (text) => text } = {}) {
      const { reportPath, handoffPath, report } = taskIn(await workspace.prompt(phase));
      writeFiles(project.repo, { [reportPath]: change(report(body)), ...(handoff && { [handoffPath]: handoff }) });
    },
    async verdict(phase: string, draft = {}) {
      await workspace.draft(phase, draft);
      return (await ask("validate", { phase })).result;
    },
    async finish(phase: string, draft = {}) {
      await workspace.draft(phase, draft);
      const { failed, text, result } = await ask("complete", { phase });
      if (failed) throw new Error(text);
      return result;
    },
  };
  return workspace;
}
