import { CODE_PAGES } from "../../core/source/code-pages.ts";

export const inEbcdic = (text: string, page = "037") =>
  Buffer.from([...text].map((character) => CODE_PAGES[page].indexOf(character)));

export const asRecords = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => line.padEnd(80))
    .join("");
