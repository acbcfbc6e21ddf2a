import { blank } from "../../../support/text.ts";

import type { Token } from "./tokens.ts";

const OPENERS = new Map([
  [")", "("],
  ["]", "["],
  ["}", "{"],
]);

/** A file's tokens while they are edited. Each keeps its offset, and whatever is not a token becomes white space. */
export class Draft {
  readonly texts: string[];
  private readonly partners = new Map<number, number>();

  constructor(
    private readonly source: string,
    private readonly tokens: Token[],
    readonly keepsBodies: boolean,
  ) {
    this.texts = tokens.map(({ text }) => text);
    if (!this.pairBrackets(false)) this.pairBrackets(true);
  }

  /** Empty past the end, and for a token that was erased. */
  at(index: number): string {
    return this.texts[index] ?? "";
  }

  /** The nearest earlier token that was not erased. */
  before(index: number): string {
    let at = index - 1;
    while (at > 0 && !this.at(at)) at--;
    return this.at(at);
  }

  /** The bracket that closes the one at `index`. */
  closer(index: number): number | undefined {
    return this.partners.get(index);
  }

  /** The index after a token, or after the whole group that it opens. */
  skip(index: number): number {
    return (this.closer(index) ?? index) + 1;
  }

  /** The index after a word and its arguments, if it has any. */
  skipInvocation(index: number): number {
    return this.at(index + 1) === "(" ? this.skip(index + 1) : index + 1;
  }

  startsLine(index: number): boolean {
    return this.gapBefore(index).includes("\n");
  }

  private isUnindented(index: number): boolean {
    return index === 0 || this.gapBefore(index).endsWith("\n");
  }

  /** Erases the tokens from `from` up to `to`, and puts a text no longer than the first in its place. */
  erase(from: number, to = from + 1, replacement = ""): void {
    this.texts.fill("", from, to);
    if (from < to) this.texts[from] = replacement;
  }

  /** Adds one character after a token, if there is white space for it to replace. */
  append(index: number, character: string): boolean {
    const hasRoom = this.gapBefore(index + 1) !== "";
    if (hasRoom) this.texts[index] += character;
    return hasRoom;
  }

  /** Leaves the source from one token to another as it is, with its comments and directives. */
  keep(first: number, last: number): void {
    const end = Math.min(last, this.tokens.length - 1);
    this.erase(first, end + 1, this.source.slice(this.tokens[first]?.start, this.tokens[end]?.end));
  }

  render(): string {
    const pieces: string[] = [];
    let end = 0;
    this.tokens.forEach(({ start }, index) => {
      const text = this.at(index);
      if (!text) return;
      pieces.push(blank(this.source.slice(end, start)), text);
      end = start + text.length;
    });
    return pieces.join("") + blank(this.source.slice(end));
  }

  private gapBefore(index: number): string {
    return this.source.slice(this.tokens[index - 1]?.end ?? 0, this.tokens[index]?.start);
  }

  private isOnUnindentedLine(index: number): boolean {
    const lineStart = this.source.lastIndexOf("\n", this.tokens[index]?.start) + 1;
    return /\S/.test(this.source.charAt(lineStart));
  }

  /**
   * False when a bracket stays open. Then, so that one slip does not swallow the rest of the file, a `}` may close over
   * other open brackets, and by the layout over inner braces. Each of those becomes a lone error for the parser to report.
   */
  private pairBrackets(isRecovering: boolean): boolean {
    const open: number[] = [];
    const isInTheWay = (opener: number, brace: number): boolean =>
      this.at(opener) !== "{" || (open.length > 1 && this.isUnindented(brace) && !this.isOnUnindentedLine(opener));
    this.partners.clear();
    this.texts.forEach((text, index) => {
      if (text === "(" || text === "[" || text === "{") open.push(index);
      while (isRecovering && text === "}" && open.length && isInTheWay(open.at(-1) ?? -1, index))
        this.erase(open.pop() ?? -1, undefined, "@");
      if (OPENERS.get(text) === this.at(open.at(-1) ?? -1)) this.partners.set(open.pop() ?? -1, index);
    });
    return open.length === 0;
  }
}
