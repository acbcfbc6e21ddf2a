import { UNKNOWN } from "../facts.ts";
import type { Language } from "../language.ts";
import type { Handlers } from "../lowering.ts";
import { EXPRESSIONS } from "./expressions.ts";
import { lowerImpl } from "./impls.ts";
import { ITEMS } from "./items.ts";
import { LIBRARY, PRELUDE } from "./library.ts";
import { MACRO_HANDLERS } from "./macros.ts";
import { buildOf, resolveModule } from "./module-tree.ts";
import { lowerModule, MODULES } from "./modules.ts";
import { parentOfFile } from "./paths.ts";

const HANDLERS: Handlers = {
  ...MODULES,
  ...ITEMS,
  ...EXPRESSIONS,
  ...MACRO_HANDLERS,
  source_file: (root, out) => lowerModule(root, parentOfFile(out), out, true),
  impl_item: lowerImpl,
  attribute_item: () => UNKNOWN,
};

export const rust: Language = {
  name: "rust",
  grammars: ["rust"],
  rules: {
    family: "rust",
    library: LIBRARY,
    prelude: PRELUDE,
    spaces: "types",
    rootClass: "std.prelude",
    resolveModule,
    buildOf,
    explicitReceiver: true,
    openTypes: true,
    derefs: true,
    traits: true,
  },
  // The grammar takes `try!` and a variable in `&raw` for keywords, and does not know the fragment `pat_param`.
  repair: (text) =>
    text
      .replace(/\btry!/g, "trY!")
      .replace(/&raw\b(?!\s+(?:const|mut)\b)/g, "&raW")
      .replaceAll(":pat_param", ":pat      "),
  extract(root, out) {
    out.share(out.newScope(), "");
    out.walk(root, HANDLERS);
  },
};
