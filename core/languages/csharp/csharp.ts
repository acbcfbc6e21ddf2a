import type { Language } from "../language.ts";
import type { Handler, Handlers } from "../lowering.ts";
import { CALLS } from "./calls.ts";
import { CLASSES } from "./classes.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { ARRAY, CONVERSIONS, LIBRARY, NULLABLE, PRIMITIVES } from "./library.ts";
import { MEMBERS } from "./members.ts";
import { NAMESPACES, openProject } from "./namespaces.ts";
import { resolveUsings } from "./project.ts";
import { repair } from "./repair.ts";
import { STATEMENTS } from "./statements.ts";
import { VARIABLES } from "./variables.ts";

const HANDLERS: Handlers = {
  ...NAMESPACES,
  ...CLASSES,
  ...MEMBERS,
  ...VARIABLES,
  ...CALLS,
  ...EXPRESSIONS,
  ...STATEMENTS,
};

export const csharp: Language = {
  name: "csharp",
  grammars: ["csharp"],
  rules: {
    family: "dotnet",
    library: LIBRARY,
    prelude: [],
    spaces: "types",
    rootClass: "System.Object",
    resolveModule: resolveUsings,
    extendsLibraryValues: true,
    overloads: {
      conversions: CONVERSIONS,
      primitives: PRIMITIVES,
      final: [...PRIMITIVES, ARRAY, NULLABLE, "System.String", "System.Type", "System.Void"],
      byTypeArguments: true,
      nothing: "System.Void",
    },
  },
  repair,
  extract(root, out) {
    out.share(0, "");
    // What top-level statements declare is local to them, not a member of the global namespace.
    const locals = out.newScope(0);
    const statement: Handler = (node) => out.block(() => out.visitChildren(node), locals);
    out.walk(root, { ...HANDLERS, global_statement: statement });
    openProject(out);
  },
};
