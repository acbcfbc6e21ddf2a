// Where tree-sitter 0.25 keeps a tree and a grammar in WebAssembly memory. Reading them there is ten times faster
// than asking for each node. The package is pinned, and a test compares the result with ast-grep's tree.

let [u8, u16, u32] = [new Uint8Array(), new Uint16Array(), new Uint32Array()];

/** Call whenever the memory may have grown, which empties the old views. */
export function viewMemory(buffer: ArrayBuffer): void {
  if (u8.buffer !== buffer) [u8, u16, u32] = [new Uint8Array(buffer), new Uint16Array(buffer), new Uint32Array(buffer)];
}

const byte = (address: number): number => u8[address] ?? 0;
const short = (address: number): number => u16[address >>> 1] ?? 0;
const word = (address: number): number => u32[address >>> 2] ?? 0;

/** A `Subtree` is a slot of eight bytes: a small leaf itself when its lowest bit is set, else a pointer to the data. */
export const SLOT_BYTES = 8;
const INLINE = { symbol: 1, padding: 6, size: 7, missingBit: 32 };
const HEAP = {
  padding: 4,
  size: 16,
  errorCost: 32,
  children: 36,
  symbol: 40,
  flags: 44,
  production: 66,
  missingBit: 512,
};
const isInline = (slot: number): boolean => (byte(slot) & 1) === 1;

export const [VISIBLE, EXTRA] = [1, 4];

export const flagsOf = (slot: number): number => (isInline(slot) ? byte(slot) >> 1 : byte(word(slot) + HEAP.flags));
export const symbolOf = (slot: number): number =>
  isInline(slot) ? byte(slot + INLINE.symbol) : short(word(slot) + HEAP.symbol);
/** The white space before a node, and the node itself, in UTF-16 units. */
export const paddingOf = (slot: number): number =>
  (isInline(slot) ? byte(slot + INLINE.padding) : word(word(slot) + HEAP.padding)) >>> 1;
export const sizeOf = (slot: number): number =>
  (isInline(slot) ? byte(slot + INLINE.size) : word(word(slot) + HEAP.size)) >>> 1;
export const childCountOf = (slot: number): number => (isInline(slot) ? 0 : word(word(slot) + HEAP.children));
/** The children's slots lie just before the data. This and the production exist only where there are children. */
export const firstChildOf = (slot: number): number => word(slot) - childCountOf(slot) * SLOT_BYTES;
export const productionOf = (slot: number): number => short(word(slot) + HEAP.production);

function isMissing(slot: number): boolean {
  return (isInline(slot) ? byte(slot) & INLINE.missingBit : short(word(slot) + HEAP.flags) & HEAP.missingBit) !== 0;
}

export function holdsError(slot: number): boolean {
  return isMissing(slot) || (!isInline(slot) && word(word(slot) + HEAP.errorCost) > 0);
}

/** Offsets in a `TSLanguage`. Below, `position` counts a production's children without the extras, such as comments. */
const GRAMMAR = { longestAliasSequence: 36, fieldSlices: 64, fieldEntries: 68, aliasSequences: 84 };
const FIELD_ENTRY_BYTES = 4;

/** The symbol that a child is renamed to, or 0. */
export function aliasAt(grammar: number, production: number, position: number): number {
  if (production === 0) return 0;
  const index = production * short(grammar + GRAMMAR.longestAliasSequence) + position;
  return short(word(grammar + GRAMMAR.aliasSequences) + 2 * index);
}

/** Whether the child is itself that field, rather than a hidden node with the field inside. */
export function isFieldAt(grammar: number, production: number, position: number, field: number): boolean {
  const slice = word(grammar + GRAMMAR.fieldSlices) + 4 * production;
  let entry = word(grammar + GRAMMAR.fieldEntries) + FIELD_ENTRY_BYTES * short(slice);
  for (let left = short(slice + 2); left > 0; left--, entry += FIELD_ENTRY_BYTES) {
    const isInherited = byte(entry + 3) !== 0;
    if (short(entry) === field && byte(entry + 2) === position && !isInherited) return true;
  }
  return false;
}
