// `:106` cites the file last named, unless it is a port.
import { type Passage, spanAt } from "./inline.ts";
import { readLines } from "./locator.ts";
import type { Mention } from "./mention.ts";

const CONTINUATION = /(?<=^|[\s(`,;]):(?=\d)/g;
const USUAL_PORT = /^:(?:80|443|[3-9]0\d\d|5173|5432|6379|3306|\d{5})$/;
const PORT_WORDS = /\b(?:ports?|listen\w*|localhost|binds?|bound|serves?|server|address|proxy|https?)\b/i;
/** As in `a.ts` (`:106`). */
const ADJACENT = 8;

/** `spelt` and the continuations among them, in order. `earlier` is the last mention before the passage. */
export function withContinuations(passage: Passage, spelt: Mention[], earlier: Mention | undefined): Mention[] {
  const mentions = [...spelt];
  let [named, cited, next, reached] = [earlier, earlier, 0, 0];
  for (const { index } of passage.text.matchAll(CONTINUATION)) {
    for (let mention = spelt[next]; mention && mention.from < index; mention = spelt[++next]) {
      named = mention;
      if (mention.ranges.length > 0) cited = mention;
      reached = Math.max(reached, mention.to);
    }
    const code = spanAt(passage.codeSpans, index);
    const lines = index < reached || (code && code.inner.from < index) ? undefined : readLines(passage.text, index);
    if (!named || !lines) continue;
    const mayBePort = USUAL_PORT.test(passage.text.slice(index, lines.to));
    if (mayBePort && PORT_WORDS.test(passage.prose.slice(Math.max(0, index - 30), index))) continue;
    const hasRival = cited?.passage === passage && cited.path !== named.path && index - named.to > ADJACENT;
    const doubtful = mayBePort || hasRival || named.passage !== passage;
    const { path, target } = named;
    mentions.push({ ...lines, from: index, passage, path, target, pathSpans: [], clues: [], doubtful });
    reached = lines.to;
  }
  return mentions.sort((a, b) => a.from - b.from);
}
