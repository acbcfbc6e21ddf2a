// The one place that loads ast-grep and its grammars.
import { createRequire } from "node:module";
import type * as AstGrep from "@ast-grep/napi";

const require = createRequire(import.meta.url);

/** ast-grep ships the first three; each of the others is the package `@ast-grep/lang-<name>`. */
const EXTENSIONS: Record<string, string> = {
  JavaScript: "js jsx mjs cjs",
  TypeScript: "ts mts cts",
  Tsx: "tsx",
  c: "c",
  // A `.h` file may hold either language, and the C++ grammar reads both.
  cpp: "h cc cpp cxx c++ hh hpp hxx h++ inl ipp tpp",
  csharp: "cs",
  go: "go",
  java: "java",
  kotlin: "kt kts",
  php: "php phtml php3 php4 php5 inc module install",
  python: "py pyi pyw",
  ruby: "rb rake gemspec ru jbuilder Gemfile Rakefile",
  rust: "rs",
  swift: "swift",
};
const BUILT_IN = new Set(["JavaScript", "TypeScript", "Tsx"]);

const GRAMMARS = new Map<string, string>(
  Object.entries(EXTENSIONS).flatMap(([grammar, list]) =>
    list.split(" ").map((extension) => [extension, grammar] as const),
  ),
);

/** ast-grep's name for the grammar that parses this file. */
export function grammarOf(path: string): string | undefined {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const dot = name.lastIndexOf(".");
  // A capital marks a whole file name, which no extension in lower case can equal.
  if (dot < 0) return /^[A-Z]/.test(name) ? GRAMMARS.get(name) : undefined;
  return GRAMMARS.get(name.slice(dot + 1).toLowerCase());
}

let astGrep: typeof AstGrep | undefined;
const failures = new Map<string, string>();

const firstLine = (error: unknown): string =>
  String(error instanceof Error ? error.message : error).replace(/\n.*/s, "");

/** ast-grep ignores a second registration, so every grammar goes into the first. It costs about 10 ms. */
function registerGrammars(library: typeof AstGrep): void {
  const registrations: Parameters<typeof AstGrep.registerDynamicLanguage>[0] = {};
  for (const grammar of Object.keys(EXTENSIONS).filter((name) => !BUILT_IN.has(name))) {
    try {
      registrations[grammar] = { ...require(`@ast-grep/lang-${grammar}`) };
    } catch (error) {
      failures.set(grammar, firstLine(error));
    }
  }
  try {
    library.registerDynamicLanguage(registrations);
  } catch (error) {
    for (const grammar of Object.keys(registrations)) failures.set(grammar, firstLine(error));
  }
}

function loadAstGrep(): typeof AstGrep {
  let library: typeof AstGrep;
  try {
    library = require("@ast-grep/napi");
  } catch (error) {
    throw new Error(`the parser could not be loaded: ${firstLine(error)}`);
  }
  registerGrammars(library);
  return library;
}

/** The root of the file's syntax tree. Trees are freed only when the event loop turns, so yield between files. */
export function parseSource(path: string, text: string): AstGrep.SgNode {
  const grammar = grammarOf(path);
  if (!grammar) throw new Error("no grammar reads this kind of file");
  astGrep ??= loadAstGrep();
  const failure = failures.get(grammar);
  if (failure) throw new Error(`the ${grammar} grammar could not be loaded: ${failure}`);
  return astGrep.parse(grammar, text).root();
}
