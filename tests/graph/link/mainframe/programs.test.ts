import { describe, expect, test } from "vitest";
import { cobol, estate, program } from "../../../helpers/estate.ts";

describe("paragraphs", () => {
  const flowOf = async (procedure: string) =>
    (await estate({ "p.cbl": program("P", procedure, { data: "01 N PIC 9." }) })).facts();

  test("control falls through only where no PERFORM returns and nothing ends the program", async () => {
    expect(
      await flowOf(`MAIN. PERFORM A THRU A-EXIT PERFORM B 2 TIMES.
        LAST-ONE. IF N = 1 GOBACK ELSE STOP RUN.
        A. IF N = 2 GO TO A-EXIT.
        A2. CONTINUE.
        A-EXIT. EXIT.
        B. PERFORM UNTIL N = 1 EXIT PERFORM END-PERFORM.
        DEAD. CONTINUE.`),
    ).toEqual([
      "A call A-EXIT",
      "A call A2",
      "A2 call A-EXIT",
      "MAIN call A",
      "MAIN call A-EXIT",
      "MAIN call B",
      "MAIN call LAST-ONE",
      "P call MAIN",
    ]);
  });

  test("a PERFORM of what never returns ends its paragraph", async () => {
    expect(await flowOf("MAIN. PERFORM QUIT.\nDEAD. EXIT.\nQUIT. GOBACK.")).toEqual(["MAIN call QUIT", "P call MAIN"]);
  });

  test.each([
    "ADD 1 TO N ON SIZE ERROR GOBACK",
    "EVALUATE N WHEN 1 GOBACK WHEN 2 GOBACK END-EVALUATE",
    "IF N = 1 NEXT SENTENCE END-IF GOBACK",
    "IF N = 1 EXIT PARAGRAPH END-IF GOBACK",
    "PERFORM UNTIL N = 1 GOBACK END-PERFORM",
  ])("%s can reach the next paragraph", async (statement) => {
    expect(await flowOf(`A. ${statement}.\nB. EXIT.`)).toEqual(["A call B", "P call A"]);
  });

  test.each([
    "ADD 1 TO N ON SIZE ERROR CONTINUE END-ADD GOBACK",
    "EVALUATE N WHEN 1 WHEN 2 GOBACK WHEN OTHER GOBACK",
    "IF N = 1 IF N = 2 GOBACK ELSE GOBACK ELSE GOBACK",
  ])("%s cannot", async (statement) => {
    expect(await flowOf(`A. ${statement}.\nB. EXIT.`)).toEqual(["P call A"]);
  });

  test("GO TO DEPENDING and ALTER give possible targets", async () => {
    expect(
      await flowOf("A. ALTER B TO PROCEED TO D GO TO C DEPENDING ON N.\nB. GO TO C.\nC. GOBACK.\nD. GOBACK."),
    ).toEqual(["A call B", "A dispatch C", "B call C", "B dispatch D", "P call A"]);
  });

  test("sections hold their paragraphs, whose names they may share", async () => {
    const { nodes, edges } = await estate({
      "p.cbl": program(
        "P",
        "S1 SECTION.\nPERFORM s2\nGO TO DONE.\nDONE. GOBACK.\nS2 SECTION.\nGO TO DONE.\nDONE.\nEXIT.",
      ),
    });
    expect(nodes.slice(1).map(({ id, parent, line, endLine }) => `${id} ${parent} ${line}-${endLine}`)).toEqual([
      "p.cbl#P p.cbl 1-11",
      "p.cbl#P.S1 p.cbl#P 4-7",
      "p.cbl#P.S1.DONE p.cbl#P.S1 7-7",
      "p.cbl#P.S2 p.cbl#P 8-11",
      "p.cbl#P.S2.DONE p.cbl#P.S2 10-11",
    ]);
    expect(edges.map(({ to }) => to.slice(8))).toEqual(["S1", "S2", "S1.DONE", "S2.DONE"]);
  });

  test("declaratives and the procedures of a SORT are reached", async () => {
    const text = program(
      "P",
      `DECLARATIVES. FAILED SECTION. USE AFTER ERROR PROCEDURE ON F.
       END DECLARATIVES.
       MAIN SECTION. SORT W ON ASCENDING KEY WR
       INPUT PROCEDURE IS FEED GIVING F GOBACK.
       FEED SECTION. RELEASE WR.`,
      { select: "SELECT F ASSIGN TO 'out.dat'. SELECT W ASSIGN TO WK.", files: "FD F. 01 R PIC X. SD W. 01 WR PIC X." },
    );
    expect((await estate({ "p.cbl": text })).facts()).toEqual([
      "MAIN call FEED",
      "MAIN write out.dat",
      "P call MAIN",
      "P dispatch FAILED",
    ]);
  });
});

