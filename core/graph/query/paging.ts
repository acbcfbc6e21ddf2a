// Fits the lists of an answer into a token budget, and says how to get what did not fit.
import { UserError } from "../../support/errors.ts";
import { CHARACTERS_PER_TOKEN, chooseFrom } from "../../support/text.ts";

/** The room kept for a list's title and its line on how to continue. */
const FRAME_CHARACTERS = 115;

export interface Paging {
  budget: number;
  offset?: number;
  /** Give the whole budget to this list alone. */
  section?: string;
}

/** A list whose items are made only when they may be shown, since making one can mean reading a file. */
export interface Listing<Item> {
  total: number;
  item(index: number): Item;
  /** What the item adds to the answer. */
  text(item: Item): string;
  /** Its share of the budget beside other lists; 1 by default. */
  weight?: number;
}

export interface Page<Item> {
  total: number;
  offset: number;
  items: Item[];
  /** Absent on the last page. */
  nextOffset?: number;
}

export type Pages<Items> = { [Name in keyof Items]?: Page<Items[Name]> };

export function listing<Source, Item>(
  sources: Source[],
  make: (source: Source) => Item,
  text: Listing<Item>["text"],
  weight?: number,
): Listing<Item> {
  return { total: sources.length, item: (index) => make(sources[index] as Source), text, weight };
}

/**
 * Deals the budget out an item at a time, to the list that has had least, so a long list cannot crowd out a short one.
 * `reserved` is the rest of the answer. At least one item is dealt whatever the budget, so paging always advances.
 */
export function fitPages<Items>(
  listings: { [Name in keyof Items]: Listing<Items[Name]> },
  { budget, offset = 0, section }: Paging,
  reserved: string,
): Pages<Items> {
  const names = Object.keys(listings);
  if (section !== undefined && !names.includes(section)) {
    throw new UserError(`This answer has no section "${section}".`, chooseFrom(section, names));
  }
  const lists = Object.entries<Listing<unknown>>(listings)
    .filter(([name]) => section === undefined || name === section)
    .map(([name, list]) => ({ name, list, items: [] as unknown[], spent: 0, open: offset < list.total }));
  const frames = lists.filter(({ list }) => list.total > 0).length * FRAME_CHARACTERS;
  let room = budget * CHARACTERS_PER_TOKEN - reserved.length - frames;
  for (let dealt = 0; ; ) {
    const [turn] = lists.filter(({ open }) => open).sort((a, b) => a.spent - b.spent);
    if (!turn) break;
    const item = turn.list.item(offset + turn.items.length);
    const cost = turn.list.text(item).length + 1;
    const fits = cost <= room || dealt === 0;
    if (fits) {
      turn.items.push(item);
      turn.spent += cost / (turn.list.weight ?? 1);
      room -= cost;
      dealt++;
    }
    turn.open = fits && offset + turn.items.length < turn.list.total;
  }
  const pages = lists.map(({ name, list: { total }, items }) => {
    const end = offset + items.length;
    return [name, { total, offset, items, nextOffset: end < total ? end : undefined }];
  });
  return Object.fromEntries(pages);
}

/** A page's lines, then how to continue. Name the `section` when the answer has several lists. */
export function pageLines<Item>(page: Page<Item> | undefined, text: Listing<Item>["text"], section?: string): string[] {
  if (!page || page.total === 0) return [];
  if (page.offset >= page.total) return [`(--offset ${page.offset} is past the last of ${page.total})`];
  const lines = page.items.map((item) => text(item));
  if (page.nextOffset === undefined) return lines;
  const flags = `${section ? `--section ${section} ` : ""}--offset ${page.nextOffset}`;
  return [...lines, `… ${page.total - page.nextOffset} more: ${flags}`];
}

/** One list of several, under its title; nothing when it is empty or was not asked for. */
export function sectionLines<Item>(
  title: string,
  page: Page<Item> | undefined,
  text: Listing<Item>["text"],
  section: string,
): string[] {
  return page?.total ? ["", `${title} (${page.total}):`, ...pageLines(page, text, section)] : [];
}
