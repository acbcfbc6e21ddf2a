import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decode, reencode } from "../../core/source/decode.ts";
import { countLines, splitLines } from "../../core/source/lines.ts";
import { sourceFromBytes } from "../../core/source/read.ts";

const program = (comment: string) => `# ${comment}\ndef total(items):\n    return sum(items)\n`;

const SAMPLES = [
  ["utf-8", "größe 合計 🙂"],
  ["utf-16le", "größe 合計 🙂"],
  ["utf-16be", "größe 合計 🙂"],
  ["windows-1252", "café"],
  ["windows-1252", "the user’s “total” – 5 €"],
  ["windows-1252", "it’s the user’s"],
  ["windows-1252", "OPERAÇÃO, informações, Größe, créé"],
  ["windows-1252", "© 1998"],
  ["shift_jis", "合計を計算する"],
  ["shift_jis", "表示"],
  ["shift_jis", "顧客ID"],
  ["shift_jis", "ソート機能 ﾃﾞｰﾀ"],
  ["shift_jis", "ｺｷｬｸ ﾏｽﾀｰ ﾌｧｲﾙ ﾉ ｺｳｼﾝｼｮﾘ"],
  ["gbk", "计算所有项目的总和"],
  ["gbk", "用户"],
  ["gbk", "返回ID列表，不含空值"],
  ["gbk", "計算總數並返回結果"],
];

describe("decoding", () => {
  test.each(SAMPLES)("%s: %s", (encoding, comment) => {
    for (const lineEnd of ["\n", "\r\n", "\r"]) {
      for (const addBOM of [false, true]) {
        const bytes = iconv.encode(program(comment).replaceAll("\n", lineEnd), encoding, { addBOM });
        expect(sourceFromBytes("a.py", bytes)).toEqual({ text: program(comment) });
      }
    }
  });

  test("one stray byte does not turn UTF-8 into something else", () => {
    const text = program("合計を計算する関数です");
    expect(decode(Buffer.concat([Buffer.from(text), Buffer.from([0xe9])]))).toBe(`${text}\uFFFD`);
  });

  test.each(["", "a", "a\n", "a\n\n", "\n", "a\nb"])("countLines agrees with splitLines on %j", (text) => {
    expect(countLines(text)).toBe(splitLines(text).length);
  });
});

describe("telling text from binary", () => {
  test.each([
    ["an image", Buffer.from("89504e470d0a1a0a0000000d49484452000000100000001008060000001ff3ff61", "hex")],
    ["zeros", Buffer.alloc(4096)],
    ["16-bit numbers", Buffer.from(Uint16Array.from({ length: 500 }, (_, index) => index % 100).buffer)],
    ["noise", Buffer.from(Array.from({ length: 4096 }, (_, index) => (index * 197) % 256))],
  ])("%s is binary", (_name, bytes) => {
    expect(sourceFromBytes("a.ts", bytes)).toEqual({ skipped: "binary" });
  });

  test.each(["", `const separator = "\0";\n${"// and then some\n".repeat(5)}`, "\x1b[31mred\x1b[0m\f\x1a"])(
    "%j is text",
    (text) => expect(sourceFromBytes("a.ts", Buffer.from(text))).toEqual({ text }),
  );
});

describe("encoding an edit", () => {
  test.each(SAMPLES)("changes no other byte in %s: %s", (encoding, comment) => {
    const bytesOf = (text: string) => iconv.encode(text.replaceAll("\n", "\r\n"), encoding, { addBOM: true });
    const original = bytesOf(program(comment));
    const edited = reencode(original, decode(original).replace("sum(", "max("));
    expect(edited).toEqual(bytesOf(program(comment).replace("sum(", "max(")));
  });

  test("is refused when a byte or a character would be lost", () => {
    const undefinedByte = Buffer.from("caf\xe9 \x81 x", "latin1");
    expect(reencode(undefinedByte, decode(undefinedByte))).toBeUndefined();
    expect(reencode(Buffer.from("caf\xe9", "latin1"), "合計")).toBeUndefined();
  });
});
