import type { MapFacts } from "../facts.ts";

/** Gives the Markdown blocks under one heading of the structure map. */
export type Section = (facts: MapFacts) => string[] | Promise<string[]>;
