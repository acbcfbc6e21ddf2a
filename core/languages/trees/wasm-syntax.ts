import { type SourceText, Syntax } from "../syntax.ts";
import * as layout from "./layout.ts";

export interface WasmGrammar {
  address: number;
  /** By symbol. */
  symbols: { kind: string; isNamed: boolean; isTrivia: boolean }[];
  fields: Map<string, number>;
}

const ERROR_SYMBOL = 0xffff;
const ERROR = { kind: "ERROR", isNamed: true, isTrivia: false };

/** What to collect: one of these, or a field's number. */
const [EVERY, NAMED] = [0, -1];

/** A node of a tree in WebAssembly memory. It is valid until the tree is freed. */
export class WasmSyntax extends Syntax {
  readonly end: number;
  private knownChildren: Syntax[] | undefined;

  constructor(
    private readonly grammar: WasmGrammar,
    readonly source: SourceText,
    private readonly slot: number,
    readonly kind: string,
    readonly start: number,
  ) {
    super();
    this.end = start + layout.sizeOf(slot);
  }

  get children(): Syntax[] {
    this.knownChildren ??= this.collect(this.slot, this.start, NAMED, []);
    return this.knownChildren;
  }

  get tokens(): Syntax[] {
    return this.collect(this.slot, this.start, EVERY, []);
  }

  field(name: string): Syntax | undefined {
    return this.fields(name)[0];
  }

  fields(name: string): Syntax[] {
    const field = this.grammar.fields.get(name);
    return field ? this.collect(this.slot, this.start, field, []) : [];
  }

  errorLine(): number | undefined {
    let { slot, start } = this;
    if (!layout.holdsError(slot)) return undefined;
    while (layout.symbolOf(slot) !== ERROR_SYMBOL && layout.childCountOf(slot) > 0) {
      const end = layout.firstChildOf(slot) + layout.childCountOf(slot) * layout.SLOT_BYTES;
      for (slot = layout.firstChildOf(slot); !layout.holdsError(slot) && slot + layout.SLOT_BYTES < end; ) {
        start += layout.sizeOf(slot) + layout.paddingOf(slot + layout.SLOT_BYTES);
        slot += layout.SLOT_BYTES;
      }
    }
    return this.source.lineAt(start);
  }

  /** The stored tree has a node for every rule of the grammar; a hidden one stands for its own children. */
  private collect(parent: number, start: number, wanted: number, found: Syntax[]): Syntax[] {
    const count = layout.childCountOf(parent);
    if (count === 0) return found;
    const { address, symbols } = this.grammar;
    const production = layout.productionOf(parent);
    let slot = layout.firstChildOf(parent);
    for (let index = 0, position = 0, at = start; index < count; index++, slot += layout.SLOT_BYTES) {
      if (index > 0) at += layout.paddingOf(slot);
      const flags = layout.flagsOf(slot);
      const isExtra = (flags & layout.EXTRA) !== 0;
      const alias = isExtra ? 0 : layout.aliasAt(address, production, position);
      const isField = wanted > 0 && !isExtra && layout.isFieldAt(address, production, position, wanted);
      if (alias === 0 && (flags & layout.VISIBLE) === 0) this.collect(slot, at, isField ? EVERY : wanted, found);
      else if (isField || wanted <= 0) {
        const { kind, isNamed, isTrivia } = symbols[alias || layout.symbolOf(slot)] ?? ERROR;
        const isWanted = !isTrivia && (isNamed || wanted !== NAMED);
        if (isWanted) found.push(new WasmSyntax(this.grammar, this.source, slot, kind, at));
      }
      if (!isExtra) position++;
      at += layout.sizeOf(slot);
    }
    return found;
  }
}
