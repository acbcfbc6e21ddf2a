// The bytes that a name stands for, and what they hold before the program runs.
import type { Area, Item, Program, Reference } from "../../../languages/mainframe/cobol/model.ts";

export interface Slice {
  area: Area;
  offset: number;
  size: number;
}

const MAX_OCCURRENCES = 2000;
/** Assumed of an item from a copybook that is missing: enough for any name. */
const ASSUMED_SIZE = 48;

export class Storage {
  private readonly undeclared = new Map<string, Item>();

  constructor(private readonly program: Program) {}

  declared({ name, qualifiers }: Pick<Reference, "name" | "qualifiers">): Item | undefined {
    for (let program: Program | undefined = this.program; program; program = program.parent) {
      const item = program.items.get(name)?.find((candidate) => liesIn(candidate, qualifiers));
      if (item) return item;
    }
    return undefined;
  }

  item(reference: Reference): Item {
    const key = [reference.name, ...reference.qualifiers].join(" ");
    const known = this.declared(reference) ?? this.undeclared.get(key);
    if (known) return known;
    const item = { name: reference.name, area: { isShared: true, valued: [] }, offset: 0, size: ASSUMED_SIZE };
    this.undeclared.set(key, item);
    return item;
  }

  /** One slice for each element that the subscripts may choose. `isExact` is false when they are only somewhere in these. */
  slices(reference: Reference): { slices: Slice[]; isExact: boolean } {
    const named = this.item(reference);
    const item = named.condition === undefined ? named : (named.parent ?? named);
    const { area } = item;
    const offsets = offsetsOf(item, reference.subscripts);
    if (!offsets) return { slices: [{ area, offset: 0, size: Infinity }], isExact: false };
    const { start, length } = reference.part ?? { start: 1, length: Infinity };
    const isExact = start !== undefined && length !== undefined;
    const skipped = (start ?? 1) - 1;
    const size = Math.max(0, Math.min(length ?? Infinity, item.size - skipped));
    return { slices: offsets.map((offset) => ({ area, offset: offset + skipped, size })), isExact };
  }
}

function liesIn(item: Item, qualifiers: string[]): boolean {
  let found = 0;
  for (let outer: Item | undefined = item; outer; outer = outer.parent) {
    if (outer !== item && outer.name === qualifiers[found]) found++;
    if (outer.file !== undefined && outer.file === qualifiers[found]) found++;
  }
  return found === qualifiers.length;
}

/** Undefined when there are too many. */
function offsetsOf(item: Item, subscripts: Reference["subscripts"]): number[] | undefined {
  const tables: Item[] = [];
  for (let outer: Item | undefined = item; outer; outer = outer.parent) if (outer.occurs) tables.unshift(outer);
  let offsets = [item.offset];
  for (const [dimension, { occurs = 1, size }] of tables.entries()) {
    const chosen = subscripts[dimension];
    if (chosen === undefined && offsets.length * occurs > MAX_OCCURRENCES) return undefined;
    const indexes = chosen === undefined ? Array.from({ length: occurs }, (_, index) => index) : [chosen - 1];
    offsets = offsets.flatMap((offset) => indexes.map((index) => offset + index * size));
  }
  return offsets;
}

export const overlaps = (a: Slice, b: Slice): boolean => a.offset < b.offset + b.size && b.offset < a.offset + a.size;

export const covers = (outer: Slice, inner: Slice): boolean =>
  outer.offset <= inner.offset && inner.offset + inner.size <= outer.offset + outer.size;

/** What VALUE clauses put there. Spaces stand for the rest. */
export function initialText(slice: Slice): string {
  const characters = new Array<string>(slice.size).fill(" ");
  for (const item of slice.area.valued) {
    for (const offset of offsetsOf(item, []) ?? []) {
      const end = Math.min(offset + item.size, slice.offset + slice.size);
      for (let at = Math.max(offset, slice.offset); at < end; at++)
        characters[at - slice.offset] = item.value?.[at - offset] ?? " ";
    }
  }
  return characters.join("");
}

/** The slice, cut wherever one of the others begins or ends inside it. */
export function piecesOf(slice: Slice, others: Slice[]): Slice[] {
  const end = slice.offset + slice.size;
  const inside = others
    .flatMap(({ offset, size }) => [offset, offset + size])
    .filter((at) => slice.offset < at && at < end);
  const cuts = [...new Set([slice.offset, ...inside])].sort((a, b) => a - b);
  return cuts.map((offset, index) => ({ area: slice.area, offset, size: (cuts[index + 1] ?? end) - offset }));
}
