// Text that left a mainframe in a binary transfer: EBCDIC, often as 80-byte records with no line ends.
import { isUtf8 } from "node:buffer";
import { CODE_PAGES } from "./code-pages.ts";

const RECORD_LENGTH = 80;
const [ASCII_SPACE, SPACE, NEW_LINE] = [0x20, 0x40, 0x15];
const IS_LETTER = CODE_PAGES["037"].map((character) => /[A-Za-z\d]/.test(character));
const IS_TEXT = IS_LETTER.map((_, byte) =>
  Object.values(CODE_PAGES).some((page) => /[ -~\t\n\r\x85]/.test(page[byte] ?? "")),
);

/** Its space is ASCII's `@`, and its letters lie above ASCII, so no text in another encoding looks like it. */
export function isEbcdic(sample: Buffer): boolean {
  let [spaces, letters, others, asciiSpaces] = [0, 0, 0, 0];
  for (const byte of sample) {
    if (byte === ASCII_SPACE && ++asciiSpaces > 4) return false;
    if (byte === SPACE) spaces++;
    else if (IS_LETTER[byte]) letters++;
    else if (!IS_TEXT[byte]) others++;
  }
  return letters > 4 * others && spaces > Math.max(asciiSpaces, sample.length / 25) && !isUtf8(sample);
}

/** The code pages differ in a few signs. The one that gives the fewest unlikely characters is taken. */
export function decodeEbcdic(bytes: Buffer): string {
  const used = [...new Set(bytes)];
  const oddness = (page: string[]): number => used.filter((byte) => /[¢¤Ý¨]/.test(page[byte] ?? "")).length;
  // Line ends suggest a UNIX file, and z/OS UNIX uses 1047.
  const usual = CODE_PAGES[used.includes(NEW_LINE) ? "1047" : "037"];
  const page = [usual, CODE_PAGES["037"], CODE_PAGES["1140"], CODE_PAGES["1047"], CODE_PAGES["500"]].reduce(
    (best, next) => (oddness(next) < oddness(best) ? next : best),
  );
  const units = Uint16Array.from(bytes, (byte) => (byte === NEW_LINE ? "\n" : (page[byte] ?? "")).charCodeAt(0));
  return Buffer.from(units.buffer).toString("utf16le");
}

/** Gives line ends to text that consists of card images, each padded with spaces or closed by a sequence number. */
export function splitRecords(text: string): string {
  if (text.length % RECORD_LENGTH !== 0 || text.includes("\n")) return text;
  const records = text.match(new RegExp(`.{${RECORD_LENGTH}}`, "gs")) ?? [];
  const padded = records.filter((record) => /( {2}|\d{4})$/.test(record.slice(-4)));
  return padded.length > records.length / 2 ? records.map((record) => `${record.trimEnd()}\n`).join("") : text;
}
