// One self-contained page: the viewer's script and styles, and its data.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../support/package.ts";
import type { Blocks } from "./data.ts";

type Viewer = "atlas" | "topology";

/** JSON with no `<` in it cannot end its element. */
export function block<Name extends keyof Blocks>(name: Name, data: Blocks[Name]): string {
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  return `<script type="application/json" id="${name}">${json}</script>\n`;
}

/** The policy allows this script and these styles by their hashes, and nothing else: no request, and no HTML from text. */
export function page(viewer: Viewer, blocks: string): string {
  const [script, styles] = [asset(`${viewer}.js`), asset(`${viewer}.css`)];
  const policy = [
    "default-src 'none'",
    `script-src '${digest(script)}'`,
    `style-src '${digest(styles)}'`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="codecarto">
<title>codecarto ${viewer}</title>
<style>${styles}</style>
<body>
<noscript>This page draws itself with JavaScript, and loads nothing. The same facts are in 01-structure-map.md.</noscript>
${blocks}<script>${script}</script>
</body>
</html>
`;
}

function asset(name: string): string {
  return readFileSync(join(PACKAGE_ROOT, "dist", "viewer", name), "utf8");
}

function digest(text: string): string {
  return `sha256-${createHash("sha256").update(text).digest("base64")}`;
}
