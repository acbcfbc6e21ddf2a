// Code spans, links and table cells in one block of Markdown.
import { countWhile } from "../../support/collections.ts";
import { oneLine } from "../../support/text.ts";
import type { Block, Span } from "./markdown.ts";

interface CodeSpan extends Span {
  /** Without the backticks and padding. */
  inner: Span;
  code: string;
}

export interface Link extends Span {
  label: Span;
  target: Span;
}

export interface Passage extends Block {
  codeSpans: CodeSpan[];
  links: Link[];
  /** `text` with the code spans filled in, so that their punctuation is not taken for the sentence's. */
  prose: string;
  /** One line of a fence, where Markdown has no meaning. */
  fenced?: boolean;
}

const TARGET = /\((?:<([^<>\n]{0,600})>|((?:[^()\n"]|\([^()\n]{0,80}\)){0,600}?))(?: +"[^"\n]{0,300}")? ?\)/dy;
const DEFINITION = /^ {0,3}\[([^\]\n^]{1,200})\]: +<?([^\s<>]{1,600})>?(?: +"[^"\n]*")? *$/dgm;

export function readPassage(block: Block): Passage {
  const codeSpans = findCodeSpans(block);
  const pieces = codeSpans.map(
    ({ from, to }, index) => block.text.slice(codeSpans[index - 1]?.to ?? 0, from) + "`".repeat(to - from),
  );
  const prose = pieces.join("") + block.text.slice(codeSpans.at(-1)?.to ?? 0);
  return { ...block, codeSpans, prose, links: findLinks(prose) };
}

/** The index of the first of the sorted, separate spans that ends after `offset`. */
export function indexAfter(spans: Span[], offset: number): number {
  return countWhile(spans, ({ to }) => to <= offset);
}

export function spanAt<Kind extends Span>(spans: Kind[], offset: number): Kind | undefined {
  const span = spans[indexAfter(spans, offset)];
  return span && span.from <= offset ? span : undefined;
}

/** The title of the table column that holds `offset`. */
export function columnTitle({ prose, header }: Passage, offset: number): string {
  const cellsOf = (row: string): string[] => row.replace(/^\s*\|/, "").split(/(?<!\\)\|/);
  return header === undefined ? "" : (cellsOf(header)[cellsOf(prose.slice(0, offset)).length - 1]?.trim() ?? "");
}

export function spanOfGroup(match: RegExpExecArray, group: number): Span | undefined {
  const [from, to] = match.indices?.[group] ?? [];
  return from === undefined || to === undefined ? undefined : { from, to };
}

function findCodeSpans({ text, kind }: Block): CodeSpan[] {
  const runs = [...text.matchAll(/`+/g)].map((run) => ({ from: run.index, to: run.index + run[0].length }));
  const closers = new Map<Span, Span | undefined>();
  const nextOfLength = new Map<number, Span>();
  for (const run of runs.toReversed()) {
    closers.set(run, nextOfLength.get(run.to - run.from));
    nextOfLength.set(run.to - run.from, run);
  }
  const spans: CodeSpan[] = [];
  for (const opener of runs) {
    const closer = closers.get(opener);
    if (!closer || opener.from < (spans.at(-1)?.to ?? 0) || text[opener.from - 1] === "\\") continue;
    const content = text.slice(opener.to, closer.from);
    const from = closer.from - content.trimStart().length;
    const code = oneLine(kind === "row" ? content.replaceAll("\\|", "|") : content);
    spans.push({ from: opener.from, to: closer.to, inner: { from, to: from + content.trim().length }, code });
  }
  return spans;
}

function findLinks(prose: string): Link[] {
  const links: Link[] = [];
  const openers: number[] = [];
  for (const { 0: bracket, index } of prose.matchAll(/(?<!\\)[[\]]/g)) {
    if (index < (links.at(-1)?.to ?? 0)) continue;
    if (bracket === "[") {
      openers.push(index);
      continue;
    }
    const from = openers.pop();
    TARGET.lastIndex = index + 1;
    const match = TARGET.exec(prose);
    const target = match && (spanOfGroup(match, 1) ?? spanOfGroup(match, 2));
    // `handlers[name](event)` is code that lost its backticks.
    if (from === undefined || !target || /[A-Za-z\d]/.test(prose.charAt(from - 1))) continue;
    // A link around an image starts after it here, so that links never overlap.
    const start = Math.min(index, Math.max(from, links.at(-1)?.to ?? 0));
    links.push({ from: start, to: TARGET.lastIndex, label: { from: Math.min(index, start + 1), to: index }, target });
  }
  if (links.length > 0) return links;
  return [...prose.matchAll(DEFINITION)].flatMap((match) => {
    const [whole, label, target] = [0, 1, 2].map((group) => spanOfGroup(match, group));
    return whole && label && target && /[./]\w/.test(match[2] ?? "") ? [{ ...whole, label, target }] : [];
  });
}
