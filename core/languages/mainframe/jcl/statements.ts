// Reads JCL cards into statements. Operands stay text, since a symbol can stand for any part of them.
import { withoutSequenceNumber } from "../deck.ts";

export interface Statement {
  /** In upper case, like `operation`. */
  name: string;
  operation: string;
  operands: string;
  line: number;
  endLine: number;
  /** In-stream data, which starts on `line`. */
  data?: { line: number; cards: string[] };
}

const FIELDS = /^\/\/(\S*)\s+([A-Za-z]+)(?:\s+(.*))?$/s;
const OPERATIONS = /^(JOB|EXEC|DD|PROC|PEND|SET|INCLUDE)$/;
const LAST_COLUMN = 71;
/** Where a quoted value resumes. */
const RESUMED_AT = 15;

export function readStatements(source: string[]): Statement[] {
  const lines = source.map(withoutSequenceNumber);
  const statements: Statement[] = [];
  let hasEnded = false;
  for (let at = 0; at < lines.length; ) {
    const statement = readStatement(lines, at);
    // After a null statement the system reads nothing until the next job.
    if (lines[at] === "//") hasEnded = statements.some(({ operation }) => operation === "JOB");
    else if (statement?.operation === "JOB") hasEnded = false;
    if (statement && !hasEnded) statements.push(statement);
    at = Math.max(at + 1, statement?.endLine ?? 0);
  }
  return statements;
}

function readStatement(lines: string[], at: number): Statement | undefined {
  const text = lines[at] ?? "";
  if (text.startsWith("//*") || text.startsWith("/*") || !text) return undefined;
  // Data with no DD statement before it is given one.
  if (!text.startsWith("//"))
    return withData({ name: "SYSIN", operation: "DD", operands: "*", line: at + 1, endLine: at }, lines);
  const [, name = "", word = "", rest = ""] = FIELDS.exec(fieldsOf(text)) ?? [];
  const operation = word.toUpperCase();
  if (!OPERATIONS.test(operation)) return undefined;
  let [operands, endLine] = [beforeComment(rest, false), at + 1];
  let isQuoted = hasOpenQuote(operands);
  for (let next = endLine; isQuoted || operands.endsWith(","); next++) {
    const card = fieldsOf(lines[next] ?? "");
    if (card.startsWith("//*")) continue;
    if (!/^\/\/\s/.test(card) || /^\/\/\s+(DD|EXEC|SET|INCLUDE|PEND)(\s|$)/i.test(card)) break;
    const more = beforeComment(
      isQuoted ? card.slice(Math.min(RESUMED_AT, card.slice(2).search(/\S/) + 2)) : card.slice(2).trimStart(),
      isQuoted,
    );
    operands += more;
    isQuoted = isQuoted !== hasOpenQuote(more);
    endLine = next + 1;
  }
  const statement = { name: name.toUpperCase(), operation, operands, line: at + 1, endLine };
  return operation === "DD" && /^(\*|DATA)(,|$)/i.test(operands) ? withData(statement, lines) : statement;
}

/** Without a continuation mark in column 72. */
function fieldsOf(card: string): string {
  const isMarked = card.length === LAST_COLUMN + 1 && (/[ ,]/.test(card.charAt(LAST_COLUMN - 1)) || hasOpenQuote(card));
  return isMarked ? card.slice(0, LAST_COLUMN) : card;
}

const hasOpenQuote = (text: string): boolean => text.split("'").length % 2 === 0;

function beforeComment(text: string, isQuoted: boolean): string {
  return (/^(?:'[^']*'?|[^\s'])*/.exec(isQuoted ? `'${text}` : text)?.[0] ?? "").slice(Number(isQuoted));
}

function withData(statement: Statement, lines: string[]): Statement {
  const delimiter = /\bDLM='?([^',]+)/i.exec(statement.operands)?.[1];
  const endsAtStatement = statement.operands.startsWith("*") && !delimiter;
  const start = statement.endLine;
  let end = start;
  const isStatement = (): boolean => endsAtStatement && (lines[end] ?? "").startsWith("//");
  while (end < lines.length && !lines[end]?.startsWith(delimiter ?? "/*") && !isStatement()) end++;
  const endLine = end < lines.length && !isStatement() ? end + 1 : end;
  return { ...statement, endLine, data: { line: start + 1, cards: lines.slice(start, end) } };
}

/** A catalogued procedure, rather than steps that begin with an in-stream one. */
export function isProcedure(statements: Statement[]): boolean {
  return statements[0]?.operation === "PROC" && !statements.slice(0, -1).some(({ operation }) => operation === "PEND");
}
