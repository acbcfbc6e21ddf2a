// The data division: where each item lies, so that a table can be read through the record that it redefines.
import { groupBy } from "../../../support/collections.ts";
import type { Area, Item } from "./model.ts";
import { readOperand } from "./operands.ts";
import { Cursor, type Word } from "./words.ts";

interface Entry {
  level: number;
  name: string;
  picture?: string;
  usage?: string;
  redefines?: string;
  occurs?: number;
  value?: string;
  hasSignByte?: boolean;
  isShared: boolean;
  file?: string;
  children: Entry[];
}

const USAGE = /^(COMP(UTATIONAL)?(-[1-6X])?|BINARY|PACKED-DECIMAL|DISPLAY|NATIONAL|INDEX|(\w+-)?POINTER)$/;
const CLAUSE = /^(PIC|PICTURE|USAGE|VALUES?|REDEFINES|OCCURS|)$/;
const [CONDITION, LAST_NESTED] = [88, 49];

/** The items by name. `sentences` are the entries and headers of the division. */
export function readItems(sentences: Word[][]): Map<string, Item[]> {
  const items: Item[] = [];
  const records = new Map<string, Area>();
  for (const entry of nest(sentences)) {
    const area = records.get(entry.file ?? entry.redefines ?? "") ?? { isShared: entry.isShared, valued: [] };
    records.set(entry.file ?? entry.name, area);
    layOut(entry, { area, offset: 0 }, entry.usage, items);
  }
  return groupBy(items, ({ name }) => name);
}

function nest(sentences: Word[][]): Entry[] {
  const records: Entry[] = [];
  const open: Entry[] = [];
  let [isShared, file] = [false, undefined as string | undefined];
  for (const words of sentences) {
    const [first = "", second] = words.map(({ key }) => key);
    if (second === "SECTION") [isShared, file] = [!/-STORAGE$/.test(first), undefined];
    if (first === "FD" || first === "SD") [isShared, file] = [true, second];
    if (!/^\d\d?$/.test(first)) continue;
    const entry = readEntry(new Cursor(words), isShared);
    if (entry.level === CONDITION) open.at(-1)?.children.push(entry);
    else if (entry.level > LAST_NESTED) records.push(entry);
    else {
      while ((open.at(-1)?.level ?? -1) >= entry.level) open.pop();
      if (open.length === 0) entry.file = file;
      (open.at(-1)?.children ?? records).push(entry);
    }
    if (entry.level === 77) open.length = 0;
    if (entry.level <= LAST_NESTED || entry.level === 77) open.push(entry);
  }
  return records;
}

function readEntry(cursor: Cursor, isShared: boolean): Entry {
  const level = Number(cursor.next()?.key);
  const name = CLAUSE.test(cursor.key()) || USAGE.test(cursor.key()) ? "FILLER" : (cursor.next()?.key ?? "");
  const entry: Entry = { level, name, isShared, children: [] };
  while (!cursor.isDone) {
    const key = cursor.next()?.key ?? "";
    cursor.take("IS", "ARE");
    if (key === "PIC" || key === "PICTURE") entry.picture = readPicture(cursor);
    else if (key === "VALUE" || key === "VALUES" || key === "AS") entry.value = readOperand(cursor)?.literal;
    else if (key === "REDEFINES") entry.redefines = cursor.next()?.key;
    else if (key === "OCCURS") entry.occurs = Number(cursor.key(cursor.key(1) === "TO" ? 2 : 0)) || 1;
    else if (key === "SEPARATE") entry.hasSignByte = true;
    else if (key === "EXTERNAL" || key === "GLOBAL") entry.isShared = true;
    else if (USAGE.test(key)) entry.usage = key.replace("UTATIONAL", "");
  }
  return entry;
}

function readPicture(cursor: Cursor): string {
  let picture = cursor.next()?.key ?? "";
  while (cursor.words[cursor.at]?.joined) picture += cursor.next()?.key;
  return picture;
}

function layOut(
  entry: Entry,
  place: Pick<Item, "area" | "offset" | "parent">,
  usage: string | undefined,
  items: Item[],
): Item {
  const { name, occurs, value, file } = entry;
  const { area, offset: start, parent } = place;
  const item: Item = {
    area,
    offset: start,
    parent,
    name,
    occurs,
    file,
    size: 0,
    isNumeric: /^9[9()\d]*$/.test(entry.picture ?? ""),
  };
  items.push(item);
  if (entry.level === CONDITION) return Object.assign(item, { condition: value ?? "" });
  const starts = new Map<string, number>();
  for (const child of entry.children) {
    const offset = starts.get(child.redefines ?? "") ?? item.offset + item.size;
    const laid = layOut(child, { area: item.area, offset, parent: item }, child.usage ?? usage, items);
    starts.set(child.name, offset);
    item.size = Math.max(item.size, offset - item.offset + laid.size * (laid.occurs ?? 1));
  }
  item.size ||= sizeOf(entry, usage ?? "");
  if (value !== undefined) {
    item.value = item.isNumeric && item.size < 40 ? value.padStart(item.size, "0") : value;
    item.area.valued.push(item);
  }
  return item;
}

function sizeOf({ picture, value, hasSignByte }: Entry, usage: string): number {
  if (picture === undefined) return usage ? (/^(COMP-2|\w+-POINTER)$/.test(usage) ? 8 : 4) : (value?.length ?? 0);
  let positions = 0;
  for (const [, symbol = "", count] of picture.matchAll(/([^()])(?:\((\d+)\))?/g)) {
    if (!"SVP".includes(symbol)) positions += Number(count ?? 1) * ("NG".includes(symbol) ? 2 : 1);
  }
  if (usage === "COMP-3" || usage === "PACKED-DECIMAL") return Math.floor(positions / 2) + 1;
  if (/^(COMP|BINARY)/.test(usage)) return positions < 5 ? 2 : positions < 10 ? 4 : 8;
  return positions + Number(hasSignByte ?? false);
}
