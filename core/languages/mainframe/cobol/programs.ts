// Finds the programs in a source text, nested or side by side, and reads the divisions of each.
import { placeOf } from "../deck.ts";
import { readItems } from "./data.ts";
import { sqlText } from "./exec.ts";
import type { Program } from "./model.ts";
import { readOperand } from "./operands.ts";
import { readProcedure } from "./procedure.ts";
import { Cursor, unquoted, type Word } from "./words.ts";

interface Unit extends Pick<Program, "name" | "at" | "endLine"> {
  parent?: Unit;
  /** Without those of the programs inside it. */
  words: Word[];
}

const MAX_NESTING = 50;

export function unitsIn(words: Word[]): Unit[] {
  const units: Unit[] = [];
  const open: Unit[] = [];
  for (const cursor = new Cursor(words); !cursor.isDone; ) {
    const word = cursor.next() as Word;
    if (word.key === "PROGRAM-ID" || word.key === "FUNCTION-ID" || word.key.startsWith("PROGRAM-ID.")) {
      cursor.take(".");
      const named = word.key.includes(".") ? { ...word, text: word.text.slice(11) } : (cursor.next() ?? word);
      if (open.length === MAX_NESTING) open.pop();
      const unit = {
        name: unquoted(named.text).trim(),
        at: placeOf(named),
        endLine: named.line,
        parent: open.at(-1),
        words: [],
      };
      units.push(unit);

      open.push(unit);
    } else if (!(/^(ID|IDENTIFICATION)$/.test(word.key) && cursor.take("DIVISION") && cursor.take("."))) {
      const ends = word.key === "END" && cursor.take("PROGRAM", "FUNCTION");
      const unit = ends ? open.pop() : open.at(-1);
      if (!ends) unit?.words.push(word);
      if (unit?.at.file === word.file) unit.endLine = Math.max(unit.endLine, word.line);
    }
  }
  return units;
}

export function readPrograms(words: Word[]): Program[] {
  const programs = new Map<Unit | undefined, Program>();
  for (const unit of unitsIn(words)) programs.set(unit, readProgram(unit, programs.get(unit.parent)));
  return [...programs.values()];
}

function readProgram({ name, at, endLine, words }: Unit, parent: Program | undefined): Program {
  const program: Program = {
    name,
    at,
    endLine,
    parent,
    files: new Map(),
    items: new Map(),
    declarations: [],
    paragraphs: [],
  };
  const sentences: Word[][] = [];
  const cursor = new Cursor(words);
  while (!cursor.isDone && !(cursor.key() === "PROCEDURE" && cursor.key(1) === "DIVISION")) {
    if (cursor.take("EXEC")) program.declarations.push(sqlText(cursor.until("END-EXEC").slice(1)));
    else {
      const sentence = [cursor.next() as Word, ...cursor.until(".", "EXEC", "SELECT", "PROCEDURE")];
      if (sentence[0]?.key === "SELECT") readSelect(new Cursor(sentence, 1), program);
      else sentences.push(sentence);
    }
    while (cursor.take(".", "END-EXEC"));
  }
  const [header, , using, first] = cursor.until(".");
  program.isSubprogram = using?.key === "USING" && !/^DFH(COMMAREA|EIBLK)$/.test(first?.key ?? "");
  program.items = readItems(sentences);
  if (header) program.paragraphs = readProcedure(words.slice(cursor.at + 1), header);
  return program;
}

function readSelect(cursor: Cursor, { files }: Program): void {
  cursor.take("OPTIONAL");
  const name = cursor.key();
  cursor.until("ASSIGN");
  while (cursor.take("ASSIGN", "TO", "USING", "EXTERNAL", "DYNAMIC"));
  if (/^(DISK|PRINTER)$/.test(cursor.key()) && /^['"]/.test(cursor.key(1))) cursor.next();
  const assigned = readOperand(cursor);
  if (assigned) files.set(name, assigned);
}
