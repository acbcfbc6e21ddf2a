// Lets `npm start` and `npm test` work on a fresh clone, and after a pull: installs if needed, then builds.
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// Stdout is kept for the results of the command that follows.
const node = (...args) => execFileSync(process.execPath, args, { stdio: ["ignore", 2, 2] });

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  console.error("Installing dependencies…");
  node(process.env.npm_execpath, "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
}
node("scripts/build.mjs");
