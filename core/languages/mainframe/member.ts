// What one member says. A program or job has no meaning until its copybooks or procedures are in, so their facts
// are words and statements, which the linker has put together and read.
import { splitLines } from "../../source/lines.ts";
import { readMaps, type ScreenMap } from "./bms.ts";
import { copiesIn } from "./cobol/copy.ts";
import { codeLines } from "./cobol/format.ts";
import { unitsIn } from "./cobol/programs.ts";
import { isLiteral, placeWords, readWords, type StoredWord, unquoted, type Word } from "./cobol/words.ts";
import { memberName, withoutSequenceNumber } from "./deck.ts";
import { readStatements, type Statement } from "./jcl/statements.ts";
import type { MainframeLanguage } from "./recognize.ts";

export type Member =
  /** `names` are those of its outermost programs, then of their ENTRYs. */
  | { kind: "program" | "copybook"; words: StoredWord[]; names: string[] }
  /** A `procedure` is any JCL without a JOB statement. */
  | { kind: "job" | "procedure"; statements: Statement[] }
  | { kind: "mapset"; maps: ScreenMap[] }
  | { kind: "csd" | "cards"; cards: string[] };

/**
 * How the linker finds members: by their kind and name, by the programs and maps that they define, and by the names
 * that COBOL (`quotes`) or anything else (`mentions`) holds. The last two only narrow down who may refer to a name.
 */
export type Index = Member["kind"] | "program-id" | "map" | "quotes" | "mentions";

export const memberKey = (index: Index, name: string): string => `zos:${index}:${name}`;

/** Mentioned by JCL that builds a program's or member's name from pieces. */
export const ANY_NAME = "*";

interface Reading {
  member: Member;
  provides: string[];
  partial?: string;
}

export function readMember(path: string, text: string, language: MainframeLanguage): Reading {
  const lines = splitLines(text);
  const reading = READERS[language](lines);
  return {
    ...reading,
    provides: [...new Set([memberKey(reading.member.kind, memberName(path)), ...reading.provides])],
  };
}

const READERS: Record<MainframeLanguage, (lines: string[]) => Reading> = {
  cobol: readCobol,
  jcl: readJcl,
  bms(lines) {
    const maps = readMaps(lines);
    const provides = maps.flatMap(({ name, mapset }) => [memberKey("map", name), memberKey("mapset", mapset)]);
    return { member: { kind: "mapset", maps }, provides };
  },
  csd: (lines) => readCards("csd", lines),
  sysin: (lines) => readCards("cards", lines),
};

function readCobol(lines: string[]): Reading {
  const stored = readWords(codeLines(lines));
  const words = placeWords(stored, "");
  const units = unitsIn(words).filter(({ parent }) => !parent);
  const literals = (from: Word[]): string[] =>
    from.filter(({ text }) => isLiteral(text)).map(({ text }) => unquoted(text).trim().toUpperCase());
  const entries = units.flatMap((unit) => literals(unit.words.filter((_, at) => isEntryName(unit.words, at))));
  const quoted = [
    ...literals(words).filter((text) => /^[\w@#$-]{1,30}$/.test(text)),
    ...copiesIn(words).map(({ name }) => name),
  ];
  const names = [...units.map(({ name }) => name.toUpperCase()), ...entries];
  return {
    member: { kind: units.length > 0 ? "program" : "copybook", words: stored, names },
    provides: [
      ...names.map((name) => memberKey("program-id", name)),
      ...quoted.map((name) => memberKey("quotes", name)),
    ],
    partial: whyPartial(words),
  };
}

const isEntryName = (words: Word[], at: number): boolean =>
  words[at - 1]?.key === "ENTRY" && words[at - 2]?.key !== "TO";

function whyPartial(words: Word[]): string | undefined {
  let open: Word | undefined;
  for (const word of words) {
    if (word.key === "EXEC" && open) break;
    if (word.key === "EXEC" || word.key === "END-EXEC") open = word.key === "EXEC" ? word : undefined;
  }
  if (open) return `EXEC without END-EXEC at line ${open.line}`;
  const marks = words.filter(({ key }) => key === "==");
  return marks.length % 2 === 1 && words.some(({ key }) => /^REPLAC(E|ING)$/.test(key))
    ? "unclosed pseudo-text"
    : undefined;
}

function readJcl(lines: string[]): Reading {
  const statements = readStatements(lines);
  const kind = statements.some(({ operation }) => operation === "JOB") ? "job" : "procedure";
  const texts = statements.flatMap(({ name, operands, data }) => [name, operands, ...(data?.cards ?? [])]);
  const buildsName = texts.some((text) =>
    /(^|\b(PGM|PROC|MEMBER|MBR)=|\bPROG(RAM)?\()([\w@#$]+&|&\w+(&|\.[\w&]))/i.test(text),
  );
  return {
    member: { kind, statements },
    provides: mentionsIn(texts).concat(buildsName ? memberKey("mentions", ANY_NAME) : []),
  };
}

function readCards(kind: "csd" | "cards", lines: string[]): Reading {
  const cards = lines.map(withoutSequenceNumber);
  return { member: { kind, cards }, provides: mentionsIn(cards) };
}

function mentionsIn(texts: string[]): string[] {
  const names = new Set(
    texts
      .join("\n")
      .toUpperCase()
      .match(/[\w@#$]+/g),
  );
  return [...names].filter((name) => /^\D.{0,11}$/.test(name)).map((name) => memberKey("mentions", name));
}
