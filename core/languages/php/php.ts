import type { Language } from "../language.ts";
import { type FunctionShape, salvage } from "../salvage.ts";
import { CALLS } from "./calls.ts";
import { CLASSES } from "./classes.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { FUNCTIONS } from "./functions.ts";
import { IMPORTS, resolveModule } from "./imports.ts";
import { LIBRARY } from "./library.ts";
import { foldName } from "./names.ts";
import { STATEMENTS } from "./statements.ts";
import { VARIABLES } from "./variables.ts";

const HANDLERS = { ...CALLS, ...CLASSES, ...EXPRESSIONS, ...FUNCTIONS, ...IMPORTS, ...STATEMENTS, ...VARIABLES };

const FUNCTION: FunctionShape = {
  header: /^\s*(?:[a-z]+ +)*function +&?\w+/,
  continuation: /^(?:[){#]|\/\/)/,
  closer: "}",
  emptyBody: "() {}",
  before: "<?php class A {",
  after: "}",
};

/** Before PHP 8, `$text{0}` meant `$text[0]`, and `match` could name a function. */
function repair(text: string): string {
  const indexed = text.replace(/(\$\w+)\{(\$?\w+)\}/g, "$1[$2]");
  return /\bfunction\s+match\b/.test(text) ? indexed.replace(/\bmatch(?=\s*\()/g, "matc_") : indexed;
}

export const php: Language = {
  name: "php",
  grammars: ["php"],
  rules: {
    family: "php",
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
    out.block(() => out.walk(salvage(root, FUNCTION, out), HANDLERS), out.newScope());
  },
};
