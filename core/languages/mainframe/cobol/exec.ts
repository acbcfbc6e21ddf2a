// What stands between EXEC and END-EXEC.
import { type Deck, deckOf } from "../deck.ts";
import type { Assignment, Effect, Label, Operand } from "./model.ts";
import { isReference, readLabel, readOperand } from "./operands.ts";
import { Cursor, type Word } from "./words.ts";

/** These commands answer in every option. */
const ENQUIRIES = /^(ASSIGN|INQUIRE|RETRIEVE|EXTRACT)$/;

/** `words` begin with the name of the host: CICS, SQL or another. */
export function readExec(words: Word[]): Effect {
  const cursor = new Cursor(words);
  if (cursor.take("CICS")) return readCics(cursor);
  return cursor.take("SQL") ? readSql(cursor) : {};
}

export const sqlText = (words: Word[]): Deck => deckOf(words, ({ joined }) => (joined ? "" : " "));

function readCics(cursor: Cursor): Effect {
  const verb = cursor.next()?.key ?? "";
  const options = new Map<string, Operand | undefined>();
  const labels: Label[] = [];
  const assignments: Assignment[] = [];
  while (!cursor.isDone) {
    const option = cursor.next()?.key ?? "";
    const argument = cursor.key() === "(" ? cursor.bracketed() : [];
    const target = readOperand(new Cursor(argument));
    const label = verb === "HANDLE" && !/^(PROGRAM|RESP2?)$/.test(option) && readLabel(new Cursor(argument));
    const isAsked = verb === "INQUIRE" && options.size === 0;
    options.set(option, target);
    if (label) labels.push(label);
    if (!isReference(target) || isAsked) continue;
    if (option === "INTO" || ENQUIRIES.test(verb)) assignments.push({ target });
    else if (option === "COMMAREA" && verb === "LINK") assignments.push({ target, isPossible: true });
  }
  if (labels.length > 0) return { action: { kind: "handler", targets: labels } };
  const mayFail = options.has("RESP") || options.has("NOHANDLE");
  const ends = verb === "ABEND" || (/^(RETURN|XCTL)$/.test(verb) && !mayFail);
  return { action: { kind: "cics", verb, options }, assignments, ends };
}

function readSql(cursor: Cursor): Effect {
  const words = cursor.words.slice(cursor.at);
  if (cursor.take("WHENEVER")) {
    cursor.until("GO", "GOTO", "PERFORM");
    while (cursor.take("GO", "GOTO", "PERFORM", "TO", ":"));
    const label = readLabel(cursor);
    return label ? { action: { kind: "handler", targets: [label] } } : {};
  }
  const isDynamic = cursor.key() === "PREPARE" || cursor.key(1) === "IMMEDIATE";
  cursor.until(isDynamic ? "FROM" : "INTO", "IMMEDIATE");
  const variables = hostVariables(cursor.until(isDynamic ? "" : "FROM", "VALUES", "SELECT"));
  const statement = sqlText(words);
  if (isDynamic)
    return { action: { kind: "sql", statement, source: variables[0] ?? readOperand(new Cursor(words.slice(-1))) } };
  return {
    action: { kind: "sql", statement },
    assignments: variables.filter(isReference).map((target) => ({ target })),
  };
}

/** `:GROUP.FIELD` is SQL's way to write `FIELD OF GROUP`. */
function hostVariables(words: Word[]): Operand[] {
  return words.flatMap(({ key, file, line }, index) => {
    const [name = "", ...qualifiers] = key.split(".").reverse();
    return words[index - 1]?.key === ":" ? [{ name, qualifiers, subscripts: [], at: { file, line } }] : [];
  });
}
