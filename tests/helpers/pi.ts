// Drives the real `pi` of either line, with a home of its own and a scripted model.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import { type Script, startModelServer } from "./model-server.ts";
import { temporaryFolder, writeFiles } from "./repository.ts";

export const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));
export const LINES = ["old", "new"];

/** Each holds a `pi`; the new line's also holds the `node` that it needs. */
const BINS = { old: join(PACKAGE, "node_modules/.bin"), new: join(PACKAGE, "tests/pi/new-line/node_modules/.bin") };
export const PRICES = { input: 3, output: 15, cacheRead: 0.3, cacheWrite: 3.75 };

export const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 25 });

export async function runToEnd(command: string, args: string[], options) {
  const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { stdout, stderr, status };
}

/** With our package installed. The environment is built from nothing, so no real key reaches Pi. */
export async function setUpPi(line: string, repo: string, script: Script, { hasModel = true, settings = {} } = {}) {
  const model = await startModelServer(script);
  onTestFinished(model.close);
  const home = temporaryFolder();
  const agentDir = join(home, "agent");
  mkdirSync(agentDir);
  const provider = {
    baseUrl: model.url,
    api: "openai-completions",
    apiKey: "test-key",
    models: [{ id: "m1", contextWindow: 128_000, cost: PRICES }],
  };
  writeFiles(agentDir, {
    "models.json": JSON.stringify({ providers: hasModel ? { scripted: provider } : {} }),
    "settings.json": JSON.stringify({
      packages: [PACKAGE],
      enableInstallTelemetry: false,
      retry: { baseDelayMs: 10, provider: { maxRetries: 0 } },
      ...settings,
    }),
  });
  const env = {
    PATH: [BINS[line], dirname(process.execPath), "/usr/bin", "/bin"].join(delimiter),
    HOME: home,
    LANG: "C.UTF-8",
    PI_CODING_AGENT_DIR: agentDir,
    PI_OFFLINE: "1",
    PI_SKIP_VERSION_CHECK: "1",
    PI_TELEMETRY: "0",
  };
  const command = join(BINS[line], "pi");
  return {
    model,
    home,
    agentDir,
    env,
    print: (...args: string[]) => runToEnd(command, ["-p", ...args], { cwd: repo, env }),
    session: (...args: string[]) => rpcSession(spawn(command, ["--mode", "rpc", ...args], { cwd: repo, env })),
  };
}

function rpcSession(child) {
  const events = [];
  const exited = once(child, "close");
  const write = (message) => child.stdin.write(`${JSON.stringify(message)}\n`);
  child.stdin.on("error", () => {});
  child.stderr.on("data", (data) => events.push({ type: "stderr", text: String(data) }));
  createInterface({ input: child.stdout }).on("line", (line) => {
    const event = line.startsWith("{") ? JSON.parse(line) : { type: "stdout", line };
    events.push(event);
    if (event.method === "confirm") write({ type: "extension_ui_response", id: event.id, confirmed: session.confirms });
  });
  const find = (test) =>
    eventually(() => {
      const found = test();
      if (found === undefined) throw new Error(`Still waiting. The last events: ${JSON.stringify(events.slice(-5))}`);
      return found;
    });
  let sent = 0;
  const session = {
    events,
    confirms: false,
    send(command) {
      const id = `command-${sent++}`;
      write({ id, ...command });
      return find(() => events.find((event) => event.type === "response" && event.id === id));
    },
    /** Resolves when Pi has taken the text, which for a phase is long before it ends. */
    type: (message: string) => session.send({ type: "prompt", message }),
    /** What the extension has added to the transcript. */
    messages: () =>
      events
        .filter(({ type, message }) => type === "message_end" && message.role === "custom")
        .map(({ message }) => message.content),
    message: (pattern: RegExp) => find(() => session.messages().find((content) => pattern.test(content))),
    /** Types a command, and waits for the next message. */
    async ask(command: string) {
      const seen = session.messages().length;
      await session.type(command);
      return find(() => session.messages()[seen]);
    },
    /** Has the parent's own model take a turn. */
    async chat(message: string) {
      const from = events.length;
      await session.type(message);
      await find(() => events.slice(from).find(({ type }) => type === "agent_end"));
      await eventually(async () => {
        if ((await session.send({ type: "get_state" })).data.isStreaming) throw new Error("Still streaming.");
      });
    },
    footer: () => events.findLast(({ method }) => method === "setStatus")?.statusText,
    widgets: () =>
      events.filter(({ method }) => method === "setWidget").map(({ widgetLines }) => widgetLines?.join("\n")),
    async kill(signal = "SIGKILL") {
      child.kill(signal);
      await exited;
    },
  };
  onTestFinished(() => session.kill());
  return session;
}
