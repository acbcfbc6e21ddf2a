import { java } from "../java/java.ts";
import type { Language } from "../language.ts";
import type { Handler, Handlers } from "../lowering.ts";
import { CALLS } from "./calls.ts";
import { CLASSES } from "./classes.ts";
import { CONTROL } from "./control.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { HEADER, lowerFile } from "./file.ts";
import { FUNCTIONS } from "./functions.ts";
import { prepare } from "./prepare.ts";

const HANDLERS: Handlers = { ...HEADER, ...CLASSES, ...FUNCTIONS, ...CONTROL, ...CALLS, ...EXPRESSIONS };

const { overloads } = java.rules;

export const kotlin: Language = {
  name: "kotlin",
  grammars: ["kotlin"],
  rules: {
    ...java.rules,
    prelude: ["", "collections.", "io.", "ranges.", "sequences.", "text."]
      .map((it) => `kotlin.${it}`)
      .concat("java.lang."),
    overloads: overloads && { ...overloads, byTypeArguments: true, byArity: true },
    trailingLambdas: true,
    extendsLibraryValues: true,
    getterOf: (name) => (/^is[A-Z]/.test(name) ? name : `get${name.charAt(0).toUpperCase()}${name.slice(1)}`),
    constructs: (name) => /\.[A-Z][^.]*$/.test(name),
  },
  prepare,
  extract(root, out) {
    const file: Handler = (node) => (node === root ? lowerFile(root, out) : out.visitChildren(node));
    // A file that is all one error has a root of that kind.
    out.walk(root, { ...HANDLERS, [root.kind]: file });
  },
};
