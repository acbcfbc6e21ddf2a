// What each simple statement does to storage, files and the flow of control.
import { placeOf } from "../deck.ts";
import type { Action, Assignment, Effect, Label, Operand, Piece } from "./model.ts";
import { isReference, operandsIn, readLabel, readOperand } from "./operands.ts";
import { type Cursor, unquoted, type Word } from "./words.ts";

/** The cursor holds the words after the verb. */
type Reader = (cursor: Cursor, verb: Word) => Effect[];

const assigned = (words: Word[], source?: Assignment["source"], isPossible?: boolean): Assignment[] =>
  operandsIn(words)
    .filter(isReference)
    .map((target) => ({ target, source, isPossible }));

/** The words between a keyword and the next of `ends`. */
function after(cursor: Cursor, keyword: string, ...ends: string[]): Word[] {
  cursor.until(keyword);
  cursor.next();
  return cursor.until(...ends);
}

const access = (kind: "read" | "write", word: Word): Effect => ({
  action: { kind, name: word.key, at: placeOf(word) },
});

const read: Reader = (cursor) => {
  const file = cursor.next();
  return file ? [{ ...access("read", file), assignments: assigned(after(cursor, "INTO", "KEY")) }] : [];
};

const write: Reader = (cursor) => cursor.words.slice(0, 1).map((record) => access("write", record));

const move: Reader = (cursor) => {
  const isCorresponding = cursor.take("CORR", "CORRESPONDING");
  const source = readOperand(cursor);
  return [{ assignments: assigned(after(cursor, "TO"), isCorresponding ? undefined : source, isCorresponding) }];
};

const set: Reader = (cursor) => {
  const targets = cursor.until("TO");
  cursor.next();
  if (cursor.take("TRUE")) return [{ assignments: assigned(targets, true) }];
  const target = cursor.take("ENTRY") ? readOperand(cursor) : undefined;
  return [{ assignments: assigned(targets), action: target && { kind: "address", target, args: [] } }];
};

const call: Reader = (cursor) => {
  const target = readOperand(cursor);
  const args: Operand[] = [];
  const assignments: Assignment[] = [];
  cursor.until("USING");
  for (let isByReference = true; !cursor.isDone && cursor.key() !== "RETURNING"; ) {
    if (cursor.take("CONTENT", "VALUE")) isByReference = false;
    else if (cursor.take("REFERENCE")) isByReference = true;
    else if (!cursor.take("USING", "BY")) {
      const argument = readOperand(cursor);
      if (argument) args.push(argument);
      if (isByReference && isReference(argument)) assignments.push({ target: argument, isPossible: true });
    }
  }
  if (!target) return [];
  assignments.push(...assigned(after(cursor, "RETURNING")));
  return [{ action: { kind: "call", target, args }, assignments: queueAssignments(target, args) ?? assignments }];
};

/** Of what we follow, MQ's calls change only the handle that MQOPEN gives and the message that MQGET gets. */
function queueAssignments({ literal = "" }: Operand, args: Operand[]): Assignment[] | undefined {
  if (!/^MQ(OPEN|GET|PUT1?|CLOSE|INQ)$/i.test(literal)) return undefined;
  const target = args[{ MQOPEN: 3, MQGET: 5 }[literal.toUpperCase()] ?? -1];
  return isReference(target) ? [{ target }] : [];
}

const go: Reader = (cursor) => {
  const targets: Label[] = [];
  cursor.take("TO");
  while (!cursor.isDone && cursor.key() !== "DEPENDING") targets.push(readLabel(cursor) as Label);
  return [{ action: { kind: "go-to", targets }, ends: cursor.isDone }];
};

const alter: Reader = (cursor) => {
  const effects: Effect[] = [];
  while (!cursor.isDone) {
    const paragraph = readLabel(cursor);
    while (cursor.take("TO", "PROCEED"));
    const target = readLabel(cursor);
    if (paragraph && target) effects.push({ action: { kind: "alter", paragraph, target } });
  }
  return effects;
};

export function readRange(cursor: Cursor): Action | undefined {
  const first = readLabel(cursor);
  return first && { kind: "perform", first, last: cursor.take("THRU", "THROUGH") ? readLabel(cursor) : undefined };
}

