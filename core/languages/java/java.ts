import { UNKNOWN } from "../facts.ts";
import { KOTLIN_LIBRARY } from "../kotlin/library.ts";
import type { Language } from "../language.ts";
import type { Handlers } from "../lowering.ts";
import { DECLARATIONS } from "./declarations.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { BOXES, LIBRARY } from "./library.ts";
import { STATEMENTS } from "./statements.ts";

const HEADER: Handlers = {
  module_declaration: () => UNKNOWN,
  package_declaration: () => UNKNOWN,

  import_declaration(node, out) {
    const names = node.children[0]?.text.split(/\s*\.\s*/) ?? [];
    const value = out.members(out.add(["namespace", ""]), names);
    if (node.child("asterisk")) out.open(value);
    else out.bind(0, { name: names.at(-1) ?? "", role: "import", value });
    const isStaticMember = /^import\s+static\b/.test(node.text) && !node.child("asterisk");
    out.site("import", isStaticMember ? out.members(out.add(["namespace", ""]), names.slice(0, -1)) : value, node.line);
    return UNKNOWN;
  },
};

const HANDLERS = { ...HEADER, ...DECLARATIONS, ...EXPRESSIONS, ...STATEMENTS };
const boxing = Object.entries(BOXES).flatMap(([primitive, box]) => [
  [primitive, [box]],
  [box, [primitive]],
]);

export const java: Language = {
  name: "java",
  grammars: ["java"],
  rules: {
    family: "jvm",
    library: LIBRARY + KOTLIN_LIBRARY,
    prelude: ["java.lang."],
    spaces: "types-and-methods",
    rootClass: "java.lang.Object",
    overloads: {
      conversions: Object.fromEntries(boxing),
      primitives: Object.keys(BOXES),
      final: [...Object.keys(BOXES), ...Object.values(BOXES), "array", "java.lang.String", "java.lang.Class"],
    },
  },
  extract(root, out) {
    const name = root.child("package_declaration")?.children.at(-1)?.text;
    out.share(0, name?.replace(/\s/g, "") ?? "");
    out.walk(root, HANDLERS);
  },
};
