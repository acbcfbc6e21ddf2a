import type { Language } from "../language.ts";
import { DEFINITIONS } from "./definitions.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { IMPORTS, namesInAll } from "./imports.ts";
import { LIBRARY } from "./library.ts";
import { providedKeys, resolveModule, submodule } from "./resolve.ts";
import { STATEMENTS } from "./statements.ts";

const HANDLERS = { ...DEFINITIONS, ...EXPRESSIONS, ...IMPORTS, ...STATEMENTS };

export const python: Language = {
  name: "python",
  grammars: ["python"],
  rules: {
    family: "python",
    untyped: true,
    library: LIBRARY,
    prelude: [""],
    spaces: "shared",
    explicitReceiver: true,
    resolveModule,
    submodule,
    constructs: (name) => /(?:^|\.)[A-Z]\w*[a-z]\w*$/.test(name),
  },
  extract(root, out) {
    for (const key of providedKeys(out.path)) out.provide(key);
    out.facts.wildcardNames = namesInAll(root.source.text);
    out.walk(root, HANDLERS);
  },
};
