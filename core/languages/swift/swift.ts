import { posix } from "node:path";
import { UNKNOWN } from "../facts.ts";
import { ancestorsOf } from "../folders.ts";
import type { Language } from "../language.ts";
import type { Handler, Lowering } from "../lowering.ts";
import type { Syntax } from "../syntax.ts";
import { FILE, IMPORTS, MODULE } from "./context.ts";
import { DECLARATIONS } from "./declarations.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { FUNCTIONS } from "./functions.ts";
import { LIBRARY, LISTED_IN_FULL, LITERALS, NUMBERS, ROOT } from "./library.ts";
import { moduleKey, reach, resolveModule } from "./modules.ts";
import { PROPERTIES } from "./properties.ts";
import { repair } from "./repair.ts";
import { STATEMENTS } from "./statements.ts";
import { USER_INTERFACE } from "./user-interface.ts";

const lowerImport: Handler = (node, out) => {
  const name = node.child("identifier")?.children[0]?.text;
  if (!name) return UNKNOWN;
  const value = out.add(["module", name]);
  out.site("import", value, node.line);
  out.bind(IMPORTS, { name, role: "import", value });
  out.provide(moduleKey.imports(name));
  if (node.text.includes("@testable")) out.provide(moduleKey.tests(name));
  if (node.text.includes("@_exported")) out.provide(moduleKey.exports(name));
  return UNKNOWN;
};

const HANDLERS = {
  import_declaration: lowerImport,
  ...DECLARATIONS,
  ...FUNCTIONS,
  ...PROPERTIES,
  ...EXPRESSIONS,
  ...STATEMENTS,
};

/** A file does not say which module it is in. So all share one namespace, and `reach` says who sees what. */
function extract(root: Syntax, out: Lowering): void {
  out.share(out.newScope(IMPORTS), "");
  out.newScope(MODULE);
  out.facts.exports = MODULE;
  out.bind(IMPORTS, { name: "Swift", role: "import", value: out.add(["module", "Swift"]) });
  for (const folder of ancestorsOf(out.path)) out.provide(moduleKey.folder(posix.basename(folder)));
  out.block(() => out.walk(root, HANDLERS), FILE);
}

export const swift: Language = {
  name: "swift",
  grammars: ["swift"],
  rules: {
    family: "swift",
    library: LIBRARY + USER_INTERFACE,
    prelude: [""],
    spaces: "types-and-methods",
    rootClass: ROOT,
    listedInFull: LISTED_IN_FULL,
    resolveModule,
    reach,
    labels: true,
    openTypes: true,
    staticsApart: true,
    overloads: {
      // A literal takes any type of its kind.
      conversions: {
        Int: NUMBERS,
        Double: ["Float", "CGFloat"],
        CGFloat: ["Double"],
        String: ["Character", "Substring", "StaticString", "LocalizedStringKey"],
        Array: ["Set"],
      },
      literals: LITERALS,
      primitives: [],
      final: [
        ...NUMBERS,
        ..."Bool String Substring Character Array Set Dictionary Data Date URL URLRequest UUID".split(" "),
      ],
      byTypeArguments: true,
    },
  },
  prepare: repair,
  extract,
};
