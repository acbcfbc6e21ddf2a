import { expect, test } from "vitest";
import { cards, cobol, estate, program } from "../../../helpers/estate.ts";

test("CICS commands lead to programs, transactions, datasets, queues and screens", async () => {
  const { facts, nodes } = await estate({
    "menu.cbl": program(
      "MENU",
      `exec cics handle condition error(failed) end-exec
       EXEC CICS LINK
       PROGRAM ('SUB') END-EXEC
       EXEC CICS INQUIRE PROGRAM('ASKED') END-EXEC
       EXEC CICS READ DATASET(BY-NAME) INTO(REC) END-EXEC
       EXEC CICS REWRITE FILE('CUST') END-EXEC
       EXEC CICS READ FILE('NOWHERE') END-EXEC
       EXEC CICS WRITEQ TD QUEUE('LOG') END-EXEC
       EXEC CICS READQ TS QNAME('Basket') END-EXEC
       EXEC CICS SEND MAP('MAIN') MAPSET('SETB') END-EXEC
       EXEC CICS START TRANSID('LATE') END-EXEC
       EXEC CICS RETURN TRANSID('MENU') END-EXEC.
       DEAD. EXIT.
       FAILED. EXEC CICS XCTL PROGRAM(REC) END-EXEC.`,
      { data: "01 BY-NAME PIC X(8) VALUE 'CUSTX'. 01 REC PIC X(8)." },
    ),
    "a.bms": "SETA DFHMSD TYPE=MAP\nMAIN DFHMDI SIZE=(24,80)",
    "b.bms": "SETB DFHMSD TYPE=MAP\n*OLD DFHMDI\nMAIN DFHMDI SIZE=(24,80)\n     DFHMDF POS=(1,1)\n DFHMSD TYPE=FINAL",
    "app.csd": cards(`Define Trans(menu) Group(G) Description(to define (all))
      > Program(menu)
      * DEFINE TRANSACTION(OLD) PROGRAM(MENU)
      DEFINE FILE(CUSTX) DSNAME(APP.CUST.PATH)`),
    "setup.jcl": cards(`//SETUP JOB
      // SET Q=APP
      //CSD EXEC PGM=DFHCSDUP
      //SYSIN DD *,SYMBOLS=JCLONLY
      > DEFINE FILE(CUST) GROUP(G) DSNAME(&Q..CUST)
      //AIX EXEC PGM=IDCAMS
      //SYSIN DD *
      > DEFINE AIX (NAME(APP.CUST.AIX) -
      >   RELATE(APP.CUST))
      > DEFINE PATH (NAME(APP.CUST.PATH) PATHENTRY(APP.CUST.AIX))`),
  });
  expect(facts(/^(?!exec|define)/)).toEqual([
    "FAILED ? REC",
    "MENU ? file NOWHERE",
    "MENU call LATE",
    "MENU call MENU",
    "MENU call SUB",
    "MENU dispatch FAILED",
    "MENU read APP.CUST",
    "MENU read APP.CUST.PATH",
    "MENU read Basket",
    "MENU shows MAIN",
    "MENU starts MENU",
    "MENU write APP.CUST",
    "MENU write LOG",
  ]);
  const placed = nodes.filter(({ kind, file }) => file && /screen|transaction/.test(kind));
  expect(placed.map(({ id, line, endLine }) => `${id} ${line}-${endLine}`)).toEqual([
    "a.bms#MAIN 2-2",
    "transaction:MENU 1-2",
    "b.bms#MAIN 3-4",
  ]);
});

test("a map is taken from the mapset that the command names", async () => {
  const mapset = (name: string) => `${name} DFHMSD TYPE=MAP\nMAIN DFHMDI SIZE=(24,80)`;
  const sender = program("P", "EXEC CICS SEND MAP('MAIN') MAPSET('SETB') END-EXEC.");
  const { edges } = await estate({ "a.bms": mapset("SETA"), "b.bms": mapset("SETB"), "p.cbl": sender });
  expect(edges.map(({ to }) => to)).toEqual(["b.bms#MAIN"]);
});

test("embedded SQL, cursors and prepared statements lead to tables", async () => {
  const { places, edges } = await estate({
    "p.cbl": program(
      "P",
      `exec sql Select a into :ws-from-date
       from db2.policy end-exec
       EXEC SQL OPEN C1 END-EXEC
       EXEC SQL UPDATE CLAIM SET A = 1 WHERE CURRENT OF C1 END-EXEC
       STRING 'DELETE FROM LOG WHERE A = ' KEY-IN DELIMITED SIZE
       INTO STMT-TEXT
       EXEC SQL PREPARE S FROM :STMT END-EXEC
       EXEC SQL CALL APP.RATE (:KEY-IN) END-EXEC.`,
      {
        data: `EXEC SQL INCLUDE CURSORS END-EXEC.
          01 STMT. 49 STMT-LEN PIC S9(4) COMP. 49 STMT-TEXT PIC X(80).
          LINKAGE SECTION. 01 KEY-IN PIC X.`,
      },
    ),
    "cursors.cpy": cobol(`EXEC SQL DECLARE UNUSED TABLE (A INTEGER) END-EXEC.
      EXEC SQL DECLARE C1 CURSOR WITH HOLD FOR
      SELECT A FROM CLAIM, HOUSE FOR UPDATE OF A END-EXEC.`),
  });
  expect(places(/sql|cursor/)).toEqual([
    "p.cbl:10 P write claim",
    "p.cbl:13 P write log",
    "p.cbl:14 P call RATE",
    "p.cbl:8 P read policy",
    "p.cbl:9 P read claim",
    "p.cbl:9 P read house",
  ]);
  expect(edges.map(({ to }) => to)).toContain("table:policy");
});

test("an MQ handle leads to the queue that was opened", async () => {
  const text = program(
    "P",
    `MOVE 'APP.IN' TO MQOD-OBJECTNAME
     CALL 'MQOPEN' USING CONN MQOD OPTS H MOVE H TO H-IN
     MOVE 'APP.OUT' TO MQOD-OBJECTNAME
     CALL 'MQOPEN' USING CONN MQOD OPTS H
     CALL 'MQGET' USING CONN H-IN CALL 'MQPUT' USING CONN H
     MOVE 'APP.ERR' TO MQOD-OBJECTNAME CALL 'MQPUT1' USING CONN MQOD.`,
    {
      data: "01 MQOD. COPY CMQODV.\n01 CONN PIC S9(9). 01 OPTS PIC S9(9).\n01 H PIC S9(9) BINARY. 01 H-IN PIC S9(9) BINARY.",
    },
  );
  expect((await estate({ "p.cbl": text })).facts(/mq/)).toEqual([
    "P read APP.IN",
    "P write APP.ERR",
    "P write APP.OUT",
  ]);
});
