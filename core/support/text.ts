import { distance } from "fastest-levenshtein";

/** Tokenisers differ by model; four characters a token is close enough for budgets and estimates. */
export const CHARACTERS_PER_TOKEN = 4;

export function estimateTokens(text: string): number {
  return Math.ceil(text.length / CHARACTERS_PER_TOKEN);
}

/** `1,200`. `toLocaleString` would load locale data on every command's path. */
export function grouped(count: number): string {
  return String(count).replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** `1 file`, `1,200 files`. */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : nouns}`;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** Spaces in place of everything but the line ends, so that offsets and line numbers stay. */
export function blank(text: string): string {
  return text === "" || text === " " ? text : text.replace(/[^\n]/g, " ");
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** Text from a repository must not drive the user's terminal. */
export function withoutControls(text: string): string {
  return text.replace(/(?![\t\n]|\r\n)\p{Cc}/gu, "\uFFFD");
}

/** The candidate that `word` most likely misspells, if any is near. */
export function closest(
  word: string,
  candidates: Iterable<string>,
  mostEdits: number = Math.max(2, Math.floor(word.length / 3)),
): string | undefined {
  let best: string | undefined;
  let limit = mostEdits;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}

/** The remedy for a name that is not among `choices`. */
export function chooseFrom(word: string, choices: string[]): string {
  const guess = closest(word, choices);
  return `${guess ? `Did you mean "${guess}"? ` : ""}Choose from: ${choices.join(", ")}.`;
}
