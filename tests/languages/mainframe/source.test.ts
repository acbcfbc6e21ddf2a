import { describe, expect, test } from "vitest";
import { expandCopies } from "../../../core/languages/mainframe/cobol/copy.ts";
import { codeLines } from "../../../core/languages/mainframe/cobol/format.ts";
import { placeWords, readWords } from "../../../core/languages/mainframe/cobol/words.ts";
import { extractFacts, languageOf } from "../../../core/languages/registry.ts";
import { cobol } from "../../helpers/estate.ts";

const wordsOf = (text: string, file = "main") => placeWords(readWords(codeLines(text.split("\n"))), file);
const spelled = (words) => words.map(({ text }) => text).join(" ");

describe("reference format", () => {
  test.each([
    ["sequence numbers", [`${"000100     CALL A".padEnd(72)}PROG0001`, "000200*    CALL B", "000300/"], "CALL A"],
    ["change tags", ["JK0412     CALL A", "JK0412*    CALL B", "      D    CALL C"], "CALL A"],
    ["a continued word", ["           CALL PAY", "      -    ROLL *> CALL B"], "CALL PAYROLL"],
    ["a continued literal", [`${" ".repeat(66)}'AB  C`, "      * between", "      -    'D''E'."], "'AB  CD''E' ."],
    ["a short line in a literal", [`${" ".repeat(68)}'A`, "      -    'B'"], "'A  B'"],
    ["tabs", [`\t\t05 A${" ".repeat(48)}PIC X(25).`], "05 A PIC X ( 25 ) ."],
    [
      "free format",
      ["procedure division.", "main.", "    call a *> no", "*> no"],
      "procedure division . main . call a",
    ],
    ["no margin", [`           MOVE ${"A".repeat(70)} TO B`], `MOVE ${"A".repeat(70)} TO B`],
    ["directives", ["000100 A", "       >>SOURCE FORMAT IS FREE", "B", ">>SOURCE FIXED", "000200 C"], "A B C"],
    [
      "a quoted directive",
      ['      $SET SOURCEFORMAT"FREE"', "move '  >>SOURCE FIXED' to", "a"],
      "move '  >>SOURCE FIXED' to a",
    ],
    ["listing control", [" CBL CICS('SP')", "           EJECT", "           SKIP2", "       A"], "A"],
    ["SQL comments", ["           EXEC SQL A -- it's", "           END-EXEC PIC --9"], "EXEC SQL A END-EXEC PIC --9"],
    [
      "comment entries",
      ["       PROGRAM-ID. P.", "       REMARKS. A", "           COPY OF Q.", "       DATA DIVISION."],
      "PROGRAM-ID . P . DATA DIVISION .",
    ],
  ])("%s", (_name, lines, expected) => expect(spelled(wordsOf(lines.join("\n")))).toBe(expected));
});

describe("copying", () => {
  test.each([
    ["copy 'lib/b.cpy' of lib suppress. Z", "A", "A Z"],
    ["EXEC SQL INCLUDE b END-EXEC Z", "A", "A Z"],
    ["COPY B REPLACING ==:T:== BY ==WS== ==(N)== BY ==X==.", ":T:-A F-(N)-B (N)C", "WS-A F-X-B XC"],
    ["COPY B REPLACING A BY Z, 'x' BY 'y' ==P Q== BY ====.", "A A-B 'x' P, Q R", "Z A-B 'y' R"],
    ["COPY B REPLACING LEADING ==IN== BY ==OUT==\nTRAILING ==-X== BY ====.", "in-a B-X 'IN'", "OUT-a B 'IN'"],
    ["COPY B REPLACING ==A== BY ==B== ==B== BY ==C==.", "A B", "B C"],
    ["COPY B REPLACING ==INNER== BY ==Z==.", "A COPY C.", "A Z"],
    ["REPLACE ==A== BY ==Z==. COPY B. REPLACE OFF. A", "A", "Z A"],
    ["COPY B. COPY MISSING. Z", "A COPY B. COPY C.", "A INNER Z"],
  ])("%s", (main, book, expected) => {
    const books = { B: wordsOf(cobol(book), "b"), C: wordsOf(cobol("INNER COPY B."), "c") };
    expect(spelled(expandCopies(wordsOf(cobol(main)), (name) => books[name]))).toBe(expected);
  });
});

describe("recognising members", () => {
  test.each([
    ["PAY.CBL", "", "cobol"],
    ["PAY", "000100* Pays.\n000200 ID DIVISION.", "cobol"],
    ["pay.txt", "identification division.\nprogram-id. pay.", "cobol"],
    ["REC", cobol("01 :T:-REC.\n05 A PIC X."), "cobol"],
    ["rec.dcl", cobol("EXEC SQL DECLARE T TABLE (A INT)\nEND-EXEC."), "cobol"],
    ["PARAS", cobol("CHECK-IT.\nIF A = B\nPERFORM OTHER-ONE\nEND-IF."), "cobol"],
    ["RUN.PRC", "//* Runs.\n//RUN PROC", "jcl"],
    ["MAPS", "* Maps\nMENU    DFHMSD TYPE=MAP", "bms"],
    ["DEFS.txt", "* CICS\n Define Transaction(T1) Group(G)", "csd"],
    ["RUNIT", " DSN SYSTEM(DB2)\n RUN PROGRAM(A)", "sysin"],
    ["notes.txt", `How to start:\n${cobol("IDENTIFICATION DIVISION.\nPROGRAM-ID. A.")}`, undefined],
    ["steps.txt", "Setup.\nMove it to the top.\nCall me.", undefined],
    ["a.md", cobol("PROGRAM-ID. A."), undefined],
    ["Podfile", "// set a value\n// exec it", undefined],
    ["pay.prc", "create procedure pay as begin null; end;", undefined],
  ])("%s", (path, text, language) => expect(languageOf(path, text)).toBe(language));
});

test("an EXEC that never ends makes the member partial", async () => {
  const { partial } = await extractFacts("a.cbl", cobol("PROGRAM-ID. A.\nEXEC CICS RETURN.\nEXEC CICS ABEND END-EXEC"));
  expect(partial).toBe("EXEC without END-EXEC at line 2");
});
