import type { Corpus, FileLinks, Linker } from "../link-contract.ts";

export function createLinker(corpus: Corpus): Linker {
  return {
    link(path: string): FileLinks {
      const name = path.slice(path.lastIndexOf("/") + 1);
      const nodes: FileLinks["nodes"] = corpus.facts(path)
        ? [{ id: path, kind: "module", name, file: path, line: 1 }]
        : [];
      return { nodes, edges: [], overrides: [], unresolved: [], dependencies: [] };
    },
  };
}
