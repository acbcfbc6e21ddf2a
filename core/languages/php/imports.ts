// `namespace`, `use`, and the files that `require` and `include` load.
import { UNKNOWN } from "../facts.ts";
import { ancestorsOf, folderOf, inFolder } from "../folders.ts";
import { OWN_FILE, onlyFileEndingIn } from "../globals.ts";
import type { Files, ResolvedModule } from "../language.ts";
import type { Handler, Handlers } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { namesOf } from "./names.ts";

/** In a specifier, the including file's folder, and a folder that only running would show. */
const HERE = "@";
const SOMEWHERE = "*";
const PATH_PART = /((?:dirname\(\s*)*)(__DIR__|__FILE__)(?:\s*,\s*(\d))?|'([^']*)'|"([^"]*)"|[$\w]+(?:\[[^\]]*\])?/g;

function spellPart([whole, dirnames = "", anchor, levels = "1", single, double]: RegExpMatchArray): string {
  if (anchor) {
    const ups = dirnames.split("(").length - 1 + Number(levels) - 1 - Number(anchor === "__FILE__");
    return HERE + "/..".repeat(Math.max(0, ups));
  }
  if (whole === "DIRECTORY_SEPARATOR" || whole === "DS") return "/";
  return whole === "realpath" ? "" : (single ?? double?.replace(/\{\$[^}]*\}|\$\w+/g, SOMEWHERE) ?? SOMEWHERE);
}

function specifierOf(path: Syntax): string | undefined {
  const spelled = [...path.text.matchAll(PATH_PART)].map(spellPart).join("").replace(/^\*+/, SOMEWHERE);
  return /\w$/.test(spelled) && !spelled.includes(SOMEWHERE, 1) ? spelled : undefined;
}

/** A plain path is relative to the script that was started, which is most often beside the file or above it. */
export function resolveModule(specifier: string, from: string, files: Files): ResolvedModule | undefined {
  if (specifier === OWN_FILE) return { path: from };
  const relative = specifier.replace(/^[@*]\/?/, "");
  const folders = specifier.startsWith(HERE) ? [folderOf(from)] : ancestorsOf(from);
  const near = folders.map((folder) => inFolder(folder, relative)).find((path) => path !== from && files.has(path));
  const path = near ?? (specifier.startsWith(HERE) ? undefined : onlyFileEndingIn(relative, files));
  return path === undefined ? undefined : { path };
}

const include: Handler = (node, out) => {
  const [path] = node.children;
  const specifier = path && specifierOf(path);
  if (specifier) namesOf(out).globals.load(specifier, node.line);
  return out.visitChildren(node);
};

const KEYWORD = /^(?:use\s+)?(function|const)\s+/i;

export const IMPORTS: Handlers = {
  require_expression: include,
  require_once_expression: include,
  include_expression: include,
  include_once_expression: include,

  namespace_definition(node, out) {
    namesOf(out).enterNamespace(node.field("name")?.text ?? "");
    return out.visit(node.field("body"));
  },

  namespace_use_declaration(node, out) {
    const prefix = node.child("namespace_name")?.text ?? "";
    for (const clause of (node.field("body") ?? node).childrenOf("namespace_use_clause")) {
      const keyword = (KEYWORD.exec(node.text) ?? KEYWORD.exec(clause.text))?.[1]?.toLowerCase();
      const [name, alias] = clause.children;
      if (!name || keyword === "const") continue;
      const imported = namesOf(out).import(keyword ? "function" : "class", `${prefix}\\${name.text}`, alias?.text);
      out.site("import", keyword ? out.add(["callable", imported]) : imported, clause.line);
    }
    return UNKNOWN;
  },
};
