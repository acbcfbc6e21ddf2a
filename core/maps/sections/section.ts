import type { MapFacts } from "../facts.ts";

/** Gives the Markdown blocks under one heading of the structure map; none when it has nothing to say. */
export type Section = (facts: MapFacts) => string[] | Promise<string[]>;

/** How a document refers to a node. The code map links to it; the structure map only names it. */
export type Naming = (id: string) => string;

/** Nothing, not even the heading, when all the blocks are empty. */
export function titled(title: string, blocks: string[]): string[] {
  return blocks.some(Boolean) ? [`## ${title}`, ...blocks.filter(Boolean)] : [];
}
