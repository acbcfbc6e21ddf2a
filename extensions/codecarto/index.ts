// The entry point that Pi loads.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { ExtensionAPI } from "@mariozechner/pi-coding-agent";

const PACKAGE_ROOT = fileURLToPath(new URL("../..", import.meta.url));

export default async function codecarto(pi: ExtensionAPI): Promise<void> {
  // `pi install <path>` builds nothing, and an extension that fails to load would stop Pi from starting.
  if (!existsSync(`${PACKAGE_ROOT}dist/core.js`)) {
    const remedy = `codecarto is not built yet. Run "npm install" in ${PACKAGE_ROOT}, then /reload.`;
    pi.on("session_start", (_event, ctx) => (ctx.hasUI ? ctx.ui.notify(remedy, "warning") : console.error(remedy)));
    return;
  }
  const { registerCommands } = await import("./commands.ts");
  registerCommands(pi);
}
