import type { SgNode } from "@ast-grep/napi";
import { isTrivia, type SourceText, Syntax } from "../syntax.ts";

/** A node of an ast-grep tree. Each question to the addon costs 1 to 3 µs, so it is asked only once. */
export class NativeSyntax extends Syntax {
  readonly kind: string;
  private knownChildren: Syntax[] | undefined;
  private offsets: { startPos: number; endPos: number } | undefined;

  constructor(
    private readonly native: SgNode,
    readonly source: SourceText,
  ) {
    super();
    this.kind = String(native.kind());
  }

  get start(): number {
    return this.locate().startPos;
  }

  get end(): number {
    return this.locate().endPos;
  }

  get children(): Syntax[] {
    this.knownChildren ??= this.wrap(this.native.namedChildren());
    return this.knownChildren;
  }

  get tokens(): Syntax[] {
    return this.wrap(this.native.children());
  }

  field(name: string): Syntax | undefined {
    const child = this.native.field(name);
    return child ? new NativeSyntax(child, this.source) : undefined;
  }

  fields(name: string): Syntax[] {
    return this.wrap(this.native.fieldChildren(name));
  }

  /** A search for missing tokens must read every node's text, so it is made only where the brackets do not add up. */
  errorLine(): number | undefined {
    const error = this.native.find({ rule: { kind: "ERROR" } });
    if (error) return new NativeSyntax(error, this.source).line;
    if (bracketsAddUp(this.source.text)) return undefined;
    return this.missingTokens().find(({ kind }) => /^[)\]}]$/.test(kind))?.line;
  }

  override isSound(): boolean {
    return super.isSound() && this.missingTokens().length === 0;
  }

  private missingTokens(): Syntax[] {
    return this.wrap(this.native.findAll({ rule: { regex: "^$" } }).filter((node) => node.parent() && !node.isNamed()));
  }

  /** An edit carries both offsets, and costs less than `range()`, which also counts columns. */
  private locate(): { startPos: number; endPos: number } {
    this.offsets ??= this.native.replace("");
    return this.offsets;
  }

  private wrap(natives: SgNode[]): Syntax[] {
    return natives.map((native) => new NativeSyntax(native, this.source)).filter(({ kind }) => !isTrivia(kind));
  }
}

function bracketsAddUp(text: string): boolean {
  const count = (bracket: string): number => text.split(bracket).length;
  return count("(") === count(")") && count("[") === count("]") && count("{") === count("}");
}
