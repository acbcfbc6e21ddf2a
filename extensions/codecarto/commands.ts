// Turns the operations table into slash commands, and keeps track of the work that they start.
import type { ExtensionAPI, ExtensionCommandContext } from "@mariozechner/pi-coding-agent";
import {
  agentTools,
  completeSlashCommand,
  describeError,
  type Operation,
  operationsOn,
  parseSlashCommand,
  perform,
  projectFor,
} from "#core";
import { Display } from "./display.ts";
import { ParentGuard } from "./parent-guard.ts";
import { subAgents } from "./sub-agent.ts";

/** The commands that begin an analysis, and so turn the guard on. */
const ANALYSIS_COMMANDS = ["init", "next", "phase", "skill"];
/** These run for minutes, and Pi takes no other command while it awaits one. */
const BACKGROUND_COMMANDS = ["next", "phase", "skill"];

export function registerCommands(pi: ExtensionAPI): void {
  const display = new Display(pi);
  const guard = new ParentGuard(pi, display);
  const jobs = new Map<AbortController, Promise<void>>();
  let cwd = process.cwd();

  async function execute(
    operation: Operation,
    text: string,
    ctx: ExtensionCommandContext,
    signal: AbortSignal,
  ): Promise<void> {
    const command = parseSlashCommand(operation, text);
    if (command.help !== undefined) return display.result(command.help);
    const project = projectFor(ctx.cwd, command.flags, command.input);
    if (ANALYSIS_COMMANDS.includes(operation.name)) guard.turnOn(project);
    const outcome = await perform(operation, command.input, {
      ...project,
      cwd: ctx.cwd,
      surface: "pi",
      signal,
      progress: (message) => display.progress(message),
      tell: (message) => display.tell(message),
      confirm: ctx.hasUI ? (question) => ctx.ui.confirm("codecarto", question) : undefined,
      agents: {
        ...subAgents(pi, ctx, project),
        queryTools: agentTools(project),
        onProgress: (agent) => display.agent(agent),
      },
    });
    display.result(command.flags.json ? JSON.stringify(outcome.result, null, 2) : outcome.text, outcome.failed);
  }

  async function stopAll(): Promise<void> {
    for (const job of jobs.keys()) job.abort();
    await Promise.all(jobs.values());
  }

  for (const operation of operationsOn("pi")) {
    pi.registerCommand(`codecarto-${operation.name}`, {
      description: operation.description,
      async getArgumentCompletions(text) {
        const items = await completeSlashCommand(operation, text, cwd);
        return items.length > 0 ? items : null;
      },
      async handler(text, ctx) {
        const job = new AbortController();
        const done = execute(operation, text, ctx, job.signal)
          .catch((error) =>
            display.error(job.signal.aborted ? `/codecarto-${operation.name} was stopped.` : describeError(error)),
          )
          .finally(() => jobs.delete(job));
        jobs.set(job, done);
        // Without a UI, Pi exits as soon as the handler returns.
        if (!ctx.hasUI || !BACKGROUND_COMMANDS.includes(operation.name)) await done;
      },
    });
  }

  pi.registerCommand("codecarto-stop", {
    description: "Stop the running sub-agents. Their work so far is kept.",
    handler: async () => (jobs.size > 0 ? stopAll() : display.result("No sub-agent is running.")),
  });

  pi.on("session_start", (_event, ctx) => {
    cwd = ctx.cwd;
    display.attach(ctx);
    guard.restore(ctx);
  });

  // Also on /new and /reload, which would leave the agents running with nobody to hear them.
  pi.on("session_shutdown", async () => {
    display.beginClosing();
    await stopAll();
    display.detach();
  });
}
