// Creates a Pi session that takes the parent's model and auth, and nothing from the repository.
import {
  type AgentSession,
  createAgentSession,
  createEditToolDefinition,
  DefaultResourceLoader,
  type ExtensionAPI,
  type ExtensionContext,
  type ExtensionFactory,
  getAgentDir,
  SessionManager,
  SettingsManager,
  type ToolDefinition,
} from "@mariozechner/pi-coding-agent";
import type { AgentRequest, AgentTool } from "#core";
import { modelAccess, withoutCacheWarming } from "./hosts.ts";

/** Read from the command's context at once: after /new or /reload that context throws. */
export interface Parent {
  repo: string;
  model: ExtensionContext["model"];
  modelRegistry: ExtensionContext["modelRegistry"];
  thinkingLevel: ReturnType<ExtensionAPI["getThinkingLevel"]>;
  sessionFile?: string;
  sessionFolder?: string;
}

export async function createChildSession(
  parent: Parent,
  request: AgentRequest,
  extensionFactories: ExtensionFactory[],
): Promise<AgentSession> {
  const { repo: cwd, model, thinkingLevel } = parent;
  const agentDir = getAgentDir();
  const sessionManager = SessionManager.create(cwd, parent.sessionFolder);
  sessionManager.newSession({ parentSession: parent.sessionFile });
  sessionManager.appendSessionInfo(request.name);

  // The user's settings, without the project's and without anything that loads code.
  const global = SettingsManager.create(agentDir, agentDir).getGlobalSettings();
  const nothingToLoad = { packages: [], extensions: [], skills: [], prompts: [], themes: [] };
  const settingsManager = SettingsManager.inMemory(withoutCacheWarming({ ...global, ...nothingToLoad }));
  const resourceLoader = new DefaultResourceLoader({
    cwd,
    agentDir,
    settingsManager,
    extensionFactories,
    noExtensions: true,
    noSkills: true,
    noPromptTemplates: true,
    noThemes: true,
    noContextFiles: true,
    // The flags above still admit the repository's .pi/SYSTEM.md.
    systemPromptOverride: () => request.system,
    appendSystemPromptOverride: () => [],
  });
  await resourceLoader.reload();

  const { session } = await createAgentSession({
    cwd,
    agentDir,
    model,
    thinkingLevel,
    settingsManager,
    resourceLoader,
    sessionManager,
    ...modelAccess(parent.modelRegistry),
    // An allowlist. Ours replace Pi's tools of the same names.
    tools: request.tools.map(({ name }) => name),
    customTools: request.tools.map((tool) => definitionOf(tool, request.signal)),
  });
  return session;
}

function definitionOf(tool: AgentTool, signal: AbortSignal): ToolDefinition {
  return {
    name: tool.name,
    label: tool.name,
    description: tool.description,
    parameters: tool.parameters,
    // Models send an edit in several shapes, and Pi knows them.
    prepareArguments: tool.name === "edit" ? createEditToolDefinition(".").prepareArguments : undefined,
    // Two edits of one file must not overtake each other.
    executionMode: "sequential",
    async execute(_id, input) {
      const { text } = await tool.execute(input as never, signal);
      return { content: [{ type: "text", text }], details: undefined };
    },
  };
}
