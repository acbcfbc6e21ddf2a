import type { Corpus, FileLinks, Linker } from "../link-contract.ts";
import { evaluate } from "./evaluate.ts";
import { FileLinker } from "./file-linker.ts";
import { MainframeLinker } from "./mainframe/linker.ts";
import { World } from "./world.ts";

/** A linker remembers what it has read: make a new one when the corpus changes. */
export function createLinker(corpus: Corpus): Linker {
  const world = new World(corpus, evaluate);
  const mainframe = new MainframeLinker(corpus);
  return {
    link(path: string): FileLinks {
      const facts = world.factsOf(path);
      if (facts?.member) return mainframe.link(path, facts);
      const links: FileLinks = { nodes: [], edges: [], overrides: [], unresolved: [], dependencies: [] };
      links.dependencies = world.memo.track(() =>
        world.borrow(path, facts, (unit) => new FileLinker(world, unit, links).link()),
      );
      return links;
    },
  };
}
