// Finds files, definitions, stores, entry points and passages of reports by what the user types.
import type { Markup } from "../core/maps/atlas/data.ts";
import { oneLine } from "../core/support/text.ts";
import { type Item, isEntry, isFile, items, once, reports, summary } from "./model.ts";
import { fullName, hrefTo, kindName, placeOf } from "./naming.ts";
import type { Row } from "./parts.ts";
import { hrefOf } from "./route.ts";
import { entryRow } from "./views/flows.ts";

const PASSAGE_LEAD = 24;
const PASSAGE_LENGTH = 120;

interface Candidate {
  /** In lower case: its own name, and all the text that it can be found by. */
  name: string;
  text: string;
  weight: number;
  describe(word: string): Row;
}

const candidates = once((): Candidate[] => [
  ...summary().entryPoints.map((entry) =>
    candidate(entry.name, entry.name, Number.MAX_SAFE_INTEGER, () => entryRow(entry)),
  ),
  ...items().filter(isWorthFinding).map(itemCandidate),
  ...reports().phases.flatMap(({ id, body = [] }) =>
    body.flatMap(passagesOf).map((text, at) => passageCandidate(id, at + 1, text)),
  ),
]);

/** Every word must occur. A whole name comes first, then its start, then a part of it; the most used first among equals. */
export function search(query: string, limit: number): { total: number; best: Row[] } {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const wanted = words.join(" ");
  const rank = ({ name, text }: Candidate): number =>
    [name === wanted || text.startsWith(`${wanted} `), name.startsWith(wanted), name.includes(wanted), true].indexOf(
      true,
    );
  const found = candidates()
    .filter(({ text }) => words.every((word) => text.includes(word)))
    .map((match) => ({ ...match, rank: rank(match) }))
    .sort((a, b) => a.rank - b.rank || b.weight - a.weight);
  return {
    total: found.length,
    best: found.slice(0, limit).map(({ describe }) => describe(words[0] ?? "")),
  };
}

function candidate(name: string, text: string, weight: number, describe: Candidate["describe"]): Candidate {
  return { name: name.toLowerCase(), text: text.toLowerCase(), weight, describe };
}

/** An entry point is found by its flow, and a program by the member of the same name. */
function isWorthFinding(item: Item): boolean {
  return !isEntry(item) && !(item.parent && isFile(item.parent) && item.parent.name === item.name);
}

function itemCandidate(item: Item): Candidate {
  const name = fullName(item);
  const describe = (): Row => ({ name, href: hrefTo(item), place: placeOf(item), figure: kindName(item.kind) });
  return candidate(item.name.replace(/.*\/(?=.)/, ""), `${name} ${item.file ?? ""}`, item.incoming.length, describe);
}

function passageCandidate(phase: string, passage: number, text: string): Candidate {
  return candidate("", text, -1, (word) => {
    const from = Math.max(0, text.toLowerCase().indexOf(word) - PASSAGE_LEAD);
    const name = `${from > 0 ? "…" : ""}${text.slice(from, from + PASSAGE_LENGTH)}`;
    return { name, href: hrefOf({ view: "reports", subject: phase, passage }), detail: phase, figure: "report" };
  });
}

function passagesOf(markup: Markup): string[] {
  if (!Array.isArray(markup)) return [];
  const [tag, ...children] = markup;
  return ["ul", "ol", "table"].includes(tag) ? children.flatMap(passagesOf) : [oneLine(textOf(markup))];
}

function textOf(markup: Markup): string {
  if (typeof markup === "string") return markup;
  if (!Array.isArray(markup)) return markup.label ?? "";
  const [tag, ...children] = markup;
  return children.map(textOf).join(tag === "tr" ? " " : "");
}
