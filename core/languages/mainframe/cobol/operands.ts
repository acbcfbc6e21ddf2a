import { placeOf } from "../deck.ts";
import type { Label, Operand, Reference } from "./model.ts";
import { Cursor, isLiteral, unquoted, type Word } from "./words.ts";

const BLANK = /^(SPACES?|LOW-VALUES?|HIGH-VALUES?|NULLS?|ZERO(E?S)?)$/;
const NUMBER = /^[+-]?[\d.]+$/;

/** Undefined for a value that is computed, such as a function's. It always moves on. */
export function readOperand(cursor: Cursor): Operand | undefined {
  if (cursor.take("FUNCTION") || (cursor.key(1) === "OF" && /^(LENGTH|ADDRESS)$/.test(cursor.key()))) {
    if (cursor.key(1) === "OF") cursor.at += 2;
    const word = cursor.next();
    if (word) readReference(word, cursor);
    return undefined;
  }
  cursor.take("ALL");
  const word = cursor.next();
  if (!word) return undefined;
  const at = placeOf(word);
  if (BLANK.test(word.key) || /^N?X['"]/i.test(word.text)) return { literal: "", at };
  if (!isLiteral(word.text) && !NUMBER.test(word.text)) return readReference(word, cursor);
  let literal = unquoted(word.text);
  while (cursor.take("&")) literal += unquoted(cursor.next()?.text ?? "");
  return { literal, at };
}

function readReference(word: Word, cursor: Cursor): Reference {
  const reference: Reference = { name: word.key, qualifiers: [], subscripts: [], at: placeOf(word) };
  while (cursor.take("OF", "IN")) reference.qualifiers.push(cursor.next()?.key ?? "");
  while (cursor.key() === "(") {
    const keys = cursor.bracketed().flatMap(({ key }) => (key === "," ? [] : key));
    const colon = keys.indexOf(":");
    if (colon >= 0) {
      const length = colon === keys.length - 1 ? Infinity : numberIn(keys.slice(colon + 1));
      reference.part = { start: numberIn(keys.slice(0, colon)), length };
    } else {
      const isSimple = keys.every((key) => /^[\w-]+$/.test(key) && !/^(-\d*|OF|IN)$/.test(key));
      reference.subscripts = isSimple ? keys.map((key) => numberIn([key])) : [];
    }
  }
  return reference;
}

const numberIn = (keys: string[]): number | undefined => (/^\d+$/.test(keys.join(" ")) ? Number(keys[0]) : undefined);

export function operandsIn(words: Word[]): Operand[] {
  const operands: Operand[] = [];
  for (const cursor = new Cursor(words); !cursor.isDone; ) {
    const operand = readOperand(cursor);
    if (operand) operands.push(operand);
  }
  return operands;
}

export const isReference = (operand: Operand | undefined): operand is Reference => operand?.name !== undefined;

export function readLabel(cursor: Cursor): Label | undefined {
  const word = cursor.next();
  return (
    word && { name: word.key, section: cursor.take("OF", "IN") ? cursor.next()?.key : undefined, at: placeOf(word) }
  );
}
