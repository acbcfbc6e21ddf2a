import { UNKNOWN } from "../facts.ts";
import { folderOf } from "../folders.ts";
import type { Language } from "../language.ts";
import type { Handler, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { unusualBuild } from "./builds.ts";
import { DECLARATIONS } from "./declarations.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { LIBRARY } from "./library.ts";
import { packageKey, resolvePackage, USUAL_BUILD } from "./packages.ts";
import { IMPORTS, UNCLAIMED } from "./scopes.ts";
import { STATEMENTS } from "./statements.ts";

/** The name that a package has by convention: `yaml` for `gopkg.in/yaml.v3`, `redis` for `…/go-redis/v9`. */
function usualName(path: string, text: string): string | undefined {
  const parts = path.split("/");
  const names = parts.slice(/^v\d+$/.test(parts.at(-1) ?? "") ? -2 : -1);
  return names
    .map((name) => name.replace(/^go[-.]|[-.]go$|\.v\d+$/g, ""))
    .find((name) => /^\w+$/.test(name) && new RegExp(`(?<![\\w./-])${name}\\.\\s*[A-Z]`).test(text));
}

/** Go rejects an unused import, so one whose usual name the file never mentions must have another. */
const lowerImport: Handler = (node, out) => {
  const path = node.field("path")?.text.slice(1, -1).replace(/\s/g, "") ?? "";
  const value = out.add(["module", path]);
  const name = node.field("name")?.text ?? (path === "C" ? path : usualName(path, node.source.text));
  out.site("import", value, node.line);
  if (name === ".") out.open(value, IMPORTS);
  else if (name) out.bind(IMPORTS, { name, role: "import", value });
  else {
    const others = out.expression(out.declaration(IMPORTS, UNCLAIMED)?.type ?? UNKNOWN);
    const paths = others[0] === "module" ? `${others[1]} ${path}` : path;
    out.bind(IMPORTS, { name: UNCLAIMED, type: out.add(["module", paths]) });
  }
  return UNKNOWN;
};

const HANDLERS = { import_spec: lowerImport, ...DECLARATIONS, ...EXPRESSIONS, ...STATEMENTS };

/** A package is the files of one folder that state one name. */
function extract(root: Syntax, out: Lowering): void {
  const clause = root.child("package_clause");
  const [folder, name] = [folderOf(out.path), clause?.children[0]?.text ?? ""];
  const build = unusualBuild(out.path, root.source.text.slice(0, clause?.start ?? 0));
  const scope = out.newScope(IMPORTS);
  out.facts.exports = out.newScope();
  for (const shared of [scope, out.facts.exports]) out.share(shared, `${folder}/${name}`);
  if (build) out.facts.build = build;
  if (name !== "main" && build !== "ignore" && !out.path.endsWith("_test.go")) {
    out.provide(packageKey(folder, build ? "" : USUAL_BUILD));
    out.provide(packageKey(folder, name));
  }
  out.block(() => out.walk(root, HANDLERS), scope);
}

export const go: Language = {
  name: "go",
  grammars: ["go"],
  rules: {
    family: "go",
    library: LIBRARY,
    prelude: [""],
    spaces: "shared",
    resolveModule: resolvePackage,
    explicitReceiver: true,
    openTypes: true,
    derefs: true,
    castsByCall: true,
    structural: true,
  },
  // The grammar wants a line end after the last declaration, and does not know that `new` may take a value.
  repair: (text) => `${text.replace(/\bnew\((?![[*]|(?:map|struct|chan|func|interface)\b)/g, "neW(")}\n`,
  extract,
};
