// Lets `npm start` and `npm test` work on a fresh clone, and after a pull: installs if needed, then builds.
// Arguments name further folders to install.
import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// Stdout is kept for the results of the command that follows.
const node = (...args) => execFileSync(process.execPath, args, { stdio: ["ignore", 2, 2] });

for (const folder of [".", ...process.argv.slice(2)]) {
  if (changedAt(`${folder}/node_modules/.package-lock.json`) >= changedAt(`${folder}/package-lock.json`)) continue;
  console.error("Installing dependencies…");
  const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
  node(process.env.npm_execpath, "ci", "--prefix", folder, ...flags);
}
node("scripts/build.mjs");
