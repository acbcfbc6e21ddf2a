// For the formats that no parser at hand covers.
import { blank } from "../../support/text.ts";

export function lineFinder(text: string): (offset: number) => number {
  const ends = [...text.matchAll(/\n/g)].map(({ index }) => index);
  return (offset) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

/** Blanks what `comment` matches outside quotes, and keeps every offset. */
export function withoutComments(text: string, comment: RegExp): string {
  const tokens = new RegExp(`"(?:\\\\.|[^"\\\\\\n])*"|'(?:\\\\.|[^'\\\\\\n])*'|(${comment.source})`, "g");
  return text.replace(tokens, (token, isComment) => (isComment ? blank(token) : token));
}

export interface Match {
  groups: Partial<Record<string, string>>;
  line: number;
  offset: number;
}

/** The named groups of each match of a global pattern. */
export function scan(text: string, pattern: RegExp): Match[] {
  const lineAt = lineFinder(text);
  return [...text.matchAll(pattern)].map(({ groups = {}, index }) => ({ groups, line: lineAt(index), offset: index }));
}
