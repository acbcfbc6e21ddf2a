import { execSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { TEMPLATE_FILES } from "../core/workflow/workspace/template.ts";
import { readIn } from "./helpers/analyst.ts";
import { PACKAGE } from "./helpers/pi.ts";
import { temporaryFolder, writeFiles } from "./helpers/repository.ts";

test("the tarball holds the template, and nothing that an analysis left beside it", () => {
  const clone = temporaryFolder();
  const { name, version, files } = JSON.parse(readIn(PACKAGE, "package.json"));
  writeFiles(clone, { "package.json": JSON.stringify({ name, version, files }) });
  const template = [...TEMPLATE_FILES, "THREAD_LOG.md", "workflow/status.yaml"].map((path) => `.codecarto/${path}`);
  for (const path of template) cpSync(join(PACKAGE, path), join(clone, path));
  const leftovers = [
    "cache/index.sqlite",
    "maps/atlas.html",
    "findings/architecture/architecture-map.md",
    "closeouts/2026-01-01-architecture.md",
    "workflow/.usage.local.yaml",
    "workflow/evidence/findings/architecture/architecture-map.md.json",
    "workflow/.local/tasks/architecture.md",
    "self/GUIDE.md",
    "self/workflow/status.yaml",
  ];
  writeFiles(join(clone, ".codecarto"), Object.fromEntries(leftovers.map((path) => [path, "left over"])));

  const [tarball] = JSON.parse(execSync("npm pack --dry-run --json", { cwd: clone, encoding: "utf8" }));
  expect(tarball.files.map(({ path }) => path).sort()).toEqual([...template, "package.json"].sort());
});
