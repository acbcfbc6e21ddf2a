// Bundles the source into dist/. Pi's git install runs this without dev dependencies.
import { chmodSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Native addons find their binaries relative to their own files. */
const UNBUNDLED = ["@ast-grep/*", "@photostructure/sqlite"];

rmSync(`${root}dist`, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: {
    cli: "cli/main.ts",
    core: "core/index.ts",
    "file-worker": "core/graph/refresh/file-worker.ts",
    "refresh-worker": "core/graph/refresh/refresh-worker.ts",
    "search-worker": "core/graph/query/search/worker.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: UNBUNDLED,
  // Bundled CommonJS libraries expect these two.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url); const __filename = import.meta.url;',
  },
  logLevel: "warning",
});
chmodSync(`${root}dist/cli.js`, 0o755);
