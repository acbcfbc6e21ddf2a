export class SourceText {
  private readonly lineStarts = [0];

  constructor(
    readonly text: string,
    private readonly firstLine = 1,
  ) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.lineStarts.push(at + 1);
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + this.firstLine;
  }
}

export const isTrivia = (kind: string): boolean => kind.endsWith("comment") || kind === "line_continuation";

/** A syntax node, which asks the parser only when needed. Reading `text` is cheaper than descending. */
export abstract class Syntax {
  abstract readonly source: SourceText;
  abstract readonly kind: string;
  abstract readonly start: number;
  abstract readonly end: number;

  /** The named children, without comments. */
  abstract get children(): Syntax[];

  /** All children, with keywords and punctuation, whose `kind` is their text. */
  abstract get tokens(): Syntax[];

  abstract field(name: string): Syntax | undefined;

  abstract fields(name: string): Syntax[];

  /** The line of the first syntax error, or of a token that the file lacks. */
  abstract errorLine(): number | undefined;

  /** Whether it has no error and lacks no token anywhere, which may cost more to tell than `errorLine`. */
  isSound(): boolean {
    return this.errorLine() === undefined;
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get line(): number {
    return this.source.lineAt(this.start);
  }

  get endLine(): number {
    return this.source.lineAt(Math.max(this.start, this.end - 1));
  }

  child(kind: string): Syntax | undefined {
    return this.children.find((child) => child.kind === kind);
  }

  childrenOf(kind: string): Syntax[] {
    return this.children.filter((child) => child.kind === kind);
  }

  /** The text from this node's start up to a descendant: the cheap way to read modifiers. */
  textBefore(descendant: Syntax | undefined): string {
    return this.source.text.slice(this.start, descendant?.start ?? this.end);
  }

  /** The text between this node and a later one: the cheap way to read an operator. */
  textUntil(later: Syntax): string {
    return this.source.text.slice(this.end, later.start).trim();
  }
}
