// Keeps the user's own session from changing the source, from the first analysis command until told otherwise.
import type { ExtensionAPI, ExtensionContext, ToolCallEvent, ToolCallEventResult } from "@mariozechner/pi-coding-agent";
import { describeError, locateProject, type Project, ruleOnParentTool } from "#core";
import type { Display } from "./display.ts";
import { processState } from "./process-state.ts";

const ENTRY_TYPE = "codecarto-guard";

export class ParentGuard {
  readonly #pi: ExtensionAPI;
  readonly #display: Display;

  constructor(pi: ExtensionAPI, display: Display) {
    this.#pi = pi;
    this.#display = display;
    pi.on("tool_call", (event, ctx) => this.#inspect(event, ctx));
    pi.registerCommand("codecarto-guard", {
      description:
        "Turn the guard on or off. While it is on, this session has no shell and writes only in the workspace.",
      getArgumentCompletions: (text) =>
        ["off", "on"]
          .filter((value) => value.startsWith(text) && value !== text)
          .map((value) => ({ value, label: value })),
      handler: async (text, ctx) => this.#obey(text.trim().toLowerCase(), ctx),
    });
  }

  turnOn(project: Project): void {
    if (processState.guard?.project?.workspace !== project.workspace) this.#set(project);
  }

  /** A session that is resumed in a new process is guarded if it was when it ended. */
  restore(ctx: ExtensionContext): void {
    const entry = ctx.sessionManager
      .getEntries()
      .findLast((one) => one.type === "custom" && one.customType === ENTRY_TYPE);
    if (entry?.type === "custom") processState.guard ??= entry.data as { project?: Project };
    this.#display.guard(processState.guard?.project);
  }

  #set(project: Project | undefined): void {
    processState.guard = { project };
    this.#pi.appendEntry(ENTRY_TYPE, { version: 1, project });
    this.#display.guard(project);
  }

  #obey(word: string, ctx: ExtensionContext): void {
    if (!["on", "off", ""].includes(word)) {
      this.#display.error(`The guard cannot be "${word}". Use /codecarto-guard on, or /codecarto-guard off.`);
      return;
    }
    try {
      if (word) this.#set(word === "on" ? (processState.guard?.project ?? locateProject(ctx.cwd)) : undefined);
    } catch (error) {
      this.#display.error(describeError(error));
    }
    const workspace = processState.guard?.project?.workspace;
    this.#display.result(
      workspace
        ? `The guard is on: this session has no shell, and writes only in ${workspace}. Lift it with /codecarto-guard off.`
        : "The guard is off until the next analysis command. Sub-agents stay guarded.",
    );
  }

  #inspect({ toolName, input }: ToolCallEvent, ctx: ExtensionContext): ToolCallEventResult | undefined {
    const project = processState.guard?.project;
    if (!project) return undefined;
    const ruling = ruleOnParentTool(project, ctx.cwd, toolName, Reflect.get(input, "path"));
    if (ruling.blocked !== undefined) return { block: true, reason: ruling.blocked };
    if (ruling.path) Object.assign(input, { path: ruling.path });
    return undefined;
  }
}
