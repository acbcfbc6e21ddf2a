// The verdict on one cited range of one file.
import { oneLine, plural, shorten } from "../support/text.ts";
import { type Citation, spellPlace } from "./citation.ts";
import type { Clue, Mention } from "./find/mention.ts";
import type { Lines } from "./quotes.ts";
import type { SourceFile } from "./sources.ts";
import { confirm, type Finding, UNCLEAR, weighExcerpt, weighLabel, weighQuote, weighSymbol, widened } from "./weigh.ts";

export type Verdict = Pick<Citation, "file" | "status" | "message" | "suggestion" | "found" | "candidates"> & {
  /** A loose name verified it, which is too little to choose a file or to repair a path by. */
  loose?: boolean;
};

type Weigh = (lines: Lines) => Promise<Finding>;

/** How far off `~120` may be. */
const APPROXIMATELY = 10;

/** The clue that the author vouches for, if there is one. */
export function bindingClue({ clues }: Mention): Clue | undefined {
  return clues.find(({ role }) => role === "quote") ?? clues.find(({ role }) => role === "aside" || role === "excerpt");
}

export async function judge(file: SourceFile, mention: Mention, range: Lines | undefined): Promise<Verdict> {
  if (file.skipped) return located(file, `The file exists, but its text cannot be compared: ${file.skipped}.`);
  if (!range) return judgeWholeFile(file, mention.symbol);
  const verdict =
    (await compare(file, mention, range)) ??
    located(file, "The place exists. Quote a few words of its code after it to have it verified.");
  const { length } = file.lines;
  const isBackwards = range.start < 1 || range.end < range.start;
  // A range may end one line past the file, as editors count the line after the last line end.
  const fits = !isBackwards && range.start <= Math.max(length, 1) && range.end <= length + 1;
  if (fits || verdict.status === "moved") return verdict;
  const fault = isBackwards ? "These are no lines of a file" : `${file.path} has only ${plural(length, "line")}`;
  const suggestion =
    verdict.found && !verdict.loose && !isBackwards && range.start <= length
      ? { file: file.path, start: range.start, end: length }
      : undefined;
  const remedy = suggestion ? `Cite ${spellPlace(suggestion)}.` : "Read the file and cite the right lines.";
  return { file: file.path, status: "out-of-range", message: `${fault}. ${remedy}`, suggestion };
}

async function judgeWholeFile(file: SourceFile, symbol: string | undefined): Promise<Verdict> {
  const verdict = symbol && verdictOn(file, `\`${symbol}\``, await weighSymbol(file, symbol, undefined));
  return verdict || fileExists(file.path);
}

export function fileExists(file: string): Verdict {
  return {
    file,
    status: "located",
    message: "The file exists. Cite lines and quote their code to have the claim verified.",
  };
}

/** Tries the clues from the most binding to the least. A loose one never rescues a quote that failed. */
async function compare(file: SourceFile, mention: Mention, cited: Lines): Promise<Verdict | undefined> {
  const decide = async (subject: string, weigh: Weigh): Promise<Verdict | undefined> =>
    verdictOn(file, subject, await amongRanges(mention, cited, weigh));
  const { symbol, clues } = mention;
  const clue = bindingClue(mention);
  if (clue?.role === "excerpt") return decide(subjectOf(clue), async (lines) => weighExcerpt(file, clue.text, lines));
  if (clue) return decide(subjectOf(clue), (lines) => weighQuote(file, clue, lines));
  const named = symbol && (await decide(`\`${symbol}\``, (lines) => weighSymbol(file, symbol, lines)));
  if (named) return named;
  for (const loose of clues) {
    const at = confirm(file, loose, withSlack(mention, cited));
    if (at) return { ...verified(file, subjectOf(loose), at), loose: true };
  }
  for (const label of clues.filter(({ role }) => role === "label")) {
    const verdict = await decide(subjectOf(label), (lines) => weighLabel(file, label, lines));
    if (verdict) return { ...verdict, loose: true };
  }
  return undefined;
}

/** In `a.ts:12, 30`, a clue need stand at only one of the places, and the last one answers for its absence. */
async function amongRanges(mention: Mention, cited: Lines, weigh: Weigh): Promise<Finding> {
  const { ranges } = mention;
  const finding = await weigh(withSlack(mention, cited));
  if (finding.is === "here" || ranges.length === 1) return finding;
  if (cited.start !== ranges.at(-1)?.start || cited.end !== ranges.at(-1)?.end) return UNCLEAR;
  for (const sibling of ranges.slice(0, -1)) {
    if ((await weigh(withSlack(mention, sibling))).is === "here") return UNCLEAR;
  }
  return finding.is === "elsewhere" ? { ...finding, repair: undefined } : finding;
}

function withSlack({ approximate }: Mention, lines: Lines): Lines {
  return approximate ? widened(lines, APPROXIMATELY) : lines;
}

function verdictOn(file: SourceFile, subject: string, finding: Finding): Verdict | undefined {
  switch (finding.is) {
    case "here":
      return verified(file, subject, finding.at);
    case "elsewhere": {
      const { places, repair } = finding;
      const suggestion = repair && { file: file.path, ...repair };
      const listed = places.map((lines) => spellPlace({ file: "", ...lines }).slice(1)).join(", ");
      const remedy = suggestion ? `Cite ${spellPlace(suggestion)}.` : "Read there, and cite the lines that you mean.";
      const message = `${subject} is not at the cited lines, but at ${file.path}:${listed}. ${remedy}`;
      return { file: file.path, status: "moved", message, suggestion };
    }
    case "absent": {
      const message = `${subject} is nowhere in ${file.path}. Read the lines and copy their code exactly, or withdraw the claim.`;
      return { file: file.path, status: "mismatch", message };
    }
    case "unclear":
      return undefined;
  }
}

function subjectOf({ text }: Clue): string {
  return text.includes("\n") ? "The excerpt" : `\`${shorten(oneLine(text), 80)}\``;
}

function verified({ path }: SourceFile, subject: string, { start, end }: Lines): Verdict {
  const found = { file: path, start, end };
  return { file: path, status: "verified", message: `${subject} is at ${spellPlace(found)}.`, found };
}

function located({ path }: SourceFile, message: string): Verdict {
  return { file: path, status: "located", message };
}
