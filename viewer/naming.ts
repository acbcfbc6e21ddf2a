// How an item is named, described and linked to, the same way in every view.
import type { LinkKind, Summary } from "../core/maps/atlas/data.ts";
import { groupBy } from "../core/support/collections.ts";
import { plural, shorten } from "../core/support/text.ts";
import { type Item, isFile, isGroup, isResource, once, pathTo, summary, withDescendants } from "./model.ts";
import { hrefOf } from "./route.ts";

const KIND_NAMES: Record<string, string> = { part: "included file", variable: "environment variable", module: "file" };

export const VERBS: Record<LinkKind, string> = {
  call: "calls",
  import: "imports",
  extends: "extends",
  starts: "starts",
  dispatch: "may call",
  callback: "may call",
  read: "reads",
  write: "writes",
  define: "defines",
  shows: "shows",
};

const LANGUAGE_NAMES: Record<string, string> = {
  cpp: "C++",
  csharp: "C#",
  javascript: "JavaScript",
  typescript: "TypeScript",
};
const ACRONYMS = ["bms", "cobol", "csd", "jcl", "php", "sql", "sysin"];
const MOST_LANGUAGES = 5;

export function hrefTo(item: Item): string {
  return hrefOf({ view: isResource(item) ? "data" : "code", subject: item.kind === "system" ? undefined : item.id });
}

export function kindName(kind: string): string {
  return KIND_NAMES[kind] ?? kind;
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function languageShares({ languages, lines }: Summary): string[] {
  return languages.slice(0, MOST_LANGUAGES).flatMap(({ name, lines: own }) => {
    const share = Math.round((100 * own) / lines);
    const spelt = LANGUAGE_NAMES[name] ?? (ACRONYMS.includes(name) ? name.toUpperCase() : capitalised(name));
    return share > 0 ? [`${spelt} ${share}%`] : [];
  });
}

/** With its enclosing classes and functions: `Repo.save`. */
export function fullName(item: Item): string {
  if (!["class", "function", "method", "paragraph"].includes(item.kind)) return item.name;
  const definitions = pathTo(item).filter((step) => !isGroup(step) && !isFile(step));
  return definitions.map(({ name }) => name).join(".");
}

export function placeOf({ file = "", line }: { file?: string; line: number }): string {
  return line > 0 && file ? `${file}:${line}` : file;
}

/** `12 files · 3,400 lines`, or `method · 20 lines`. */
export function sizeOf(item: Item): string {
  const [only, another] = item.children;
  const kind = isFile(item) && !another && only?.name === item.name ? only.kind : item.kind;
  const what = isGroup(item) ? plural(withDescendants(item).filter(isFile).length, "file") : kindName(kind);
  return item.lines > 1 ? `${what} · ${plural(item.lines, "line")}` : what;
}

/** The end of a long path or dotted name says the most, so whole parts are dropped from its start. A route keeps its verb. */
export function tailOf(name: string, room: number): string {
  if (name.length <= room) return name;
  const [verb = ""] = /^[A-Z]+ (?=\/)/.exec(name) ?? [];
  const [tail] = /\/.+|(?<=\.).{6,}/.exec(name.slice(verb.length + 1 - room)) ?? [];
  return tail ? `${verb}…${tail}` : shorten(name, room);
}

/** The leading qualifiers that most of an estate's datasets share, such as `PROD.BANK.`. */
const sitePrefix = once((): string => {
  const names = summary().resources.flatMap(({ kind, name }) => (kind === "dataset" ? [name] : []));
  const prefixes = names.flatMap((name) => [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index + 1)));
  const shared = [...groupBy(prefixes, String)].filter(([, { length }]) => length > Math.max(2, names.length / 2));
  return shared.map(([prefix]) => prefix).sort((a, b) => b.length - a.length)[0] ?? "";
});

export function withoutSitePrefix(name: string): string {
  return sitePrefix() && name.startsWith(sitePrefix()) ? `…${name.slice(sitePrefix().length)}` : name;
}
