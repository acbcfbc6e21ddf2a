// The page's data: each block is parsed when it is first asked for, and the rows of the graph become linked objects.
import {
  type Blocks,
  type ItemDetails,
  LINK_KINDS,
  type LinkKind,
  type LinkRow,
  usualId,
} from "../core/maps/atlas/data.ts";

export interface Item extends ItemDetails {
  id: string;
  kind: string;
  name: string;
  /** 0 when it has none. */
  line: number;
  lines: number;
  parent?: Item;
  children: Item[];
  outgoing: Link[];
  incoming: Link[];
}

export interface Link {
  from: Item;
  to: Item;
  kind: LinkKind;
  count: number;
  file?: string;
  line: number;
}

export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

function block<Name extends keyof Blocks>(name: Name): () => Blocks[Name] {
  return once(() => JSON.parse(document.querySelector(`script#${name}`)?.textContent ?? ""));
}

export const summary = block("summary");
export const flows = block("flows");
export const reports = block("reports");

/** The system comes first. */
export const items = once((): Item[] => {
  const code = block("code")();
  const all: Item[] = [];
  for (const [parentAt, kind, name, line, lines, details] of code.items) {
    const parent = all[parentAt];
    const usual = { id: usualId(parent, name), file: parent?.file };
    const item = { ...usual, kind, name, line, lines, parent, children: [], outgoing: [], incoming: [], ...details };
    all.push(item);
    parent?.children.push(item);
  }
  for (const link of linksOf(code.links, all)) {
    link.from.outgoing.push(link);
    link.to.incoming.push(link);
  }
  return all;
});

export const itemsById = once(() => new Map(items().map((item) => [item.id, item])));

export function linksOf(rows: LinkRow[], all: Item[] = items()): Link[] {
  return rows.flatMap(([fromAt, toAt, kindAt, count, line, file]) => {
    const [from, to, kind] = [all[fromAt], all[toAt], LINK_KINDS[kindAt]];
    return from && to && kind ? [{ from, to, kind, count, line, file: file ?? from.file }] : [];
  });
}

/** From the system down to the item itself. */
export function pathTo(item: Item): Item[] {
  return item.parent ? [...pathTo(item.parent), item] : [item];
}

export function withDescendants(item: Item): Item[] {
  return [item, ...item.children.flatMap(withDescendants)];
}

export function isFile({ kind }: Item): boolean {
  return kind === "file" || kind === "part";
}

/** Whether it holds files, rather than being or standing in one. */
export function isGroup({ kind }: Item): boolean {
  return kind === "system" || kind === "domain" || kind === "folder";
}

export function isStore({ kind }: { kind: string }): boolean {
  return kind === "table" || kind === "dataset" || kind === "queue";
}

export function isResource(item: Item): boolean {
  return isStore(item) || ["screen", "host", "variable"].includes(item.kind);
}

export function isEntry({ kind }: Item): boolean {
  return ["route", "command", "job", "transaction", "subscription"].includes(kind);
}

export function fileOf(item: Item): Item {
  return pathTo(item).find(isFile) ?? item;
}

export function domainOf(item: Item): Item {
  return pathTo(item)[1] ?? item;
}
