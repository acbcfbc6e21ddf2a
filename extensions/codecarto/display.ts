// Everything that the user sees: the transcript, the footer and the widget, or the terminal when Pi has no UI.
import { writeSync } from "node:fs";
import type { ExtensionAPI, ExtensionContext } from "@mariozechner/pi-coding-agent";
import { Text } from "@mariozechner/pi-tui";
import {
  type AgentProgress,
  locateProject,
  oneLine,
  PROGRESS_MARK,
  type Project,
  progressLine,
  spendingFigures,
  withoutControls,
} from "#core";
import { processState } from "./process-state.ts";
import { AgentsWidget } from "./widget.ts";

const KEY = "codecarto";
const IDLE_POLL_MS = 100;
const EXIT_CHECK_FAILED = 1;
const EXIT_COULD_NOT_RUN = 2;

export class Display {
  readonly #pi: ExtensionAPI;
  /** Undefined once the session has ended, when any use of it would throw. */
  #ctx?: ExtensionContext;
  #widget?: AgentsWidget;
  #guarded?: Project;
  #closing = false;
  #retry?: NodeJS.Timeout;
  readonly #agentStates = new Map<string, string>();

  constructor(pi: ExtensionAPI) {
    this.#pi = pi;
    // Results hold source text and aligned columns, which Markdown would mangle.
    pi.registerMessageRenderer(
      KEY,
      ({ content }, _options, theme) => new Text(`${theme.fg("accent", KEY)}\n${content}`, 1, 0),
    );
  }

  attach(ctx: ExtensionContext): void {
    this.#ctx = ctx;
    this.#closing = false;
    this.#widget = ctx.hasUI ? new AgentsWidget(ctx.ui) : undefined;
    // Not at once: the screen subscribes to a new session only after it has started.
    this.#retry = setTimeout(() => this.#deliver(), IDLE_POLL_MS);
  }

  /** What is said from now on waits for the next session. */
  beginClosing(): void {
    this.#closing = true;
  }

  detach(): void {
    clearTimeout(this.#retry);
    this.#widget?.clear();
    this.#ctx = this.#widget = undefined;
  }

  result(text: string, failed = false): void {
    this.#say(text, "stdout", failed ? EXIT_CHECK_FAILED : undefined);
  }

  error(text: string): void {
    this.#say(text, "stderr", EXIT_COULD_NOT_RUN);
  }

  tell(text: string): void {
    this.#say(text, "stderr");
  }

  progress(message: string): void {
    if (this.#ctx?.hasUI) this.#footer(message);
    else console.error(PROGRESS_MARK + withoutControls(oneLine(message)));
  }

  agent(agent: AgentProgress): void {
    if (!this.#widget) {
      this.progress([agent.label, ...spendingFigures(agent.spending), agent.activity].join(" · "));
      return;
    }
    this.#widget.update(agent);
    if (this.#agentStates.get(agent.id) !== agent.status) this.#footer();
    this.#agentStates.set(agent.id, agent.status);
  }

  guard(project: Project | undefined): void {
    this.#guarded = project;
    this.#footer();
  }

  #footer(activity?: string): void {
    if (!this.#ctx?.hasUI) return;
    const parts = [this.#guarded && "guard on", activity ?? this.#progressIn(this.#ctx.cwd)].filter(Boolean);
    this.#ctx.ui.setStatus(KEY, parts.length > 0 ? withoutControls(`${KEY}: ${parts.join(" · ")}`) : undefined);
  }

  #progressIn(cwd: string): string | undefined {
    try {
      return progressLine(this.#guarded ?? locateProject(cwd));
    } catch {
      // The commands say what is wrong with this folder; merely opening Pi in it should not.
      return undefined;
    }
  }

  #say(text: string, stream: "stdout" | "stderr", exitCode?: number): void {
    const safe = withoutControls(text);
    if (this.#ctx?.hasUI) {
      processState.unsaid.push(safe);
      this.#footer();
      this.#deliver();
      return;
    }
    if (stream === "stdout") writeToStdout(`${safe}\n`);
    else console.error(safe);
    if (exitCode) process.exitCode = exitCode;
  }

  /** A message sent while the parent's model is answering would cost another call. */
  #deliver(): void {
    clearTimeout(this.#retry);
    if (this.#closing || processState.unsaid.length === 0) return;
    if (!this.#ctx?.isIdle()) {
      this.#retry = setTimeout(() => this.#deliver(), IDLE_POLL_MS);
      return;
    }
    for (const content of processState.unsaid.splice(0)) {
      this.#pi.sendMessage({ customType: KEY, content, display: true }, { triggerTurn: false });
    }
  }
}

/** Pi sends `process.stdout` to stderr in print mode, so we write to the descriptor, which a full pipe may refuse. */
function writeToStdout(text: string): void {
  for (let rest = Buffer.from(text); rest.length > 0; ) {
    try {
      rest = rest.subarray(writeSync(1, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
    }
  }
}
