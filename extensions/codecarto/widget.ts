// The live Agents widget above the editor.
import type { ExtensionUIContext, Theme } from "@mariozechner/pi-coding-agent";
import { type TUI, truncateToWidth, visibleWidth } from "@mariozechner/pi-tui";
import {
  type AgentProgress,
  formatDuration,
  formatTokens,
  oneLine,
  spendingFigures,
  totalTokens,
  withoutControls,
} from "#core";

const KEY = "codecarto-agents";
const SPINNER = [..."⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"];
const FRAME_MS = 120;
const LINGER_MS = 4000;
/** A client of RPC mode gets text, and wraps it itself. */
const RPC_WIDTH = 200;

type Paint = Theme["fg"];

export class AgentsWidget {
  readonly #ui: ExtensionUIContext;
  readonly #agents = new Map<string, AgentProgress & { leavesAt?: number }>();
  #timer?: NodeJS.Timeout;
  /** Stays undefined in RPC mode, which drops components. */
  #tui?: TUI;

  constructor(ui: ExtensionUIContext) {
    this.#ui = ui;
  }

  update(agent: AgentProgress): void {
    this.#agents.set(agent.id, { ...agent, leavesAt: isRunning(agent) ? undefined : Date.now() + LINGER_MS });
    if (!this.#timer) this.#open();
    this.#draw();
  }

  clear(): void {
    if (!this.#timer) return;
    clearInterval(this.#timer);
    this.#timer = this.#tui = undefined;
    this.#ui.setWidget(KEY, undefined);
  }

  #open(): void {
    this.#timer = setInterval(() => this.#tick(), FRAME_MS);
    this.#ui.setWidget(KEY, (tui, theme) => {
      this.#tui = tui;
      const paint: Paint = (colour, text) => theme.fg(colour, text);
      return { render: (width) => widgetLines([...this.#agents.values()], width, paint), invalidate: () => {} };
    });
  }

  #tick(): void {
    const leaving = [...this.#agents.values()].filter(
      ({ leavesAt }) => leavesAt !== undefined && leavesAt < Date.now(),
    );
    for (const { id } of leaving) this.#agents.delete(id);
    if (this.#agents.size === 0) this.clear();
    else if (this.#tui || leaving.length > 0) this.#draw();
  }

  #draw(): void {
    if (this.#tui) this.#tui.requestRender();
    else
      this.#ui.setWidget(
        KEY,
        widgetLines([...this.#agents.values()], RPC_WIDTH, (_colour, text) => text),
      );
  }
}

function isRunning({ status }: AgentProgress): boolean {
  return status === "unfinished";
}

/** No line is wider than `width`: one that was would crash Pi. */
export function widgetLines(agents: AgentProgress[], width: number, paint: Paint): string[] {
  const rows = agents.flatMap((agent, index) => {
    const [branch, trunk] = index === agents.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
    return agentLines(agent, width - branch.length, paint).map(
      (line, at) => paint("dim", at === 0 ? branch : trunk) + line,
    );
  });
  return [paint("accent", "● codecarto agents"), ...rows].map((line) => truncateToWidth(line, width, "…"));
}

/** In a narrow terminal the figures move to a line of their own, and then shorten. */
function agentLines(agent: AgentProgress, width: number, paint: Paint): string[] {
  const duration_ms = isRunning(agent) ? Date.now() - agent.startedAt : agent.spending.duration_ms;
  const spending = { ...agent.spending, duration_ms };
  const title = `${markOf(agent, paint)} ${withoutControls(agent.label)}`;
  const activity = paint("dim", `  ⎿ ${withoutControls(oneLine(agent.activity))}`);
  const long = spendingFigures(spending).join(" · ");
  if (visibleWidth(`${title}  ${long}`) <= width) return [`${title}  ${paint("muted", long)}`, activity];
  const short = `${spending.turn_count} turns ${spending.tool_uses} tools ${formatTokens(totalTokens(spending))} tok ${formatDuration(duration_ms)}`;
  return [title, paint("muted", `  ${long.length + 2 <= width ? long : short}`), activity];
}

function markOf(agent: AgentProgress, paint: Paint): string {
  if (isRunning(agent)) return paint("accent", SPINNER[Math.floor(Date.now() / FRAME_MS) % SPINNER.length] ?? "");
  return agent.status === "completed" ? paint("success", "✓") : paint("error", "✗");
}
