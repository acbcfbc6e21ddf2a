// Runs an agent while counting what it spends, for the widget and the usage log.
import { randomUUID } from "node:crypto";
import { describeError } from "../../support/errors.ts";
import type { Project } from "../../support/project.ts";
import { oneLine, shorten } from "../../support/text.ts";
import { addUp, logUsage, type Spending } from "../usage.ts";
import type { Agent, AgentEvent, AgentHost, AgentOutcome, AgentTool } from "./agent.ts";

/** What all the agents of one phase run share. */
export interface Crew {
  project: Project;
  host: AgentHost;
  signal: AbortSignal;
  /** The phase's name in the widget and the log. */
  label: string;
  /** Each agent adds its total when it ends. */
  spent: Spending[];
  /** Things that went wrong without stopping the phase. */
  warnings: Set<string>;
}

export interface Assignment {
  role: "author" | "steering" | "second-reader";
  /** Tells it from others of its role, in names. */
  detail?: string;
  system: string;
  tools: AgentTool[];
}

export type EndStatus = "completed" | "failed" | "aborted" | "error";

export class MeteredAgent {
  readonly #crew: Crew;
  readonly #assignment: Assignment;
  readonly #id = randomUUID();
  readonly #startedAt = Date.now();
  #spending = addUp([]);
  #status = "unfinished";
  #agent?: Agent;
  #saving: Promise<void> = Promise.resolve();

  constructor(crew: Crew, assignment: Assignment) {
    this.#crew = crew;
    this.#assignment = assignment;
    this.show("starting");
  }

  get sessionFile(): string | undefined {
    return this.#agent?.sessionFile;
  }

  get #label(): string {
    const { detail } = this.#assignment;
    return detail ? `${detail} in ${this.#crew.label}` : this.#crew.label;
  }

  async prompt(text: string): Promise<AgentOutcome> {
    this.#agent ??= await this.#crew.host.start({
      name: `codecarto phase: ${this.#label}`,
      system: this.#assignment.system,
      tools: this.#assignment.tools.map((tool) => this.#counted(tool)),
      signal: this.#crew.signal,
      onEvent: (event) => this.#observe(event),
    });
    return this.#agent.prompt(text);
  }

  show(activity: string): void {
    this.#spending = { ...this.#spending, duration_ms: Date.now() - this.#startedAt };
    const state = { status: this.#status, startedAt: this.#startedAt, spending: this.#spending };
    this.#crew.host.onProgress({ id: this.#id, label: this.#label, activity, ...state });
  }

  async end(status: EndStatus, lastWords: string): Promise<void> {
    await this.#agent?.close();
    this.#status = status;
    this.show(lastWords);
    this.#crew.spent.push(this.#spending);
    await this.#save();
  }

  #counted(tool: AgentTool): AgentTool {
    const execute: AgentTool["execute"] = (input, signal) => {
      this.#spending = addUp([this.#spending, { tool_uses: 1 }]);
      const subject = Object.values<unknown>(input).find((value) => typeof value === "string") ?? "";
      this.show(
        shorten(oneLine(`${tool.name.replace("codecarto_", "")} ${Reflect.get(input, "path") ?? subject}`), 120),
      );
      return tool.execute(input, signal);
    };
    return { ...tool, execute };
  }

  #observe(event: AgentEvent): void {
    if (event.type === "model-call") {
      this.#spending = addUp([this.#spending, { turn_count: 1, tokens: event.tokens, cost: event.cost }]);
      // Saved after every call, so that a killed process loses none.
      void this.#save();
    }
    this.show(event.type === "activity" ? event.text : "thinking");
  }

  #save(): Promise<void> {
    const { project, label, host, warnings } = this.#crew;
    const write = (): Promise<void> =>
      logUsage(project, {
        id: this.#id,
        timestamp: new Date(this.#startedAt).toISOString(),
        phase: label,
        role: this.#assignment.role,
        status: this.#status,
        model: host.model,
        ...this.#spending,
        session_file: this.sessionFile,
      });
    this.#saving = this.#saving.then(write).catch((error) => {
      warnings.add(`Usage was not logged: ${describeError(error)}`);
    });
    return this.#saving;
  }
}

/** For an agent that gets one prompt. */
export async function askOnce(crew: Crew, assignment: Assignment, prompt: string): Promise<AgentOutcome> {
  const agent = new MeteredAgent(crew, assignment);
  const outcome = await agent
    .prompt(prompt)
    .catch((error): AgentOutcome => ({ stop: "error", reason: describeError(error) }));
  await (outcome.stop === "done" ? agent.end("completed", "done") : agent.end(outcome.stop, outcome.reason));
  return outcome;
}
