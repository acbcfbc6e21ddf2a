// What the search thread is asked, and what it answers.

export interface SearchRequest {
  repo: string;
  files: string[];
  /** `word` is text that no letter, digit or underscore adjoins. `pattern` is an ast-grep pattern. */
  mode: "text" | "word" | "regex" | "pattern";
  query: string;
  ignoreCase?: boolean;
  /** Search only the files that hold this text too. */
  alsoHolding?: string;
}

export interface Match {
  file: string;
  line: number;
  /** From 0. */
  column: number;
}

export interface Findings {
  /** In the order of the request's files, one for each line at most. */
  matches: Match[];
  unsearched: { file: string; reason: string }[];
  /** Set when the search stopped early because there were too many matches to hold. */
  stopped?: true;
}

/** An error loses its class on the way between threads, so a fault in the query travels as data. */
export type SearchReply = Findings | { fault: [cause: string, remedy: string] };

export class QueryFault extends Error {
  constructor(readonly fault: [cause: string, remedy: string]) {
    super(fault.join(" "));
  }
}

/** Finds the matches in one file's text, or says why it cannot. */
export type Matcher = (file: string, text: string) => Match[] | { reason: string };
