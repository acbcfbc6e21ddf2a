// How to run each indexer on a scratch copy of a repository.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export function codecarto(node) {
  return {
    name: "codecarto",
    stateFolder: ".codecarto",
    index: (repo) => ({ file: node, args: [CLI, "-C", repo, "index"] }),
    map: (repo) => ({ file: node, args: [CLI, "-C", repo, "map"] }),
  };
}

/** `folder` holds its `node_modules`. It keeps a list of projects in the home folder, so it is given another. */
export function peer(node, folder, home) {
  const root = join(folder, "node_modules", "@optave", "codegraph");
  const { name, version, bin } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const env = { HOME: home, USERPROFILE: home, NO_UPDATE_CHECK: "1" };
  return {
    name: `${name} ${version}`,
    stateFolder: ".codegraph",
    index: (repo) => ({ file: node, args: [join(root, bin.codegraph), "build", repo], env }),
  };
}
