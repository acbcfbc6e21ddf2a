import { expect, test } from "vitest";
import { reencode } from "../../core/source/decode.ts";
import { sourceFromBytes } from "../../core/source/read.ts";
import { asRecords, inEbcdic } from "../helpers/ebcdic.ts";

const read = (bytes: Buffer) => sourceFromBytes("MEMBER", bytes).text;

test.each([
  ["037", "d4d6e5c540c1baf1bb404f4f40c25a15"],
  ["500", "d4d6e5c540c14af15a40bbbb40c24f15"],
  ["1047", "d4d6e5c540c1adf1bd404f4f40c25a15"],
])("code page %s", (_page, hex) => {
  expect(read(Buffer.from(hex, "hex"))).toBe("MOVE A[1] || B!\n");
});

test("code page 1140 has the euro sign", () => {
  expect(read(Buffer.from("d7d9c9c3c540f5409f25", "hex"))).toBe("PRICE 5 €\n");
});

test("80-byte records become lines, in EBCDIC and in ASCII", () => {
  const text = `//PAY JOB\n\n${"//RUN EXEC PGM=PAY".padEnd(72)}00000300\n`;
  expect(read(inEbcdic(asRecords(text)))).toBe(text);
  expect(read(Buffer.from(asRecords(text)))).toBe(text);
});

test("short lines ended by NEL are not binary", () => {
  expect(read(inEbcdic("A B\x85".repeat(4000)))).toBe("A B\n".repeat(4000));
});

test.each(["@a@b@@@@@@@@\n", "é@é@é@é@", "let a = 1;".repeat(16)])("%j stays as it is", (text) => {
  expect(read(Buffer.from(text))).toBe(text);
});

test("an edit is not written back in another encoding", () => {
  expect(reencode(inEbcdic("SEE LINE 1"), "SEE LINE 2")).toBeUndefined();
});
