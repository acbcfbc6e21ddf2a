import type { Language } from "../language.ts";
import { CALLS } from "./calls.ts";
import { CLASSES } from "./classes.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { FUNCTIONS } from "./functions.ts";
import { IMPORTS, resolveModule } from "./imports.ts";
import { LIBRARY } from "./library.ts";
import { foldName } from "./names.ts";
import { repair } from "./repair.ts";
import { STATEMENTS } from "./statements.ts";
import { VARIABLES } from "./variables.ts";

const HANDLERS = { ...CALLS, ...CLASSES, ...EXPRESSIONS, ...FUNCTIONS, ...IMPORTS, ...STATEMENTS, ...VARIABLES };

export const php: Language = {
  name: "php",
  grammars: ["php"],
  rules: {
    family: "php",
    untyped: true,
    library: LIBRARY,
    prelude: [],
    spaces: "types-and-methods",
    callMethod: "__invoke",
    foldName,
    resolveModule,
  },
  accepts: (path, text) => /\.ph\w+$/i.test(path) || /<\?(?:php|\s)/.test(text),
  repair,
  extract(root, out) {
    out.block(() => out.walk(root, HANDLERS), out.newScope());
  },
};
