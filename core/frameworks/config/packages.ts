// The ways in that a package declares, and those that a source file has of its own.
import { folderOf } from "../../languages/folders.ts";
import type { Framework } from "../framework.ts";
import { targetsOf } from "./session.ts";
import { folderSite } from "./sites.ts";
import { declaredTarget } from "./targets.ts";

export const manifests: Framework = {
  name: "manifest",
  family: "config",
  config({ commands = [], npm }, out) {
    const { file, repo } = out;
    for (const command of commands) {
      const targets = declaredTarget(file, command, repo);
      if (targets.length > 0 || !command.isImplied) out.onLine(command.line).entry("command", command.name, targets);
    }
    for (const { name, line } of npm?.scripts.filter(({ name }) => /^start(?::|$)/.test(name)) ?? []) {
      const targets = targetsOf(["npm", "run", name], folderSite(folderOf(file)), file, repo);
      out.onLine(line).entry("command", name === "start" ? "npm start" : `npm run ${name}`, targets);
    }
  },
};

const written = (how: string): Framework => ({
  name: how,
  family: "config",
  config({ mains = [] }, out) {
    for (const { name, line, member } of mains.filter((main) => main.how === how))
      out.onLine(line).entry("command", name, [{ file: out.file, member }]);
  },
});

export const mains = written("main");
export const scripts = written("script");
