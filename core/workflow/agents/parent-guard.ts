// What the user's own Pi session may do while an analysis is under way.
import { statSync } from "node:fs";
import { confine, realPathOf } from "../../support/confine.ts";
import type { Project } from "../../support/project.ts";
import { resolveTyped } from "./guard.ts";

/** An allowlist, because shells come under many names and any other extension's tool might write. */
const READING_TOOLS = ["read", "grep", "find", "ls"];
const WRITING_TOOLS = ["write", "edit"];
const HOW_TO_LIFT = "The user can lift this with /codecarto-guard off.";

/** `path` is what a permitted write must use: Pi would leave a `..` for the system to resolve, through links. */
export type Ruling = { blocked: string } | { blocked?: undefined; path?: string };

export function ruleOnParentTool({ workspace }: Project, cwd: string, tool: string, typed: unknown): Ruling {
  if (READING_TOOLS.includes(tool)) return {};
  if (!WRITING_TOOLS.includes(tool)) {
    return {
      blocked: `codecarto's guard blocks ${tool} during an analysis, because it could change the source. ${HOW_TO_LIFT}`,
    };
  }
  const blocked = `codecarto's guard blocks writing ${typed}: during an analysis only plain files in ${workspace} may change. ${HOW_TO_LIFT}`;
  try {
    // Pi turns these spaces into plain ones after we have looked.
    const spelled = String(typed).replace(/[\u00A0\u2000-\u200A\u202F\u205F\u3000]/g, " ");
    const path = confine(workspace, resolveTyped(realPathOf(cwd), spelled));
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && stats.nlink > 1 ? { blocked } : { path };
  } catch {
    return { blocked };
  }
}
