// Tells whether a file's bytes are text, and in which encoding.
import { isUtf8 } from "node:buffer";
import { isEbcdic } from "./ebcdic.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252" | "shift_jis" | "gbk" | "ebcdic";

/** This much of a file's start tells text from binary. */
export const SAMPLE_BYTES = 8192;
const LEGACY_SAMPLE_BYTES = 1 << 17;

/** The characters that everyday text is made of, and all others, as patterns over bytes read as Latin-1. */
const DOUBLE_BYTE_SETS: { encoding: Encoding; common: RegExp; any: RegExp }[] = [
  {
    encoding: "shift_jis",
    common: /^[\x81-\x84\x87-\x98]./s,
    any: /[\x81-\x9f\xe0-\xfc][\x40-\x7e\x80-\xfc]|[\xa1-\xdf]/g,
  },
  { encoding: "gbk", common: /^[\xa1-\xa3\xa9\xb0-\xd7][\xa1-\xfe]/, any: /[\x81-\xfe][\x40-\x7e\x80-\xfe]/g },
];

const [TAB, RETURN, DOS_END_OF_FILE, ESCAPE, SPACE] = [0x09, 0x0d, 0x1a, 0x1b, 0x20];
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** One stray zero byte, as in a string literal, does not make a source file binary. */
export function isBinary(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (isEbcdic(sample)) return false;
  const wide = detectUtf16(sample);
  const units = wide ? Buffer.from(new TextDecoder(wide).decode(sample)) : sample;
  const share = countControls(units) / units.length;
  if (!units.includes(0)) return share > 1 / 16;
  return share > (isUtf8(units) ? 1 / 50 : 1 / 200);
}

function countControls(bytes: Buffer): number {
  let count = 0;
  for (let at = 0, { length } = bytes; at < length; at++) {
    const byte = bytes[at] ?? SPACE;
    if (byte < SPACE && (byte < TAB || byte > RETURN) && byte !== ESCAPE && byte !== DOS_END_OF_FILE) count++;
  }
  return count;
}

export function detectEncoding(bytes: Buffer): Encoding {
  if (isEbcdic(bytes.subarray(0, SAMPLE_BYTES))) return "ebcdic";
  const wide = detectUtf16(bytes);
  if (wide) return wide;
  if (isUtf8(bytes) || bytes.toString("latin1", 0, 3) === "\xef\xbb\xbf") return "utf-8";
  const text = legacySample(bytes);
  const highBytes = countHighBytes(text);
  // A few stray bytes do not make a UTF-8 file something else.
  if (countHighBytes(text.replace(UTF8_SEQUENCE, "")) <= highBytes / 10) return "utf-8";
  let best: Encoding = "windows-1252";
  let bestScore = highBytes / 3;
  for (const { encoding, common, any } of DOUBLE_BYTE_SETS) {
    if (countHighBytes(text.replace(any, "")) > highBytes / 50) continue;
    const score = countCommonBytes(text, common, any);
    if (score > bestScore) [best, bestScore] = [encoding, score];
  }
  return best;
}

/** Whole lines from where ASCII ends, read as Latin-1. */
function legacySample(bytes: Buffer): string {
  const text = bytes.toString("latin1");
  const start = Math.max(0, text.search(/[\x80-\xff]/) - 1);
  const lineEnd = text.indexOf("\n", start + LEGACY_SAMPLE_BYTES);
  return text.slice(start, Math.min(lineEnd < 0 ? text.length : lineEnd, start + 2 * LEGACY_SAMPLE_BYTES));
}

/** Without a mark, UTF-16 shows in its ASCII characters, whose zero bytes all fall on one side. */
function detectUtf16(bytes: Buffer): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  let [little, big] = [0, 0];
  for (let at = 0, { length } = sample; at < length; at += 2) {
    if (sample[at + 1] === 0 && isPrintable(sample[at])) little++;
    if (sample[at] === 0 && isPrintable(sample[at + 1])) big++;
  }
  if (Math.max(little, big) < Math.max(sample.length / 16, 4 * Math.min(little, big))) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

function isPrintable(byte = 0): boolean {
  return (byte >= SPACE && byte < 0x7f) || (byte >= TAB && byte <= RETURN);
}

function countHighBytes(text: string): number {
  return text.replace(/[^\x80-\xff]+/g, "").length;
}

/** An accent or a curly quote can pair with the next byte by chance, so a lone pair in a Latin word does not count. */
function countCommonBytes(text: string, common: RegExp, any: RegExp): number {
  let count = 0;
  for (const { 0: run, index } of text.matchAll(new RegExp(`(?:${any.source})+`, "g"))) {
    const isShort = run.length < 4;
    if (isShort && /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length))) continue;
    for (const [character] of run.matchAll(any)) {
      if (common.test(character)) count += countHighBytes(character);
      // Half-width katakana share their bytes with common Chinese, so they are weak evidence.
      else if (character.length === 1 && !isShort) count += 0.5;
    }
  }
  return count;
}
