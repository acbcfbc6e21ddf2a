// The search thread. It sees files only through `readSource`, so a search cannot probe a secret.
import { parentPort, workerData } from "node:worker_threads";
import { readSource } from "../../../source/read.ts";
import { pacer } from "../../../support/pace.ts";
import { patternMatcher } from "./pattern.ts";
import { type Findings, QueryFault, type SearchReply, type SearchRequest } from "./request.ts";
import { regexMatcher, textMatcher } from "./text.ts";

const MOST_MATCHES = 100_000;

const MATCHERS = { text: textMatcher, word: textMatcher, regex: regexMatcher, pattern: patternMatcher };

async function search(request: SearchRequest): Promise<Findings> {
  const match = MATCHERS[request.mode](request);
  const findings: Findings = { matches: [], unsearched: [] };
  // Syntax trees are freed only when the event loop turns.
  const pause = pacer();
  for (const file of request.files) {
    const { text, skipped } = readSource(request.repo, file);
    if (text?.includes(request.alsoHolding ?? "") === false) continue;
    const found = text === undefined ? { reason: skipped } : match(file, text);
    if ("reason" in found) findings.unsearched.push({ file, reason: found.reason });
    else for (const one of found) findings.matches.push(one);
    if (findings.matches.length > MOST_MATCHES) {
      return { ...findings, matches: findings.matches.slice(0, MOST_MATCHES), stopped: true };
    }
    await pause();
  }
  return findings;
}

const reply: SearchReply = await search(workerData).catch((error: unknown) => {
  if (error instanceof QueryFault) return { fault: error.fault };
  throw error;
});
parentPort?.postMessage(reply);
