// Loads tree-sitter's WebAssembly build and its grammars.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as TreeSitter from "@vscode/tree-sitter-wasm";
import { isTrivia, type SourceText, type Syntax } from "../syntax.ts";
import { viewMemory } from "./layout.ts";
import { type WasmGrammar, WasmSyntax } from "./wasm-syntax.ts";

const require = createRequire(import.meta.url);

export type ReadTree = (text: string, source: SourceText) => Syntax;

interface Runtime {
  library: typeof TreeSitter;
  /** The loader fills in this object, and replaces the view when the memory grows. */
  module: { HEAP32?: Int32Array<ArrayBuffer> };
}

/** Keywords that are whole expressions, which a grammar leaves without a name. They count as children. */
const BARE_EXPRESSIONS: Record<string, string[]> = { "c-sharp": ["this", "base"] };

let runtime: Promise<Runtime> | undefined;
const readers = new Map<string, Promise<ReadTree>>();
const trees: TreeSitter.Tree[] = [];

/** Each tree lasts until the running code next awaits, so it must be used up at once. */
export function wasmReader(name: string): Promise<ReadTree> {
  const reader = readers.get(name) ?? loadReader(name);
  readers.set(name, reader);
  return reader;
}

async function loadRuntime(): Promise<Runtime> {
  const library: typeof TreeSitter = require("@vscode/tree-sitter-wasm");
  const module = {};
  await library.Parser.init(module as Parameters<typeof library.Parser.init>[0]);
  return { library, module };
}

async function loadReader(name: string): Promise<ReadTree> {
  runtime ??= loadRuntime();
  const { library, module } = await runtime;
  const file = require.resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`);
  const language = await library.Language.load(readFileSync(file));
  const parser = new library.Parser().setLanguage(language);
  const grammar = describe(language, BARE_EXPRESSIONS[name]);
  return (text, source) => {
    const tree = parser.parse(text);
    if (!tree || !module.HEAP32) throw new Error("the parser gave no tree");
    if (trees.push(tree) === 1) queueMicrotask(freeTrees);
    const { id, type, startIndex } = tree.rootNode;
    viewMemory(module.HEAP32.buffer);
    return new WasmSyntax(grammar, source, id, type, startIndex);
  };
}

function freeTrees(): void {
  for (const tree of trees.splice(0)) tree.delete();
}

function describe(language: TreeSitter.Language, bare: string[] = []): WasmGrammar {
  const symbols = Array.from(language.types, (kind = "", symbol) => ({
    kind,
    isNamed: language.nodeTypeIsNamed(symbol) || bare.includes(kind),
    isTrivia: isTrivia(kind),
  }));
  const fields = new Map(language.fields.map((name, field) => [name ?? "", field]));
  return { address: Reflect.get(language, 0), symbols, fields };
}
