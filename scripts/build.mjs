// Bundles the source into dist/. Pi's git install runs this without dev dependencies.
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Native addons find their binaries relative to their own files. */
const UNBUNDLED = ["@ast-grep/*", "@photostructure/sqlite"];

rmSync(`${root}dist`, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: {
    "atlas-worker": "core/maps/atlas/worker.ts",
    cli: "cli/main.ts",
    core: "core/index.ts",
    "file-worker": "core/graph/refresh/file-worker.ts",
    "map-worker": "core/maps/map-worker.ts",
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

// The viewer is copied into every page that users pass on, so the licence of its layout library goes with it.
const dagre = new URL(".", import.meta.resolve("@dagrejs/dagre"));
await build({
  absWorkingDir: root,
  entryPoints: ["atlas", "topology"].flatMap((page) => [`viewer/${page}.ts`, `viewer/${page}.css`]),
  outdir: "dist/viewer",
  bundle: true,
  minify: true,
  target: "es2023",
  legalComments: "none",
  banner: { js: `/* Includes dagre.\n${readFileSync(new URL("../LICENSE", dagre), "utf8").replaceAll("\r", "")}*/` },
  logLevel: "warning",
});
