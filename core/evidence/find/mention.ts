import type { Passage } from "./inline.ts";
import type { Locator } from "./locator.ts";
import type { Span } from "./markdown.ts";

/**
 * What a document offers for comparison with the cited lines, from the most binding to the least.
 * - `quote`: code directly after the place. It must be there, letter for letter.
 * - `aside`: code after a dash, a colon or in parentheses. It may be abridged, but not wrong.
 * - `excerpt`: a fence that the citation introduces.
 * - `label`: a name or code that touches the citation. It fails only when it clearly stands elsewhere.
 * - `hint`: anything else in the sentence. It can only verify.
 */
export interface Clue {
  role: "quote" | "aside" | "excerpt" | "label" | "hint";
  text: string;
}

/** A place as a document spells it, before any file is opened. Its spans are offsets in `passage`. */
export interface Mention extends Span, Locator {
  passage: Passage;
  /** With `/`, and without escapes. */
  path: string;
  /** A link's own idea of the path, which is tried first. */
  target?: string;
  /** Where the path is spelt; nowhere, for `:106`. */
  pathSpans: Span[];
  clues: Clue[];

  /** It may be no citation at all, so it is reported only when it holds. */
  doubtful?: boolean;
  /** A link to one commit, which new line numbers would break. */
  pinned?: boolean;
}
