// Finds every citation in a document. It opens no source file.
import { posix } from "node:path";
import { attachClues, attachExcerpt } from "./clues.ts";
import { withContinuations } from "./continuations.ts";
import { columnTitle, type Passage, readPassage, spanAt } from "./inline.ts";
import { matchAt, readLines, readRanges } from "./locator.ts";
import type { Block } from "./markdown.ts";
import type { Mention } from "./mention.ts";
import type { PathOracle } from "./paths.ts";
import { isAboutPresentFile, proposesDesign } from "./proposals.ts";
import { scanLink, scanText } from "./scan.ts";

const PLAIN_FENCE = /^(?:|text|txt|plain|plaintext|ascii|mermaid)$/;
const COMMENT = /(?:^|\s)(?:\/\/|#|--|\/\*|\*>?|<!--)\s/;
const NEXT_CELL = /[`*]{0,3} *\| *[`~L]{0,2}(?=\d)/y;

export function findMentions(blocks: Block[], oracle: PathOracle): { mentions: Mention[]; passages: Passage[] } {
  const groups: Mention[][] = [];
  const passages: Passage[] = [];
  const isProposal = proposesDesign(blocks);
  let antecedent: Mention | undefined;
  for (const [index, block] of blocks.entries()) {
    if (block.kind === "fence") {
      if (blocks[index - 1]?.kind === "text") attachExcerpt(groups.at(-1) ?? [], block);
      groups.push(mentionsInFence(block, oracle));
      continue;
    }
    const passage = readPassage(block);
    if (antecedent?.passage.headings !== block.headings) antecedent = undefined;
    const spelt = mentionsInPassage(passage, oracle).flatMap((mention) =>
      mention.ranges.length > 0 || mention.symbol ? [mention] : asWholeFile(mention, oracle, isProposal),
    );
    const mentions = attachClues(passage, withContinuations(passage, spelt, antecedent).map(withBackticks));
    antecedent = spelt.findLast(({ ranges }) => ranges.length > 0) ?? spelt.at(-1) ?? antecedent;
    passages.push(passage);
    groups.push(mentions);
  }
  return { mentions: groups.flat(), passages };
}

function mentionsInPassage(passage: Passage, oracle: PathOracle): Mention[] {
  const { links, text } = passage;
  const between = (index: number): Mention[] =>
    scanText(passage, { from: links[index - 1]?.to ?? 0, to: links[index]?.from ?? text.length }, oracle);
  const inLink = (index: number): Mention[] => {
    const link = links[index];
    const mentions = link ? scanLink(passage, link, oracle) : [];
    // `[a.ts](../a.ts) (lines 12-20)`
    return mentions.map((one) =>
      one.ranges.length === 0 && one.to === link?.to ? { ...one, ...readLines(text, one.to) } : one,
    );
  };
  return [...links.keys(), links.length].flatMap((index) => [...between(index), ...inLink(index)]).map(withLinesColumn);
}

/** `| a.ts | 12-20 |` under a column called Line or Lines. A lone number under Lines is a count. */
function withLinesColumn(mention: Mention): Mention {
  const { passage } = mention;
  const gap = passage.header && mention.ranges.length === 0 ? matchAt(NEXT_CELL, passage.text, mention.to) : null;
  const lines = gap && readRanges(passage.text, mention.to + gap[0].length);
  if (!lines) return mention;
  const title = columnTitle(passage, lines.to);
  const isRange = lines.ranges.some(({ start, end }) => end > start);
  return /^\W*line(?:\(s\)| numbers?| range)?\W*$/i.test(title) || (isRange && /^\W*lines\W*$/i.test(title))
    ? { ...mention, ...lines }
    : mention;
}

/** A path without lines can fail only where it clearly names a file that should be here now. */
function asWholeFile(mention: Mention, oracle: PathOracle, isProposal: boolean): Mention[] {
  const { passage, path, from, to } = mention;
  const code = spanAt(passage.codeSpans, from);
  if (code && (code.inner.from < from || code.inner.to > to)) return [];
  // A link to another page is for the link check.
  if (mention.target && /\.mdx?$/i.test(path)) return [];
  const isMarked = code !== undefined || spanAt(passage.links, from) !== undefined;
  if (!/\.\w+$/.test(path) && !code) return [];
  const isNear = isProposal ? oracle.hasFolder(posix.dirname(path)) : oracle.startsInFolder(path);
  // `[name].ts` is a blank to fill in, and `notes/a.md` is as often sample data as source.
  const isClear = mention.target !== undefined || (/^[^[]+\.(?!md$|txt$)\w+$/.test(path) && isNear);
  if (isClear && isAboutPresentFile(mention)) return [mention];
  return (isMarked || path.includes("/")) && oracle.resolves(path) ? [{ ...mention, doubtful: true }] : [];
}

/** Takes in the backticks around a mention, so that what follows it starts outside them. */
function withBackticks(mention: Mention): Mention {
  const first = spanAt(mention.passage.codeSpans, mention.from);
  const last = spanAt(mention.passage.codeSpans, mention.to - 1);
  const to = last && last.inner.to <= mention.to ? last.to : mention.to;
  return { ...mention, from: first?.inner.from === mention.from ? first.from : mention.from, to };
}

/** Call chains in plain fences; in code, only comments, such as the `// src/a.ts:12` that heads an excerpt. */
function mentionsInFence(fence: Block, oracle: PathOracle): Mention[] {
  const isPlain = PLAIN_FENCE.test(fence.language ?? "");
  const lines = fence.text.split("\n");
  let offset = fence.offset;
  const perLine = lines.map((text, index) => {
    const place = { text, prose: text, offset, line: fence.line + index };
    const passage: Passage = { ...fence, ...place, codeSpans: [], links: [], fenced: true };
    offset += text.length + 1;
    const from = isPlain ? 0 : text.search(COMMENT);
    const spelt = from < 0 || !/\d/.test(text) ? [] : scanText(passage, { from, to: text.length }, oracle);
    // An absolute path here belongs to a stack trace or a log.
    const cited = spelt
      .filter(({ ranges }) => ranges.length > 0)
      .map((one) => ({ ...one, doubtful: one.path[0] === "/" }));
    return cited.length > 0 ? attachClues(passage, cited) : [];
  });
  let end = lines.length;
  for (const [index, [mention]] of [...perLine.entries()].reverse()) {
    if (!mention) continue;
    const heads = !isPlain && /^\W*(?:(?:From|File|Source|In):? )?$/i.test(mention.passage.text.slice(0, mention.from));
    if (heads) mention.clues.push({ role: "label", text: `${lines.slice(index + 1, end).join("\n")}\n` });
    end = index;
  }
  return perLine.flat();
}
