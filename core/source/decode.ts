import { createRequire } from "node:module";
import { decodeEbcdic } from "./ebcdic.ts";
import { detectEncoding, type Encoding } from "./encoding.ts";

const BYTE_ORDER_MARK = "\uFEFF";

/** Text from bytes in any encoding we know, without a byte-order mark. Line ends are left as they are. */
export function decode(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = decodeAs(buffer, detectEncoding(buffer));
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

/**
 * `text`, an edit of `decode(original)`, in the original's encoding and with its byte-order mark.
 * Undefined when that would change a byte outside the edit, or the encoding lacks one of the characters.
 */
export function reencode(original: Buffer, text: string): Buffer | undefined {
  const encoding = detectEncoding(original);
  if (encoding === "ebcdic") return undefined;
  const before = decodeAs(original, encoding);
  const after = before.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK + text : text;
  const bytes = iconv().encode(after, encoding);
  const isLossless = iconv().encode(before, encoding).equals(original) && decodeAs(bytes, encoding) === after;
  return isLossless ? bytes : undefined;
}

function decodeAs(bytes: Buffer, encoding: Encoding): string {
  if (encoding === "ebcdic") return decodeEbcdic(bytes);
  return encoding === "utf-8" ? bytes.toString() : iconv().decode(bytes, encoding, { stripBOM: false });
}

/** Its tables are large and rarely needed, so it stays out of the bundle. */
function iconv(): typeof import("iconv-lite") {
  return createRequire(import.meta.url)("iconv-lite");
}