/** SORT, MERGE and XML PARSE perform procedures, and the first two read and write whole files. */
const sort: Reader = (cursor) => {
  const effects: Effect[] = [];
  let kind: "read" | "write" | undefined;
  for (let word = cursor.next(); word; word = cursor.next()) {
    if (word.key === "PROCEDURE") {
      cursor.take("IS");
      effects.push({ action: readRange(cursor) });
    } else if (word.key === "USING" || word.key === "GIVING") kind = word.key === "USING" ? "read" : "write";
    else if (kind && word.key !== "OUTPUT") effects.push(access(kind, word));
  }
  return effects;
};

const entry: Reader = (cursor) =>
  cursor.words.slice(0, 1).map((word) => ({ action: { kind: "entry", name: unquoted(word.text), at: placeOf(word) } }));

const arithmetic: Reader = (cursor) => {
  const last = cursor.words.findLastIndex(({ key }) => /^(TO|FROM|BY|INTO|GIVING)$/.test(key));
  return [{ assignments: assigned(cursor.words.slice(last + 1)) }];
};

/** The operands of a STRING up to one DELIMITED phrase. A delimiter that is a variable makes them unknown. */
function readPieces(cursor: Cursor): Piece[] {
  const values: (Operand | undefined)[] = [];
  while (!/^(DELIMITED|INTO|)$/.test(cursor.key())) values.push(readOperand(cursor));
  while (cursor.take("DELIMITED", "BY"));
  if (cursor.take("SIZE") || cursor.key() === "INTO") return values.map((value) => ({ value }));
  const delimiter = readOperand(cursor)?.literal;
  return values.map((value) => (delimiter === undefined ? {} : { value, delimiter: delimiter || " " }));
}

const string: Reader = (cursor) => {
  const pieces: Piece[] = [];
  while (!cursor.isDone && cursor.key() !== "INTO") pieces.push(...readPieces(cursor));
  const targets = assigned(after(cursor, "INTO", "WITH", "POINTER"));
  return [{ assignments: cursor.isDone ? targets.map(({ target }) => ({ target, pieces })) : targets }];
};

/** The items that a PERFORM varies. */
export function counters(words: Word[]): Assignment[] {
  return words.flatMap(({ key }, at) =>
    key === "VARYING" || key === "AFTER" ? assigned(words.slice(at + 1, at + 2)) : [],
  );
}

const inspect: Reader = (cursor) => {
  const inspected = cursor.until("TALLYING", "REPLACING", "CONVERTING");
  const tally = cursor.take("TALLYING") ? assigned(cursor.until("FOR")) : [];
  cursor.until("REPLACING", "CONVERTING");
  return [{ assignments: cursor.isDone ? tally : [...tally, ...assigned(inspected, undefined, true)] }];
};

const into: Reader = (cursor) => [{ assignments: assigned(after(cursor, "INTO", "WITH", "POINTER")) }];
const nothing: Reader = () => [];

export const VERBS = new Map<string, Reader>(
  Object.entries({
    ACCEPT: (cursor) => [{ assignments: assigned(cursor.until("FROM")) }],
    ADD: arithmetic,
    ALTER: alter,
    CALL: call,
    CANCEL: nothing,
    CLOSE: nothing,
    COMPUTE: (cursor) => [{ assignments: assigned(cursor.until("=", "EQUAL")) }],
    CONTINUE: nothing,
    DELETE: write,
    DISPLAY: nothing,
    DIVIDE: arithmetic,
    ENTRY: entry,
    GO: go,
    GOBACK: () => [{ ends: true }],
    INITIALIZE: (cursor, verb) => [
      { assignments: assigned(cursor.until("REPLACING", "TO"), { literal: "", at: placeOf(verb) }, !cursor.isDone) },
    ],
    INSPECT: inspect,
    INVOKE: nothing,
    JSON: nothing,
    MERGE: sort,
    MOVE: move,
    MULTIPLY: arithmetic,
    OPEN: nothing,
    READ: read,
    RELEASE: nothing,
    RETURN: into,
    REWRITE: write,
    SET: set,
    SORT: sort,
    START: nothing,
    STOP: (cursor) => [{ ends: cursor.key() === "RUN" }],
    STRING: string,
    SUBTRACT: arithmetic,
    UNSTRING: into,
    USE: nothing,
    WRITE: write,
    XML: sort,
  } satisfies Record<string, Reader>),
);
