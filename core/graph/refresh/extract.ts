import { linkableFacts } from "../../frameworks/share.ts";
import { MAX_BRACKET_DEPTH } from "../../source/limits.ts";
import { describeFault } from "./faults.ts";
import type { Extraction, ParseJob } from "./jobs.ts";
import { outwardOf } from "./outward.ts";

export async function extract({ path, text }: ParseJob): Promise<Extraction> {
  if (nestsTooDeeply(text)) return { failure: `nested more than ${MAX_BRACKET_DEPTH} deep` };
  try {
    const facts = await linkableFacts(path, text);
    const { language, partial, provides } = facts;
    return { language, partial, facts: { json: JSON.stringify(facts), outward: outwardOf(facts), provides } };
  } catch (error) {
    // A WebAssembly trap leaves the parser's memory in doubt, so the process has to end.
    if (error instanceof Error && error.name === "RuntimeError") throw error;
    return { failure: describeFault("parsing", error) };
  }
}

function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  for (const bracket of text.replace(/[^()[\]{}]+/g, "")) {
    depth = "([{".includes(bracket) ? depth + 1 : Math.max(0, depth - 1);
    if (depth > MAX_BRACKET_DEPTH) return true;
  }
  return false;
}