describe("calls", () => {
  test("go by member name, PROGRAM-ID or ENTRY in any case, and to nested programs first", async () => {
    const { edges } = await estate({
      "main.cbl": cobol(`identification division. program-id. main. procedure division.
        call 'member' call 'Side' call 'inner' call 'CEE3ABD'.
        identification division. program-id. inner. procedure division.
        call 'named'.
        end program inner.
        end program main.`),
      "MEMBER.CBL": program("NAMED", "GOBACK.\nENTRY 'SIDE'.\nGOBACK."),
      "inner.cbl": program("INNER", "GOBACK."),
    });
    expect(edges.filter(({ how }) => how === "call").map(({ from, to }) => `${from} ${to}`)).toEqual([
      "main.cbl#MAIN MEMBER.CBL#NAMED",
      "main.cbl#MAIN MEMBER.CBL#SIDE",
      "main.cbl#MAIN main.cbl#MAIN/INNER",
      "main.cbl#MAIN external:CEE3ABD",
      "main.cbl#MAIN/INNER MEMBER.CBL#NAMED",
    ]);
  });

  test("a PROGRAM-ID left over from a copied program does not capture the call", async () => {
    const { edges } = await estate({ "new.cbl": program("OLD", "CALL 'OLD'."), "old.cbl": program("OLD", "GOBACK.") });
    expect(edges.map(({ to }) => to)).toEqual(["old.cbl#OLD"]);
  });

  test("of namesakes the nearest is taken, and a tie is a dispatch", async () => {
    const [caller, sub] = [program("P", "CALL 'SUB'."), program("SUB", "GOBACK.")];
    const { edges } = await estate({ "a/p.cbl": caller, "a/sub.cbl": sub, "b/sub.cbl": sub, "c/p.cbl": caller });
    expect(edges.map(({ file, kind, to }) => `${file} ${kind} ${to}`)).toEqual([
      "a/p.cbl call a/sub.cbl#SUB",
      "c/p.cbl dispatch a/sub.cbl#SUB",
      "c/p.cbl dispatch b/sub.cbl#SUB",
    ]);
  });

  test("a statement in a copybook is the program's, at the place where it stands", async () => {
    const { places } = await estate({
      "p.cbl": program("P", "COPY OUTER REPLACING ==:WHO:== BY =='DATES'==."),
      OUTER: cobol("COPY INNER."),
      "inner.txt": cobol("CHECK-DATE.\nIF 1 = 1 CALL\n:WHO:\nEND-IF."),
    });
    expect(places(/call|copy/)).toEqual([
      "OUTER:1 OUTER import inner.txt",
      "inner.txt:3 CHECK-DATE call DATES",
      "p.cbl:4 P import OUTER",
    ]);
  });
});

