import fc from "fast-check";
import { expect, test } from "vitest";
import { codecarto } from "../../../helpers/cli.ts";
import { graphOf } from "../../../helpers/corpus.ts";
import { asRecords, inEbcdic } from "../../../helpers/ebcdic.ts";
import { cards, cobol, program } from "../../../helpers/estate.ts";
import { makeProject, temporaryFolder, writeFiles } from "../../../helpers/repository.ts";

const MEMBERS = {
  MAIN: program("MAIN", "CALL WHO.", { data: "COPY NAMES." }),
  NAMES: cobol("01 WHO PIC X(8) VALUE 'SUB'."),
  SUB: program("SUB", "READ F.", { select: "SELECT F ASSIGN TO INDD.", files: "FD F. 01 R PIC X." }),
  RUN: cards("//RUN PROC\n//S EXEC PGM=MAIN\n//INDD DD DSN=&Q..IN"),
  NIGHTLY: cards("//N JOB\n//S EXEC RUN,Q=PROD"),
};

test("EBCDIC records without extension give the graph of the text, and a refresh follows an edit", async () => {
  const encoded = Object.entries(MEMBERS).map(([name, text]) => [name, inEbcdic(asRecords(text))]);
  const { repo } = makeProject(Object.fromEntries(encoded));
  const { edges } = codecarto(repo, "export").json();
  expect(new Set(edges)).toEqual(new Set((await graphOf(MEMBERS)).edges));
  expect(edges.map(({ to }) => to)).toContain("dataset:PROD.IN");

  writeFiles(repo, { NIGHTLY: MEMBERS.NIGHTLY.replace("PROD", "TEST"), RUN: `//* Moved down.\n${MEMBERS.RUN}` });
  const refreshed = codecarto(repo, "export").stdout;
  expect(refreshed).toContain("dataset:TEST.IN");
  expect(refreshed).toBe(codecarto(repo, "--workspace", temporaryFolder(), "export").stdout);
});

const textOf = (pieces: string) =>
  fc
    .array(fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...pieces.split("|")) }, fc.string({ maxLength: 3 })), {
      size: "+1",
    })
    .map((words) => words.join(" "));

async function expectSoundGraph(files: Record<string, string>) {
  const { nodes, edges } = await graphOf(files);
  const ids = new Set(nodes.map(({ id }) => id));
  const isPlaced = ({ file, line }) => line >= 1 && line <= files[file].split("\n").length;
  expect(edges.filter((edge) => !ids.has(edge.from) || !ids.has(edge.to) || !isPlaced(edge))).toEqual([]);
}

test("any COBOL gives edges between nodes that exist, at lines that exist", async () => {
  const text = textOf(
    ".|.|\n|A|B|A.|B.|'A'|'|(|)|:|==|1|05|88|01 A PIC X(4)|OCCURS 99999|REDEFINES|VALUE|SECTION|COPY B.|COPY C|REPLACING|REPLACE|BY|" +
      "PERFORM|THRU|UNTIL|END-PERFORM|GO TO|ALTER|IF|=|ELSE|END-IF|EVALUATE|WHEN|EXIT|NEXT SENTENCE|MOVE A TO B|MOVE|TO|OF|CALL A|" +
      "CALL|USING|STRING|DELIMITED|INTO|READ|AT END|NOT|SET|TRUE|ENTRY 'E'|EXEC CICS|EXEC SQL|END-EXEC|LINK PROGRAM(A)|PROGRAM-ID.|END PROGRAM",
  );
  const free = (code: string) => `>>SOURCE FREE\n${code}`;
  await fc.assert(
    fc.asyncProperty(text, text, text, text, (data, procedure, b, c) =>
      expectSoundGraph({
        "a.cbl": free(`PROGRAM-ID. A. ${data}\n. PROCEDURE DIVISION. ${procedure}`),
        "b.cpy": free(b),
        "c.cpy": c,
      }),
    ),
    { seed: 5, numRuns: Number(process.env.ESTATE_RUNS ?? 200) },
  );
});

test("so does any JCL", async () => {
  const text = textOf(
    "\n//|\n//|\n//S|\n//S.D|\n//SYSIN|\n/*|\n|EXEC|DD|PROC|PEND|SET|INCLUDE MEMBER=B|\n//S EXEC B|\n//S EXEC C,X=&X&X|PGM=IDCAMS|PGM=*.S.D|" +
      "PGM=IKJEFT01|PGM=DFHCSDUP|DSN=*.S.D|DSN=&X,|DDNAME=D|*|DATA,DLM=|X='|(|DEFINE|NAME(A)|TRANSACTION(T)|PROGRAM(P)|RUN|REPRO IDS(A)",
  );
  await fc.assert(
    fc.asyncProperty(text, text, text, (a, b, c) =>
      expectSoundGraph({ "a.jcl": `//A JOB${a}`, "b.jcl": b, "c.jcl": c }),
    ),
    { seed: 5, numRuns: Number(process.env.ESTATE_RUNS ?? 200) },
  );
});
