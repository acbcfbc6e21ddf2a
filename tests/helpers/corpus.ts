import { linkableFacts } from "../../core/frameworks/share.ts";
import { createLinker } from "../../core/graph/link/linker.ts";
import type { Corpus, FileLinks } from "../../core/graph/link-contract.ts";
import type { FileFacts } from "../../core/languages/facts.ts";
import { languageOf } from "../../core/languages/registry.ts";

export type Sources = Record<string, string>;

/** A repository in memory. Facts go through JSON, as they do in the index. */
export async function corpusOf(files: Sources): Promise<Corpus> {
  const paths = Object.keys(files).sort();
  const facts = new Map<string, FileFacts>();
  for (const path of paths.filter((it) => languageOf(it, files[it])))
    facts.set(path, JSON.parse(JSON.stringify(await linkableFacts(path, files[path]))));
  return {
    paths: () => paths,
    has: (path) => Object.hasOwn(files, path),
    facts: (path) => facts.get(path),
    providers: (key) => paths.filter((path) => facts.get(path)?.provides.includes(key)),
    text: (path) => files[path],
  };
}

export function linkAll(corpus: Corpus, order = corpus.paths()): Record<string, FileLinks> {
  const linker = createLinker(corpus);
  return Object.fromEntries(order.filter(corpus.facts).map((path) => [path, linker.link(path)]));
}

export async function graphOf(files: Sources) {
  const all = Object.values(linkAll(await corpusOf(files)));
  return {
    nodes: all.flatMap((links) => links.nodes),
    edges: all.flatMap((links) => links.edges),
    overrides: all.flatMap((links) => links.overrides),
    unresolved: all.flatMap((links) => links.unresolved),
  };
}
