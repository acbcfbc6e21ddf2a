import type { Language } from "../language.ts";
import { ASSIGNMENTS } from "./assignments.ts";
import { CALLS } from "./calls.ts";
import { CLASSES } from "./classes.ts";
import { startFile } from "./context.ts";
import { CONTROL } from "./control.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { LIBRARY } from "./library.ts";
import { METHODS } from "./methods.ts";
import { repair } from "./repair.ts";
import { resolveModule } from "./requires.ts";

const HANDLERS = { ...ASSIGNMENTS, ...CALLS, ...CLASSES, ...CONTROL, ...EXPRESSIONS, ...METHODS };

export const ruby: Language = {
  name: "ruby",
  grammars: ["ruby"],
  rules: {
    family: "ruby",
    untyped: true,
    library: LIBRARY,
    prelude: [],
    spaces: "shared",
    rootClass: "Object",
    staticsApart: true,
    openTypes: true,
    derefs: true,
    callMethod: "call",
    isInNamespace: (name) => /^(?:\p{Lu}|@@)/u.test(name),
    constructs: (name) => /(?:^|\.)[A-Z]\w*$/.test(name),
    resolveModule,
  },
  repair,
  extract(root, out) {
    startFile(root, out);
    out.block(() => out.walk(root, HANDLERS), out.newScope());
  },
};
