import { expect, test } from "vitest";
import { cards, estate, program } from "../../../helpers/estate.ts";

const copier = (name: string, procedure = "READ IN-FILE WRITE OUT-REC.") =>
  program(name, `OPEN I-O IN-FILE OUTPUT OUT-FILE\n${procedure}`, {
    select: "SELECT IN-FILE ASSIGN TO UT-S-IN.\nSELECT OUT-FILE ASSIGN 'OUT'.",
    files: "FD IN-FILE. 01 IN-REC PIC X. FD OUT-FILE. 01 OUT-REC PIC X.",
  });

test("a file is the datasets of its DD, in every step that runs the program or a caller of it", async () => {
  const { facts } = await estate({
    "sub.cbl": copier("SUB"),
    "main.cbl": program("MAIN", "CALL WHO.", { data: "COPY NAMES." }),
    "names.cpy": "       01 WHO PIC X(8) VALUE 'SUB'.",
    "alone.cbl": copier("ALONE", "READ IN-FILE."),
    "daily.jcl": cards(`//ANYNAME JOB
      //A EXEC PGM=MAIN
      //IN DD DISP=SHR,     a comment, with DSN=NOT.THIS
      //* between
      //      DSN=DAY.ONE(0)
      //   DD DSN=DAY.TWO
      //OUT DD DSN=DAY.OUT(+1)
      //B EXEC PGM=OTHER
      //IN DD DSN=NOT.SUBS
      //
      //C EXEC PGM=ALONE`),
    "weekly.jcl": cards("//W JOB\n//A exec pgm=sub\n//in dd dsn=week.in\n//OUT DD SYSOUT=*"),
  });
  expect(facts(/dd|exec/)).toEqual([
    "ALONE ? DD IN",
    "DAILY starts MAIN",
    "DAILY starts OTHER",
    "SUB read DAY.ONE",
    "SUB read DAY.TWO",
    "SUB read WEEK.IN",
    "SUB write DAY.OUT",
    "WEEKLY starts SUB",
  ]);
});

test("procedures take symbols, INCLUDEs and overrides, and referbacks see the result", async () => {
  const { facts, places, nodes } = await estate({
    "pay1.cbl": copier("PAY1"),
    "pay2.cbl": copier("PAY2"),
    "proc/RUN": cards(`//RUN PROC N=9,Q=TEST
      //GO EXEC PGM=PAY&N
      //IN DD DSN=&Q..&AREA..A
      //   DD DSN=&Q..B
      //OUT DD DSN=&Q..OUT`),
    "proc/VARS": cards("// SET AREA=EAST"),
    "job.jcl": cards(`//J JOB
      //LOCAL PROC
      //LAST EXEC PGM=PAY2
      //IN DD DSN=*.S1.GO.OUT
      // PEND
      // INCLUDE MEMBER=VARS
      //S1 EXEC RUN,N=1,Q='PROD'
      //GO.IN DD DISP=OLD
      //      DD DSN=NEW.B
      //GO.OUT DD DSN=NEW.OUT
      //S2 EXEC PROC=LOCAL
      //OUT DD DDNAME=LATER
      //LATER DD DSN=&&TEMP
      //S3 EXEC MISSING`),
  });
  expect(facts(/dd|procedure/)).toEqual([
    "JOB ? procedure MISSING",
    "JOB import RUN",
    "JOB import VARS",
    "PAY1 read NEW.B",
    "PAY1 read PROD.EAST.A",
    "PAY1 write NEW.OUT",
    "PAY2 read NEW.OUT",
    "PAY2 write &&TEMP",
  ]);
  expect(places(/exec/)).toEqual(["job.jcl:3 JOB starts PAY2", "proc/RUN:2 JOB starts PAY1"]);
  expect(nodes.map(({ id }) => id)).toContain("dataset:job.jcl#&&TEMP");
});

test("programs are started through TSO and IMS, also from a member of cards", async () => {
  const { facts } = await estate({
    "db2.cbl": copier("DB2", "READ IN-FILE."),
    "ctl/RUNDB2": " DSN SYSTEM(DSN1)\n RUN -\n   PROGRAM(DB2) PLAN(P)",
    "ctl/purge.sql": "DELETE FROM APP.HISTORY;",
    "job.jcl": cards(`//J JOB
      //A EXEC PGM=IKJEFT01
      //SYSTSIN DD DSN=APP.CNTL(RUNDB2)
      //IN DD DSN=APP.IN
      //B EXEC PGM=DFSRRC00,PARM=(BMP,IMSPGM,PSB)
      //C EXEC PGM=IKJEFT1B
      //SYSTSIN DD *
      > CALL 'APP.LOAD(CALLED)'
      > /* RUN PROGRAM(NOT) */
      > RUN PROGRAM(DSNTEP2)
      /*
      //SYSIN DD DSN=APP.CNTL(PURGE)`),
  });
  expect(facts(/tso|ims|dd|utility/)).toEqual([
    "DB2 read APP.IN",
    "JOB starts CALLED",
    "JOB starts DB2",
    "JOB starts DSNTEP2",
    "JOB starts IMSPGM",
    "JOB write history",
  ]);
});

test("utilities read and write what their cards say", async () => {
  const { facts } = await estate({
    "job.jcl": cards(`//J JOB
      //A EXEC PGM=IDCAMS
      //FROM DD DSN=A.IN
      //IDLE DD DSN=A.IDLE
      > REPRO INFILE(FROM) -
      >   OUTDATASET('A.OUT')
      //B EXEC PGM=SORT
      //SORTIN DD DSN=B.IN
      //SPLIT DD DSN=B.OUT
      //SYSIN DD *
      > OUTFIL FNAMES=SPLIT
      //C EXEC PGM=IEBGENER
      //SYSUT1 DD DATA,DLM=@@
      //NOT EXEC PGM=DATA
      @@
      //SYSUT2 DD DSN=C.OUT`),
  });
  expect(facts()).toEqual([
    "JOB read A.IN",
    "JOB read B.IN",
    "JOB starts IDCAMS",
    "JOB starts IEBGENER",
    "JOB starts SORT",
    "JOB write A.OUT",
    "JOB write B.OUT",
    "JOB write C.OUT",
  ]);
});

test("procedures that call each other end", async () => {
  const procedure = (own: string, other: string) => cards(`//${own} PROC\n//S EXEC PGM=P${own}\n//T EXEC ${other}`);
  const files = { "a.prc": procedure("A", "B"), "b.prc": procedure("B", "A"), "job.jcl": "//J JOB\n//S EXEC A" };
  expect((await estate(files)).facts(/exec/)).toEqual(["JOB starts PA", "JOB starts PB"]);
});