describe("variable targets", () => {
  const data = `01 PGM PIC X(8) VALUE 'FIRST'. 88 USE-AUDIT VALUE 'AUDIT'.
    01 BACK PIC X(8). 01 SELF-NAME PIC X(8) VALUE 'P'. 01 N PIC 9.
    01 BUILT. 05 FILLER PIC X(3) VALUE 'RPT'. 05 NUM PIC 99.
    01 ONE. 05 NM PIC X(4) VALUE 'ONE'. 01 TWO. 05 NM PIC X(4).
    01 ROWS.
    05 PIC S9(5) COMP-3 VALUE 1. 05 PIC X(4) VALUE 'ROW1'.
    05 PIC S9(5) COMP-3 VALUE 2. 05 PIC X(4) VALUE 'ROW2'.
    01 TAB REDEFINES ROWS. 05 ROW OCCURS 2.
    10 PIC S9(5) COMP-3. 10 ROW-PGM PIC X(4).
    01 LIST. 05 SLOT PIC X(4) OCCURS 3.
    LINKAGE SECTION. 01 GIVEN PIC X(8).`;

  test.each([
    ["CALL PGM", "call FIRST"],
    ["MOVE 'A' TO PGM CALL PGM MOVE 'B' TO PGM", "call A"],
    ["IF N = 1 MOVE 'A' TO PGM END-IF CALL PGM", "dispatch A, dispatch FIRST"],
    ["PERFORM 2 TIMES CALL PGM MOVE 'A' TO PGM END-PERFORM", "dispatch A, dispatch FIRST"],
    ["MOVE 'A' TO BACK MOVE BACK TO PGM\nMOVE SELF-NAME TO BACK CALL PGM", "call A"],
    ["PERFORM PICK CALL PGM GOBACK.\nPICK. MOVE 'A' TO PGM", "call A"],
    ["MOVE 'A' TO PGM PERFORM IDLE CALL PGM\nMOVE 'B' TO PGM PERFORM IDLE GOBACK.\nIDLE. EXIT", "call A"],
    ["MOVE 'A' TO PGM PERFORM GO-ON MOVE 'B' TO PGM\nPERFORM GO-ON GOBACK.\nGO-ON. CALL PGM", "dispatch A, dispatch B"],
    ["GOBACK.\nDEAD. MOVE 'A' TO PGM CALL PGM", "call A"],
    ["SET USE-AUDIT TO TRUE CALL PGM", "call AUDIT"],
    ["CALL ROW-PGM(N)", "dispatch ROW1, dispatch ROW2"],
    ["MOVE ROW-PGM (2) TO PGM CALL PGM", "call ROW2"],
    ["MOVE 'A' TO SLOT(1) MOVE 'B' TO SLOT(N) CALL SLOT(N)", "dispatch A, dispatch B"],
    ["MOVE ONE TO TWO CALL NM OF TWO", "call ONE"],
    ["MOVE 7 TO NUM CALL BUILT", "call RPT07"],
    ["MOVE 'X' TO PGM(2:1) CALL PGM", "call FXRST"],
    ["STRING PGM DELIMITED BY SPACE '2' DELIMITED SIZE\nINTO BACK CALL BACK", "call FIRST2"],
    ["IF N = 1 MOVE SELF-NAME TO PGM END-IF\nIF PGM = SPACES OR SELF-NAME CONTINUE ELSE CALL PGM", "call FIRST"],
    ["IF N = 1 MOVE 'A' TO PGM END-IF\nIF PGM NOT = 'FIRST' CALL PGM", "call A"],
    ["PERFORM VARYING NUM FROM 1 BY 1 UNTIL NUM > 3\nCALL BUILT END-PERFORM", "? BUILT"],
    ["STRING 'OCR' GIVEN DELIMITED SIZE INTO SLOT(1)\nCALL SLOT(1)", "? SLOT"],
    ["IF N = 1 MOVE 'A' TO PGM GOBACK END-IF CALL PGM", "call FIRST"],
    ["CALL PGM GOBACK.\nENTRY 'SETUP'. MOVE 'A' TO PGM GOBACK", "dispatch A, dispatch FIRST"],
    [
      "EXEC CICS HANDLE ABEND LABEL(OOPS) END-EXEC\nMOVE 'A' TO PGM GOBACK.\nOOPS. CALL PGM",
      "dispatch A, dispatch FIRST",
    ],
    ["ACCEPT PGM CALL PGM", "? PGM"],
    ["CALL BACK", "? BACK"],
    ["IF N = 1 MOVE GIVEN TO PGM END-IF CALL PGM", "? PGM, dispatch FIRST"],
  ])("%s", async (procedure, expected) => {
    const { facts } = await estate({ "p.cbl": program("P", `${procedure}.`, { data }) });
    expect(
      facts(/variable/)
        .map((fact) => fact.replace(/^\S+ /, ""))
        .join(", "),
    ).toBe(expected);
  });
});
