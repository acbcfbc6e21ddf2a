// What a branch of an IF rules out. After `IF NEXT = "MENU" … ELSE`, NEXT is not "MENU".
import type { Assignment, Operand, Reference } from "./model.ts";
import { isReference, readOperand } from "./operands.ts";
import { Cursor, type Word } from "./words.ts";

/** Understands `a = x OR y OR b = z` for the ELSE, and `a NOT = x AND …` for the THEN. */
export function ruledOut(condition: Word[], branch: "then" | "else"): Assignment[] {
  const cursor = new Cursor(condition);
  const assignments = new Map<string, Assignment & { except: Operand[] }>();
  let subject: Reference | undefined;
  do {
    let object = readOperand(cursor);
    cursor.take("IS");
    const isNegated = cursor.take("NOT");
    if (cursor.take("=", "EQUAL", "EQUALS")) {
      if (isNegated !== (branch === "then") || !isReference(object)) return [];
      cursor.take("TO");
      [subject, object] = [object, readOperand(cursor)];
    }
    if (!subject || !object) return [];
    const key = JSON.stringify({ ...subject, at: undefined });
    const assignment = assignments.get(key) ?? { target: subject, source: subject, except: [] };
    assignments.set(key, assignment);
    assignment.except.push(object);
  } while (cursor.take(branch === "then" ? "AND" : "OR"));
  cursor.take("THEN");
  return cursor.isDone ? [...assignments.values()] : [];
}
