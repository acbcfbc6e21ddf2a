// CICS resource definitions, as DFHCSDUP reads them.
import { type Card, deckOf, type Place } from "./deck.ts";

export interface Resource {
  /** `TRANSACTION`, `FILE`, `TDQUEUE` and so on. */
  type: string;
  name: string;
  at: Place;
  endLine: number;
  program?: string;
  dataset?: string;
}

const COMMAND = /^(DEF(INE)?|ALTER|ADD|APPEND|COPY|DELETE|LIST|REMOVE|UPGRADE|USERDEFINE|CHECK|VERIFY)$/;
const DEFINES = /^(DEF|ALTER|USERDEFINE)/;

export function readResources(cards: Card[]): Resource[] {
  const deck = deckOf(cards.filter(({ text }) => !text.startsWith("*")));
  const resources: Resource[] = [];
  let [isDefining, resource] = [false, undefined as Resource | undefined];
  for (const { 0: text, 1: word = "", 2: written, index } of deck.text.matchAll(
    /(\w+)(?: *\(((?:[^()]|\([^()]*\))*)\))?/g,
  )) {
    const keyword = word.toUpperCase();
    const value = written?.replace(/\*\n|\s/g, "").toUpperCase();
    if (value === undefined) {
      if (COMMAND.test(keyword)) [isDefining, resource] = [DEFINES.test(keyword), undefined];
    } else if (resource) {
      resource.endLine = deck.placeAt(index + text.length - 1).line;
      if (abbreviates(keyword, "PROGRAM")) resource.program = value;
      if (abbreviates(keyword, "DSNAME")) resource.dataset = value;
    } else if (isDefining && !abbreviates(keyword, "GROUP")) {
      const type = ["TRANSACTION", "FILE", "TDQUEUE"].find((full) => abbreviates(keyword, full)) ?? keyword;
      const at = deck.placeAt(index);
      resource = { type, name: value, at, endLine: at.line };
      resources.push(resource);
    }
  }
  return resources;
}

const abbreviates = (keyword: string, full: string): boolean => keyword.length > 2 && full.startsWith(keyword);
