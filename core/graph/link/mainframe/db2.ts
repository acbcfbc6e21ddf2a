// Edges from embedded SQL to tables and stored procedures.
import type { Operand } from "../../../languages/mainframe/cobol/model.ts";
import type { Deck, Place } from "../../../languages/mainframe/deck.ts";
import { tablesIn } from "../../../languages/sql/tables.ts";
import type { Analysis } from "./analysis.ts";
import { linkCall } from "./calls.ts";
import { type StepContext, siteOf } from "./context.ts";

const CURSOR = /^\s*DECLARE\s+(\S+)\s+(?:\w+\s+){0,4}?CURSOR\s.*?\bFOR\s(.*)/is;
const PROCEDURE = /^\s*CALL\s+(?:\w+\.)*([\w@#$-]+)/i;

/** The query of each cursor, by its name in upper case. */
export function cursorsOf({ program, steps }: Analysis): Map<string, string> {
  const statements = [
    ...program.declarations,
    ...steps.flatMap(({ action }) => (action?.kind === "sql" ? action.statement : [])),
  ];
  const declared = statements.map(({ text }) => CURSOR.exec(text));
  return new Map(declared.flatMap((match) => (match ? [[match[1]?.toUpperCase() ?? "", match[2] ?? ""]] : [])));
}

export function linkSql(
  context: StepContext,
  { text, placeAt }: Deck,
  source: Operand | undefined,
  cursors: Map<string, string>,
): void {
  const at = placeAt(0);
  const [verb = "", ...words] = text.trim().toUpperCase().split(/\s+/);
  const procedure = PROCEDURE.exec(text)?.[1];
  if (source) linkPrepared(context, source);
  else if (procedure) linkCall(context, { literal: procedure, at }, "sql-call");
  else if (verb === "OPEN" || verb === "FETCH") {
    const query = words.map((word) => cursors.get(word)).find(Boolean);
    if (query) linkTables(context, query, () => at, "cursor");
    else
      context.out.unresolved(siteOf(context, at), `cursor ${words.find((word) => !/^(NEXT|FROM|ROWSET)$/.test(word))}`);
  } else if (verb !== "DECLARE") linkTables(context, text, placeAt, "sql");
}

function linkPrepared(context: StepContext, source: Operand): void {
  const { analysis, step, out } = context;
  // A host variable of varying length is a group: the length, then the text.
  const group = source.name === undefined ? undefined : analysis.storage.declared(source);
  const last = group && [...analysis.program.items.values()].flat().findLast(({ parent }) => parent === group);
  const operand =
    group && last?.offset === group.offset + 2
      ? { name: last.name, qualifiers: [group.name], subscripts: [], at: source.at }
      : source;
  const { texts, unknown } = analysis.values.of(operand, step);
  for (const sql of texts) linkTables(context, sql, () => source.at, "dynamic-sql");
  if (unknown.size > 0 || texts.size === 0) out.unresolved(siteOf(context, source.at), `SQL ${source.name ?? ""}`);
}

function linkTables(context: StepContext, sql: string, placeAt: (offset: number) => Place, how: string): void {
  // The precompiler takes this for SQL however it is capitalised.
  for (const { name, access, offset } of tablesIn(sql.replace(/[a-z]+/g, (word) => word.toUpperCase()))) {
    context.out.edge(
      access === "read" ? "read" : "write",
      siteOf(context, placeAt(offset)),
      context.out.shared("table", name),
      how,
    );
  }
}
