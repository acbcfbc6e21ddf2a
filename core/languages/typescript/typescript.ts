// TypeScript and JavaScript: one extractor, since the one grammar extends the other.
import type { Language, LinkRules } from "../language.ts";
import type { Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { ASSIGNMENTS } from "./assignments.ts";
import { CALLS } from "./calls.ts";
import { CLASSES } from "./classes.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { declareDocumentedTypes } from "./jsdoc.ts";
import { LIBRARY } from "./library.ts";
import { MODULES, markExported } from "./modules.ts";
import { repair } from "./repair.ts";
import { resolveModule } from "./resolve.ts";
import { STATEMENTS } from "./statements.ts";
import { VALUES } from "./values.ts";

const HANDLERS = { ...ASSIGNMENTS, ...CALLS, ...CLASSES, ...EXPRESSIONS, ...MODULES, ...STATEMENTS, ...VALUES };

const rules: LinkRules = {
  family: "js",
  untyped: true,
  library: LIBRARY,
  prelude: [""],
  spaces: "types",
  defaultExport: "default",
  staticsApart: true,
  openTypes: true,
  resolveModule,
};

/** What a script declares at its top, every other script sees. */
function isScript(root: Syntax, path: string): boolean {
  if (/\.[cm][jt]s$/.test(path) || root.child("import_statement") || root.child("export_statement")) return false;
  return (
    !/(?:^|[=;(])[ \t]{0,40}(?:require\s*\(\s*["']|(?:module\.)?exports\b)/m.test(root.text) ||
    /\btypeof (?:module|exports)\b/.test(root.text)
  );
}

function extract(root: Syntax, out: Lowering): void {
  out.facts.exports = out.newScope();
  if (isScript(root, out.path)) out.share(0, "");
  declareDocumentedTypes(root, out);
  out.walk(root, HANDLERS);
  markExported(out);
}

export const typescript: Language = { name: "typescript", grammars: ["TypeScript", "Tsx"], rules, repair, extract };
export const javascript: Language = { name: "javascript", grammars: ["JavaScript"], rules, repair, extract };
