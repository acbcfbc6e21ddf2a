import { execFileSync } from "node:child_process";

/** The CLI, the extension and the index workers all run from `dist/`. */
export default function build() {
  execFileSync(process.execPath, ["scripts/build.mjs"], { stdio: "inherit" });
}
