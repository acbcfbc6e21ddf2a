// Core's `Agent`, made of a Pi session.
import { type AssistantMessage, isContextOverflow, type Usage } from "@mariozechner/pi-ai";
import type { AgentSession, AgentSessionEvent, ExtensionAPI, ExtensionContext } from "@mariozechner/pi-coding-agent";
import {
  type Agent,
  type AgentHost,
  type AgentOutcome,
  type AgentRequest,
  describeError,
  oneLine,
  type Project,
  shorten,
  UserError,
} from "#core";
import { createChildSession, type Parent } from "./child-session.ts";
import { meteredCompaction, SUMMARY_SYSTEM } from "./compaction.ts";
import { isOldLine, untilQuiet, usageOfCompaction } from "./hosts.ts";

const STOPPED: AgentOutcome = { stop: "aborted", reason: "stopped" };

export function subAgents(
  pi: ExtensionAPI,
  ctx: ExtensionContext,
  { repo }: Project,
): Pick<AgentHost, "model" | "start"> {
  const { model, modelRegistry, sessionManager } = ctx;
  const parent: Parent = {
    repo,
    model,
    modelRegistry,
    thinkingLevel: pi.getThinkingLevel(),
    sessionFile: sessionManager.getSessionFile(),
    sessionFolder: sessionManager.getSessionDir() || undefined,
  };
  return { model: model ? `${model.provider}/${model.id}` : "none", start: (request) => startAgent(parent, request) };
}

async function startAgent(parent: Parent, request: AgentRequest): Promise<Agent> {
  const { model, modelRegistry } = parent;
  if (!model || !modelRegistry.hasConfiguredAuth(model)) {
    throw new UserError(
      "Pi has no model with an API key or a login.",
      "Use /login, or set a provider's key and choose it with /model.",
    );
  }
  const summarise = async (conversation: string): Promise<AgentOutcome> => {
    const summaryRequest = { ...request, name: `${request.name} (summary)`, system: SUMMARY_SYSTEM, tools: [] };
    const summariser = await startAgent(parent, summaryRequest);
    return summariser.prompt(conversation).finally(() => summariser.close());
  };
  const oldLine = isOldLine(modelRegistry);
  // An agent without tools has a single exchange, and nothing to compact.
  const compaction = meteredCompaction(request.tools.length > 0 ? summarise : async () => STOPPED);
  return new SessionAgent(await createChildSession(parent, request, oldLine ? [compaction] : []), request, oldLine);
}

class SessionAgent implements Agent {
  readonly #session: AgentSession;
  readonly #request: AgentRequest;
  readonly #oldLine: boolean;
  #lastAnswer?: AssistantMessage;

  constructor(session: AgentSession, request: AgentRequest, oldLine: boolean) {
    this.#session = session;
    this.#request = request;
    this.#oldLine = oldLine;
    session.subscribe((event) => this.#observe(event));
    request.signal.addEventListener("abort", this.#abort);
  }

  get sessionFile(): string | undefined {
    return this.#session.sessionFile;
  }

  async prompt(text: string): Promise<AgentOutcome> {
    const { signal, onEvent } = this.#request;
    if (signal.aborted) return STOPPED;
    this.#lastAnswer = undefined;
    onEvent({ type: "activity", text: "thinking" });
    try {
      await this.#session.prompt(text, { expandPromptTemplates: false });
      if (this.#oldLine) await untilQuiet(this.#session);
      return signal.aborted ? STOPPED : outcomeOf(this.#lastAnswer);
    } catch (error) {
      return signal.aborted ? STOPPED : { stop: "error", reason: describeError(error) };
    }
  }

  async close(): Promise<void> {
    this.#request.signal.removeEventListener("abort", this.#abort);
    // On the old line a session that is only disposed of goes on calling the model.
    await this.#session.abort();
    this.#session.dispose();
  }

  readonly #abort = (): void => {
    this.#session.abortCompaction();
    void this.#session.abort();
  };

  #observe(event: AgentSessionEvent): void {
    const doing = (text: string): void => this.#request.onEvent({ type: "activity", text });
    // An abort that came between two attempts is forgotten by Pi.
    if (event.type === "agent_start" && this.#request.signal.aborted) this.#abort();
    if (event.type === "auto_retry_start") doing(`retrying: ${event.errorMessage}`);
    if (event.type === "compaction_start") doing("compacting its context");
    if (event.type === "compaction_end") this.#count(usageOfCompaction(event.result));
    if (event.type === "message_end" && event.message.role === "assistant") {
      this.#lastAnswer = event.message;
      this.#count(event.message.usage);
    }
  }

  #count(usage: Usage | undefined): void {
    if (!usage) return;
    const tokens = {
      input: usage.input,
      output: usage.output,
      cache_read: usage.cacheRead,
      cache_write: usage.cacheWrite,
    };
    this.#request.onEvent({ type: "model-call", tokens, cost: usage.cost.total });
  }
}

/** A provider's error does not reject `prompt()`: it ends up in the last answer. One cut for length goes to the gate. */
function outcomeOf(answer: AssistantMessage | undefined): AgentOutcome {
  if (!answer) return { stop: "error", reason: "The model gave no answer." };
  if (answer.stopReason === "aborted") return STOPPED;
  if (answer.stopReason !== "error") {
    return { stop: "done", text: answer.content.map((part) => (part.type === "text" ? part.text : "")).join("") };
  }
  const said = shorten(oneLine(answer.errorMessage ?? "no reason given"), 400);
  const reason = isContextOverflow(answer)
    ? `The model's context overflowed (${said}). A new run starts with an empty context; a model with a larger one may do better.`
    : `The provider answered: ${said}`;
  return { stop: "error", reason };
}
