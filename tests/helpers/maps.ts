import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { withGraph } from "../../core/graph/open.ts";
import { gatherFacts } from "../../core/maps/facts.ts";
import { writeMaps } from "../../core/maps/write.ts";
import { cards, cobol, program } from "./estate.ts";
import { makeProject } from "./repository.ts";

/** Hands `use` the facts of a repository with these files, while its graph is open. */
export function withFacts(files, use, options = {}) {
  const context = { ...makeProject(files), mayBlock: true };
  return withGraph(context, async (graph) => use(await gatherFacts(context, graph, options)));
}

/** Runs `map`, and gives the text of every file in its folder by path, without the date. */
export async function mapsOf(project, options = {}) {
  const { folder } = await writeMaps({ ...project, mayBlock: true }, options);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    paths.map((path) => [
      relative(folder, path).replaceAll("\\", "/"),
      readFileSync(path, "utf8").replace(/^(- )?Generated: .*\n+/m, ""),
    ]),
  );
}

const job = (name: string, dataset: string) =>
  cards(`//${name}J JOB\n//S1 EXEC PGM=${name}\n//F DD DSN=${dataset},DISP=SHR`);
const batch = (name: string, statements: string) =>
  program(name, `MAIN.\n${statements}`, {
    select: "SELECT F ASSIGN TO F.",
    files: "FD F.\n01 R PIC X.",
    data: "COPY COMMON.",
  });

/** Two business areas whose programs and jobs share folders and a copybook, and a program that nothing starts. */
export const BANK = {
  "cpy/COMMON.cpy": cobol("01 TODAY PIC X(8)."),
  "cpy/SPARE.cpy": cobol("01 UNWANTED PIC X(8)."),
  "cbl/POST.cbl": batch(
    "POST",
    "PERFORM BOOK.\nGOBACK.\nBOOK.\nREAD F.\nCALL 'FEE'.\nREWRITE R.\nOLD.\nDISPLAY 'X'.",
  ).replace("REWRITE R.", "REWRITE R GOBACK."),
  "cbl/FEE.cbl": program("FEE", "GOBACK."),
  "cbl/OPENING.cbl": batch("OPENING", "WRITE R.\nGOBACK."),
  "cbl/CLOSING.cbl": batch("CLOSING", "DELETE F.\nGOBACK."),
  "cbl/HIRE.cbl": batch("HIRE", "WRITE R.\nGOBACK."),
  "cbl/ROSTER.cbl": batch("ROSTER", "READ F.\nGOBACK."),
  "cbl/FORGOT.cbl": batch("FORGOT", "GOBACK."),
  ...Object.fromEntries(
    ["POST", "OPENING", "CLOSING"].map((name) => [`jcl/${name}J.jcl`, job(name, "BANK.LEDGER.KSDS")]),
  ),
  ...Object.fromEntries(["HIRE", "ROSTER"].map((name) => [`jcl/${name}J.jcl`, job(name, "BANK.STAFF.KSDS")])),
};

/** Routes, a table with a seed script, an environment variable and a host. */
export const WEB_APP = {
  "package.json": '{ "private": true, "dependencies": { "express": "4" } }\n',
  "src/app.js": `import express from "express";
import { addNote, listNotes } from "./notes.js";

const app = express();
app.get("/notes", listNotes);
app.post("/notes", addNote);
app.listen(process.env.PORT);
`,
  "src/notes.js": `import { query } from "./db.js";

export function listNotes() {
  return query("SELECT text FROM notes");
}

export async function addNote(request) {
  if (!request.body) return null;
  await save(request.body);
  return fetch("https://hooks.example.com/added");
}

function save(text) {
  query("INSERT INTO notes (text) VALUES (?)", text);
}
`,
  "db/seed.sql": "INSERT INTO notes (text) VALUES ('hello');\n",
  "src/db.js": "export function query(sql, value) {\n  return [sql, value];\n}\n",
};
