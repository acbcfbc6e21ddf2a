import type { SgNode } from "@ast-grep/napi";

export class SourceText {
  private readonly lineStarts = [0];

  constructor(readonly text: string) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.lineStarts.push(at + 1);
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }
}

const isTrivia = (kind: string): boolean => kind.endsWith("comment") || kind === "line_continuation";

/**
 * A syntax node. Each question to the parser costs 1 to 3 µs, more than all else that extraction does with the
 * answer, so a node asks only when needed and only once. Reading `text` is cheaper than descending.
 */
export class Syntax {
  private knownKind: string | undefined;
  private knownChildren: Syntax[] | undefined;
  private from = -1;
  private to = -1;

  constructor(
    private readonly native: SgNode,
    readonly source: SourceText,
  ) {}

  get kind(): string {
    this.knownKind ??= String(this.native.kind());
    return this.knownKind;
  }

  get start(): number {
    if (this.from < 0) this.locate();
    return this.from;
  }

  get end(): number {
    if (this.from < 0) this.locate();
    return this.to;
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

  /** The named children, without comments. */
  get children(): Syntax[] {
    this.knownChildren ??= this.wrap(this.native.namedChildren());
    return this.knownChildren;
  }

  /** All children, with keywords and punctuation, whose `kind` is their text. */
  get tokens(): Syntax[] {
    return this.wrap(this.native.children());
  }

  field(name: string): Syntax | undefined {
    const child = this.native.field(name);
    return child ? new Syntax(child, this.source) : undefined;
  }

  fields(name: string): Syntax[] {
    return this.wrap(this.native.fieldChildren(name));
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

  /** The line of the first syntax error, or of a closing token that the file lacks. */
  errorLine(): number | undefined {
    const error = this.native.find({ rule: { kind: "ERROR" } });
    if (error) return new Syntax(error, this.source).line;
    for (let last = this.children.at(-1); last; last = last.tokens.at(-1)) {
      if (last.start === last.end && /^[)\]}]$|^end$/.test(last.kind)) return last.line;
    }
    return undefined;
  }

  /** An edit carries both offsets, and costs less than `range()`, which also counts columns. */
  private locate(): void {
    const { startPos, endPos } = this.native.replace("");
    this.from = startPos;
    this.to = endPos;
  }

  private wrap(natives: SgNode[]): Syntax[] {
    const nodes: Syntax[] = [];
    for (const native of natives) {
      const node = new Syntax(native, this.source);
      if (!isTrivia(node.kind)) nodes.push(node);
    }
    return nodes;
  }
}
