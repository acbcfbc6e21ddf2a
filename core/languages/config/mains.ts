// Where a source file starts to run.
import { posix } from "node:path";
import type { Definition } from "../facts.ts";
import type { Main } from "./model.ts";

const MAIN_BLOCK =
  /^if[ (]+(__name__ *== *["']__main__["']|["']__main__["'] *== *__name__|require\.main *===? *module|import\.meta\.main|__FILE__ *== *\$(0|PROGRAM_NAME)|\$(0|PROGRAM_NAME) *== *__FILE__)/m;
const MAIN_FILES = ["__main__.py", "main.swift"];
const SWIFT_MAIN = /^@(?:main|(?:UI|NS)ApplicationMain)\b[^{]{0,200}?\b(?:struct|class|enum|actor) (\w+)/m;
const DART_MAIN = /^(?:void |Future<void> )?main *\(/m;

/** A file counts once: a `main` function behind a main block under a `#!` line is one way in. */
export function findMains(path: string, text: string, definitions: Definition[]): Main[] {
  const fileName = posix.basename(path);
  const at = (offset: number, how: Main["how"], name = fileName, member?: string): Main[] => [
    { name, line: text.slice(0, offset).split("\n").length, member, how },
  ];
  const block = (path.endsWith(".dart") ? DART_MAIN : MAIN_BLOCK).exec(text);
  if (block || MAIN_FILES.includes(fileName)) return at(block?.index ?? 0, "main");
  const marked = path.endsWith(".swift") ? SWIFT_MAIN.exec(text) : null;
  if (marked) return at(marked.index, "main", marked[1], definitions.find(({ name }) => name === marked[1])?.id);
  const mains = definitions.filter((definition) => isMain(path, definition));
  if (mains.length > 0)
    return mains.map(({ id = "", kind, line }) => {
      const name = kind === "method" ? id.replace(/[(~].*/, "") : fileName;
      return { name, line, member: id, how: "main" };
    });
  // C# allows statements outside any class in one file of a program, which is nearly always this one.
  if (fileName === "Program.cs" && /^(?:var|await|return|app\.|builder\.|Console\.)/m.test(text)) return at(0, "main");
  // Rust's inner attributes also start with these two characters.
  return /^#! ?\//.test(text) ? at(0, "script") : [];
}

function isMain(path: string, { id, name, kind, parent, signature = "" }: Definition): boolean {
  if (id === undefined || name !== (path.endsWith(".cs") ? "Main" : "main")) return false;
  if (kind === "function") return parent === undefined;
  return kind === "method" && (/\bstatic\b/.test(signature) || /\.(java|kt|cs)$/.test(path));
}
