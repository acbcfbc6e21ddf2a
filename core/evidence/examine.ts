// One document, from its text to a verdict on each citation.
import { relativeInside } from "../support/confine.ts";
import { pacer } from "../support/pace.ts";
import type { Project } from "../support/project.ts";
import { judgeMention } from "./choose.ts";
import { type Citation, fails } from "./citation.ts";
import type { Passage } from "./find/inline.ts";
import type { CitedRange } from "./find/locator.ts";
import { type Block, lineAt, readBlocks } from "./find/markdown.ts";
import type { Mention } from "./find/mention.ts";
import { findMentions } from "./find/mentions.ts";
import { reviewDrift } from "./fingerprints.ts";
import { bindingClue, type Verdict } from "./judge.ts";
import { readRecord } from "./record.ts";
import { Resolver } from "./resolve.ts";
import { IN_WORKSPACE, type Sources } from "./sources.ts";

export interface MarkdownDocument {
  /** Absolute. The file need not exist. */
  path: string;
  text: string;
}

export interface CheckOptions {
  /** Ignores the stored fingerprints, as for a report that has just been revised. */
  afresh?: boolean;
}

/** A citation, and where the document spells it. */
export interface Examined {
  citation: Citation;
  mention: Mention;
  range?: CitedRange;
}

export interface Examination {
  blocks: Block[];
  passages: Passage[];
  examined: Examined[];
}

/** How many mentions away, on either side, a path still helps to choose among files. */
const CONTEXT_REACH = 200;

export function documentName({ repo }: Project, path: string): string {
  return relativeInside(repo, path) ?? path;
}

export async function examine(
  sources: Sources,
  { path, text }: MarkdownDocument,
  options: CheckOptions,
): Promise<Examination> {
  const resolver = new Resolver(sources, path);
  const blocks = readBlocks(text);
  const { mentions, passages } = findMentions(blocks, resolver);
  const record = options.afresh ? undefined : readRecord(sources.project, path);
  const document = documentName(sources.project, path);
  const certain = mentions.map((mention) => {
    const [only, another] = resolver.candidates(mention);
    return another ? undefined : only;
  });
  const examined: Examined[] = [];
  const pause = pacer(sources.project.signal);
  for (const [index, mention] of mentions.entries()) {
    await pause();
    const verdicts = await judgeMention(mention, { sources, resolver, neighbours: () => around(certain, index) });
    if (verdicts[0]?.status === "verified" && !verdicts[0].loose) certain[index] = verdicts[0].file;
    for (const [at, verdict] of verdicts.entries()) {
      const range = mention.ranges[at];
      const fresh = citationOf(document, mention, range, verdict);
      const citation = record ? reviewDrift(sources, record, fresh, mention.path) : fresh;
      if (citation === fresh && (await isExcused(sources, mention, citation))) continue;
      if (mention.pinned) delete citation.suggestion;
      examined.push({ citation, mention, range });
    }
  }
  return { blocks, passages, examined };
}

/** Whether the verdict says more about our reading of the document, or about the checkout, than about the claim. */
async function isExcused(sources: Sources, { doubtful, path }: Mention, citation: Citation): Promise<boolean> {
  const namesOnlyFile = citation.start === undefined && citation.symbol === undefined;
  if (!fails(citation)) return namesOnlyFile && citation.status === "ambiguous";
  return doubtful ? citation.quote === undefined : namesOnlyFile && sources.ignores(path);
}

/** What comes before a citation explains it better than what comes after. */
function around(files: (string | undefined)[], index: number): string[] {
  const before = files.slice(Math.max(0, index - CONTEXT_REACH), index).reverse();
  return [...before, ...files.slice(index + 1, index + CONTEXT_REACH)].filter((file) => file !== undefined);
}

function citationOf(document: string, mention: Mention, range: CitedRange | undefined, verdict: Verdict): Citation {
  const { passage, from, to, symbol } = mention;
  const { file, status, loose: _loose, ...details } = verdict;
  const clue = bindingClue(mention);
  return {
    document,
    documentLine: lineAt(passage, from),
    text: passage.text.slice(from, to).replace(/^`+ ?([^`]*?) ?`*$/, "$1"),
    file,
    start: range?.start,
    end: range?.end,
    status,
    ...details,
    quote: clue?.role === "excerpt" ? undefined : clue?.text,
    symbol,
    inWorkspace: file.startsWith(IN_WORKSPACE) || undefined,
  };
}
