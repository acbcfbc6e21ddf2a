// Names the language of files that no parser of ours claims.

/** Extensions, and whole file names with a capital. Both match in any case. */
const PROGRAMMING: Record<string, string> = {
  abap: "abap",
  ada: "adb ads",
  assembly: "asm s mac",
  astro: "astro",
  batch: "bat cmd",
  bms: "bms",
  c: "c h",
  clojure: "clj cljs cljc",
  cobol: "cbl cob cobol cpy",
  coffeescript: "coffee",
  coldfusion: "cfm cfc",
  cpp: "cc cpp cxx hh hpp hxx",
  csharp: "cs",
  cython: "pyx pxd",
  dart: "dart",
  elixir: "ex exs",
  elm: "elm",
  erlang: "erl hrl",
  fortran: "f for f77 f90 f95",
  fsharp: "fs fsx",
  go: "go",
  groovy: "groovy gradle Jenkinsfile",
  haskell: "hs",
  java: "java",
  javascript: "js jsx mjs cjs",
  jcl: "jcl prc proc",
  julia: "jl",
  kotlin: "kt kts",
  lisp: "lisp el scm rkt",
  lua: "lua",
  nim: "nim",
  "objective-c": "m mm",
  ocaml: "ml mli",
  pascal: "pas dpr",
  perl: "pl pm",
  php: "php",
  pli: "pli pl1",
  powershell: "ps1 psm1",
  python: "py pyi",
  r: "r",
  rexx: "rexx rex",
  rpg: "rpg rpgle sqlrpgle",
  ruby: "rb rake Gemfile Rakefile",
  rust: "rs",
  sas: "sas",
  scala: "scala sbt",
  shell: "sh bash zsh ksh fish",
  solidity: "sol",
  sql: "sql ddl pks pkb",
  svelte: "svelte",
  swift: "swift",
  tcl: "tcl",
  typescript: "ts tsx mts cts",
  "visual-basic": "vb vbs bas frm",
  vue: "vue",
  zig: "zig",
};

const OTHER: Record<string, string> = {
  asciidoc: "adoc",
  cmake: "cmake Cmakelists.txt",
  crontab: "cron crontab Crontab",
  csd: "csd",
  css: "css scss sass less",
  csv: "csv tsv",
  dockerfile: "dockerfile Dockerfile Containerfile",
  dotenv: "env",
  gettext: "po pot",
  graphql: "graphql gql",
  html: "html htm xhtml",
  ini: "ini cfg conf properties editorconfig",
  json: "json jsonc json5 jsonl ipynb",
  make: "mk Makefile Gnumakefile",
  markdown: "md mdx markdown",
  prisma: "prisma",
  procfile: "Procfile",
  protobuf: "proto",
  restructuredtext: "rst",
  svg: "svg",
  template: "jsp aspx cshtml razor erb haml ejs hbs mustache pug twig jinja j2 liquid tmpl ftl",
  terraform: "tf tfvars hcl",
  toml: "toml",
  xml: "xml xsd xsl xslt wsdl plist csproj vbproj xaml",
  yaml: "yaml yml",
};

const LANGUAGE_BY_ENDING = new Map(
  Object.entries({ ...PROGRAMMING, ...OTHER }).flatMap(([language, endings]) =>
    endings
      .split(" ")
      .map((ending) => [/^[A-Z]/.test(ending) ? ending.toLowerCase() : `.${ending}`, language] as const),
  ),
);

/** `text` when the name says nothing and there is text, `unknown` when there is not even that. */
export function guessLanguage(path: string, text?: string): string {
  const name = path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  const byName = LANGUAGE_BY_ENDING.get(name) ?? LANGUAGE_BY_ENDING.get(name.slice(Math.max(0, name.lastIndexOf("."))));
  if (byName) return byName;
  if (text === undefined) return "unknown";
  return /^#!.*\b(ba|z|k|da)?sh\b/.test(text) ? "shell" : "text";
}

/** False for documents, data, styles and settings. */
export function isProgrammingLanguage(language: string): boolean {
  return language !== "text" && language !== "unknown" && !Object.hasOwn(OTHER, language);
}
