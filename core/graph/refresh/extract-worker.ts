// Runs in the processes of an `ExtractPool`.
import { setImmediate as nextTurn } from "node:timers/promises";
import { outwardHash } from "../../languages/facts.ts";
import { extractFacts } from "../../languages/registry.ts";
import { MAX_BRACKET_DEPTH } from "../../source/limits.ts";
import type { Extraction, FileText } from "./extraction.ts";
import { describeFault } from "./faults.ts";

export default async function extractBatch(batch: FileText[]): Promise<Extraction[]> {
  const results: Extraction[] = [];
  for (const file of batch) {
    results.push(await extractOne(file));
    // Syntax trees are freed only between turns of the event loop.
    await nextTurn();
  }
  return results;
}

async function extractOne({ path, text }: FileText): Promise<Extraction> {
  if (nestsTooDeeply(text)) return { failure: `nested more than ${MAX_BRACKET_DEPTH} deep` };
  try {
    const facts = await extractFacts(path, text);
    const { language, partial, provides } = facts;
    return { language, partial, facts: { json: JSON.stringify(facts), outward: outwardHash(facts), provides } };
  } catch (error) {
    return { failure: describeFault("parsing", error) };
  }
}

function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "(" || character === "[" || character === "{") {
      if (++depth > MAX_BRACKET_DEPTH) return true;
    } else if (depth > 0 && (character === ")" || character === "]" || character === "}")) depth--;
  }
  return false;
}
