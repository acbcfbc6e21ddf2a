// Chooses how a file's tree is read for extraction, which visits most of its nodes.
import { grammarOf, parseSource } from "../parse.ts";
import { NativeSyntax } from "./native.ts";
import { type ReadTree, wasmReader } from "./wasm.ts";

export type { ReadTree };

/** The grammars that are also built for WebAssembly, where a node costs a tenth as much, and their names there. */
const WASM_GRAMMARS: Record<string, string> = {
  JavaScript: "javascript",
  TypeScript: "typescript",
  Tsx: "tsx",
  csharp: "c-sharp",
  go: "go",
  java: "java",
  php: "php",
  python: "python",
  ruby: "ruby",
};

/** Use each tree up before the next `await`. */
export async function treeReaderFor(path: string): Promise<ReadTree> {
  const name = WASM_GRAMMARS[grammarOf(path) ?? ""];
  return name ? wasmReader(name) : (text, source) => new NativeSyntax(parseSource(path, text), source);
}
