// Decides which of the words around a citation say what stands at the cited place, and how firmly.
import { looksLikeCode, nameIn } from "../code-words.ts";
import { columnTitle, indexAfter, type Passage, spanAt } from "./inline.ts";
import type { Block, Span } from "./markdown.ts";
import type { Clue, Mention } from "./mention.ts";

interface Term extends Span {
  text: string;
  inCode: boolean;
}

/** Outside backticks, only what could not be an ordinary word: `save()`, `saveAll`, `save_all`, `1000-MAIN`, "text". */
const BARE_TERM =
  /(?<![\w./-])(?:[\w.:]{1,80}\(\)|(?:\w{1,40}\.)?\w{0,40}(?:[a-z][A-Z]|[A-Za-z]_[A-Za-z])\w{0,40}|[A-Z\d]{1,30}(?:-[A-Z\d]{1,30}){1,8})(?![\w/])|["“]([^"“”`\n]{8,200})["”]/g;
const SENTENCE_BREAK = /[.!?]\s|[。；]/;
const CLAUSE_END = /^[*_]{0,2} *(?:$|[.,;)|]|<br|\n|\[|\((?:observed|strong|inferred|open))/;
const SEPARATED = /^\)?[*_]{0,2}\s*(?:[:(（–—]|--?)\s*$/;
const LABEL_BEFORE = /^[*_]{0,2}(?: (?:function|method|class|hook))?\s*(?:[(（[]|(?:is )?(?:defined )?(?:at|in) )?$/;
const QUOTE_COLUMN = /^\W*(?:quote|code|excerpt|snippet|source text|evidence)\W*$/i;
const NOT_SOURCE = /^(?:mermaid|diff|patch|console|text|txt|plaintext|output|log)$/;
const PROPOSAL =
  /\b(?:fix(?:ed)?|should|could|replace|change|add|instead|after|propos\w+|suggest\w+|usage|example|output|new)\b/i;
const DENIAL =
  /\b(?:no|not|never|without|missing|lack\w*|omit\w*|skip\w*|forg[eo]t\w*|should|needs?|instead|add)\b|n't\b/i;
const MOST_HINTS = 8;
const LONGEST_GAP = 400;

/** Gives each mention its clues, and returns the mentions without those that proved to be part of a quote. */
export function attachClues(passage: Passage, mentions: Mention[]): Mention[] {
  const kept: Mention[] = [];
  for (const mention of mentions) {
    const previous = kept.at(-1);
    if (previous && isQuotedBy(previous, mention)) {
      const code = spanAt(passage.codeSpans, mention.from);
      // `a.ts:3` `b.ts` may be a list as well as a quote.
      if (code && code.from === mention.from && code.to === mention.to) {
        previous.clues.push({ role: "hint", text: code.code });
        if (mention.ranges.length > 0 || mention.symbol) kept.push(mention);
        else kept.push({ ...mention, doubtful: true });
      }
    } else {
      kept.push(mention);
    }
  }
  const terms = findTerms(passage).filter((term) => !overlapsAny(kept, term) || isLinkLabel(passage, kept, term));
  for (const mention of kept) {
    if (mention.ranges.length > 0 || mention.symbol) mention.clues.unshift(...cluesAround(mention, terms));
  }
  return kept;
}

/** Offers a fence to the citation that introduces it. */
export function attachExcerpt(mentions: Mention[], fence: Block): void {
  const mention = mentions.at(-1);
  if (!mention || fence.language === "mermaid") return;
  if (mention.ranges.length === 0) {
    // A bare path above a fence most often titles a file to be written.
    mention.doubtful ||= mention.target === undefined && mention.symbol === undefined;
    return;
  }
  const { prose } = mention.passage;
  const after = prose.slice(mention.to).trim();
  const before = prose.slice(0, mention.from).split("\n").at(-1) ?? "";
  const endsParagraph = /^[*_)]{0,3}[.:]?[*_]{0,2}$/.test(after);
  if (!endsParagraph && !after.endsWith(":")) return;
  const introduces = endsParagraph && (after.includes(":") || !/\p{L}/u.test(before));
  const isOffered =
    mentions.filter(({ ranges }) => ranges.length > 0).length === 1 && !PROPOSAL.test(before.slice(-200));
  const isBinding = introduces && !NOT_SOURCE.test(fence.language ?? "");
  mention.clues.push({ role: isOffered ? (isBinding ? "excerpt" : "label") : "hint", text: fence.text });
}

function isQuotedBy(previous: Mention, mention: Mention): boolean {
  const { passage } = mention;
  const code = spanAt(passage.codeSpans, mention.from);
  if (!code || previous.ranges.length === 0 || code.from < previous.to) return false;
  if (mention.from <= code.inner.from && mention.ranges.length > 0) return false;
  return /^\s*$/.test(passage.text.slice(previous.to, code.from));
}

function findTerms({ codeSpans, prose }: Passage): Term[] {
  const inCode = codeSpans.map(({ from, to, code }) => ({ from, to, text: code, inCode: true }));
  const bare = [...prose.matchAll(BARE_TERM)].map(({ 0: whole, 1: quoted, index }) => ({
    from: index,
    to: index + whole.length,
    text: quoted ?? whole,
    inCode: false,
  }));
  return [...inCode, ...bare].filter(({ text }) => text !== "").sort((a, b) => a.from - b.from);
}

function overlapsAny(spans: Span[], { from, to }: Span): boolean {
  return (spans[indexAfter(spans, from)]?.from ?? to) < to;
}

/** The `save` in [`save`](a.ts#L12). */
function isLinkLabel({ links }: Passage, mentions: Mention[], term: Term): boolean {
  const label = spanAt(links, term.from)?.label;
  const spelt = spanAt(mentions, term.from)?.pathSpans ?? [];
  return label !== undefined && term.to <= label.to && spelt.every(({ from }) => from >= label.to);
}

function cluesAround(mention: Mention, terms: Term[]): Clue[] {
  const next = indexAfter(terms, mention.from);
  const clues = terms
    .slice(Math.max(0, next - MOST_HINTS), next + MOST_HINTS)
    .flatMap((term) => {
      const firmest = roleOf(term, mention);
      const role = firmest === "label" && isDenied(term, mention) ? "hint" : firmest;
      return role ? [{ role, text: term.text, distance: Math.abs(term.from - mention.to) }] : [];
    })
    .sort((a, b) => a.distance - b.distance)
    .map(({ role, text }) => ({ role, text }));
  // `a.ts:12: return total`, as grep prints it.
  const code = spanAt(mention.passage.codeSpans, mention.to);
  const rest = code && code.from < mention.to ? mention.passage.text.slice(mention.to, code.inner.to) : "";
  return /\w/.test(rest) ? [{ role: "hint", text: rest.replace(/^[\s:(/–—-]+/, "") }, ...clues] : clues;
}

function roleOf(term: Term, mention: Mention): Clue["role"] | undefined {
  const { prose, kind } = mention.passage;
  const follows = term.from >= mention.to;
  const gap = follows ? prose.slice(mention.to, term.from) : prose.slice(term.to, mention.from);
  if (gap.length > LONGEST_GAP || (kind !== "row" && SENTENCE_BREAK.test(gap))) return undefined;
  if (!term.inCode && !term.text.endsWith("()")) return "hint";
  if (follows) return term.inCode ? roleAfter(term, gap, mention.passage) : "hint";
  return LABEL_BEFORE.test(gap) && !gap.includes("\n") ? "label" : "hint";
}

/** In "no `close()` at `a.ts:45`", the name's absence is the claim. */
function isDenied({ from, to }: Term, { passage }: Mention): boolean {
  return DENIAL.test(passage.prose.slice(Math.max(0, from - 80), to + 80));
}

function roleAfter(term: Term, gap: string, passage: Passage): Clue["role"] {
  const endsClause = CLAUSE_END.test(passage.prose.slice(term.to, term.to + 16));
  const isCode = !nameIn(term.text) && looksLikeCode(term.text);
  if (/^[*_]{0,2}(?:\s|&nbsp;|<br ?\/?>)*$/.test(gap)) {
    // A name that opens a line may open a sentence of its own.
    return !/\n|<br/.test(gap) || isCode || endsClause ? "quote" : "hint";
  }
  const isQuoteCell = /^ *\| *$/.test(gap) && QUOTE_COLUMN.test(columnTitle(passage, term.from));
  if (!SEPARATED.test(gap) && !isQuoteCell) return "hint";
  return isCode && endsClause ? "aside" : "label";
}
